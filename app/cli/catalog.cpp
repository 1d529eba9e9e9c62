#include <algorithm>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/words.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/store/exchange.h"

namespace undertone {
namespace {

struct CatalogCall {
    std::vector<std::filesystem::path> files;
    std::filesystem::path output;
    std::optional<CatalogFormat> format;
    std::vector<ReviewStatus> statuses;
    std::optional<GeoPoint> origin;
    bool overwrite = false;
};

void addStatuses(const std::string& text, std::vector<ReviewStatus>& statuses) {
    for (const std::string& word : split(text, ',')) {
        const auto status = fromWord<ReviewStatus>(lowerCase(trim(word)));
        if (!status) {
            throw UsageError(fmt::format("'{}' is no status. Choose from: new, accepted, rejected.", word));
        }
        statuses.push_back(*status);
    }
}

GeoPoint parseOrigin(const std::string& text) {
    const std::vector<std::string> parts = split(text, ',');
    const auto latitude = parseNumber(parts.front());
    const auto longitude = parseNumber(parts.back());
    if (parts.size() != 2 || !latitude || !longitude || std::abs(*latitude) > 90 || std::abs(*longitude) > 360) {
        throw UsageError(fmt::format("--origin takes a latitude and a longitude, as in 38.5,-112.9, not '{}'.", text));
    }
    return {*latitude, *longitude};
}

void runCatalog(const CatalogCall& call) {
    requireNotInput(call.output, call.files);
    const ProgressBar bar("Converting");
    Catalog catalog = readJoinedCatalogs(call.files, call.origin, bar.progress());
    if (!call.statuses.empty()) {
        std::erase_if(catalog.events,
                      [&](const Event& event) { return std::ranges::count(call.statuses, event.status) == 0; });
    }
    const CatalogFormat format = call.format ? *call.format : catalogFormatFor(call.output, catalog);
    warn(writeCatalog(call.output, catalog, format, call.overwrite));
}

}  // namespace

void addCatalogCommand(Arguments& program) {
    const auto call = std::make_shared<CatalogCall>();
    Arguments command = program.subcommand("catalog", "Convert events between projects, QuakeML, CSV and NonLinLoc",
                                           [call] { runCatalog(*call); });
    command.add({"FILE", "", "Projects, QuakeML, CSV tables or NonLinLoc observations, joined by event name", true},
                call->files);
    command.add({"-o,--output", "OUT", "The file to write, ending in .undertone, .xml, .qml, .obs or .csv", true},
                call->output);
    command.addEach({"--format", "NAME",
                     "The output format, instead of by suffix: project, quakeml, nonlinloc, or the table events, "
                     "picks, catalog or residuals"},
                    [call](const std::string& name) { call->format = catalogFormatNamed(name); });
    command.addEach({"--status", "LIST", "Keep only events of these statuses: new, accepted, rejected"},
                    [call](const std::string& text) { addStatuses(text, call->statuses); });
    command.addEach({"--origin", "LAT,LON", "Where x = y = 0 lies, for events in local coordinates"},
                    [call](const std::string& text) { call->origin = parseOrigin(text); });
    command.add({"--force", "", "Replace an existing output"}, call->overwrite);
    command.setExamples(
        "  undertone-cli catalog site.undertone --status accepted -o reviewed.xml\n"
        "  undertone-cli catalog site.undertone --format picks -o picks.csv\n"
        "  undertone-cli catalog picks.csv catalog.csv --origin 38.5,-112.9 -o events.xml");
}

}  // namespace undertone
