#pragma once

// One layer as one wave sees it, and the closed forms of a ray in it.
//
// A ray keeps its horizontal slowness p. Where the vertical velocity is v, its vertical slowness is Q / v, with
//
//     Q² = (1 − a·p²v²) / (1 − b·p²v²).
//
// For P, a = 1 + 2ε and b = 2(ε − δ), which is the acoustic form of VTI. For SH, a = 1 + 2γ and b = 0, which is exact.
// Without anisotropy, Q is the cosine of the angle from the vertical. The ray's delay is τ = ∫ Q/v dz, it travels
// −dτ/dp sideways, and it takes p·offset + τ.

#include <algorithm>
#include <cmath>

namespace undertone {

struct Slab {
    double top = 0;
    double bottom = 0;
    double reference = 0;  ///< The depth of `speed`. Unlike the top, it is never infinite.
    double speed = 0;
    double gradient = 0;
    double a = 1;
    double b = 0;
    double widening = 1;      ///< √a: the horizontal velocity over the vertical one.
    double fastestAbove = 0;  ///< Horizontally, in this slab and all above it…
    double fastestBelow = 0;  ///< …or below it.

    double speedAt(double depth) const { return gradient == 0 ? speed : speed + gradient * (depth - reference); }
    double acrossAt(double depth) const { return widening * speedAt(depth); }

    /// Q, for p·v. It is never quite 0, so that a level ray goes very far and not to infinity.
    double steepness(double sine) const {
        constexpr double least = 1e-200;
        const double square = std::max(1 - a * sine * sine, least);
        return std::sqrt(b == 0 ? square : square / (1 - b * sine * sine));
    }

    /// How far sideways a ray goes between two depths: (Q₁ − Q₂) / (gradient·p), in a form that needs no gradient.
    double reach(double upper, double lower, double slowness) const {
        const double first = slowness * speedAt(upper);
        const double second = slowness * speedAt(lower);
        const double steep = steepness(first);
        return (lower - upper) * (first + second) * (a - b) /
               ((1 - b * first * first) * (1 - b * second * second) *
                (steep + (gradient == 0 ? steep : steepness(second))));
    }

    /// τ between two depths. Each term is in proportion to the gradient, so a slight one loses no digits.
    double delay(double upper, double lower, double slowness) const {
        const double above = speedAt(upper);
        const double first = steepness(slowness * above);
        if (gradient == 0) {
            return (lower - upper) * first / above;
        }
        const double below = speedAt(lower);
        const double second = steepness(slowness * below);
        const double gain = gradient * (lower - upper);
        const double bent =
            slowness * slowness * gain * (above + below) / (1 - b * slowness * slowness * below * below);
        // Where the ray is level at both ends, rounding could make the quotient anything.
        const double bound = std::max(first, second);
        const double drop = std::clamp(
            (a - b) * bent / ((1 - b * slowness * slowness * above * above) * (first + second)), -bound, bound);
        const double turned = drop / (1 + second);
        const double logarithms =
            std::log1p(turned + gain / above * (1 + turned)) + (b == 0 ? 0 : std::log1p(b * bent) / 2);
        return (logarithms - anelliptic(drop / (1 - b / a * first * second))) / gradient;
    }

    /// These two go from `depth` to where the gradient has made the ray level.
    double reachToTurn(double depth, double slowness) const {
        return steepness(slowness * speedAt(depth)) / (std::abs(gradient) * slowness);
    }
    double delayToTurn(double depth, double slowness) const {
        const double steep = steepness(slowness * speedAt(depth));
        return (std::atanh(steep) - anelliptic(steep)) / std::abs(gradient);
    }

    /// ∫ dQ / (1 − Q²·b/a), from 0.
    double anelliptic(double steep) const {
        if (b == 0) {
            return steep;
        }
        const double root = std::sqrt(std::abs(b) / a);
        return (b > 0 ? std::atanh(root * steep) : std::atan(root * steep)) / root;
    }
};

}  // namespace undertone
