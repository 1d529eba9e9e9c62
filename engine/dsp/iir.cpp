#include "engine/dsp/iir.h"

#include <array>
#include <cmath>
#include <numbers>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/smoothing.h"
#include "engine/dsp/transpose.h"

namespace undertone {
namespace {

constexpr std::size_t rowsAtOnce = 8;
constexpr std::size_t samplesAtOnce = 512;

/// Doubles, because poles near 1 amplify rounding.
struct SectionState {
    std::array<double, rowsAtOnce> first{};
    std::array<double, rowsAtOnce> second{};
};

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
UNDERTONE_KERNEL void filterBlock(float* block, std::size_t samples, bool backwards, std::span<const Biquad> sections,
                                  SectionState* states) {
    for (std::size_t step = 0; step < samples; ++step) {
        float* sample = block + rowsAtOnce * (backwards ? samples - 1 - step : step);
        std::array<double, rowsAtOnce> value{};
        std::copy_n(sample, rowsAtOnce, value.begin());
        for (std::size_t index = 0; index < sections.size(); ++index) {
            const Biquad section = sections[index];
            SectionState& state = states[index];
#pragma omp simd
            for (std::size_t row = 0; row < rowsAtOnce; ++row) {
                const double out = section.b0 * value[row] + state.first[row];
                state.first[row] = section.b1 * value[row] + state.second[row] - section.a1 * out;
                state.second[row] = section.b2 * value[row] - section.a2 * out;
                value[row] = out;
            }
        }
        for (std::size_t row = 0; row < rowsAtOnce; ++row) {
            sample[row] = static_cast<float>(value[row]);
        }
    }
}

/// Filters up to `rowsAtOnce` rows through a block that stays in the first-level cache.
class RowGroupFilter {
public:
    RowGroupFilter(Traces& traces, std::size_t firstRow, const std::vector<Biquad>& sections)
        : rows_(traces[firstRow].data()),
          count_(std::min(rowsAtOnce, traces.rows() - firstRow)),
          samples_(traces.columns()),
          sections_(sections),
          states_(sections.size()) {}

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
        filterBlock(lead.data(), padding, false, sections_, states_.data());
        sweep(false);
        if (phase == Phase::Zero) {
            filterBlock(tail.data(), padding, false, sections_, states_.data());
            std::ranges::fill(states_, SectionState{});
            filterBlock(tail.data(), padding, true, sections_, states_.data());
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
            filterBlock(block.data(), length, backwards, sections_, states_.data());
            transpose(block.data(), rowsAtOnce, length, count_, part, samples_);
        }
    }

    float* rows_;
    std::size_t count_;
    std::size_t samples_;
    const std::vector<Biquad>& sections_;
    std::vector<SectionState> states_;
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
    parallelFor((traces.rows() + rowsAtOnce - 1) / rowsAtOnce,
                [&](std::size_t group) { RowGroupFilter(traces, group * rowsAtOnce, sections).run(phase); }, progress);
}

}  // namespace undertone
