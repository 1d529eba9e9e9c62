#include "engine/dsp/spectra/envelope.h"

#include "engine/dsp/spectra/fft.h"

namespace undertone {

std::vector<float> hilbertTransform(std::span<const float> trace) {
    // A little padding keeps an event at one end from showing at the other.
    RealFft fft(fastLength(trace.size() + 32, 16));
    const std::span<Complex> spectrum = fft.forward(trace);
    const float scale = 1 / static_cast<float>(fft.length());
    for (Complex& bin : spectrum) {
        bin = {scale * bin.imag(), -scale * bin.real()};
    }
    spectrum.front() = spectrum.back() = 0;
    const std::span<float> turned = fft.inverse().first(trace.size());
    return {turned.begin(), turned.end()};
}

void addSquaredEnvelope(std::span<const float> trace, std::span<float> total) {
    const std::vector<float> turned = hilbertTransform(trace);
    for (std::size_t index = 0; index < trace.size(); ++index) {
        total[index] += trace[index] * trace[index] + turned[index] * turned[index];
    }
}

}  // namespace undertone
