// The tensor detector (after Iqbal et al.). A block of short-time spectra is transformed across the receivers, which
// leaves a frames × frequencies slice for each wavenumber. A coherent arrival makes a slice nearly rank one, so the
// statistic is the largest singular value of any slice, over the mean of those that white noise gives.

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/random.h"
#include "engine/dsp/statistics.h"
#include "engine/dsp/stft.h"
#include "engine/events/detection/statistic.h"
#include "engine/events/moveout.h"
#include "engine/events/series.h"

namespace undertone {
namespace {

struct HosvdSettings {
    double threshold = 1.4;
    std::optional<double> frequency;
};

constexpr std::size_t blockFrames = 32;
constexpr std::size_t mostBins = 12;

/// Short-time spectra over the noise amplitude, by section and receiver. Dead channels have none.
using SpectralCube = std::vector<std::vector<Spectra>>;

Spectra normalisedSpectra(std::span<const float> trace, const std::vector<SampleRange>& sound, std::size_t length) {
    Stft stft(length, length / 4, Stft::Ends::Zero);
    Spectra all;
    Matrix<float> power;
    stft.analyse(trace, all);
    powerOf(all, power);
    const std::vector<SampleRange> frames = stft.framesInside(sound);
    const std::size_t count = packColumns(power, frames);
    const std::size_t bins = std::min(mostBins, length * 2 / 5);
    Spectra kept{{bins, all.frames()}, {bins, all.frames()}};
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::span<const float> row = power[bin + 1].first(count);
        const float gain = 1 / std::sqrt(std::max({roughQuantile(row, 0.5) / 0.693F, 1e-8F * peak(row), 1e-20F}));
        for (const SampleRange& range : frames) {
            for (std::size_t frame = range.begin; frame < range.end; ++frame) {
                kept.real[bin][frame] = gain * all.real[bin + 1][frame];
                kept.imaginary[bin][frame] = gain * all.imaginary[bin + 1][frame];
            }
        }
    }
    return kept;
}

/// A transient on one receiver would fill every slice, so no cell may stand far above its like on the others.
void limitLoneCells(std::span<Complex> cells) {
    constexpr float contrast = 4;
    thread_local std::vector<float> powers;
    powers.resize(cells.size());
    std::ranges::transform(cells, powers.begin(),
                           [](Complex cell) { return cell.real() * cell.real() + cell.imag() * cell.imag(); });
    float limit = contrast;
    if (std::ranges::count_if(powers, [](float power) { return power > contrast; }) > std::ssize(cells) / 4) {
        limit = std::max(limit, quantile(powers, 0.7));
    }
    for (std::size_t index = 0; index < cells.size(); ++index) {
        if (powers[index] > limit) {
            cells[index] *= std::sqrt(limit / powers[index]);
        }
    }
}

/// The slices of `laneCount` wavenumbers: row by row, where a row is one frame of one section.
struct SliceLanes {
    std::size_t rows = 0;
    std::size_t bins = 0;
    std::vector<Lanes> real;
    std::vector<Lanes> imaginary;
};

void normaliseLanes(std::span<Lanes, mostBins> real, std::span<Lanes, mostBins> imaginary) {
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        float squares = 1e-20F;
        for (std::size_t bin = 0; bin < mostBins; ++bin) {
            squares += real[bin][lane] * real[bin][lane] + imaginary[bin][lane] * imaginary[bin][lane];
        }
        const float scale = 1 / std::sqrt(squares);
        for (std::size_t bin = 0; bin < mostBins; ++bin) {
            real[bin][lane] *= scale;
            imaginary[bin][lane] *= scale;
        }
    }
}

/// Power iteration. It leaves each row's share of the largest squared singular value in `shares`. It settles quickly
/// where an event stands out; in noise it falls short, but by as much as it does for the noise edge.
UNDERTONE_KERNEL void leadingShares(const SliceLanes& slices, std::span<Lanes> shares) {
    constexpr int iterations = 8;
    std::array<Lanes, mostBins> real{};
    std::array<Lanes, mostBins> imaginary{};
    for (std::size_t bin = 0; bin < slices.bins; ++bin) {
        real[bin].fill(1 / std::sqrt(static_cast<float>(slices.bins)));
    }
    for (int iteration = 0; iteration < iterations; ++iteration) {
        std::array<Lanes, mostBins> nextReal{};
        std::array<Lanes, mostBins> nextImaginary{};
        for (std::size_t row = 0; row < slices.rows; ++row) {
            const Lanes* a = &slices.real[row * slices.bins];
            const Lanes* b = &slices.imaginary[row * slices.bins];
            Lanes x{};
            Lanes y{};
            for (std::size_t bin = 0; bin < slices.bins; ++bin) {
#pragma omp simd
                for (std::size_t lane = 0; lane < laneCount; ++lane) {
                    x[lane] += a[bin][lane] * real[bin][lane] - b[bin][lane] * imaginary[bin][lane];
                    y[lane] += a[bin][lane] * imaginary[bin][lane] + b[bin][lane] * real[bin][lane];
                }
            }
            for (std::size_t bin = 0; bin < slices.bins; ++bin) {
#pragma omp simd
                for (std::size_t lane = 0; lane < laneCount; ++lane) {
                    nextReal[bin][lane] += a[bin][lane] * x[lane] + b[bin][lane] * y[lane];
                    nextImaginary[bin][lane] += a[bin][lane] * y[lane] - b[bin][lane] * x[lane];
                }
            }
            for (std::size_t lane = 0; lane < laneCount; ++lane) {
                shares[row][lane] = x[lane] * x[lane] + y[lane] * y[lane];
            }
        }
        normaliseLanes(nextReal, nextImaginary);
        real = nextReal;
        imaginary = nextImaginary;
    }
}

/// A row for each wavenumber, and a column for each section, frame and bin of the block from `firstFrame`.
Matrix<Complex> wavenumberTable(const SpectralCube& cube, std::size_t bins, std::size_t firstFrame) {
    std::size_t receivers = 0;
    for (const std::vector<Spectra>& section : cube) {
        receivers = std::max(receivers, section.size());
    }
    Matrix<Complex> table(fastLength(2 * receivers, laneCount), cube.size() * blockFrames * bins);
    std::vector<Complex> cells;
    for (std::size_t column = 0; column < table.columns(); ++column) {
        const std::vector<Spectra>& section = cube[column / (blockFrames * bins)];
        const std::size_t frame = firstFrame + column / bins % blockFrames;
        cells.resize(section.size());
        std::ranges::transform(section, cells.begin(), [&, bin = column % bins](const Spectra& spectra) {
            return frame < spectra.frames() ? Complex(spectra.real[bin][frame], spectra.imaginary[bin][frame]) : 0;
        });
        limitLoneCells(cells);
        for (std::size_t receiver = 0; receiver < cells.size(); ++receiver) {
            table[receiver][column] = cells[receiver];
        }
    }
    transformColumns(table.flat(), table.rows(), false);
    return table;
}

struct BlockValues {
    float largest = 0;                         ///< Singular value of any slice.
    float mean = 0;                            ///< Of the slices' largest values.
    std::array<float, blockFrames> profile{};  ///< The winning slice's energy by frame.
};

BlockValues analyseBlock(const SpectralCube& cube, std::size_t bins, std::size_t firstFrame) {
    const Matrix<Complex> table = wavenumberTable(cube, bins, firstFrame);
    SliceLanes slices{cube.size() * blockFrames, bins, std::vector<Lanes>(table.columns()),
                      std::vector<Lanes>(table.columns())};
    std::vector<Lanes> shares(slices.rows);
    BlockValues result;
    for (std::size_t first = 0; first < table.rows(); first += laneCount) {
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            for (std::size_t column = 0; column < table.columns(); ++column) {
                slices.real[column][lane] = table[first + lane][column].real();
                slices.imaginary[column][lane] = table[first + lane][column].imag();
            }
        }
        leadingShares(slices, shares);
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            std::array<float, blockFrames> profile{};
            for (std::size_t row = 0; row < slices.rows; ++row) {
                profile[row % blockFrames] += shares[row][lane];
            }
            const float value = std::sqrt(sum(profile));
            result.mean += value / static_cast<float>(table.rows());
            if (value > result.largest) {
                result.largest = value;
                result.profile = profile;
            }
        }
    }
    return result;
}

/// The mean values of blocks of white noise on the live channels of `cube`.
BlockValues whiteNoiseValues(const SpectralCube& cube, std::size_t length, std::size_t bins) {
    constexpr std::size_t blocks = 6;
    std::vector<float> noise((blocks + 1) * blockFrames * length / 4);
    Random random(1);
    SpectralCube white;
    for (const std::vector<Spectra>& section : cube) {
        white.emplace_back();
        for (const Spectra& spectra : section) {
            random.fillNormal(noise);
            white.back().push_back(spectra.frames() > 0 ? normalisedSpectra(noise, {{0, noise.size()}}, length)
                                                        : Spectra{});
        }
    }
    BlockValues mean;
    for (std::size_t block = 0; block < blocks; ++block) {
        const BlockValues values = analyseBlock(white, bins, blockFrames / 2 + block * blockFrames);
        mean.largest += values.largest / blocks;
        mean.mean += values.mean / blocks;
    }
    return mean;
}

SpectralCube spectralCube(const WhitenedWindow& window, const ReceiverLine& line, std::size_t length) {
    const Layout& layout = window.layout();
    std::vector<std::size_t> place(line.receivers.size());
    for (std::size_t index = 0; index < place.size(); ++index) {
        place[line.receivers[index]] = index;
    }
    SpectralCube cube;
    for (std::vector<std::size_t> channels : layout.sections()) {
        std::ranges::stable_sort(channels, {}, [&](std::size_t channel) { return place[layout.receiverOf(channel)]; });
        std::vector<Spectra>& section = cube.emplace_back(channels.size());
        parallelFor(channels.size(), [&](std::size_t index) {
            if (const std::size_t channel = channels[index]; window.isLive(channel)) {
                section[index] = normalisedSpectra(window.trace(channel), window.soundRanges(channel), length);
            }
        });
    }
    return cube;
}

/// The statistic for frames of `length` samples, a quarter of that apart.
std::vector<float> singularValueRatios(const WhitenedWindow& window, const ReceiverLine& line, std::size_t length) {
    constexpr std::size_t advance = blockFrames / 2;
    const SpectralCube cube = spectralCube(window, line, length);
    const std::size_t bins = std::min(mostBins, length * 2 / 5);
    const BlockValues white = whiteNoiseValues(cube, length, bins);
    std::vector<float> ratios(window.sampleCount() / (length / 4));
    std::vector<BlockValues> blocks(white.mean > 0 ? ratios.size() / advance : 0);
    // Frame 1 is centred on sample 0.
    parallelFor(blocks.size(),
                [&](std::size_t block) { blocks[block] = analyseBlock(cube, bins, 1 + block * advance); });

    // Noise that is coherent between receivers raises the edge above that of white noise.
    std::vector<float> largest(blocks.size());
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        // The least of three neighbours, lest a swarm that touches most blocks be taken for the noise.
        largest[block] = std::min({blocks[before(block, 1)].largest, blocks[block].largest,
                                   blocks[std::min(block + 1, blocks.size() - 1)].largest});
    }
    constexpr std::size_t fewestForLevel = 24;
    const std::vector<float> level = blocks.size() < fewestForLevel ? std::vector(blocks.size(), quantile(largest, 0.1))
                                                                    : backgroundLevel(largest, 2);
    for (std::size_t block = 0; block < blocks.size(); ++block) {
        const BlockValues& values = blocks[block];
        const float ratio = values.largest / (white.mean * std::max(1.0F, level[block] / white.largest));
        const float top = std::max(peak(values.profile), 1e-20F);
        for (std::size_t frame = 0; frame < blockFrames && block * advance + frame < ratios.size(); ++frame) {
            float& value = ratios[block * advance + frame];
            value = std::max(value, ratio * std::sqrt(values.profile[frame] / top));
        }
    }
    return ratios;
}

Statistic hosvdStatistic(const WhitenedWindow& window, const ReceiverLine& line, const HosvdSettings& settings) {
    // A frame is two periods long. Each of the automatic lengths serves an octave to either side.
    const std::vector<std::size_t> lengths =
        settings.frequency
            ? std::vector{nearestFastLength(std::max(2 * window.layout().rate() / *settings.frequency, 16.0), 4)}
            : std::vector<std::size_t>{32, 128};
    Statistic result(window.sampleCount());
    for (const std::size_t length : lengths) {
        result.raiseTo(singularValueRatios(window, line, length), length / 4);
    }
    return result;
}

}  // namespace

DetectorDefinition hosvdDetector() {
    using S = HosvdSettings;
    const ParameterTable<S> table{
        {&S::threshold, thresholdParameter("The largest singular value, over that which noise gives.", 1.15, 100)},
        {&S::frequency, frequencyParameter()}};
    return {{.name = "hosvd",
             .label = "Tensor singular values",
             .help = "For dense lines and fibre: finds waveforms that are coherent from trace to trace.",
             .parameters = table.parameters()},
            [table](const Layout& layout, const Values& values) {
                const S settings = table.settings(values, "hosvd");
                requireSuitable(layout, "hosvd", settings.frequency, 4);
                return Scanner{.statistic = [settings, line = receiverLine(layout)](const WhitenedWindow& window) {
                    return hosvdStatistic(window, line, settings);
                }};
            }};
}

}  // namespace undertone
