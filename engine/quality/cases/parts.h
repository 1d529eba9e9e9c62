#pragma once

// What the test cases are built from.

#include <complex>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "engine/core/gather.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/spectra/fft.h"
#include "engine/quality/wave_physics.h"

namespace undertone::synthesis {

using Response = std::function<std::complex<double>(double hertz)>;

/// A line along x of vertical sensors, or a well of 3-C ones.
struct Spread {
    std::size_t receivers = 1;
    std::size_t components = 1;
    double spacing = 1;
    double rate = 1000;
    std::size_t samples = 0;
};

/// The motion on each component, given a receiver's distance along the spread and the time in seconds.
using Wavefield = std::function<Triple(double along, double time)>;

void scalePeakTo(Matrix<double>& samples, double wanted);
Gather recordOf(const Spread& spread, const Wavefield& field, double peak = 1);
Gather plus(const Gather& gather, Matrix<double> samples);

double ricker(double frequency, double time);
/// Far-field Ricker wavelets from a source with Mxy = `xy` and Mxz = `xz`, at `offset` from it.
Triple doubleCouple(const Triple& offset, double xy, double xz, double vp, double vs, double frequency, double time);

/// A band-pass with no phase, which halves the amplitude at its corners.
Response smoothBand(double low, double high);
/// The response at each bin of a transform of `samples`.
std::vector<Complex> sampled(const Response& response, std::size_t samples, double rate);
/// The series wraps around at its ends.
std::vector<float> filtered(std::span<const float> series, std::span<const Complex> response);
std::vector<float> drawWhite(Random& random, std::size_t samples);

}  // namespace undertone::synthesis
