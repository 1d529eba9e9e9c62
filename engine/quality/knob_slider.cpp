#include "engine/quality/knob_slider.h"

#include <algorithm>
#include <cmath>

namespace undertone {

KnobSlider::KnobSlider(const Parameter& parameter, const Gather& record)
    : low_(parameter.minimum),
      high_(parameter.maximumAt(record.rate())),
      whole_(parameter.kind != Parameter::Kind::Real) {
    if (parameter.unit == "Hz") {
        low_ = std::min(std::max(low_, 1 / record.seconds()), high_);
    } else if (parameter.unit == "s") {
        high_ = std::max(std::min(high_, record.seconds()), low_);
        low_ = low_ > 0 ? std::min(std::max(low_, 2 / record.rate()), high_) : low_;
    }
    logarithmic_ = parameter.logarithmic && low_ > 0;
}

double KnobSlider::valueAt(double place) const {
    const double exact = logarithmic_ ? low_ * std::pow(high_ / low_, place) : std::lerp(low_, high_, place);
    if (whole_ || exact == 0) {
        return std::round(exact);
    }
    const double digits = 2 - std::floor(std::log10(std::abs(exact)));
    const double power = std::pow(10, std::abs(digits));
    return std::clamp(digits > 0 ? std::round(exact * power) / power : std::round(exact / power) * power, low_, high_);
}

double KnobSlider::placeOf(double value) const {
    const double inside = std::clamp(value, low_, high_);
    if (high_ <= low_) {
        return 0;
    }
    return logarithmic_ ? std::log(inside / low_) / std::log(high_ / low_) : (inside - low_) / (high_ - low_);
}

}  // namespace undertone
