#include "app/workstation/review/processing.h"

#include "app/workstation/review/project_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/workbench.h"
#include "engine/core/parallel.h"
#include "engine/formats/geometry_file.h"
#include "engine/project/edits.h"
#include "widgets/text.h"

namespace undertone {

/// What a job takes with it. It reads the events from the file itself, since it must not share the project.
struct Processing::Inputs {
    std::filesystem::path project;
    ArchivePtr archive;
    ProjectSettings settings;
    Recipe recipe;
    std::uint64_t revision = 0;
};

Processing::Processing(Workbench& bench, ProjectState& state) : QObject(&state), bench_(bench), state_(state) {}

void Processing::detect(const Adjustment& adjust) {
    declareFrom(tr("Detect events"), inputs(adjust, true), adjust, nullptr);
    bench_.showStatus(tr("Detecting, picking and locating…"));
}

void Processing::setThreshold(double threshold) {
    if (!state_.scan()) {
        throw UsageError(tr("Detect events first.").toStdString());
    }
    auto scan = std::make_shared<Scan>(*state_.scan());
    scan->threshold = std::max(threshold, scan->lowestThreshold);
    // The next run, here or in a batch, starts from the threshold chosen.
    const auto adjust = [scan, layout = inputs({}, true).archive->layout()](ProjectSettings& settings) {
        if (const Detector& detector = detectorFor(settings.detector, *layout); detector.name == scan->detector) {
            const Parameter& range = findParameter(detector.parameters, "threshold", detector.name);
            settings.detectorValues["threshold"] = std::clamp(scan->threshold, range.minimum, range.maximum);
        }
    };
    declareFrom(tr("Change threshold"), inputs({}, true), adjust, scan);
}

void Processing::addEvent(const TimeRange& window) {
    const Inputs given = inputs({}, true);
    bench_.run(
        {tr("Add event")},
        [given, window](const Progress& progress) {
            return Declaration{.added = {eventIn(window, *given.archive, given.settings, given.recipe, progress)}};
        },
        [this, revision = given.revision](Declaration declaration) {
            if (state_.isSameProjectAs(revision)) {
                const EventId id = state_.project()->nextId();
                finish(changeFor(*state_.project(), std::move(declaration), 0), {}, tr("Add event"));
                state_.select(state_.events().contains(id) ? id : state_.currentId());
            }
        });
}

void Processing::pickAgain(const std::vector<EventId>& ids, const Adjustment& adjust) {
    rework(tr("Pick again"), ids, inputs(adjust, true), adjust,
           [](std::vector<Event>& events, const Inputs& given, const Progress& progress) {
               pickAndLocate(events, *given.archive, given.settings, given.recipe, progress);
           });
}

void Processing::locateAll(const Adjustment& adjust) {
    const Inputs start = inputs(adjust, false);
    rework(tr("Locate events"), state_.project()->ids(), start, adjust,
           [](std::vector<Event>& events, const Inputs& given, const Progress& progress) {
               parallelFor(
                   events.size(), [&](std::size_t index) { relocate(events[index], given.settings); }, progress);
           });
}

void Processing::loadGeometry(const std::filesystem::path& path) {
    Catalog listed{.geometry = readGeometry(path)};
    if (const ArchivePtr& archive = state_.archive()) {
        listed.geometry = namedAsRecorded(std::move(listed.geometry), *archive->layout());
        const auto isListed = [&](const Receiver& receiver) {
            return listed.geometry.stations.contains(receiver.name);
        };
        const std::vector<Receiver>& receivers = archive->layout()->receivers();
        if (std::ranges::none_of(receivers, isListed)) {
            throw DataError(tr("%1 lists none of the record's receivers, which have names such as %2.")
                                .arg(pathText(path), QString::fromStdString(receivers.front().name))
                                .toStdString());
        }
    }
    // Events that came without picks cannot be located again, so their frame must stay.
    if (const auto& origin = state_.settings().geometry.origin; origin && listed.geometry.origin) {
        moveOrigin(listed, *origin);
    }
    locateAll([geometry = listed.geometry](ProjectSettings& settings) { settings.geometry = geometry; });
}

void Processing::orientSensors(const Position& shot) {
    const Inputs unturned = inputs([](ProjectSettings& settings) { settings.azimuths.clear(); }, true);
    const Event& event = state_.current().value();
    const SensorAzimuths azimuths = orientFromShot(
        unturned.archive->read(reviewWindow(*unturned.archive, event, unturned.settings)), event.picks, shot);
    if (azimuths.empty()) {
        throw DataError(tr("No receiver has a position, a P pick and horizontal motion in this event.").toStdString());
    }
    const Adjustment adjust = [azimuths](ProjectSettings& settings) { settings.azimuths = azimuths; };
    rework(tr("Orient sensors"), state_.project()->ids(), inputs(adjust, true), adjust,
           [](std::vector<Event>& events, const Inputs& given, const Progress& progress) {
               const auto turn = [&](std::size_t index) {
                   remeasure(events[index], *given.archive, given.settings);
                   relocate(events[index], given.settings);
               };
               parallelFor(events.size(), turn, progress);
           });
    double worst = 1;
    for (const auto& [station, sensor] : azimuths) {
        worst = std::min(worst, sensor.linearity);
    }
    bench_.showStatus(tr("Receivers oriented: %1. Lowest linearity of their P motion: %2.")
                          .arg(azimuths.size())
                          .arg(fixedText(worst, 2)));
}

Processing::Inputs Processing::inputs(const Adjustment& adjust, bool needsRecord) {
    if (needsRecord && !state_.archive()) {
        throw UsageError(tr("This needs the project's recordings, which are not open.").toStdString());
    }
    Inputs result{state_.writable().path(), nullptr, state_.settings(), bench_.recipe().recipe(), state_.revision()};
    if (adjust) {
        adjust(result.settings);
    }
    result.archive = needsRecord ? withSurvey(bench_.record().archive(), result.settings) : nullptr;
    return result;
}

void Processing::declareFrom(const QString& title, const Inputs& given, const Adjustment& adjust,
                             const ScanPtr& known) {
    const auto work = [given, known](const Progress& progress) {
        const Project project(given.project, Project::Access::Read);
        const ProjectSettings& settings = given.settings;
        const double scanning = known ? 0 : 0.6;
        const DetectOptions options{settings.detector, settings.detectorValues,
                                    settings.usesRecipe ? given.recipe : Recipe()};
        const ScanPtr scan =
            known ? known
                  : std::make_shared<const Scan>(scanRecord(*given.archive, options, progress.part(0, scanning)));
        Declaration declaration =
            declare(project.summaries(), declareEvents(*scan, scan->threshold), scan->separation, !known);
        pickAndLocate(declaration.added, *given.archive, settings, given.recipe, progress.part(scanning, 1));
        return std::pair(scan, std::move(declaration));
    };
    bench_.run({.title = title, .slot = known ? "threshold" : "detect"}, work,
               [=, this, before = state_.scan()](std::pair<ScanPtr, Declaration> result) {
                   const ScanPtr& scan = result.first;
                   if (!state_.isSameProjectAs(given.revision) || (known && state_.scan() != before)) {
                       return;
                   }
                   Change change = changeFor(*state_.project(), std::move(result.second), scan->separation);
                   change.scan = scan;
                   finish(std::move(change), adjust, title);
                   if (!known) {
                       bench_.reportWarnings(scan->notes);
                   }
                   if (!state_.current() && !state_.events().empty()) {
                       state_.select(state_.project()->ids().front());
                   }
                   bench_.showStatus(tr("Events in the project: %1.").arg(state_.events().size()));
               });
}

void Processing::rework(const QString& title, const std::vector<EventId>& ids, const Inputs& given,
                        const Adjustment& adjust, const Rework& work) {
    const auto job = [ids, given, work](const Progress& progress) {
        const Project project(given.project, Project::Access::Read);
        std::vector<EventId> found;
        std::vector<Event> events;
        for (const EventId id : ids) {
            if (std::optional<Event> event = project.event(id)) {
                found.push_back(id);
                events.push_back(std::move(*event));
            }
        }
        work(events, given, progress);
        Change change;
        for (std::size_t index = 0; index < found.size(); ++index) {
            change.events[found[index]] = std::move(events[index]);
        }
        return change;
    };
    bench_.run({title}, job, [this, title, adjust, revision = given.revision](Change change) {
        if (state_.isSameProjectAs(revision)) {
            std::erase_if(change.events, [&](const auto& one) { return state_.wasEditedSince(one.first, revision); });
            finish(std::move(change), adjust, title);
        }
    });
}

void Processing::finish(Change change, const Adjustment& adjust, const QString& title) {
    if (adjust) {
        change.settings = state_.settings();
        adjust(*change.settings);
    }
    state_.edit(change, title);
}

}  // namespace undertone
