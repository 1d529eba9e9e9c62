#include "engine/detect/false_alarms.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace undertone {

ChanceCurve::ChanceCurve(ChancePeaks peaks, double floor, double usualFall)
    : scores_(std::move(peaks.scores)), hours_(peaks.seconds / 3600), tailStart_(floor) {
    // The mean excess of so many peaks gives the fall to a fifth.
    constexpr std::size_t fittedPeaks = 25;
    constexpr double priorPeaks = 5;
    std::erase_if(scores_, [floor](double score) { return score < floor; });
    std::ranges::sort(scores_);
    const std::size_t count = std::min(scores_.size(), fittedPeaks);
    if (scores_.size() > count) {
        tailStart_ = scores_[scores_.size() - count - 1];
    }
    double excess = priorPeaks * usualFall;
    for (std::size_t index = scores_.size() - count; index < scores_.size(); ++index) {
        excess += scores_[index] - tailStart_;
    }
    fall_ = excess / (static_cast<double>(count) + priorPeaks);
    // Finding no peak in so long a record does not show that there are none.
    tailCount_ = static_cast<double>(count) + 1;
}

double ChanceCurve::ratePerHour(double score) const {
    // A strong event's rate must not round to zero, which has no logarithm.
    constexpr double rarest = 1e-30;
    if (score >= tailStart_) {
        return std::max(tailCount_ / hours_ * std::exp((tailStart_ - score) / fall_), rarest);
    }
    return std::max(static_cast<double>(scores_.end() - std::ranges::lower_bound(scores_, score)), tailCount_) / hours_;
}

double ChanceCurve::scoreAt(double ratePerHour) const {
    const double count = ratePerHour * hours_;
    if (count < tailCount_) {
        return tailStart_ + fall_ * std::log(tailCount_ / count);
    }
    if (count >= static_cast<double>(scores_.size())) {
        return -HUGE_VAL;
    }
    return std::nextafter(scores_[scores_.size() - static_cast<std::size_t>(count) - 1], HUGE_VAL);
}

Parameter falseAlarmsParameter() {
    return {.key = falseAlarmsKey,
            .label = "False alarms",
            .help =
                "How many detections an hour may be due to chance. It sets the threshold, unless that is given. "
                "Automatic: one in 360,000 samples, which is one an hour at 100 Hz.",
            .unit = "1/h",
            .minimum = 1e-6,
            .maximum = 1e9,
            .logarithmic = true};
}

double usualFalseAlarmRate(double samplingRate) {
    return samplingRate / 100;
}

void rateDetections(Scan& scan, const ChanceCurve& curve, std::optional<double> limit) {
    for (const Detection& peak : scan.peaks) {
        scan.clues[peak.time].falseAlarmRate = curve.ratePerHour(peak.score);
    }
    scan.falseAlarmLimit = limit;
    if (limit) {
        scan.threshold = std::max(curve.scoreAt(*limit), scan.lowestThreshold);
    }
}

}  // namespace undertone
