#include "app/workstation/state/display_state.h"

#include <cmath>

#include <QSettings>

namespace undertone {
namespace {

/// The first choice stands in for one that is not known.
template <class Choice>
Choice storedChoice(const QSettings& settings, const char* key, Choice last) {
    const int value = settings.value(key).toInt();
    return static_cast<Choice>(value >= 0 && value <= static_cast<int>(last) ? value : 0);
}

}  // namespace

void DisplayState::setStyle(const SectionStyle& style) {
    if (style != std::exchange(style_, style)) {
        emit styleChanged();
    }
}

void DisplayState::turnGain(double notches) {
    SectionStyle style = style_;
    style.gain = std::clamp(style.gain * std::exp2(notches / 2), leastGain, mostGain);
    setStyle(style);
}

void DisplayState::suggestPerTrace() {
    if (scaling_.mode == Scaling::Mode::Global) {
        setScaling({Scaling::Mode::PerTrace, scaling_.agcSeconds});
        suggested_ = true;
    }
}

void DisplayState::withdrawSuggestion() {
    if (suggested_) {
        setScaling({Scaling::Mode::Global, scaling_.agcSeconds});
    }
}

void DisplayState::setScaling(const Scaling& scaling) {
    suggested_ = false;
    if (scaling != std::exchange(scaling_, scaling)) {
        emit scalingChanged();
    }
}

void DisplayState::setSharesScale(bool shares) {
    if (shares != std::exchange(sharesScale_, shares)) {
        emit scalingChanged();
    }
}

void DisplayState::setVisibleReceivers(SampleRange receivers) {
    if (receivers != std::exchange(visibleReceivers_, receivers)) {
        emit visibleReceiversChanged();
    }
}

// Gain and component suit one record only, and separate scales would mislead if they came back unasked.
void DisplayState::load(const QSettings& settings) {
    setStyle({.mode = storedChoice(settings, "display/mode", SectionStyle::Mode::Colour),
              .arrangement = storedChoice(settings, "display/arrangement", SectionStyle::Arrangement::Overlaid),
              .timeDown = settings.value("display/timeDown", true).toBool()});
    const double seconds = settings.value("display/agcSeconds").toDouble();
    setScaling({.mode = storedChoice(settings, "display/scaling", Scaling::Mode::Agc),
                .agcSeconds = seconds > 0 ? seconds : Scaling().agcSeconds});
}

void DisplayState::store(QSettings& settings) const {
    settings.setValue("display/mode", static_cast<int>(style_.mode));
    settings.setValue("display/arrangement", static_cast<int>(style_.arrangement));
    settings.setValue("display/timeDown", style_.timeDown);
    settings.setValue("display/scaling", static_cast<int>(suggested_ ? Scaling::Mode::Global : scaling_.mode));
    settings.setValue("display/agcSeconds", scaling_.agcSeconds);
}

}  // namespace undertone
