#include "app/workstation/processing/processing.h"

#include <QWidget>

#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/core/parallel.h"
#include "engine/pipeline/pipeline.h"
#include "engine/store/edits.h"
#include "widgets/text.h"

namespace undertone {
namespace {

/// The next run, here or in a batch, starts from the threshold chosen.
PipelineSettings withThreshold(PipelineSettings settings, const Scan& scan, const ArchivePtr& archive) {
    StageChoice& choice = settings.stages.one(StageKind::Detect);
    if (const Stage& detector = Pipeline(settings, archive).detector(); detector.name == scan.detector) {
        const Setting& range = findSetting(detector.settings, thresholdKey, detector.name);
        choice.values[thresholdKey] = range.format(std::clamp(scan.threshold, range.minimum, range.maximum));
    }
    return settings;
}

/// Events that were edited while a job ran keep those edits, and all are located by the settings of now.
void keepLaterEdits(Change& change, const Project& project, const EditWatch& meanwhile, const ArchivePtr& archive) {
    const Pipeline now(project.settings(), archive);
    std::vector<EventId> edited = meanwhile.events;
    std::ranges::sort(edited);
    std::vector<Event*> stale;
    for (auto& [id, event] : change.events) {
        const bool wasEdited = event && project.summaries().contains(id) && std::ranges::binary_search(edited, id);
        if (wasEdited) {
            event = project.event(id);
        }
        if (event && (wasEdited || meanwhile.settings)) {
            stale.push_back(&*event);
        }
    }
    parallelFor(stale.size(), [&](std::size_t index) { now.locate(*stale[index]); });
}

/// The project's events but for these.
std::vector<EventSummary> eventsBesides(const Project& project, std::vector<EventId> ids) {
    std::ranges::sort(ids);
    std::vector<EventSummary> others;
    for (const auto& [id, event] : project.summaries()) {
        if (!std::ranges::binary_search(ids, id)) {
            others.push_back(event);
        }
    }
    return others;
}

}  // namespace

/// What a job takes with it. It reads the events from the file itself, since it must not share the project.
struct Processing::Inputs {
    QString title;
    QString undoGroup;
    std::filesystem::path project;
    Pipeline pipeline;
    std::uint64_t revision = 0;
    std::shared_ptr<const EditWatch> meanwhile;

    /// Whether the result is still wanted: the project is the same, and the settings of the run have not been undone.
    bool stillHoldFor(const ProjectState& state) const {
        return state.isSameProjectAs(revision) && !meanwhile->undoneGroups.contains(undoGroup);
    }
};

Processing::Processing(Workbench& bench, ProjectState& state) : QObject(&state), bench_(bench), state_(state) {}

void Processing::detect(const Adjustment& adjust) {
    requireRecord();
    start(tr("Detect events"), adjust, [this](const Inputs& given) { declareFrom(given, {}); });
    bench_.showStatus(tr("Detecting, picking and locating…"));
}

void Processing::setThreshold(double threshold) {
    if (!state_.scan()) {
        throw UsageError(tr("Detect events first.").toStdString());
    }
    requireRecord();
    start(tr("Change threshold"), {}, [this, threshold](const Inputs& given) {
        if (state_.scan()) {
            declareFrom(given, threshold);
        }
    });
}

void Processing::addEvent(const TimeRange& window) {
    requireRecord();
    start(tr("Add event"), {}, [this, window](const Inputs& given) {
        const auto work = [given, window](const Progress& progress) {
            Notes ofRecipe;  // The Denoise workspace shows them already.
            Event event = given.pipeline.pickAsOneEvent(window, ofRecipe, progress);
            given.pipeline.locate(event);
            return Declaration{.added = {std::move(event)}};
        };
        const auto reveal = [this](const std::vector<EventId>& ids) {
            state_.select(ids.empty() ? state_.currentId() : ids.front());
        };
        bench_.run({given.title}, work, [this, given, reveal](const Declaration& declaration) {
            if (given.stillHoldFor(state_)) {
                state_.edit([declaration](const Project& project) { return changeFor(project, declaration, 0); },
                            {.text = given.title, .isLarge = true, .then = reveal});
            }
        });
    });
}

void Processing::pickAgain(const std::vector<EventId>& ids, const Adjustment& adjust) {
    requireRecord();
    start(tr("Pick again"), adjust, [this, ids](const Inputs& inputs) {
        reprocess(inputs, ids, [ids](std::vector<Event>& events, const Inputs& given, const Progress& progress) {
            given.pipeline.pickAndLocate(events, progress,
                                         eventsBesides(Project(given.project, Project::Access::Read), ids));
        });
    });
}

void Processing::locateAll(const Adjustment& adjust) {
    start(tr("Locate events"), adjust, [this](const Inputs& inputs) {
        reprocess(inputs, {}, [](std::vector<Event>& events, const Inputs& given, const Progress& progress) {
            given.pipeline.locate(events, progress);
        });
    });
}

void Processing::orientSensors(const Position& shot) {
    requireRecord();
    state_.writable();
    PipelineSettings unturned = state_.settings();
    unturned.azimuths.clear();
    const auto measure = [shot, unturned, archive = withSurvey(bench_.record().archive(), unturned),
                          event = state_.current().value()](const Progress&) {
        SensorAzimuths azimuths =
            orientFromShot(archive->read(reviewWindow(*archive, event, unturned)), event.picks, shot);
        if (azimuths.empty()) {
            throw DataError(
                tr("No receiver has a position, a P pick and horizontal motion in this event.").toStdString());
        }
        return azimuths;
    };
    const Reprocess turn = [](std::vector<Event>& events, const Inputs& given, const Progress& progress) {
        const auto turnOne = [&](std::size_t index) {
            given.pipeline.remeasurePicks(events[index]);
            given.pipeline.locate(events[index]);
        };
        parallelFor(events.size(), turnOne, progress);
    };
    const QString title = tr("Orient sensors");
    bench_.run({title}, measure, [=, this, revision = state_.revision()](const SensorAzimuths& azimuths) {
        if (!state_.isSameProjectAs(revision)) {
            return;
        }
        start(
            title, [azimuths](PipelineSettings& settings) { settings.azimuths = azimuths; },
            [this, turn](const Inputs& given) { reprocess(given, {}, turn); });
        double worst = 1;
        for (const auto& [station, sensor] : azimuths) {
            worst = std::min(worst, sensor.linearity);
        }
        bench_.showStatus(tr("Receivers oriented: %1. Lowest rectilinearity of their P motion: %2.")
                              .arg(azimuths.size())
                              .arg(fixedText(worst, 2)));
    });
}

void Processing::requireRecord() const {
    if (!state_.archive()) {
        throw UsageError(tr("This needs the project's recordings, which are not open.").toStdString());
    }
}

void Processing::start(const QString& title, const Adjustment& adjust, std::function<void(const Inputs&)> launch) {
    const QString undoGroup = QString("processing %1").arg(++runs_);
    const auto plan = [adjust](const Project& project) {
        Change change;
        if (adjust) {
            adjust(change.settings.emplace(project.settings()));
        }
        return change;
    };
    const auto then = [this, title, undoGroup, launch = std::move(launch)](const std::vector<EventId>&) {
        launch({title, undoGroup, state_.project()->path(),
                Pipeline(state_.settings(), state_.archive(), bench_.recipe().recipe()), state_.revision(),
                state_.watchEdits()});
    };
    state_.edit(plan, {.text = title, .undoGroup = undoGroup, .then = then});
}

void Processing::declareFrom(const Inputs& given, std::optional<double> threshold) {
    using Result = std::pair<ScanPtr, Declaration>;
    const ScanPtr known = threshold ? state_.scan() : nullptr;
    const auto work = [given, known, threshold](const Progress& progress) {
        const double scanning = known ? 0 : 0.6;
        const Project project(given.project, Project::Access::Read);
        Scan scan = known ? *known : given.pipeline.scan(progress.part(0, scanning));
        if (threshold) {
            scan.threshold = std::max(*threshold, scan.lowestThreshold);
            scan.falseAlarmLimit.reset();
        }
        Declaration declaration = declare(project.summaries(), scan, !known);
        given.pipeline.pickAndLocate(declaration.added, progress.part(scanning, 1),
                                     eventsBesides(project, declaration.removed));
        return std::make_shared<Result>(std::make_shared<const Scan>(std::move(scan)), std::move(declaration));
    };
    const auto reveal = [this](const std::vector<EventId>&) {
        if (!state_.current() && !state_.events().empty()) {
            const auto timeOf = [](const auto& event) { return event.second.time; };
            state_.select(std::ranges::min_element(state_.events(), {}, timeOf)->first);
        }
        bench_.showStatus(tr("Events in the project: %1.").arg(state_.events().size()));
    };
    const auto keep = [this, given, known, reveal](const std::shared_ptr<Result>& result) {
        if (!given.stillHoldFor(state_)) {
            return;
        }
        if (!known) {
            bench_.reportWarnings(result->first->messages);
        }
        const auto plan = [given, known, result](const Project& project) {
            if (known && project.scan() != known) {
                return Change();
            }
            Change change = changeFor(project, std::move(result->second), result->first->separation);
            keepLaterEdits(change, project, *given.meanwhile, given.pipeline.archive());
            change.scan = result->first;
            if (known) {
                change.settings = withThreshold(project.settings(), *result->first, given.pipeline.archive());
            }
            return change;
        };
        state_.edit(plan, {given.title, given.undoGroup, true, reveal});
    };
    bench_.run({.title = given.title, .slot = known ? "threshold" : "detect"}, work, keep);
}

void Processing::reprocess(const Inputs& given, const std::optional<std::vector<EventId>>& ids, const Reprocess& work) {
    const auto job = [ids, given, work](const Progress& progress) {
        const Project project(given.project, Project::Access::Read);
        std::vector<EventId> found;
        std::vector<Event> events;
        for (const EventId id : ids ? *ids : project.ids()) {
            progress.checkpoint();
            if (std::optional<Event> event = project.event(id)) {
                found.push_back(id);
                events.push_back(std::move(*event));
            }
        }
        work(events, given, progress);
        auto change = std::make_shared<Change>();
        for (std::size_t index = 0; index < found.size(); ++index) {
            change->events[found[index]] = std::move(events[index]);
        }
        return change;
    };
    bench_.run({given.title}, job, [this, given](const std::shared_ptr<Change>& result) {
        const auto plan = [result, meanwhile = given.meanwhile,
                           archive = given.pipeline.archive()](const Project& project) {
            Change change = std::move(*result);
            std::erase_if(change.events, [&](const auto& one) { return !project.summaries().contains(one.first); });
            keepLaterEdits(change, project, *meanwhile, archive);
            return change;
        };
        if (given.stillHoldFor(state_) && !result->empty()) {
            state_.edit(plan, {given.title, given.undoGroup, true});
        }
    });
}

}  // namespace undertone
