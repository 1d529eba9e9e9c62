// Singular spectrum analysis in the f-x domain. At one frequency, k plane waves give the receivers' Hankel matrix
// the rank k, and noise raises it, so the matrix is cut back to that rank.

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/array/patchwork.h"
#include "engine/dsp/linear_algebra/lane_eigensolver.h"
#include "engine/dsp/spectra/lane_spectra.h"

namespace undertone {
namespace {

struct SsaSettings {
    std::optional<double> window;
    int receivers = 24;
    int rank = 2;
    double damping = 3;
};

/// The mean of the cells whose row and column add up to `index`.
UNDERTONE_KERNEL void averageAntidiagonal(const Matrix<ComplexLanes>& hankel, std::size_t index, ComplexLanes& result) {
    const std::size_t first = index - std::min(index, hankel.columns() - 1);
    const std::size_t end = std::min(index + 1, hankel.rows());
    ComplexLanes total{};
    for (std::size_t row = first; row < end; ++row) {
        total = total + hankel[row][index - row];
    }
    result = total * (LaneVector{} + 1 / static_cast<float>(end - first));
}

/// Damped rank reduction: each kept value shrinks by how near the first dropped one comes to it.
void dampedGains(std::span<const Lanes> values, float damping, std::span<Lanes> gains) {
    for (std::size_t rank = 0; rank < gains.size(); ++rank) {
        std::ranges::transform(values[gains.size()], values[rank], gains[rank].begin(), [&](float dropped, float kept) {
            return damping > 0 ? 1 - std::pow(dropped / (kept + 1e-30F), damping) : 1;
        });
    }
}

void reduceRank(Traces& section, Stft& stft, const SsaSettings& settings, const Progress& progress) {
    std::vector<LaneSpectra> spectra(section.rows());
    for (std::size_t receiver = 0; receiver < spectra.size(); ++receiver) {
        analyseIntoLanes(stft, section[receiver], spectra[receiver]);
    }
    const std::size_t rows = (spectra.size() + 1) / 2;
    auto hankel = Matrix<ComplexLanes>::forOverwrite(rows, spectra.size() + 1 - rows);
    LaneSvd svd(rows);
    std::vector<Lanes> gains(std::min<std::size_t>(settings.rank, rows - 1));
    for (std::size_t cell = 0; cell < spectra[0].size(); ++cell) {
        progress.checkpoint();
        for (std::size_t row = 0; row < rows; ++row) {
            for (std::size_t column = 0; column < hankel.columns(); ++column) {
                hankel[row][column] = spectra[row + column].flat()[cell];
            }
        }
        dampedGains(svd.decompose(hankel, LaneEigensolver::Want::Vectors), static_cast<float>(settings.damping), gains);
        svd.shrink(hankel, gains);
        for (std::size_t receiver = 0; receiver < spectra.size(); ++receiver) {
            averageAntidiagonal(hankel, receiver, spectra[receiver].flat()[cell]);
        }
    }
    for (std::size_t receiver = 0; receiver < spectra.size(); ++receiver) {
        synthesiseFromLanes(stft, spectra[receiver], section[receiver]);
    }
}

MethodResult ssa(const MethodInput& input, const SsaSettings& settings) {
    input.requireReceivers(4);
    MethodResult result{.notes = arrayNotes(input.layout())};
    const double automatic = settings.window ? 0
                                             : std::min(8 * input.rate() / input.noise.dominantFrequency(),
                                                        static_cast<double>(input.sampleCount()) / 2);
    const std::size_t window = chooseWindow(input, settings.window, automatic, result.automatic);
    const ArrayGrid grid(input.record);
    const auto width = static_cast<std::size_t>(settings.receivers);
    const Patchwork patches(grid, overlappingRanges(grid.receivers(), width, width / 2),
                            overlappingRanges(input.sampleCount(), 32 * window, window));
    result.traces = patches.apply(
        input.traces(),
        [&](const Patch&, Sections& sections, const Progress& progress) {
            parallelFor(sections.size(), [&](std::size_t component) {
                Stft stft(window, window / 2);
                reduceRank(sections[component], stft, settings, progress);
            });
        },
        input.progress);
    return result;
}

}  // namespace

Method ssaMethod() {
    using S = SsaSettings;
    return makeMethod<S>(
        {.name = "ssa",
         .label = "f-x rank reduction",
         .help = "Singular spectrum analysis: keeps a few plane waves in each patch of an evenly spaced array.",
         .kind = Method::Kind::Everyday},
        ssa,
        {{&S::window,
          {.key = "window",
           .label = "Window",
           .help = "The duration of each patch. Automatic: eight dominant periods.",
           .unit = "s",
           .minimum = 0.001,
           .maximum = 10,
           .logarithmic = true}},
         {&S::receivers,
          {.key = "receivers",
           .label = "Receivers",
           .help = "The number of receivers in each patch. Arrivals should be nearly straight over this many.",
           .minimum = 4,
           .maximum = 100}},
         {&S::rank,
          {.key = "rank",
           .label = "Rank",
           .help = "How many plane waves to keep in a patch. The rank is kept below half the number of receivers in "
                   "the patch.",
           .minimum = 1,
           .maximum = 12}},
         {&S::damping,
          {.key = "damping",
           .label = "Damping exponent",
           .help = "Shrinks waves that barely exceed the noise, more so at lower values. 0 switches it off.",
           .minimum = 0,
           .maximum = 8}}});
}

}  // namespace undertone
