#include "app/workstation/review/event_loader.h"

#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/when_visible.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "engine/core/record_time.h"
#include "engine/jobs/recover_window.h"
#include "engine/pipeline/pipeline.h"
#include "widgets/text.h"

namespace undertone {

EventLoader::EventLoader(Workbench& bench, ProjectState& state, QWidget* view)
    : QObject(view), bench_(bench), state_(state), update_(new WhenVisible(view, [this] { load(); })) {
    const auto readAgain = [this] {
        rawIsStale_ = true;
        ++requests_;
        update_->request();
    };
    const auto recoverAgain = [this] {
        recoveredIsStale_ = true;
        ++requests_;
        update_->request();
    };
    connect(&state, &ProjectState::selected, this, readAgain);
    connect(&state, &ProjectState::archiveChanged, this, readAgain);
    connect(&bench.recipe(), &RecipeState::recipeChanged, this, recoverAgain);
    connect(&bench.recipe(), &RecipeState::noiseChanged, this, recoverAgain);
    connect(&state, &ProjectState::currentChanged, this, [this] {
        // Rotation follows the location.
        if (frame_ != Frame::Zne && !busy_) {
            update_->request();
        }
    });
}

void EventLoader::setWantsRecovered(bool wants) {
    wantsRecovered_ = wants;
    update_->request();
}

void EventLoader::setFrame(Frame frame) {
    frame_ = frame;
    update_->request();
}

void EventLoader::load() {
    const std::uint64_t request = ++requests_;
    if (!state_.archive() || !state_.current()) {
        finish({});
        return;
    }
    Loaded start = rawIsStale_ ? Loaded{state_.currentId(), arrivalTime(*state_.current())} : loaded_;
    if (recoveredIsStale_) {
        start.recovered.reset();
    }
    const auto work = [start, archive = state_.archive(), event = *state_.current(), settings = state_.settings(),
                       recipe = bench_.recipe().recipe(), noise = bench_.recipe().noise(), frame = frame_,
                       recovers = wantsRecovered_](const Progress& progress) {
        Loaded next{start.id, start.zero, start.raw, start.recovered};
        try {
            if (next.raw.empty()) {
                const SampleRange window = reviewWindow(*archive, event, settings);
                if (window.size() == 0) {
                    throw DataError(tr("This event lies outside the record.").toStdString());
                }
                next.raw = archive->read(window);
            }
            if (recovers && !next.recovered) {
                next.recovered =
                    recoverWindow(*archive, nearestSamples(*archive, next.raw.range()), recipe, noise, progress);
            }
        } catch (const Error& error) {
            next.fault = engineText(error);
        }
        next.showsRecovered = recovers && next.recovered;
        if (!next.raw.empty()) {
            next.traces = EventTraces(next.showsRecovered ? *next.recovered : next.raw, frame, event);
        }
        return next;
    };
    busy_ = true;
    emit started();
    const auto giveUp = [this, request] {
        if (request == requests_) {
            Loaded kept = rawIsStale_ ? Loaded() : loaded_;
            kept.fault = tr("Cancelled. Choose another event or view to read again.");
            finish(std::move(kept));
        }
    };
    bench_.run({tr("Reading the event"), Priority::Interactive, "review", giveUp}, work,
               [this, request](Loaded loaded) {
                   if (request == requests_) {
                       rawIsStale_ = false;
                       recoveredIsStale_ = false;
                       finish(std::move(loaded));
                   }
               });
}

void EventLoader::finish(Loaded loaded) {
    const bool another = loaded.id != loaded_.id || loaded.raw.range() != loaded_.raw.range();
    loaded_ = std::move(loaded);
    busy_ = false;
    emit changed(another);
}

}  // namespace undertone
