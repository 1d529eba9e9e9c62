#include "engine/dsp/spectra/s_transform.h"

#include <cmath>
#include <numbers>

#include "engine/core/parallel.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone {

Matrix<float> sTransform(std::span<const float> trace, double highest, std::size_t rows) {
    RealFft fft(fastLength(trace.size() + trace.size() / 8));
    const std::span<const Complex> spectrum = fft.forward(trace);
    const auto length = static_cast<float>(fft.length());
    auto amplitudes = Matrix<float>::forOverwrite(rows, trace.size());
    parallelFor(rows, [&](std::size_t row) {
        const auto centre =
            static_cast<float>(highest * static_cast<double>(row + 1) / static_cast<double>(rows)) * length;
        // The Gaussian has died away by twice its centre.
        std::vector<Complex> voice(fft.length());
        for (std::size_t bin = 0; bin < std::min(spectrum.size(), static_cast<std::size_t>(2 * centre) + 1); ++bin) {
            const float away = std::numbers::pi_v<float> * (static_cast<float>(bin) / centre - 1);
            voice[bin] = spectrum[bin] * (2 * std::exp(-2 * away * away) / length);
        }
        transformColumns(voice, voice.size(), true);
        std::ranges::transform(std::span(voice).first(trace.size()), amplitudes[row].begin(), [](Complex value) {
            return std::sqrt(value.real() * value.real() + value.imag() * value.imag());
        });
    });
    return amplitudes;
}

}  // namespace undertone
