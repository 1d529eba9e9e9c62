#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/pick/onsets/onset_traces.h"
#include "engine/pick/pick.h"

namespace undertone {

/// In samples.
struct Onset {
    double sample = 0;
    double deviation = 0;

    std::size_t index() const { return static_cast<std::size_t>(std::lround(std::max(sample, 0.0))); }
};

/// An onset with what a picker knows of it.
struct PhaseOnset {
    Wave phase = Wave::P;
    Onset onset;
    bool correlated = false;
    bool outlier = false;
};

/// Times P within `window` by the Akaike criterion: where the variance most likely steps up.
Onset timeFirstArrival(const OnsetTraces& traces, SampleRange window);

/// Times the first onset of S near `guess`, which is where its energy rises most. Nothing before `earliest` is looked
/// at. All are in samples. `backAzimuth`, in degrees, is given where a location is known; horizontals may be
/// unoriented, and there may be none. `expected` is where the other picks put the onset: it decides between the
/// places that the waveform leaves open.
Onset timeShearOnset(const OnsetTraces& traces, std::size_t guess, std::size_t earliest, std::optional<std::size_t> p,
                     std::optional<double> backAzimuth, std::optional<Onset> expected = {});

/// The rms amplitude of the two periods from `sample` over that of the ten before, on the best component.
double onsetSnr(const OnsetTraces& traces, std::size_t sample);

/// The direction of the first clear swing, and how uncertain it is in degrees.
struct Swing {
    FirstMotion motion;
    double uncertainty = 0;
};
std::optional<Swing> firstSwing(const OnsetTraces& traces, std::size_t sample);

/// Fills in the SNR, amplitude, bearing and, if it is unknown, the polarity of a pick at `sample`.
void describeArrival(const OnsetTraces& traces, std::size_t sample, Pick& pick);

}  // namespace undertone
