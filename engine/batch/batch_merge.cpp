// Joins the parts of a batch into tables, a project and a report.

#include <cmath>

#include <fmt/core.h>

#include "engine/batch/batch_files.h"
#include "engine/batch/batch_scan.h"
#include "engine/core/message.h"
#include "engine/core/notes.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/io/text_file.h"
#include "engine/store/project.h"

namespace undertone {
namespace {

/// Adds the events of the next part. One that the part before has seen too is kept once, with the higher score.
void appendEvents(std::vector<Event>& all, std::vector<Event> next, double separation) {
    const std::size_t earlier = all.size();
    std::size_t twin = 0;
    for (Event& event : next) {
        const auto apart = [&](std::size_t index) { return arrivalTime(all[index]).secondsSince(arrivalTime(event)); };
        while (twin < earlier && apart(twin) <= -separation / 2) {
            ++twin;
        }
        if (twin == earlier || apart(twin) >= separation / 2) {
            all.push_back(std::move(event));
            continue;
        }
        if (event.detection->score > all[twin].detection->score) {
            all[twin] = std::move(event);
        }
        ++twin;
    }
}

/// Events outside `own` go to `spare`. They count only if the joined scan declares them.
void addPart(Catalog& catalog, std::vector<Event>& spare, const Project& project, const std::optional<TimeRange>& own,
             double separation) {
    Catalog part = project.catalog(project.ids());
    if (!catalog.geometry.origin) {
        catalog.geometry.origin = part.geometry.origin;
    } else if (part.geometry.origin != catalog.geometry.origin) {
        moveOrigin(part, *catalog.geometry.origin);
    }
    catalog.geometry.stations.merge(part.geometry.stations);
    catalog.streams.merge(part.streams);
    std::vector<Event> inside;
    for (Event& event : part.events) {
        (!own || own->contains(event.detection->time) ? inside : spare).push_back(std::move(event));
    }
    appendEvents(catalog.events, std::move(inside), separation);
}

/// Makes the events, which are in order of time, those that the scan declares, so that a new threshold only adds and
/// removes some. Returns false if they cannot be: separate records keep their events, however close they come to lie.
bool agreeWithScan(std::vector<Event>& events, const Scan& scan, bool eachFile) {
    std::vector<Event> declared = eventsOf(scan);
    // Under another threshold than its part's, an event may take its time from another of its peaks.
    const auto same = [&](const Event& one, const Event& other) {
        return one.detection->score == other.detection->score &&
               std::abs(arrivalTime(one).secondsSince(arrivalTime(other))) < scan.separation;
    };
    if (eachFile && !std::ranges::equal(declared, events, same)) {
        return false;
    }
    events = eventsAt(std::move(declared), std::move(events), scan.separation);
    return true;
}

void saveProject(const BatchPlan& plan, Catalog catalog, ScanPtr scan, const std::filesystem::path& path) {
    const BatchSpec& spec = plan.spec;
    PipelineSettings settings = settingsOf(spec);
    settings.geometry = std::move(catalog.geometry);
    settings.streams = std::move(catalog.streams);
    Project::create(path, {.recordings = {plan.files, spec.options, catalog.recordStart, spec.edits},
                           .recipe = spec.recipe,
                           .settings = std::move(settings),
                           .scan = std::move(scan),
                           .events = std::move(catalog.events)});
}

void saveEvents(const BatchPlan& plan, Catalog catalog, std::vector<Event> spare, ScanPtr scan, BatchReport& report) {
    const BatchFolder folder{plan.folder};
    if (scan) {
        std::ranges::move(spare, std::back_inserter(catalog.events));
    }
    std::ranges::stable_sort(catalog.events, {}, arrivalTime);
    if (scan && !agreeWithScan(catalog.events, *scan, plan.eachFile)) {
        scan = nullptr;
    }
    for (Event& event : catalog.events) {
        event.name = std::to_string(++report.events);
        report.picks += event.picks.size();
        report.located += event.location ? 1 : 0;
    }
    catalog.recordStart = recordRangeOf(plan).from;
    writeTextFile(folder.events(), formatEventTable(catalog.events, *catalog.recordStart), true);
    if (plan.spec.pick) {
        writeTextFile(folder.picks(), formatPickTable(catalog.events, *catalog.recordStart), true);
    }
    if (plan.spec.locate && plan.spec.settings.model) {
        writeTextFile(folder.catalog(), formatCatalogTable(catalog.events, catalog.geometry.origin), true);
    }
    report.project = folder.project();
    if (exists(report.project)) {
        report.notes.push_back(
            Message("{} may have been reviewed, so it was kept. Remove it to have it made anew.", report.project));
        return;
    }
    if (!scan && report.events > 0) {
        report.notes.push_back(Message(
            "The parts' detection runs do not join into one, so the project has no threshold to drag until events are "
            "detected in it."));
    }
    saveProject(plan, std::move(catalog), std::move(scan), report.project);
}

std::string linesOf(const Notes& notes, const Wording& wording) {
    std::vector<std::string> lines;
    for (const Message& note : notes) {
        lines.push_back(note.text(wording));
    }
    return join(lines, "\n");
}

}  // namespace

BatchReport mergeBatch(const BatchPlan& plan, const Progress& progress, const Wording& wording) {
    const BatchFolder folder{plan.folder};
    BatchReport report{.problems = plan.problems, .notes = plan.notes};
    Catalog catalog;
    std::vector<Event> spare;
    ScanJoiner scans(plan);
    std::vector<std::string> missing;
    for (std::size_t index = 0; index < plan.parts.size(); ++index) {
        progress.step(index, plan.parts.size()).report(0);
        const BatchPart& part = plan.parts[index];
        const auto outcome = loadOutcome(folder.outcomeOf(part));
        if (!outcome) {
            missing.push_back(part.name);
        } else if (!outcome->problem.empty()) {
            report.problems.push_back(Message("Part {}: {}", part.name, outcome->problem));
        } else {
            appendNew(report.notes, outcome->notes);
            if (plan.spec.detect) {
                const Project project(folder.eventsOf(part), Project::Access::Read);
                const double separation = plan.eachFile ? 0 : outcome->separation;
                const TimeRange own{part.range.from.plusSeconds(-separation), part.range.to.plusSeconds(separation)};
                addPart(catalog, spare, project, plan.eachFile ? std::nullopt : std::optional(own), separation);
                scans.add(part, project.scan());
            }
        }
    }
    if (!missing.empty()) {
        throw DataError(Message("{} of the {} parts have not been run: {}. Run the batch again to finish them.",
                                missing.size(), plan.parts.size(), listSome(missing)));
    }
    if (plan.spec.detect) {
        saveEvents(plan, std::move(catalog), std::move(spare), scans.finish(), report);
    }
    writeTextFile(
        folder.report(),
        fmt::format("Files: {}\nParts: {}\nEvents: {}\nPicks: {}\nLocated: {}\n\nProblems: {}\n{}\n\nNotes: {}\n{}\n",
                    plan.files.size(), plan.parts.size(), report.events, report.picks, report.located,
                    report.problems.size(), linesOf(report.problems, wording), report.notes.size(),
                    linesOf(report.notes, wording)),
        true);
    return report;
}

}  // namespace undertone
