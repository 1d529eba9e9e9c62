#pragma once

// A source explains each row either by one of its candidates, with Student's t for the error in time, or by having gone
// unseen there. Its score is the Bayes factor against chance alone, with the position and origin time integrated out
// by Laplace's method. So four arrivals, which some source always fits, count only for their rarity.

#include <cstddef>
#include <vector>

#include "engine/detect/migration/candidates.h"
#include "engine/detect/migration/search_space.h"

namespace undertone {

/// The candidate that a source takes for one of its arrivals.
struct Match {
    std::size_t station = 0;
    Wave wave = Wave::P;
    Candidate candidate;
    double belief = 0;  ///< The probability that it is the arrival.
};

struct Source {
    Vector3 position{};
    double origin = 0;
    /// The model's error that explains the candidates best, as a share of the travel time.
    double modelError = 0;
    /// The logarithm of how much likelier the rows are with a source about here than by chance.
    double score = 0;
    /// The distance of the farthest station that counts in the score.
    double reach = 0;
    std::vector<Match> matches;
    bool isPolished = false;  ///< The search has looked for a better fit about it.

    double arrival(const StackStation& station, Wave wave) const {
        return origin + station.tables[indexOf(wave)]->seconds(position);
    }
    /// Null if there is none.
    const Match* find(std::size_t station, Wave wave) const;
};

/// The model's errors that are tried, from the largest down.
constexpr double largestModelError = 0.08;
constexpr double smallestModelError = 0.005;

/// Matches candidates to the source and moves it to fit them, in turn, while the tolerance narrows from
/// `start.modelError`. Returns the state with the best score.
Source fitSource(const SearchSpace& space, const CandidateRows& rows, Source start);

/// The stack for a source as it stands, in the units of the score, but without the cost of having sought it.
double stackAt(const SearchSpace& space, const CandidateRows& rows, const Source& source);

/// Takes the source's arrivals out of the rows, so that no other event can have them.
void claimArrivals(const SearchSpace& space, const Source& source, CandidateRows& rows);

/// Whether another event has claimed one of the source's arrivals since it was fitted.
bool hasLostArrivals(const Source& source, const CandidateRows& rows);

}  // namespace undertone
