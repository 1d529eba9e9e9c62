#pragma once

// The source and the sensor of generated records.

#include <array>
#include <complex>
#include <cstddef>

namespace undertone {

/// East, north and up.
using Triple = std::array<double, 3>;

/// The far-field P and S motion along the unit ray g, from the moment tensor M given as Mxx, Myy, Mzz, Mxy, Mxz, Myz.
/// P moves along g by gᵀMg, and S is the rest of Mg.
inline std::array<Triple, 2> radiationPattern(const std::array<double, 6>& m, const Triple& ray) {
    const Triple push{m[0] * ray[0] + m[3] * ray[1] + m[4] * ray[2], m[3] * ray[0] + m[1] * ray[1] + m[5] * ray[2],
                      m[4] * ray[0] + m[5] * ray[1] + m[2] * ray[2]};
    const double along = push[0] * ray[0] + push[1] * ray[1] + push[2] * ray[2];
    std::array<Triple, 2> motion{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        motion[0][axis] = along * ray[axis];
        motion[1][axis] = push[axis] - along * ray[axis];
    }
    return motion;
}

/// Of a 10 Hz geophone with damping 0.7.
inline std::complex<double> geophoneResponse(double hertz) {
    return -hertz * hertz / std::complex(100 - hertz * hertz, 14 * hertz);
}

}  // namespace undertone
