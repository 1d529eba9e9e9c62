#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <QObject>

#include "engine/core/gather.h"
#include "widgets/review/pick_marks.h"

class QPointF;

namespace undertone {

class Plot;
class ProjectState;
class Workbench;
struct PlotPointer;

/// Edits the current event's picks. Each edit relocates the event, and is stored with the new location.
///
/// While P or S is armed there is a cursor on the current receiver. It sits on the pick if there is one, and what
/// moves the cursor then moves the pick. The functions throw Error if an edit cannot be stored.
class PickEditor : public QObject {
    Q_OBJECT

public:
    struct Place {
        std::size_t receiver = 0;
        Time time;
    };
    using PlaceAt = std::function<std::optional<Place>(const QPointF&)>;

    PickEditor(Workbench& bench, ProjectState& state);

    /// The raw data about the current event, on which picks are measured.
    void setRaw(Gather raw) { raw_ = std::move(raw); }
    /// Lets the mouse pick on a plot whose time runs to the right.
    void attach(Plot& plot, const PlaceAt& placeAt);

    std::size_t receiver() const { return receiver_; }
    const std::optional<Wave>& armed() const { return armed_; }
    /// The pick being dragged, or else the cursor; empty if there is neither.
    std::optional<PickMark> cursor() const;
    /// Predictions, picks and the cursor.
    std::vector<PickMark> marks() const;

    void arm(std::optional<Wave> phase);
    void selectReceiver(std::size_t receiver);
    /// Goes round at either end.
    void stepReceiver(int step);
    void nudge(double seconds);
    void scaleUncertainty(double factor);
    /// Makes a manual pick at the cursor.
    void pick();
    /// Lets the picker find the onset within `reach` seconds of the cursor.
    void pickOnset(double reach);
    /// Sets it, or clears it if the pick has it already.
    void togglePolarity(Polarity polarity);
    void toggleUse();
    void deletePick();

signals:
    void changed();
    /// The cursor has jumped, or come or gone, so a view of it should move.
    void jumped();

private:
    void followEvent();
    void placeCursor();
    bool hasRecord() const;
    const std::string& station(std::size_t receiver) const;
    const Pick* pickAt(std::size_t receiver, Wave phase) const;
    const Pick* armedPick();
    const PickMark* markNear(const Place& place, double seconds) const;
    std::function<void(const PlotPointer&, bool)> drag(const PickMark& start, const PlotPointer& press, bool isNew,
                                                       double secondsPerPixel);
    void place(const PickMark& mark, const QString& text, const QString& undoGroup = {});
    void store(Pick pick, const QString& text, const QString& undoGroup = {});
    void alterPicks(const std::function<void(Event&)>& alter, const QString& text, const QString& undoGroup = {});

    Workbench& bench_;
    ProjectState& state_;
    Gather raw_;
    std::vector<PickMark> marks_;
    std::size_t receiver_ = 0;
    std::optional<Wave> armed_;
    Time time_;
    double uncertainty_ = 0;
    std::optional<PickMark> dragged_;
    int jumps_ = 0;  ///< Nudges between two jumps are undone together.
};

}  // namespace undertone
