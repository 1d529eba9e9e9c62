#pragma once

#include <complex>
#include <cstddef>
#include <span>
#include <vector>

#include "engine/dsp/lanes/lanes.h"

namespace undertone {

/// Transforms `laneCount` real series at once, scaled as RealFft is. FFTW vectorises within one series, which short
/// windows leave little room for. Here each lane is a series, so no value ever moves between lanes.
/// It owns scratch space, so each thread needs its own.
class LaneFft {
public:
    /// `length` must be even, and is quickest with no prime factor above 5.
    explicit LaneFft(std::size_t length);

    std::span<Lanes> samples() { return samples_; }
    std::span<Lanes> real() { return real_; }
    std::span<Lanes> imaginary() { return imaginary_; }
    /// From `samples()`, which it keeps, to `real()` and `imaginary()`.
    void forward();
    /// From `real()` and `imaginary()`, which it keeps, to `samples()`.
    void inverse();

private:
    /// The complex transform of half the length. It leaves its result in `to`, and uses `spare_`.
    void transform(const Lanes* from, Lanes* to);

    std::vector<Lanes> samples_;
    std::vector<Lanes> packed_;
    std::vector<Lanes> spare_;
    std::vector<Lanes> real_;
    std::vector<Lanes> imaginary_;
    std::vector<std::complex<float>> roots_;  ///< e^(−2πik / length)
    std::vector<std::size_t> radices_;
};

}  // namespace undertone
