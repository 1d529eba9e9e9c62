#include "engine/denoise/auto/filters.h"

#include <array>
#include <cmath>
#include <complex>
#include <numbers>
#include <utility>

#include "engine/denoise/auto/gains.h"
#include "engine/denoise/auto/subspace.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"

namespace undertone::automatic {
namespace {

// The receivers in a patch of plane waves. Empirical: a wider patch averages more noise away, and a narrower one
// follows a curved arrival. Receivers that share their noise count as fewer, and turned ones stay alike for longer.
constexpr std::size_t localWidth = 8;
constexpr std::size_t localWidthInSharedNoise = 24;
constexpr std::size_t rotatedWidth = 16;

/// Kept by each thread, since mapping fresh memory would cost as much as the arithmetic.
struct FilterScratch {
    Cells result;
    Cells data;
    Cells pilot;
    Cells combined;
    Cells combinedPilot;
    Matrix<float> levels;
};

FilterScratch& filterScratch() {
    thread_local FilterScratch space;
    return space;
}

template <class Table>
auto rowsOf(Table& cells, SampleRange rows) {
    std::vector<decltype(cells.data())> pointers;
    for (std::size_t row = rows.begin; row < rows.end; ++row) {
        pointers.push_back(cells[row].data());
    }
    return pointers;
}

/// For every channel, where its real (`part` 0) or imaginary cells begin at `frame`.
template <class Table>
auto channelsOf(Table& cells, const CellShape& shape, std::size_t part, std::size_t frame) {
    std::vector<decltype(cells.data())> pointers;
    for (std::size_t row = part; row < cells.rows(); row += 2) {
        for (std::size_t component = 0; component < shape.components; ++component) {
            pointers.push_back(cells[row].data() + component * shape.perComponent() + frame * shape.bins);
        }
    }
    return pointers;
}

/// Noisy power must stand this far above the noise's to count.
float thresholdFor(float freedom) {
    // The customary two. A mean of `freedom` noise powers has a deviation of 1 / √freedom.
    constexpr float deviations = 2;
    return 1 + deviations / std::sqrt(freedom);
}

/// The gain on one pair of rows, from the pilot if there is one.
void shrink(const CellShape& shape, const float* pair, const float* pilot, float noise, float* result) {
    Matrix<float>& level = filterScratch().levels;
    level.reshape(1, shape.perRow());
    if (pilot != nullptr) {
        guidedPower(shape, pilot, level.data());
    } else {
        smoothedPower(shape, pair, level.data());
    }
    applyWienerGain(pair, level[0], noise, pilot != nullptr ? 0 : thresholdFor(smoothedFreedom(shape)), result);
}

void filterReceivers(const CellShape& shape, const Cells& data, const Cells* pilot, Cells& result) {
    for (std::size_t row = 0; row < data.rows(); row += 2) {
        if (pilot != nullptr && shape.components == 3) {
            applyPolarisedGain(shape, data[row].data(), (*pilot)[row].data(), result[row].data());
        } else {
            shrink(shape, data[row].data(), pilot != nullptr ? (*pilot)[row].data() : nullptr, 1, result[row].data());
        }
    }
}

void filterWithNeighbours(const Frames& frames, const Cells& data, Cells& result) {
    // From a receiver outwards, summing to 1 over both sides. Empirical.
    constexpr std::array weights{0.52F, 0.165F, 0.065F, 0.01F};
    // What they multiply the independent values by, unless neighbours share their noise. Empirical: in theory it is 3.
    constexpr float pooledFreedom = 2.2F;
    const CellShape& shape = frames.shape();
    Matrix<float>& levels = filterScratch().levels;
    levels.reshape(data.rows() / 2, shape.perRow());
    for (std::size_t receiver = 0; receiver < levels.rows(); ++receiver) {
        smoothedPower(shape, data[2 * receiver].data(), levels[receiver].data());
    }
    const float threshold =
        thresholdFor(smoothedFreedom(shape) * (frames.tile().correlation().empty() ? pooledFreedom : 1));
    std::vector<float> pooled;
    for (std::size_t receiver = 0; receiver < levels.rows(); ++receiver) {
        poolNeighbours(levels, receiver, weights, pooled);
        applyWienerGain(data[2 * receiver].data(), pooled, 1, threshold, result[2 * receiver].data());
    }
}

/// A tapered Fourier transform across receivers, as a real matrix on real and imaginary rows.
Matrix<float> planeWaves(std::span<const float> taper, std::size_t waves) {
    Matrix<float> transform(2 * waves, 2 * taper.size());
    const float norm = std::sqrt(energy(taper));
    for (std::size_t wave = 0; wave < waves; ++wave) {
        for (std::size_t place = 0; place < taper.size(); ++place) {
            const float angle = 2 * std::numbers::pi_v<float> * static_cast<float>(wave * place % waves) / waves;
            const std::complex<float> weight = std::polar(taper[place] / norm, angle);
            transform[2 * wave][2 * place] = transform[2 * wave + 1][2 * place + 1] = weight.real();
            transform[2 * wave + 1][2 * place] = weight.imag();
            transform[2 * wave][2 * place + 1] = -weight.imag();
        }
    }
    return transform;
}

/// The noise power of a sum of neighbours, whose weights lie `stride` apart. It is 1 unless they share their noise.
float noiseOf(std::span<const float> weights, std::size_t stride, std::span<const float> correlation) {
    // The correlation is only an estimate, so no sum is trusted to be nearly free of noise. Empirical.
    constexpr float leastPower = 0.1F;
    float power = 1;
    for (std::size_t lag = 1; lag < correlation.size() && lag * stride < weights.size(); ++lag) {
        power +=
            2 * correlation[lag] * dot(weights.subspan(lag * stride), weights.first(weights.size() - lag * stride));
    }
    return std::max(power, leastPower);
}

/// Filters the receivers from `first` on, and adds them to `result` under the square of the taper.
void filterPatch(const Frames& frames, const Cells& data, const Cells* pilot, std::size_t first,
                 std::span<const float> taper, std::size_t waves, Cells& result) {
    const CellShape& shape = frames.shape();
    const SampleRange rows{2 * first, 2 * (first + taper.size())};
    const Matrix<float> forward = planeWaves(taper, waves);
    Cells& combined = filterScratch().combined;
    Cells& guide = filterScratch().combinedPilot;
    combined.reshape(2 * waves, shape.perRow());
    combineRows(forward, rowsOf(data, rows), rowsOf(combined, {0, 2 * waves}), shape.perRow());
    if (pilot != nullptr) {
        guide.reshape(2 * waves, shape.perRow());
        combineRows(forward, rowsOf(*pilot, rows), rowsOf(guide, {0, 2 * waves}), shape.perRow());
    }
    for (std::size_t row = 0; row < combined.rows(); row += 2) {
        shrink(shape, combined[row].data(), pilot != nullptr ? guide[row].data() : nullptr,
               noiseOf(forward[row], 2, frames.tile().correlation()), combined[row].data());
    }
    Matrix<float> inverse;
    transpose(forward, inverse);
    scaleEach(inverse.flat(), energy(taper) / static_cast<float>(waves));
    combineRows(inverse, rowsOf(std::as_const(combined), {0, 2 * waves}), rowsOf(result, rows), shape.perRow(),
                Write::Add);
}

/// Half-overlapping patches of `width` receivers, whose squared sine tapers sum to one.
void filterWaves(const Frames& frames, const Cells& data, const Cells* pilot, std::size_t width, Cells& result) {
    const std::size_t receivers = data.rows() / 2;
    std::ranges::fill(result.flat(), 0);
    if (width >= 2 * receivers) {
        // More waves than receivers, so that one end of the array does not wrap around to the other. Empirical.
        const std::size_t waves = receivers * 3 / 2;
        filterPatch(frames, data, pilot, 0, std::vector<float>(receivers, 1), waves, result);
        return;
    }
    for (std::size_t end = width / 2; end < receivers + width; end += width / 2) {
        const std::size_t first = end - std::min(end, width);
        std::vector<float> taper;
        for (std::size_t receiver = first; receiver < std::min(end, receivers); ++receiver) {
            taper.push_back(static_cast<float>(std::sin(std::numbers::pi * (end - receiver - 0.5) / width)));
        }
        filterPatch(frames, data, pilot, first, taper, width, result);
    }
}

/// A cosine transform across the receivers. Along an arrival only the amplitude changes, and slowly.
void filterTrends(const CellShape& shape, const Cells& data, const Cells* pilot, Cells& result) {
    const std::size_t receivers = data.rows() / 2;
    Matrix<float> cosines(receivers, receivers);
    for (std::size_t order = 0; order < receivers; ++order) {
        for (std::size_t receiver = 0; receiver < receivers; ++receiver) {
            cosines[order][receiver] =
                static_cast<float>(std::sqrt((order == 0 ? 1.0 : 2.0) / receivers) *
                                   std::cos(std::numbers::pi * (receiver + 0.5) * order / receivers));
        }
    }
    // The weights are real, so a real row and the imaginary one after it go as one.
    const auto transform = [&](const Cells& from, Cells& to) {
        to.reshape(from.rows(), from.columns());
        combineRows(cosines, channelsOf(from, {}, 0, 0), channelsOf(to, {}, 0, 0), 2 * shape.perRow());
    };
    FilterScratch& space = filterScratch();
    transform(data, space.combined);
    if (pilot != nullptr) {
        transform(*pilot, space.combinedPilot);
    }
    filterReceivers(shape, space.combined, pilot != nullptr ? &space.combinedPilot : nullptr, space.combined);
    transpose(Matrix<float>(cosines), cosines);
    transform(space.combined, result);
}

/// For each phase and receiver, the rotation that best matches it to the array's common motion. For one component
/// that is a sign, which undoes a change of polarity along the array.
std::vector<Matrix<float>> rotationsOf(std::span<const Patterns> phases, std::size_t size) {
    std::vector<Matrix<float>> rotations;
    for (const Patterns& patterns : phases) {
        for (std::size_t first = 0; first < patterns.vectors.columns(); first += size) {
            Matrix<float> match(size, size);
            for (std::size_t axis = 0; axis < size; ++axis) {
                addScaled(patterns.vectors[axis].subspan(first, size), patterns.strengths[axis], match[axis]);
            }
            rotations.push_back(size == 3 ? nearestRotation(match) : Matrix<float>(1, 1, match[0][0] < 0 ? -1 : 1));
        }
    }
    return rotations;
}

void rotate(const Frames& frames, std::span<const Matrix<float>> rotations, const Cells& cells, Cells& result) {
    const CellShape& shape = frames.shape();
    result.reshape(cells.rows(), cells.columns());
    for (const SampleRange& phase : frames.phases()) {
        for (std::size_t part = 0; part < 2; ++part) {
            const auto from = channelsOf(cells, shape, part, phase.begin);
            const auto to = channelsOf(result, shape, part, phase.begin);
            for (std::size_t first = 0; first < from.size(); first += shape.components) {
                combineRows(rotations[first / shape.components], {&from[first], shape.components},
                            {&to[first], shape.components}, phase.size() * shape.bins);
            }
        }
        rotations = rotations.subspan(cells.rows() / 2);
    }
}

void filterRotated(const FilterInput& input, Cells& result) {
    FilterScratch& space = filterScratch();
    std::vector<Matrix<float>> rotations = rotationsOf(input.patterns, input.frames.shape().components);
    rotate(input.frames, rotations, input.data, space.data);
    if (input.pilot != nullptr) {
        rotate(input.frames, rotations, *input.pilot, space.pilot);
    }
    filterWaves(input.frames, space.data, input.pilot != nullptr ? &space.pilot : nullptr, rotatedWidth, result);
    for (Matrix<float>& rotation : rotations) {
        transpose(Matrix<float>(rotation), rotation);
    }
    rotate(input.frames, rotations, result, space.data);
    result.swap(space.data);
}

/// Adds `sign` times each phase's patterns, at the amplitudes in `amounts`, to `cells`.
void addPatterns(const Frames& frames, std::span<const Patterns> patterns, const Cells& amounts, float sign,
                 Cells& cells) {
    const CellShape& shape = frames.shape();
    Matrix<float> weights;
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        const SampleRange phase = frames.phases()[index];
        transpose(patterns[index].vectors, weights);
        scaleEach(weights.flat(), sign);
        for (std::size_t part = 0; part < 2; ++part) {
            combineRows(weights, channelsOf(amounts, {1, shape.frames, shape.bins}, part, phase.begin),
                        channelsOf(cells, shape, part, phase.begin), phase.size() * shape.bins, Write::Add);
        }
    }
}

/// Splits cells into the amount of each pattern and the rest.
void separate(const Frames& frames, std::span<const Patterns> patterns, const Cells& cells, Cells& amounts,
              Cells& rest) {
    const CellShape& shape = frames.shape();
    amounts.reshape(2 * patterns.front().vectors.rows(), shape.perComponent());
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        const SampleRange phase = frames.phases()[index];
        for (std::size_t part = 0; part < 2; ++part) {
            combineRows(patterns[index].vectors, channelsOf(cells, shape, part, phase.begin),
                        channelsOf(amounts, {1, shape.frames, shape.bins}, part, phase.begin),
                        phase.size() * shape.bins);
        }
    }
    rest.reshape(cells.rows(), cells.columns());
    std::ranges::copy(cells.flat(), rest.data());
    addPatterns(frames, patterns, amounts, -1, rest);
}

void filterPatterns(const FilterInput& input, Cells& result) {
    const Frames& frames = input.frames;
    const CellShape& shape = frames.shape();
    FilterScratch& space = filterScratch();
    std::vector<Patterns> patterns(input.patterns.begin(), input.patterns.end());
    // A third pattern is more often noise than signal. Empirical.
    constexpr std::size_t mostFiltered = 2;
    for (Patterns& phase : patterns) {
        phase.vectors.reshape(std::min<std::size_t>(phase.vectors.rows(), mostFiltered), phase.vectors.columns());
    }
    separate(frames, patterns, input.data, space.combined, space.data);
    if (input.pilot != nullptr) {
        separate(frames, patterns, *input.pilot, space.combinedPilot, space.pilot);
    }
    filterReceivers(shape, space.data, input.pilot != nullptr ? &space.pilot : nullptr, result);
    for (std::size_t row = 0; row < space.combined.rows(); row += 2) {
        shrink({1, shape.frames, shape.bins}, space.combined[row].data(),
               input.pilot != nullptr ? space.combinedPilot[row].data() : nullptr, 1, space.combined[row].data());
    }
    addPatterns(frames, patterns, space.combined, 1, result);
}

}  // namespace

std::vector<Patterns> patternsOf(const Frames& frames, const Cells& estimate) {
    // A rotation needs one for each axis. A pattern of only a few channels would fit their noise.
    constexpr std::size_t mostPatterns = 3;
    constexpr std::size_t channelsPerPattern = 3;
    const std::size_t channels = frames.tile().rows();
    std::vector<Patterns> patterns;
    for (const SampleRange& phase : frames.phases()) {
        Matrix<float> gram(channels, channels);
        for (std::size_t part = 0; part < 2; ++part) {
            addGram(channelsOf(estimate, frames.shape(), part, phase.begin), phase.size() * frames.shape().bins, gram);
        }
        patterns.push_back(leadingPatterns(gram, std::min(mostPatterns, channels / channelsPerPattern)));
    }
    return patterns;
}

Traces applyFilter(Filter filter, const FilterInput& input) {
    const Cells* const pilot = input.pilot;
    Cells& result = filterScratch().result;
    result.reshape(input.data.rows(), input.data.columns());
    switch (filter) {
    case Filter::Receiver:
        filterReceivers(input.frames.shape(), input.data, pilot, result);
        break;
    case Filter::Neighbours:
        filterWithNeighbours(input.frames, input.data, result);
        break;
    case Filter::LocalWaves:
        filterWaves(input.frames, input.data, pilot,
                    input.frames.tile().correlation().empty() ? localWidth : localWidthInSharedNoise, result);
        break;
    case Filter::ArrayWaves:
        filterWaves(input.frames, input.data, pilot, input.data.rows(), result);
        break;
    case Filter::Trends:
        filterTrends(input.frames.shape(), input.data, pilot, result);
        break;
    case Filter::Rotated:
        filterRotated(input, result);
        break;
    case Filter::Patterns:
        filterPatterns(input, result);
        break;
    }
    return input.frames.synthesise(result);
}

}  // namespace undertone::automatic
