#pragma once

// What migration stacks. Times are seconds from the start of the record.

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "engine/catalog/event.h"

namespace undertone {

struct Interval {
    double from = 0;
    double to = 0;

    double length() const { return to - from; }
    bool contains(double seconds) const { return from <= seconds && seconds < to; }
};

/// Something that may be an arrival: a peak of an onset function, or a pick without an event.
struct Candidate {
    double seconds = 0;
    double deviation = 0;
    /// How much it says for an arrival, in seconds: the usual wait for one like it by chance. 0 once an event has it.
    double odds = 0;
    double energy = 0;    ///< Of what follows an onset, in the record's units.
    std::size_t tag = 0;  ///< For whoever made it.
    double damping = 1;   ///< By which its odds have been divided, as it lies in the wake of an event.
};

/// The candidates for one wave at one station.
struct CandidateRow {
    std::vector<Candidate> candidates;  ///< In order of time.
    std::vector<Interval> live;         ///< Where an arrival could have shown. Elsewhere the row says nothing.
    double share = 0.6;                 ///< Of the events within reach, those whose arrival gives a candidate.
    double ringing = 0;                 ///< For how many of its deviations an arrival goes on giving candidates.
    /// For P where both rows are read on all three components: only a louder arrival after it shows that it is no S.
    bool needsShear = false;
    double widest = 0;  ///< The largest deviation.

    bool isLive(double seconds) const;
    /// The index of the first candidate at or after this time.
    std::size_t firstFrom(double seconds) const;
    /// To be called once the candidates are in.
    void sort();
};

/// By station, P and then S.
using CandidateRows = std::vector<std::array<CandidateRow, 2>>;

inline constexpr std::array<Wave, 2> bothWaves{Wave::P, Wave::S};

inline std::size_t indexOf(Wave wave) {
    return static_cast<std::size_t>(wave);
}

/// The rows with each station's times moved round `span` by a share of its own, so that only chance aligns them.
CandidateRows shiftedApart(CandidateRows rows, const Interval& span, std::uint64_t seed);

}  // namespace undertone
