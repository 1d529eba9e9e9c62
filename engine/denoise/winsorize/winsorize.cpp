// Winsorising, after Blunda and Chambers: in each cell of the short-time spectra, an amplitude far above the
// array's median is set to that median, and keeps its phase.

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/denoise/array/array_grid.h"
#include "engine/denoise/array/framing.h"
#include "engine/denoise/winsorize/winsorize_plots.h"
#include "engine/dsp/filters/median_network.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/stft.h"

namespace undertone {
namespace {

struct WinsorizeSettings {
    std::optional<double> window;
    std::optional<double> hop;
    double factor = 3;
    int guard = 2;
};

/// A median of fewer channels cannot tell which one is wrong.
constexpr std::size_t fewestForMedian = 3;
constexpr std::size_t cellsAtOnce = 256;

UNDERTONE_KERNEL void measureCells(const Spectra& spectra, std::size_t first, std::span<float> power,
                                   float* strongest) {
    const float* real = spectra.real.data() + first;
    const float* imaginary = spectra.imaginary.data() + first;
#pragma omp simd
    for (std::size_t cell = 0; cell < power.size(); ++cell) {
        const float square = real[cell] * real[cell] + imaginary[cell] * imaginary[cell];
        power[cell] = square;
        strongest[cell] = square > strongest[cell] ? square : strongest[cell];
    }
}

UNDERTONE_KERNEL void keepTopTwo(std::span<const float> values, float* largest, float* second) {
#pragma omp simd
    for (std::size_t cell = 0; cell < values.size(); ++cell) {
        const float loser = values[cell] < largest[cell] ? values[cell] : largest[cell];
        largest[cell] = values[cell] > largest[cell] ? values[cell] : largest[cell];
        second[cell] = loser > second[cell] ? loser : second[cell];
    }
}

/// Leaves in the spectra only what is to be taken away.
UNDERTONE_KERNEL void keepExcess(std::span<const float> power, const float* median, const float* guard, float ratio,
                                 Spectra& spectra, std::size_t first) {
    float* real = spectra.real.data() + first;
    float* imaginary = spectra.imaginary.data() + first;
#pragma omp simd
    for (std::size_t cell = 0; cell < power.size(); ++cell) {
        const float limit = ratio * (median[cell] > guard[cell] ? median[cell] : guard[cell]);
        const float share = power[cell] > limit ? 1 - std::sqrt(median[cell] / power[cell]) : 0;
        real[cell] *= share;
        imaginary[cell] *= share;
    }
}

/// Compares the channels of an array, cell by cell.
class Winsoriser {
public:
    Winsoriser(const Conditioned& record, const WinsorizeSettings& settings)
        : grid_(record), levels_(grid_.liveReceivers()), settings_(settings) {
        for (std::size_t component = 0; component < grid_.components(); ++component) {
            sections_.push_back(grid_.liveChannels(component));
            networks_.emplace_back(sections_.back().size());
        }
    }

    /// Replaces each live channel's spectra by their excess.
    void findExcess(std::vector<Spectra>& spectra) const {
        const std::size_t cells = spectra[sections_[0][0]].real.size();
        parallelFor((cells + cellsAtOnce - 1) / cellsAtOnce, [&](std::size_t strip) {
            const std::size_t first = strip * cellsAtOnce;
            findExcess(spectra, first, std::min(cellsAtOnce, cells - first));
        });
    }

private:
    void findExcess(std::vector<Spectra>& spectra, std::size_t first, std::size_t count) const {
        thread_local Matrix<float> power;
        power.reshape(spectra.size(), count);
        Matrix<float> strongest(levels_.size(), count);
        forEachChannel([&](std::size_t level, std::size_t, std::size_t channel) {
            measureCells(spectra[channel], first, power[channel], strongest[level].data());
        });
        const Matrix<float> medians = mediansOf(power);
        const Matrix<float> guards = guardsOf(strongest);
        forEachChannel([&](std::size_t level, std::size_t component, std::size_t channel) {
            const bool isJudged = sections_[component].size() >= fewestForMedian;
            keepExcess(power[channel], isJudged ? medians[component].data() : power[channel].data(),
                       guards[level].data(), static_cast<float>(settings_.factor * settings_.factor), spectra[channel],
                       first);
        });
    }

    template <class Visit>
    void forEachChannel(const Visit& visit) const {
        for (std::size_t level = 0; level < levels_.size(); ++level) {
            for (std::size_t component = 0; component < grid_.components(); ++component) {
                if (const auto channel = grid_.liveChannel(component, levels_[level])) {
                    visit(level, component, *channel);
                }
            }
        }
    }

    Matrix<float> mediansOf(const Matrix<float>& power) const {
        auto medians = Matrix<float>::forOverwrite(sections_.size(), power.columns());
        for (std::size_t component = 0; component < sections_.size(); ++component) {
            std::vector<const float*> rows(sections_[component].size());
            std::ranges::transform(sections_[component], rows.begin(),
                                   [&](std::size_t channel) { return power[channel].data(); });
            networks_[component].apply(rows, medians[component]);
        }
        return medians;
    }

    /// The second largest power among each level's neighbours: an event reaches several, and a fault only one.
    Matrix<float> guardsOf(const Matrix<float>& strongest) const {
        Matrix<float> guards(strongest.rows(), strongest.columns());
        std::vector<float> largest(strongest.columns());
        for (std::size_t level = 0; level < strongest.rows(); ++level) {
            std::ranges::fill(largest, 0);
            for (int step = -settings_.guard; step <= settings_.guard; ++step) {
                const std::size_t other = mirrored(std::abs(static_cast<int>(level) + step), strongest.rows());
                if (other != level) {
                    keepTopTwo(strongest[other], largest.data(), guards[level].data());
                }
            }
        }
        return guards;
    }

    ArrayGrid grid_;
    std::vector<std::size_t> levels_;
    WinsorizeSettings settings_;
    std::vector<std::vector<std::size_t>> sections_;
    std::vector<MedianNetwork> networks_;
};

/// Works through the record in stretches. Each brings all the frames that touch it, so there are no seams.
Traces winsorised(const MethodInput& input, const WinsorizeSettings& settings, const Stft& framing) {
    constexpr std::size_t framesAtOnce = 128;
    const Winsoriser winsoriser(input.record, settings);
    const std::vector<std::size_t> live = input.record.liveChannels();
    const std::size_t lead = framing.length() - framing.hop();
    const std::size_t stretch = framesAtOnce * framing.hop() - 3 * lead;
    const std::size_t stretches = (input.sampleCount() + stretch - 1) / stretch;
    Traces output = Traces::forOverwrite(input.channelCount(), input.sampleCount());
    for (std::size_t channel = 0; channel < output.rows(); ++channel) {
        if (!input.isLive(channel)) {
            std::ranges::fill(output[channel], 0);
        }
    }
    std::vector<Spectra> spectra(input.channelCount());
    for (std::size_t index = 0; index < stretches; ++index) {
        const SampleRange kept{index * stretch, std::min((index + 1) * stretch, input.sampleCount())};
        const SampleRange read{kept.begin - std::min(kept.begin, lead), std::min(kept.end + lead, input.sampleCount())};
        forEachRowWithStft(live, framing, input.progress.silent(), [&](std::size_t channel, Stft& stft) {
            stft.analyse(input.traces()[channel].subspan(read.begin, read.size()), spectra[channel]);
        });
        winsoriser.findExcess(spectra);
        forEachRowWithStft(live, framing, input.progress.step(index, stretches), [&](std::size_t channel, Stft& stft) {
            std::vector<float> excess(read.size());
            stft.synthesise(spectra[channel], excess);
            std::ranges::copy(input.traces()[channel].subspan(kept.begin, kept.size()), &output[channel][kept.begin]);
            addScaled(std::span(excess).subspan(kept.begin - read.begin, kept.size()), -1,
                      output[channel].subspan(kept.begin));
        });
    }
    return output;
}

MethodResult winsorize(const MethodInput& input, const WinsorizeSettings& settings) {
    constexpr std::size_t mostHops = 10;
    input.requireReceivers(fewestForMedian);
    MethodResult result{.notes = arrayNotes(input.layout())};
    const double automatic = std::min(0.3 * input.rate(), static_cast<double>(input.sampleCount()) / 4);
    const std::size_t window = chooseWindow(input, settings.window, automatic, result.automatic);
    const Stft framing(window, chooseHop(input, settings.hop, window, mostHops, result.automatic), Stft::Ends::Zero);
    result.traces = winsorised(input, settings, framing);
    if (input.diagnostics) {
        result.diagnostics = resetPlots(input, result.traces, framing);
    }
    return result;
}

}  // namespace

Method winsorizeMethod() {
    using S = WinsorizeSettings;
    return makeMethod<S>(
        {.name = "winsorize",
         .label = "Winsorise",
         .help = "Reduces ringing and spikes that are outliers across the array to the array's median amplitude."},
        winsorize,
        {{&S::window,
          {.key = "window",
           .label = "Window",
           .help = "The length of the spectral window. Long windows isolate ringing, and short ones spikes. Automatic: "
                   "0.3 s, or a quarter of a shorter record.",
           .unit = "s",
           .minimum = 0.001,
           .maximum = 4,
           .logarithmic = true}},
         {&S::hop,
          {.key = "hop",
           .label = "Hop",
           .help = "The step between windows, from a tenth to half of their length. Automatic: a quarter.",
           .unit = "s",
           .minimum = 0.0001,
           .maximum = 2,
           .logarithmic = true}},
         {&S::factor,
          {.key = "factor",
           .label = "Factor",
           .help = "Amplitudes above this many times the array's median are reset to the median.",
           .minimum = 1.5,
           .maximum = 10}},
         {&S::guard,
          {.key = "guard",
           .label = "Guard",
           .help = "How many receivers on each side to compare with. An amplitude is kept if two of them record a "
                   "similar one. 0, as published, clips strong events.",
           .minimum = 0,
           .maximum = 5}}});
}

}  // namespace undertone
