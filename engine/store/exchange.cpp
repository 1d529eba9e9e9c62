#include "engine/store/exchange.h"

#include <algorithm>

#include "engine/core/notes.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/nonlinloc.h"
#include "engine/formats/catalogues/quakeml.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/io/table.h"
#include "engine/io/text_file.h"
#include "engine/store/project.h"

namespace undertone {
namespace {

bool hasPicks(const Catalog& catalog) {
    return std::ranges::any_of(catalog.events, [](const Event& event) { return !event.picks.empty(); });
}

Catalog readAnyTable(const std::filesystem::path& path, std::string_view text, std::optional<Time> recordStart) {
    const Table::Names phase{"phase", "phase hint", "wave"};
    const Table::Names depth{"depth", "z"};
    const Table table = Table::parse(text, path.string(), {{"event"}, {"time"}, {"offset"}, {"station"}, phase, depth});
    Catalog catalog{.recordStart = recordStart};
    if (table.find(phase) || table.find({"station"})) {
        catalog.events = readPickTable(path, recordStart);
    } else if (table.find(depth) || table.find({"latitude", "lat", "x"})) {
        catalog.events = readCatalogTable(path, catalog.geometry.origin);
    } else {
        catalog.events = readEventTable(path, recordStart);
    }
    return catalog;
}

/// Where the record is unknown, offsets count from the first event.
Time offsetOrigin(const Catalog& catalog) {
    if (catalog.recordStart || catalog.events.empty()) {
        return catalog.recordStart.value_or(Time());
    }
    return arrivalTime(*std::ranges::min_element(catalog.events, {}, arrivalTime));
}

std::string catalogText(const Catalog& catalog, CatalogFormat format, Notes& warnings) {
    const auto warnOfEvents = [&](Message::Pattern<1> message, const auto& lacks) {
        if (const auto count = std::ranges::count_if(catalog.events, lacks); count > 0) {
            warnings.push_back(Message(message, std::ptrdiff_t{count}));
        }
    };
    if (format == CatalogFormat::QuakeMl) {
        return formatQuakeMl(catalog, warnings);
    }
    if (format == CatalogFormat::EventTable) {
        warnOfEvents(Message::Pattern<1>("Events left out, as they have no detection: {}."),
                     [](const Event& event) { return !event.detection; });
        return formatEventTable(catalog.events, offsetOrigin(catalog));
    }
    if (format == CatalogFormat::NonLinLoc || format == CatalogFormat::PickTable) {
        warnOfEvents(Message::Pattern<1>("Events left out, as they have no picks: {}."),
                     [](const Event& event) { return event.picks.empty(); });
        return format == CatalogFormat::NonLinLoc ? formatNonLinLoc(catalog, warnings)
                                                  : formatPickTable(catalog.events, offsetOrigin(catalog));
    }
    warnOfEvents(Message::Pattern<1>("Events left out, as they have no location: {}."),
                 [](const Event& event) { return !event.location; });
    if (format == CatalogFormat::CatalogTable) {
        return formatCatalogTable(catalog.events, catalog.geometry.origin);
    }
    warnOfEvents(Message::Pattern<1>("Events left out, as their location lists no residuals: {}."),
                 [](const Event& event) { return event.location && event.location->arrivals.empty(); });
    return formatResidualTable(catalog.events);
}

}  // namespace

CatalogFormat catalogFormatNamed(std::string_view name) {
    const std::vector<std::string> names{"project", "quakeml", "nonlinloc", "events", "picks", "catalog", "residuals"};
    const auto found = std::ranges::find(names, lowerCase(name));
    if (found == names.end()) {
        throw UsageError(Message("'{}' is no format of catalogue. Choose from: {}.", name, join(names)));
    }
    return static_cast<CatalogFormat>(found - names.begin());
}

CatalogFormat catalogFormatFor(const std::filesystem::path& path, const Catalog& catalog) {
    const std::string suffix = lowerCase(path.extension().string());
    if (suffix == Project::suffix) {
        return CatalogFormat::Project;
    }
    if (suffix == ".xml" || suffix == ".qml" || suffix == ".quakeml") {
        return CatalogFormat::QuakeMl;
    }
    if (suffix == ".obs") {
        return CatalogFormat::NonLinLoc;
    }
    if (suffix != ".csv") {
        throw UsageError(Message("The name {} does not say its format. End it in {}, .xml, .qml, .obs or .csv.", path,
                                 Project::suffix));
    }
    if (hasLocations(catalog)) {
        return CatalogFormat::CatalogTable;
    }
    return hasPicks(catalog) ? CatalogFormat::PickTable : CatalogFormat::EventTable;
}

Catalog readCatalog(const std::filesystem::path& path, Notes& warnings, std::optional<Time> recordStart,
                    const Progress& progress) {
    if (Project::recognises(path)) {
        const Project project(path, Project::Access::Read);
        return project.catalog(project.ids(), progress);
    }
    const std::string text = readTextFile(path);
    if (trim(text).starts_with('<')) {
        return parseQuakeMl(text, path.string(), warnings);
    }
    appendNew(warnings, encodingWarnings(path));
    if (looksLikeNonLinLoc(text)) {
        return parseNonLinLoc(text, path.string(), warnings);
    }
    return readAnyTable(path, text, recordStart);
}

Notes writeCatalog(const std::filesystem::path& path, const Catalog& catalog, CatalogFormat format, bool overwrite) {
    Notes warnings;
    if (format == CatalogFormat::Project) {
        Project::create(path,
                        {.recordings = {.start = catalog.recordStart},
                         .settings = {.geometry = catalog.geometry, .streams = catalog.streams},
                         .events = catalog.events},
                        overwrite);
    } else if (Project::recognises(path)) {
        throw DataError(Message("{} is a project, and no other format replaces one.", path));
    } else {
        writeTextFile(path, catalogText(catalog, format, warnings), overwrite);
    }
    return warnings;
}

}  // namespace undertone
