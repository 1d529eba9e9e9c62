#pragma once

// Picks as they are drawn, on plots whose time runs to the right.

#include <cstddef>
#include <optional>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/core/layout.h"

class QLineF;
class QPainter;

namespace undertone {

class TravelTimes;
struct PlotFrame;

struct PickMark {
    /// The cursor is where a pick would go.
    enum class Kind { Automatic, Manual, Predicted, Cursor };

    Kind kind = Kind::Automatic;
    std::size_t receiver = 0;
    Wave phase = Wave::P;
    Time time;
    double uncertainty = 0;
    Polarity polarity = Polarity::Unknown;
    bool unused = false;  ///< The location leaves it out.

    bool isPick() const { return kind == Kind::Automatic || kind == Kind::Manual; }
};

/// The arrivals that the event's location predicts, given travel times, and then its picks on these receivers.
std::vector<PickMark> pickMarks(const Event& event, const Layout& layout, const TravelTimes* travelTimes);

/// Where to look for a wave: at the receiver's pick, or else the prediction, or else in line with its neighbours.
std::optional<Time> expectedTime(const std::vector<PickMark>& marks, std::size_t receiver, Wave phase);

/// From the first to the last, with room on both sides. Empty if there are none.
std::optional<TimeRange> rangeOfMarks(const std::vector<PickMark>& marks);
/// `picked`, widened to at least `seconds`. Most of that goes after it, where the coda is.
TimeRange widenedTo(const TimeRange& picked, double seconds);

/// `stem` runs from top to bottom, in the painter's units.
void paintPickMark(QPainter& painter, const PlotFrame& frame, const PickMark& mark, const QLineF& stem);
/// Explains the kinds of mark that occur, in the frame's lower right corner.
void paintPickLegend(QPainter& painter, const PlotFrame& frame, const std::vector<PickMark>& marks);

}  // namespace undertone
