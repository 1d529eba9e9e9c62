#include "engine/dsp/spectra/carriers.h"

#include <complex>
#include <numbers>

namespace undertone {

Matrix<float> carriersOf(double cyclesPerSample, std::size_t samples) {
    auto carriers = Matrix<float>::forOverwrite(2, samples);
    const std::complex<double> step = std::polar(1.0, 2 * std::numbers::pi * cyclesPerSample);
    std::complex<double> phase = 1;
    for (std::size_t index = 0; index < samples; ++index, phase *= step) {
        carriers[0][index] = static_cast<float>(phase.real());
        carriers[1][index] = static_cast<float>(phase.imag());
    }
    return carriers;
}

}  // namespace undertone
