#pragma once

// The pickers find arrivals on `guide` and time them on `raw`. Without recovered data the two are the same.
//
// A constant that this folder calls empirical has no derivation and no published source: its comment gives its purpose,
// and is no evidence for its value. The station picker, with the filters and the timing, was developed on the 77
// Northern California records of docs/event-accuracy.md, and S and the uncertainties on those of docs/picking.md. Which
// records set the values for lines and networks was not kept. bench-event_accuracy measures a change on generated
// events. Terms such as 1e-30 only keep a ratio finite.

#include <vector>

#include "engine/dsp/arrays/array_geometry.h"
#include "engine/pick/onsets/onset.h"

namespace undertone {

struct PickLimits {
    SampleRange search;              ///< Where onsets may lie.
    std::size_t span = 0;            ///< The samples within which S follows P, unless a coda joins them.
    double snr = 0;                  ///< The least that gets a pick.
    double moveout = 0;              ///< The most samples that an arrival takes to cross a line.
    std::optional<double> detected;  ///< The sample at which the event was detected.
    bool isNetwork = false;          ///< Whether there are enough stations to check one another.
    bool steep = true;  ///< Whether rays arrive steeply, so that P is mainly vertical. In a well they need not.
};

/// At most one P and one S.
std::vector<PhaseOnset> pickStation(const OnsetTraces& raw, const OnsetTraces& guide, const PickLimits& limits);

/// Where another station's P and S, in samples, allow this one's to be.
struct ExpectedOnsets {
    double p = 0;
    double s = 0;
    double reach = 0;  ///< The most that P can differ by.

    SampleRange compression() const;
    SampleRange shear() const;
    /// Narrower, since S is delayed by vp/vs times as much as P is.
    SampleRange shearAfter(double ownP) const;
};
std::vector<PhaseOnset> pickExpected(const OnsetTraces& raw, const OnsetTraces& guide, const PickLimits& limits,
                                     const ExpectedOnsets& expected);

/// Picks each station, and picks again those that disagree with the best supported one.
std::vector<std::vector<PhaseOnset>> pickNetwork(const std::vector<OnsetTraces>& raw,
                                                 const std::vector<OnsetTraces>& guide, const Layout& layout,
                                                 const PickLimits& limits);

/// Picks each receiver of a line, given in its order.
std::vector<std::vector<PhaseOnset>> pickLine(const std::vector<OnsetTraces>& raw,
                                              const std::vector<OnsetTraces>& guide, const ReceiverLine& line,
                                              const PickLimits& limits);

/// One phase across a line, in samples.
struct PhaseMoveout {
    Wave phase = Wave::P;
    std::vector<double> trend;  ///< A smooth curve near the arrivals.
    std::vector<double> times;
};

/// The strongest arrival that can be followed along the line, and its other phase if that shows.
std::vector<PhaseMoveout> findMoveouts(const std::vector<OnsetTraces>& traces, const ReceiverLine& line,
                                       const PickLimits& limits);

/// Picks each receiver of a line near moveouts that are known already, P before S.
std::vector<std::vector<PhaseOnset>> pickAlong(const std::vector<OnsetTraces>& raw,
                                               const std::vector<OnsetTraces>& guide, const ReceiverLine& line,
                                               const std::vector<PhaseMoveout>& moveouts, double leastSnr);

/// Where each receiver's neighbours, without it, put its arrival.
std::vector<double> predictFromNeighbours(const PhaseMoveout& moveout, const ReceiverLine& line);

/// Flags the picks of a network that no single source can explain.
void flagInconsistentPicks(std::vector<Pick>& picks, const Geometry& geometry);

}  // namespace undertone
