#pragma once

// False-alarm rates, measured on the record itself.

#include <optional>
#include <vector>

#include "engine/catalog/scan.h"
#include "engine/core/parameters.h"

namespace undertone {

/// The peaks that a detector found with the receivers shifted apart in time, so that none can be an event.
struct ChancePeaks {
    std::vector<double> scores;
    double seconds = 0;  ///< How long a record was searched for them.
};

/// How often chance reaches each score. Rates are counted as far as there are peaks to count. Beyond that they fall
/// exponentially, as the highest peaks do.
class ChanceCurve {
public:
    /// No peak was kept below `floor`. `usualFall` is the rise in score that makes chance e times as rare in plain
    /// noise, which steadies the fit where peaks are few.
    ChanceCurve(ChancePeaks peaks, double floor, double usualFall);

    double ratePerHour(double score) const;
    double scoreAt(double ratePerHour) const;

private:
    std::vector<double> scores_;  ///< In rising order.
    double hours_;
    double tailStart_;
    double tailCount_ = 0;
    double fall_ = 0;
};

constexpr const char* falseAlarmsKey = "false-alarms";
Parameter falseAlarmsParameter();

/// False alarms an hour unless the user says otherwise. Counting by samples serves a survey of any scale.
double usualFalseAlarmRate(double samplingRate);

/// Gives every peak its rate. With a `limit`, in false alarms an hour, it also sets the threshold to that.
void rateDetections(Scan& scan, const ChanceCurve& curve, std::optional<double> limit);

}  // namespace undertone
