#pragma once

// The restricted sets of apex-shifted parabolas that arrivals are sought along. Times are in the columns of the table
// to be stacked: samples, or cells of several. `distances` along the array grow, and no set is empty.

#include <cstddef>
#include <span>
#include <vector>

namespace undertone {

struct Parabola {
    double apex = 0;                  ///< From the array's centre, in apertures.
    std::size_t step = 0;             ///< Its place among the moveouts of its apex. The flat curve has 0.
    double moveout = 0;               ///< The latest delay less the earliest.
    std::vector<int> delays;          ///< Per receiver, about a mean of zero.
    std::vector<double> exactDelays;  ///< Before rounding.
};

struct ParabolaLimits {
    double period = 20;
    double leastMoveout = 0;
    double mostMoveout = 0;
    double firstApex = -2;
    double lastApex = 2;
};

/// For an inversion, whose curves must differ: a third of a period apart in moveout, or further where there would be
/// over a thousand, without those that nearly repeat another. They come apex by apex.
std::vector<Parabola> makeParabolas(std::span<const double> distances, const ParabolaLimits& limits);

/// For a search on coarse cells: every whole moveout up to `mostMoveout`. The flat curve and the central apexes lead,
/// since of those that stack equally well the first is taken.
std::vector<Parabola> everyParabola(std::span<const double> distances, double mostMoveout);

}  // namespace undertone
