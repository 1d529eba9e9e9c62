#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/core/message.h"
#include "engine/core/parameters.h"

namespace undertone {

struct Scan {
    std::string detector;  ///< The one that ran: never "auto".
    double threshold = 0;
    double lowestThreshold = 0;  ///< Peaks below this were not kept.
    double separation = 0;       ///< In seconds: arrivals closer than this belong to one event.
    std::vector<Detection> peaks;

    /// The statistic for the overview: its largest value in each `step` seconds from `start`. 0 in gaps.
    std::vector<float> statistic;
    Time start;
    double step = 0;

    Values automatic;                ///< What was chosen for each automatic parameter.
    std::vector<std::string> notes;  ///< The texts of `messages`.
    Notes messages{};
    std::map<Time, DetectionClue> clues{};  ///< By the time of the peak, for those that have one.
    /// Set if the threshold was given as false alarms an hour. The rate in each peak's clue then decides, since the
    /// score that it stands for can change along the record.
    std::optional<double> falseAlarmLimit{};
};

/// The events whose score reaches `threshold`, in order of time.
std::vector<Detection> declareEvents(const Scan& scan, double threshold);

/// Those at the scan's own threshold, as events that record their detector and have no names yet.
std::vector<Event> eventsOf(const Scan& scan);

DetectionClue clueAt(const Scan& scan, Time peak);

/// False alarms an hour at this threshold, between those of the nearest peaks. Empty unless there is one on each side.
std::optional<double> falseAlarmRateAt(const Scan& scan, double threshold);

}  // namespace undertone
