#pragma once

#include <optional>
#include <vector>

#include "engine/locate/geiger/misfit.h"

namespace undertone {

/// How the receivers that have picks lie in space.
struct ArrayShape {
    explicit ArrayShape(const std::vector<TimeObservation>& times);

    /// A well or a line, around which travel times say nothing.
    bool isLinear() const;
    /// Two wells, or a bent one: travel times do not say on which side of that upright plane a source lies.
    bool isUprightPlane() const;
    /// The part of `position` that is at right angles to the line.
    Vector3 offsetFromLine(const Vector3& position) const;

    Vector3 centre{};
    PrincipalAxes spread;
};

/// How far from the array the source may be, going by the array's size and the S − P times.
double searchRadius(const Observations& observations, const TravelTimes& travelTimes, const ArrayShape& shape);

struct SearchResult {
    Solution best;
    Location::Ambiguity ambiguity = Location::Ambiguity::None;
    std::optional<Position> alternative;
    Matrix3 scatter{};  ///< Of the places that `best` is the mean of.
};

/// Refines the best nodes of a grid, and their mirror images, and says whether the winner has a rival.
SearchResult searchPosition(const Observations& observations, const TravelTimes& travelTimes, double shallowest);

/// Layers leave a long valley in depth with several minima, and which is lowest is chance. This moves the result to
/// the mean of the best places at a range of depths, each weighed by its probability.
void averageOverDepth(SearchResult& result, const TravelTimes& travelTimes, double shallowest);

}  // namespace undertone
