#include "engine/dsp/spectra/lane_spectra.h"

#include "engine/dsp/lanes/transpose.h"

namespace undertone {

void analyseIntoLanes(Stft& stft, std::span<const float> trace, LaneSpectra& result) {
    thread_local Spectra spectra;
    stft.analyse(trace, spectra);
    const std::size_t frames = spectra.frames();
    result.reshape((stft.bins() + laneCount - 1) / laneCount, frames);
    std::ranges::fill(result[result.rows() - 1], ComplexLanes{});
    for (std::size_t first = 0; first < stft.bins(); first += laneCount) {
        const std::size_t bins = std::min(laneCount, stft.bins() - first);
        float* lanes = floatsOf(result[first / laneCount].data());
        transpose(spectra.real[first].data(), frames, bins, frames, lanes, 2 * laneCount);
        transpose(spectra.imaginary[first].data(), frames, bins, frames, lanes + laneCount, 2 * laneCount);
    }
}

void synthesiseFromLanes(Stft& stft, const LaneSpectra& groups, std::span<float> trace) {
    thread_local Spectra spectra;
    const std::size_t frames = groups.columns();
    spectra.real.reshape(stft.bins(), frames);
    spectra.imaginary.reshape(stft.bins(), frames);
    for (std::size_t first = 0; first < stft.bins(); first += laneCount) {
        const std::size_t bins = std::min(laneCount, stft.bins() - first);
        const float* lanes = floatsOf(groups[first / laneCount].data());
        transpose(lanes, 2 * laneCount, frames, bins, spectra.real[first].data(), frames);
        transpose(lanes + laneCount, 2 * laneCount, frames, bins, spectra.imaginary[first].data(), frames);
    }
    stft.synthesise(spectra, trace);
}

}  // namespace undertone
