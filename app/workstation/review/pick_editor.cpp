#include "app/workstation/review/pick_editor.h"

#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "engine/pick/pick.h"
#include "engine/pipeline/pipeline.h"
#include "widgets/plot/plot.h"

namespace undertone {
namespace {

constexpr double grabPixels = 5;
/// A drag sets the uncertainty once it has strayed this far up or down.
constexpr double steadyPixels = 14;

double secondsPerPixelOf(const Plot& plot) {
    return plot.view().x.size() / std::max(plot.canvas()->width(), 1);
}

}  // namespace

PickEditor::PickEditor(Workbench& bench, ProjectState& state) : QObject(&state), bench_(bench), state_(state) {
    connect(&state, &ProjectState::currentChanged, this, &PickEditor::followEvent);
    connect(&state, &ProjectState::settingsChanged, this, &PickEditor::followEvent);
    connect(&state, &ProjectState::archiveChanged, this, &PickEditor::followEvent);
    connect(&state, &ProjectState::selected, this, [this] {
        dragged_.reset();
        followEvent();
        placeCursor();
    });
}

void PickEditor::attach(Plot& plot, const PlaceAt& placeAt) {
    plot.addDragHandler([this, &plot, placeAt](const PlotPointer& press) -> Plot::Drag {
        const std::optional<Place> place = hasRecord() ? placeAt(press.point) : std::nullopt;
        if (!place || press.modifiers.testFlag(Qt::ShiftModifier)) {
            return {};
        }
        const double scale = secondsPerPixelOf(plot);
        if (const PickMark* mark = markNear(*place, grabPixels * scale)) {
            return drag(*mark, press, false, scale);
        }
        if (!armed_) {
            return {};
        }
        return drag({PickMark::Kind::Manual, place->receiver, *armed_, place->time, uncertainty_}, press, true, scale);
    });
    connect(&plot, &Plot::clicked, this, [this, placeAt](const PlotPointer& pointer) {
        if (const std::optional<Place> place = placeAt(pointer.point); place && place->receiver != receiver_) {
            selectReceiver(place->receiver);
        }
    });
    connect(&plot, &Plot::pointed, this, [this, &plot, placeAt](const PlotPointer& pointer) {
        const std::optional<Place> place = placeAt(pointer.point);
        const bool onPick = dragged_ || (place && markNear(*place, grabPixels * secondsPerPixelOf(plot)) != nullptr);
        plot.canvas()->setCursor(onPick ? Qt::SizeHorCursor : (armed_ ? Qt::CrossCursor : Qt::ArrowCursor));
    });
}

std::optional<PickMark> PickEditor::cursor() const {
    if (dragged_ || !armed_ || !hasRecord()) {
        return dragged_;
    }
    const double band = pickAt(receiver_, *armed_) != nullptr ? 0 : uncertainty_;
    return PickMark{PickMark::Kind::Cursor, receiver_, *armed_, time_, band};
}

std::vector<PickMark> PickEditor::marks() const {
    std::vector<PickMark> all = marks_;
    if (std::optional<PickMark> mark = cursor()) {
        // The pick stays on show while it is dragged, and with it any alignment.
        mark->kind = PickMark::Kind::Cursor;
        all.push_back(*mark);
    }
    return all;
}

void PickEditor::arm(std::optional<Wave> phase) {
    armed_ = phase;
    dragged_.reset();
    placeCursor();
}

void PickEditor::selectReceiver(std::size_t receiver) {
    receiver_ = receiver;
    placeCursor();
}

void PickEditor::stepReceiver(int step) {
    if (hasRecord()) {
        const auto count = std::ssize(state_.archive()->layout()->receivers());
        selectReceiver((static_cast<std::ptrdiff_t>(receiver_) + step + count) % count);
    }
}

void PickEditor::nudge(double seconds) {
    std::optional<PickMark> mark = cursor();
    if (!mark || !raw_.range().contains(mark->time.plusSeconds(seconds))) {
        return;
    }
    mark->time = time_.plusSeconds(seconds);
    mark->uncertainty = uncertainty_;
    if (pickAt(receiver_, mark->phase) != nullptr) {
        place(*mark, tr("Move pick"), QString("nudge %1").arg(jumps_));
    } else {
        time_ = mark->time;
        emit changed();
    }
}

void PickEditor::scaleUncertainty(double factor) {
    std::optional<PickMark> mark = cursor();
    if (!mark) {
        return;
    }
    mark->uncertainty = std::clamp(uncertainty_ * factor, 0.25 / state_.archive()->rate(), 10.0);
    if (pickAt(receiver_, mark->phase) != nullptr) {
        place(*mark, tr("Move pick"), QString("nudge %1").arg(jumps_));
    } else {
        uncertainty_ = mark->uncertainty;
        emit changed();
    }
}

void PickEditor::pick() {
    if (std::optional<PickMark> mark = cursor()) {
        mark->uncertainty = uncertainty_;
        place(*mark, tr("Pick %1").arg(letterOf(mark->phase)));
    } else {
        armedPick();
    }
}

void PickEditor::pickOnset(double reach) {
    if (!cursor() || !raw_.range().contains(time_)) {
        armedPick();
    } else if (const Pick* old = pickAt(receiver_, *armed_); old != nullptr && old->isManual()) {
        bench_.showStatus(tr("A manual pick is never picked again. Delete it first."));
    } else if (std::optional<Pick> found = pickNear(raw_, receiver_, *armed_, time_, reach)) {
        store(std::move(*found), tr("Pick onset"));
    } else {
        bench_.showStatus(tr("There is no clear onset near the cursor."));
    }
}

void PickEditor::togglePolarity(Polarity polarity) {
    if (const Pick* old = armedPick()) {
        Pick pick = *old;
        // Confirming the picker's polarity must not clear it.
        pick.polarity = old->isManual() && old->polarity == polarity ? Polarity::Unknown : polarity;
        pick.method = Pick::manualMethod;
        store(std::move(pick), tr("Set polarity"));
    }
}

void PickEditor::toggleUse() {
    if (const Pick* old = armedPick()) {
        Pick pick = *old;
        pick.outlier = !pick.outlier;
        pick.method = Pick::manualMethod;
        store(std::move(pick), old->outlier ? tr("Unmark outlier") : tr("Mark outlier"));
    }
}

void PickEditor::deletePick() {
    if (const Pick* old = armedPick()) {
        const auto remove = [station = old->station, phase = old->phase](Event& event) {
            std::erase_if(event.picks,
                          [&](const Pick& pick) { return pick.station == station && pick.phase == phase; });
        };
        alterPicks(remove, tr("Delete pick"));
    }
}

void PickEditor::followEvent() {
    marks_.clear();
    if (hasRecord()) {
        const Layout& layout = *state_.archive()->layout();
        receiver_ = std::min(receiver_, layout.receivers().size() - 1);
        marks_ = pickMarks(*state_.current(), layout, travelTimesOf(state_.settings()).get());
        if (const Pick* pick = armed_ ? pickAt(receiver_, *armed_) : nullptr) {
            time_ = pick->time;
            uncertainty_ = pick->uncertainty > 0 ? pick->uncertainty : uncertainty_;
        }
        uncertainty_ = uncertainty_ > 0 ? uncertainty_ : 2 / layout.rate();
    }
    emit changed();
}

void PickEditor::placeCursor() {
    ++jumps_;
    if (armed_ && hasRecord()) {
        const Wave other = *armed_ == Wave::P ? Wave::S : Wave::P;
        time_ = expectedTime(marks_, receiver_, *armed_)
                    .value_or(expectedTime(marks_, receiver_, other).value_or(arrivalTime(*state_.current())));
    }
    followEvent();
    emit jumped();
}

bool PickEditor::hasRecord() const {
    return state_.archive() && state_.current();
}

const std::string& PickEditor::station(std::size_t receiver) const {
    return state_.archive()->layout()->receivers().at(receiver).name;
}

const Pick* PickEditor::pickAt(std::size_t receiver, Wave phase) const {
    return findPick(*state_.current(), station(receiver), phase);
}

const Pick* PickEditor::armedPick() {
    const Pick* pick = armed_ && hasRecord() ? pickAt(receiver_, *armed_) : nullptr;
    if (pick == nullptr) {
        bench_.showStatus(armed_ ? tr("This receiver has no such pick.") : tr("Press F1 for P or F2 for S first."));
    }
    return pick;
}

const PickMark* PickEditor::markNear(const Place& place, double seconds) const {
    const auto found = std::ranges::find_if(marks_, [&](const PickMark& mark) {
        return mark.isPick() && mark.receiver == place.receiver &&
               std::abs(mark.time.secondsSince(place.time)) <= seconds;
    });
    return found == marks_.end() ? nullptr : &*found;
}

Plot::Drag PickEditor::drag(const PickMark& start, const PlotPointer& press, bool isNew, double secondsPerPixel) {
    dragged_ = start;
    const bool otherReceiver = std::exchange(receiver_, start.receiver) != start.receiver;
    emit changed();
    return [=, this, moved = isNew](const PlotPointer& now, bool ended) mutable {
        if (!dragged_) {
            return;
        }
        const QPointF way = now.pixel - press.pixel;
        moved = moved || way.manhattanLength() > 2;
        const double stray = std::abs(way.y()) - steadyPixels;
        dragged_->time = start.time.plusSeconds(moved ? way.x() * secondsPerPixel : 0);
        dragged_->time.nanoseconds -= moved ? dragged_->time.nanoseconds % 1000 : 0;
        dragged_->uncertainty = stray > 0 ? stray * secondsPerPixel : start.uncertainty;
        if (!ended) {
            emit changed();
            return;
        }
        const PickMark mark = *std::exchange(dragged_, std::nullopt);
        if (moved) {
            bench_.attempt([&] { place(mark, isNew ? tr("Pick %1").arg(letterOf(mark.phase)) : tr("Move pick")); });
        }
        // A click on a pick hands it to the keyboard.
        if (!moved || otherReceiver) {
            arm(moved ? armed_ : mark.phase);
        } else {
            followEvent();
        }
    };
}

void PickEditor::place(const PickMark& mark, const QString& text, const QString& undoGroup) {
    const Pick* old = pickAt(mark.receiver, mark.phase);
    Pick pick{.station = station(mark.receiver),
              .phase = mark.phase,
              .time = mark.time,
              .uncertainty = mark.uncertainty,
              .method = Pick::manualMethod};
    if (raw_.range().contains(mark.time)) {
        pick = measurePick(raw_, std::move(pick));
    }
    if (old != nullptr && (old->isManual() || old->time == pick.time)) {
        pick.polarity = old->polarity;
    }
    store(std::move(pick), text, undoGroup);
}

void PickEditor::store(Pick pick, const QString& text, const QString& undoGroup) {
    alterPicks([pick = std::move(pick)](Event& event) { setPick(event, pick); }, text, undoGroup);
}

void PickEditor::alterPicks(const std::function<void(Event&)>& alter, const QString& text, const QString& undoGroup) {
    const auto alterAndLocate = [alter, archive = state_.archive()](Event& event, const PipelineSettings& settings) {
        const Event before = event;
        alter(event);
        if (event == before) {
            return;
        }
        if (event.picks.empty()) {
            reduceToDetection(event, arrivalTime(before));
        }
        Pipeline(settings, archive).locate(event);
    };
    state_.editEvent(state_.currentId(), alterAndLocate, {text, undoGroup});
}

}  // namespace undertone
