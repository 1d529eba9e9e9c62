#pragma once

// Single-precision transforms over FFTW. Forward transforms are unscaled, and inverses multiply by the length.
// Plans are cached, so an object is cheap to make. It owns scratch space, so each thread needs its own.

#include <complex>
#include <cstddef>
#include <span>
#include <vector>

// NOLINTNEXTLINE(readability-identifier-naming): FFTW's own name
struct fftwf_plan_s;

namespace undertone {

using Complex = std::complex<float>;

/// The smallest length from `length` up that is a multiple of `multiple` and otherwise has no prime factor above 5.
std::size_t fastLength(std::size_t length, std::size_t multiple = 2);
/// Likewise, but the nearest one.
std::size_t nearestFastLength(double length, std::size_t multiple = 2);

class RealFft {
public:
    explicit RealFft(std::size_t length);

    std::size_t length() const { return samples_.size(); }
    std::size_t bins() const { return spectrum_.size(); }
    /// Pads `samples` with zeros. The spectrum is this object's own: change it in place, then call `inverse`.
    std::span<Complex> forward(std::span<const float> samples);
    std::span<Complex> spectrum() { return spectrum_; }
    /// Transforms `spectrum()` back, and spoils it.
    std::span<float> inverse();

private:
    std::vector<float> samples_;
    std::vector<Complex> spectrum_;
    fftwf_plan_s* forward_;
};

/// The inverse transform of one complex series. It keeps `spectrum`, which must not be `result`.
void inverseTransform(std::span<Complex> spectrum, std::span<Complex> result);

/// Transforms each column of a row-major table in place. Vector instructions run across the columns.
void transformColumns(std::span<Complex> table, std::size_t rows, bool inverse);

}  // namespace undertone
