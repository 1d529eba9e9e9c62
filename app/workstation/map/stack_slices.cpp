#include "app/workstation/map/stack_slices.h"

#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/when_visible.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/recipe_state.h"
#include "engine/pipeline/pipeline.h"
#include "widgets/review/event_map.h"

namespace undertone {

StackSlices::StackSlices(Workbench& bench, const ProjectState& state, EventMap& map)
    : QObject(&map),
      bench_(bench),
      state_(state),
      map_(map),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Stacking the event"), [this](const QString& error) { map_.setStack({}, error); }, this)),
      updates_(new WhenVisible(&map, [this] { update(); })) {
    for (const auto signal :
         {&ProjectState::currentChanged, &ProjectState::settingsChanged, &ProjectState::archiveChanged}) {
        connect(&state, signal, updates_, &WhenVisible::requestSoon);
    }
}

void StackSlices::setWanted(bool wanted) {
    isWanted_ = wanted;
    updates_->request();
}

void StackSlices::update() {
    if (const QString why = isWanted_ ? obstacle() : QString(); !isWanted_ || !why.isEmpty()) {
        runner_->cancel();
        map_.setStack({}, why);
        return;
    }
    map_.veilStack(tr("Stacking…"));
    runner_->run(
        [settings = state_.settings(), archive = state_.archive(), recipe = bench_.recipe().recipe(),
         event = state_.current().value()](const Progress& progress) {
            return Pipeline(settings, archive, recipe).stackSlices(event, progress);
        },
        [this](const std::vector<Diagnostic>& slices) {
            map_.setStack(slices, slices.empty() ? tr("The record has nothing to stack for this event.") : QString());
        },
        LatestJobRunner::OnNewRequest::Cancel);
}

QString StackSlices::obstacle() const {
    if (!state_.current()) {
        return tr("Choose an event in the table to see its stack.");
    }
    if (!state_.archive()) {
        return tr("The stack needs the project's recordings, which are not open.");
    }
    if (!state_.settings().model || state_.settings().geometry.stations.empty()) {
        return tr("The stack needs receiver positions and a velocity model.");
    }
    return {};
}

}  // namespace undertone
