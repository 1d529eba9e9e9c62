#include "engine/dsp/filters/iir.h"

#include <array>
#include <cmath>
#include <cstring>
#include <numbers>

#include "engine/core/gather.h"
#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/lanes/transpose.h"

namespace undertone {
namespace {

constexpr std::size_t rowsAtOnce = 8;
constexpr std::size_t samplesAtOnce = 512;
/// As many as have room for their states in registers.
constexpr std::size_t sectionsAtOnce = 4;

/// Doubles, because poles near 1 amplify rounding.
using RowValues [[gnu::vector_size(rowsAtOnce * sizeof(double))]] = double;
using RowSamples [[gnu::vector_size(rowsAtOnce * sizeof(float))]] = float;

/// Sections in series, and their states. Those that are not needed pass their input on.
struct alignas(sizeof(RowValues)) Cascade {
    RowValues first[sectionsAtOnce]{};
    RowValues second[sectionsAtOnce]{};
    std::array<Biquad, sectionsAtOnce> sections;
};

std::vector<Cascade> cascadesAtRest(const std::vector<Biquad>& sections) {
    std::vector<Cascade> cascades((sections.size() + sectionsAtOnce - 1) / sectionsAtOnce);
    for (std::size_t index = 0; index < sections.size(); ++index) {
        cascades[index / sectionsAtOnce].sections[index % sectionsAtOnce] = sections[index];
    }
    return cascades;
}

/// By the bilinear transform, with the corner prewarped.
void addButterworth(std::vector<Biquad>& sections, double corner, int order, bool highPass) {
    const double warped = std::tan(std::numbers::pi * corner);
    const double square = warped * warped;
    for (int pair = 0; pair < order / 2; ++pair) {
        const double damping = 2 * std::sin(std::numbers::pi * (2 * pair + 1) / (2 * order)) * warped;
        const double scale = 1 / (1 + damping + square);
        const double gain = highPass ? scale : square * scale;
        sections.push_back(
            {gain, (highPass ? -2 : 2) * gain, gain, 2 * (square - 1) * scale, (1 - damping + square) * scale});
    }
    if (order % 2 == 1) {
        const double gain = (highPass ? 1 : warped) / (1 + warped);
        sections.push_back({gain, highPass ? -gain : gain, 0, (warped - 1) / (warped + 1), 0});
    }
}

/// Samples until the slowest section has decayed by e⁻⁵.
double settlingSamples(const std::vector<Biquad>& sections) {
    double radius = 0.5;
    for (const Biquad& section : sections) {
        radius = std::max(radius, section.a2 != 0 ? std::sqrt(std::abs(section.a2)) : std::abs(section.a1));
    }
    return -5 / std::log(std::min(radius, 1 - 1e-12));
}

/// `block` holds one sample of each row after another.
UNDERTONE_KERNEL void filterBlock(float* block, std::size_t samples, bool backwards, std::span<Cascade> cascades) {
    for (Cascade& stored : cascades) {
        Cascade cascade = stored;
        for (std::size_t step = 0; step < samples; ++step) {
            float* place = block + rowsAtOnce * (backwards ? samples - 1 - step : step);
            RowSamples sample;
            std::memcpy(&sample, place, sizeof(sample));
            RowValues value = __builtin_convertvector(sample, RowValues);
#pragma GCC unroll 4
            for (std::size_t index = 0; index < sectionsAtOnce; ++index) {
                const Biquad& section = cascade.sections[index];
                const RowValues out = section.b0 * value + cascade.first[index];
                cascade.first[index] = section.b1 * value + cascade.second[index] - section.a1 * out;
                cascade.second[index] = section.b2 * value - section.a2 * out;
                value = out;
            }
            sample = __builtin_convertvector(value, RowSamples);
            std::memcpy(place, &sample, sizeof(sample));
        }
        stored = cascade;
    }
}

/// Filters up to `rowsAtOnce` rows through a block that stays in the first-level cache.
class RowGroupFilter {
public:
    RowGroupFilter(Traces& traces, SampleRange rows, const std::vector<Biquad>& sections)
        : rows_(traces[rows.begin].data()),
          count_(rows.size()),
          samples_(traces.columns()),
          sections_(sections),
          cascades_(cascadesAtRest(sections)) {}

    void run(Phase phase) {
        const auto padding =
            static_cast<std::size_t>(std::min(settlingSamples(sections_), static_cast<double>(samples_)));
        Matrix<float> lead(padding, rowsAtOnce);
        Matrix<float> tail(padding, rowsAtOnce);
        for (std::size_t index = 0; index < padding; ++index) {
            for (std::size_t row = 0; row < count_; ++row) {
                lead[index][row] = rows_[row * samples_ + mirrored(padding - index, samples_)];
                tail[index][row] = rows_[row * samples_ + mirrored(samples_ + index, samples_)];
            }
        }
        filterBlock(lead.data(), padding, false, cascades_);
        sweep(false);
        if (phase == Phase::Zero) {
            filterBlock(tail.data(), padding, false, cascades_);
            cascades_ = cascadesAtRest(sections_);
            filterBlock(tail.data(), padding, true, cascades_);
            sweep(true);
        }
    }

private:
    void sweep(bool backwards) {
        Matrix<float> block(samplesAtOnce, rowsAtOnce);
        for (std::size_t done = 0; done < samples_; done += samplesAtOnce) {
            const std::size_t length = std::min(samplesAtOnce, samples_ - done);
            float* part = rows_ + (backwards ? samples_ - done - length : done);
            transpose(part, samples_, count_, length, block.data(), rowsAtOnce);
            filterBlock(block.data(), length, backwards, cascades_);
            transpose(block.data(), rowsAtOnce, length, count_, part, samples_);
        }
    }

    float* rows_;
    std::size_t count_;
    std::size_t samples_;
    const std::vector<Biquad>& sections_;
    std::vector<Cascade> cascades_;
};

}  // namespace

std::vector<Biquad> butterworthBand(double low, double high, int order, double rate) {
    std::vector<Biquad> sections;
    if (low > 0) {
        addButterworth(sections, low / rate, order, true);
    }
    if (high < rate / 2) {
        addButterworth(sections, high / rate, order, false);
    }
    return sections;
}

void filterRows(Traces& traces, const std::vector<Biquad>& sections, Phase phase, const Progress& progress) {
    // Each thread gets as many groups as the others. A row's result does not depend on its group.
    const std::size_t rows = traces.rows();
    const std::size_t rounds = (rows + rowsAtOnce * threadCount() - 1) / (rowsAtOnce * threadCount());
    const std::size_t groups = std::min(rounds * threadCount(), (rows + 3) / 4);
    parallelFor(
        groups,
        [&](std::size_t group) {
            RowGroupFilter(traces, {rows * group / groups, rows * (group + 1) / groups}, sections).run(phase);
        },
        progress);
}

}  // namespace undertone
