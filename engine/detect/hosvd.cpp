// The tensor detector (after Iqbal et al.). A block of short-time spectra is transformed across the receivers, which
// leaves a frames × frequencies slice for each wavenumber. A coherent arrival makes a slice nearly rank one, so the
// statistic is the largest singular value of any slice, over the mean of those that white noise gives.

#include "engine/archive/archive.h"
#include "engine/core/kernel.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/detect/background.h"
#include "engine/detect/chance_search.h"
#include "engine/detect/false_alarms.h"
#include "engine/detect/whitened_window.h"
#include "engine/detect/window_scan.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/lanes/complex_lanes.h"
#include "engine/dsp/lanes/transpose.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

struct HosvdSettings {
    std::optional<double> threshold;
    std::optional<double> falseAlarms;
    std::optional<double> frequency;
};

constexpr std::size_t blockFrames = 32;
constexpr std::size_t mostBins = 12;

/// Short-time spectra over the noise amplitude, by section and receiver: a row for each frame. Dead channels have none.
using SpectralCube = std::vector<std::vector<Matrix<Complex>>>;

Matrix<Complex> normalisedSpectra(std::span<const float> trace, const std::vector<SampleRange>& sound,
                                  std::size_t length, bool hasNoise = true) {
    Stft stft(length, length / 4, Stft::Ends::Zero);
    thread_local Spectra all;
    thread_local Matrix<float> power;
    stft.analyse(trace, all);
    powerOf(all, power);
    const std::vector<SampleRange> frames = stft.framesInside(sound);
    const std::size_t count = packColumns(power, frames);
    const std::size_t bins = std::min(mostBins, length * 2 / 5);
    Matrix<Complex> kept(all.frames(), bins);
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::span<const float> row = power[bin + 1].first(count);
        const float gain = 1 / std::sqrt(std::max({meanNoisePower(row), hasNoise ? 0 : 1e-8F * peak(row), 1e-20F}));
        for (const SampleRange& range : frames) {
            for (std::size_t frame = range.begin; frame < range.end; ++frame) {
                kept[frame][bin] = {gain * all.real[bin + 1][frame], gain * all.imaginary[bin + 1][frame]};
            }
        }
    }
    return kept;
}

/// A transient on one receiver would fill every slice, so no cell may stand far above its like on the others.
void limitLoneCells(std::vector<Matrix<Complex>>& section, SampleRange cells) {
    constexpr float contrast = 4;
    Matrix<float> powers(section.size(), cells.size());
    std::vector<std::uint32_t> loud(cells.size());
    for (std::size_t receiver = 0; receiver < section.size(); ++receiver) {
        if (!section[receiver].empty()) {
            std::ranges::transform(section[receiver].flat().subspan(cells.begin, cells.size()),
                                   powers[receiver].begin(),
                                   [](Complex cell) { return cell.real() * cell.real() + cell.imag() * cell.imag(); });
            std::ranges::transform(loud, powers[receiver], loud.begin(),
                                   [](std::uint32_t count, float power) { return count + (power > contrast ? 1 : 0); });
        }
    }
    std::vector<float> column(section.size());
    for (std::size_t cell = 0; cell < cells.size(); ++cell) {
        if (loud[cell] == 0) {
            continue;
        }
        for (std::size_t receiver = 0; receiver < section.size(); ++receiver) {
            column[receiver] = powers[receiver][cell];
        }
        const float limit = loud[cell] > section.size() / 4 ? std::max(contrast, quantile(column, 0.7)) : contrast;
        for (std::size_t receiver = 0; receiver < section.size(); ++receiver) {
            if (column[receiver] > limit) {
                section[receiver].flat()[cells.begin + cell] *= std::sqrt(limit / column[receiver]);
            }
        }
    }
}

void limitLoneCells(SpectralCube& cube) {
    constexpr std::size_t stretch = 256;
    for (std::vector<Matrix<Complex>>& section : cube) {
        const std::size_t cells = std::ranges::max_element(section, {}, &Matrix<Complex>::size)->size();
        parallelFor((cells + stretch - 1) / stretch, [&](std::size_t index) {
            limitLoneCells(section, {index * stretch, std::min((index + 1) * stretch, cells)});
        });
    }
}

/// Power iteration on the slices of `laneCount` wavenumbers, in which a row is one frame of one section. It leaves each
/// row's share of the largest squared singular value in `shares`. It settles quickly where an event stands out; in
/// noise it falls short, but by as much as it does for the noise edge.
UNDERTONE_KERNEL void leadingShares(const Matrix<ComplexLanes>& slices, std::span<Lanes> shares) {
    constexpr int iterations = 8;
    std::array<ComplexLanes, mostBins> vector{};
    for (ComplexLanes& element : vector) {
        element.real += 1 / std::sqrt(static_cast<float>(slices.columns()));
    }
    for (int iteration = 0; iteration < iterations; ++iteration) {
        std::array<ComplexLanes, mostBins> next{};
        for (std::size_t row = 0; row < slices.rows(); ++row) {
            const ComplexLanes weight = innerProduct(slices[row], vector.data());
            addMultiple(slices[row], conjugate(weight), next.data());
            asVector(shares[row]) = weight.real * weight.real + weight.imaginary * weight.imaginary;
        }
        Lanes scales{};
        asVector(scales) = innerProduct(next, next.data()).real + 1e-20F;
        for (float& scale : scales) {
            scale = 1 / std::sqrt(scale);
        }
        for (std::size_t bin = 0; bin < mostBins; ++bin) {
            vector[bin] = next[bin] * asVector(scales);
        }
    }
}

/// A row for each wavenumber, and a column for each section, frame and bin of the block from `firstFrame`.
Matrix<Complex> wavenumberTable(const SpectralCube& cube, std::size_t bins, std::size_t firstFrame) {
    const std::size_t receivers = std::ranges::max_element(cube, {}, std::ranges::size)->size();
    Matrix<Complex> table(fastLength(2 * receivers, laneCount), cube.size() * blockFrames * bins);
    for (std::size_t section = 0; section < cube.size(); ++section) {
        for (std::size_t receiver = 0; receiver < cube[section].size(); ++receiver) {
            const Matrix<Complex>& spectra = cube[section][receiver];
            if (firstFrame < spectra.rows()) {
                std::copy_n(spectra[firstFrame].begin(), std::min(blockFrames, spectra.rows() - firstFrame) * bins,
                            &table[receiver][section * blockFrames * bins]);
            }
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
    auto slices = Matrix<ComplexLanes>::forOverwrite(cube.size() * blockFrames, bins);
    std::vector<Lanes> shares(slices.rows());
    BlockValues result;
    for (std::size_t first = 0; first < table.rows(); first += laneCount) {
        transpose(reinterpret_cast<const float*>(table[first].data()), 2 * table.columns(), laneCount,
                  2 * table.columns(), floatsOf(slices.data()), laneCount);
        leadingShares(slices, shares);
        for (std::size_t lane = 0; lane < laneCount; ++lane) {
            std::array<float, blockFrames> profile{};
            for (std::size_t row = 0; row < slices.rows(); ++row) {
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
    for (const std::vector<Matrix<Complex>>& section : cube) {
        white.emplace_back();
        for (const Matrix<Complex>& spectra : section) {
            random.fillNormal(noise);
            white.back().push_back(spectra.empty() ? Matrix<Complex>()
                                                   : normalisedSpectra(noise, {{0, noise.size()}}, length));
        }
    }
    limitLoneCells(white);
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
        std::vector<Matrix<Complex>>& section = cube.emplace_back(channels.size());
        parallelFor(channels.size(), [&](std::size_t index) {
            if (const std::size_t channel = channels[index]; window.isLive(channel)) {
                section[index] = normalisedSpectra(window.trace(channel), window.soundRanges(channel), length,
                                                   window.hasNoise(channel));
            }
        });
    }
    return cube;
}

/// Raises each receiver's `activity` to its mean power in each frame, as a score in standard deviations.
void raiseByPower(const SpectralCube& cube, std::size_t hop, std::vector<Statistic>& activity) {
    for (const std::vector<Matrix<Complex>>& section : cube) {
        parallelFor(section.size(), [&](std::size_t receiver) {
            const Matrix<Complex>& spectra = section[receiver];
            std::vector<float> scores(before(spectra.rows(), 1));
            for (std::size_t frame = 0; frame < scores.size(); ++frame) {
                const std::span parts(reinterpret_cast<const float*>(spectra[frame + 1].data()), 2 * spectra.columns());
                const float power = energy(parts) / static_cast<float>(spectra.columns());
                scores[frame] = power > 0 ? std::max(5 * (std::sqrt(power) - 1), 1.0F) : 0;
            }
            activity[receiver].raiseTo(scores, hop);
        });
    }
}

SpectralCube shiftedCube(const SpectralCube& cube, std::size_t hop, const Shuffle& shuffle) {
    SpectralCube shifted;
    for (const std::vector<Matrix<Complex>>& section : cube) {
        std::vector<Matrix<Complex>>& target = shifted.emplace_back(section.size());
        parallelFor(section.size(), [&](std::size_t receiver) {
            if (const Matrix<Complex>& spectra = section[receiver]; !spectra.empty()) {
                const std::size_t bins = spectra.columns();
                target[receiver] = Matrix<Complex>(shuffle.sampleCount() / hop + 1, bins);
                shuffle.apply<Complex>(receiver, spectra.flat().subspan(bins), hop,
                                       target[receiver].flat().subspan(bins), bins);
            }
        });
    }
    return shifted;
}

/// The statistic in each of so many `frames`.
std::vector<float> singularValueRatios(SpectralCube cube, std::size_t frames, std::size_t bins,
                                       const BlockValues& white) {
    constexpr std::size_t advance = blockFrames / 2;
    limitLoneCells(cube);
    std::vector<float> ratios(frames);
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

constexpr std::size_t fewestForTensor = 4;

Statistic hosvdStatistic(const WhitenedWindow& window, const ReceiverLine& line, const HosvdSettings& settings,
                         const ChanceSearch& search) {
    // A frame is two periods long. Each of the automatic lengths serves an octave to either side.
    const std::vector<std::size_t> lengths =
        settings.frequency
            ? std::vector{nearestFastLength(std::max(2 * window.layout().rate() / *settings.frequency, 16.0), 4)}
            : std::vector<std::size_t>{32, 128};
    std::vector<Statistic> activity(line.receivers.size(), Statistic(window.sampleCount()));
    std::vector<SpectralCube> cubes;
    for (const std::size_t length : lengths) {
        raiseByPower(cubes.emplace_back(spectralCube(window, line, length)), length / 4, activity);
    }
    const auto [shuffle, eventLengths] = search.plan(activity);
    Statistic result(window.sampleCount());
    Statistic chance(shuffle.sampleCount());
    for (std::size_t index = 0; index < lengths.size(); ++index) {
        const std::size_t hop = lengths[index] / 4;
        const std::size_t bins = std::min(mostBins, lengths[index] * 2 / 5);
        const BlockValues white = whiteNoiseValues(cubes[index], lengths[index], bins);
        if (shuffle.sampleCount() > 0) {
            chance.raiseTo(
                singularValueRatios(shiftedCube(cubes[index], hop, shuffle), shuffle.sampleCount() / hop, bins, white),
                hop);
        }
        result.raiseTo(singularValueRatios(std::move(cubes[index]), window.sampleCount() / hop, bins, white), hop);
    }
    result.chance = std::move(chance.values);
    result.eventLengths = eventLengths;
    if (lacksReceivers(window, fewestForTensor)) {
        result.notes.push_back(
            Message("Where fewer than four receivers are live, the hosvd detector misses events. Use stalta there."));
    }
    return result;
}

Scanner prepareHosvd(const StageContext& context, const HosvdSettings& settings) {
    const Layout& layout = *context.archive->layout();
    requireSuitable(layout, "hosvd", settings.frequency, fewestForTensor);
    const ReceiverLine line = receiverLine(layout);
    const ChanceSearch search(*context.archive, 0.35);
    return {.statistic = afterWhitening(
                [=](const WhitenedWindow& window) { return hosvdStatistic(window, line, settings, search); }),
            .notes = withoutGeometry(
                layout, Message("There is no geometry, so the receivers are taken as evenly spaced, in order.")),
            .usual = UsualScores{.threshold = 1.4, .fall = 0.025}};
}

}  // namespace

DetectorStage hosvdDetector() {
    using S = HosvdSettings;
    const SettingTable<S> table{
        {&S::threshold, thresholdParameter(Phrase("The ratio that the largest singular value must reach to that of "
                                                  "noise alone. Automatic: set by the false alarms that are allowed."),
                                           1.15, 100)},
        {&S::falseAlarms, falseAlarmsParameter()},
        {&S::frequency, frequencyParameter()}};
    return makeDetector({.name = "hosvd",
                         .label = "Tensor singular values",
                         .help = "For dense lines and DAS: finds waveforms that are coherent from trace to trace."},
                        prepareHosvd, table);
}

}  // namespace undertone
