// A fan filter in frequency and wavenumber, which passes a range of apparent velocities along the array.

#include <cmath>

#include "engine/core/message.h"
#include "engine/core/parallel_scratch.h"
#include "engine/denoise/array/array_grid.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/fft.h"

namespace undertone {
namespace {

struct FkSettings {
    enum class Direction { Both, Forward, Backward };

    double slowest = 1800;
    std::optional<double> fastest;
    double taper = 0.2;
    Direction direction = Direction::Both;
    std::optional<double> spacing;
};

constexpr double noSpeedLimit = 1e6;

/// The filter on the grid of a transform. Wavenumbers are signed so that waves toward later receivers are positive.
struct Fan {
    FkSettings settings;
    std::size_t rows = 0;
    double wavenumberStep = 0;
    double frequencyStep = 0;

    double wavenumber(std::size_t row) const {
        return wavenumberStep * (2 * row < rows ? -static_cast<double>(row) : static_cast<double>(rows - row));
    }

    float gain(std::size_t row, std::size_t bin) const {
        const auto ramp = [](double place) {
            const double share = std::clamp(place, 0.0, 1.0);
            return share * share * (3 - 2 * share);
        };
        const double along = wavenumber(row);
        const double velocity = frequencyStep * static_cast<double>(bin) / (std::abs(along) + 1e-30);
        const double fastest = settings.fastest.value_or(noSpeedLimit);
        double passed = ramp(0.5 + (velocity / settings.slowest - 1) / settings.taper);
        if (fastest < noSpeedLimit) {
            passed *= ramp(0.5 - (velocity / fastest - 1) / settings.taper);
        }
        if (settings.direction != FkSettings::Direction::Both) {
            passed *= ramp(0.5 + (settings.direction == FkSettings::Direction::Forward ? along : -along) /
                                     (4 * wavenumberStep));
        }
        return static_cast<float>(passed);
    }
};

/// Takes the receivers' spectra to wavenumbers, filters them and takes them back, in strips that stay in the cache.
void applyFan(const Fan& fan, Matrix<Complex>& spectrum, const Progress& progress) {
    constexpr std::size_t width = 32;
    const auto filterStrip = [&](std::size_t index) {
        const std::size_t first = index * width;
        const std::size_t count = std::min(width, spectrum.columns() - first);
        Matrix<Complex> strip(fan.rows, width);
        for (std::size_t row = 0; row < fan.rows; ++row) {
            std::copy_n(&spectrum[row][first], count, strip[row].begin());
        }
        transformColumns(strip.flat(), fan.rows, false);
        for (std::size_t row = 0; row < fan.rows; ++row) {
            for (std::size_t bin = 0; bin < count; ++bin) {
                strip[row][bin] *= fan.gain(row, first + bin);
            }
        }
        transformColumns(strip.flat(), fan.rows, true);
        for (std::size_t row = 0; row < fan.rows; ++row) {
            std::copy_n(strip[row].begin(), count, &spectrum[row][first]);
        }
    };
    parallelFor((spectrum.columns() + width - 1) / width, filterStrip, progress);
}

/// In decibels below its peak, with the wavenumbers in order. Neighbouring bins are merged to keep it small.
Diagnostic spectrumPlot(Matrix<Complex> spectrum, const Fan& fan) {
    transformColumns(spectrum.flat(), fan.rows, false);
    const std::size_t merged = spectrum.columns() / 512 + 1;
    const std::size_t half = fan.rows / 2;
    Matrix<float> levels((spectrum.columns() + merged - 1) / merged, fan.rows);
    for (std::size_t row = 0; row < fan.rows; ++row) {
        for (std::size_t bin = 0; bin < spectrum.columns(); ++bin) {
            levels[bin / merged][(fan.rows + half - 1 - row) % fan.rows] += std::norm(spectrum[row][bin]);
        }
    }
    std::ranges::transform(levels.flat(), levels.data(), [top = peak(levels.flat()) + 1e-30F](float power) {
        return 10 * std::log10(power / top + 1e-6F);
    });
    const double nyquist = fan.frequencyStep * static_cast<double>(spectrum.columns() - 1);
    const auto edge = [&](Curve curve, double velocity) {
        const double reach = std::min(-fan.wavenumber(half - 1), nyquist / velocity);
        curve.x = {-reach, 0, reach};
        curve.y = {reach * velocity, 0, reach * velocity};
        return curve;
    };
    Diagnostic plot{
        .key = "fk",
        .title = "f-k spectrum",
        .help =
            "The f-k spectrum of the selected trace's component, before filtering. Positive wavenumbers travel toward "
            "later receivers.",
        .x = {.label = "Wavenumber", .unit = "1/m"},
        .y = Axis::frequency(),
        .colour = {.label = "Power", .unit = "dB"},
        .curves = {edge({.label = "Slowest velocity"}, fan.settings.slowest)},
        .images = {
            {.values = std::move(levels), .x = {fan.wavenumber(half - 1), fan.wavenumber(half)}, .y = {0, nyquist}}}};
    if (fan.settings.fastest) {
        plot.curves.push_back(
            edge({.label = "Fastest velocity", .style = Curve::Style::Dashed}, *fan.settings.fastest));
    }
    return plot;
}

/// The mean distance between neighbours. The notes say if it is a guess, or if the array is uneven.
double chooseSpacing(const MethodInput& input, const FkSettings& settings, MethodResult& result) {
    constexpr double assumedSpacing = 10;
    const ArrayAxis axis(input.layout());
    if (settings.spacing) {
        return *settings.spacing;
    }
    if (!axis.hasGeometry) {
        result.notes.push_back(
            Message("fk assumed {:g} m between receivers. Set the spacing for true velocities.", assumedSpacing));
        return result.automatic["spacing"] = assumedSpacing;
    }
    const double mean = axis.distances.back() / static_cast<double>(axis.distances.size() - 1);
    if (std::ranges::adjacent_find(axis.distances, [mean](double a, double b) {
            return std::abs(b - a - mean) > 0.2 * mean;
        }) != axis.distances.end()) {
        result.notes.push_back(Message("The receivers are unevenly spaced, but fk treats them as even."));
    }
    return result.automatic["spacing"] = mean;
}

MethodResult fanFilter(const MethodInput& input, const FkSettings& settings) {
    if (settings.fastest && *settings.fastest <= settings.slowest) {
        throw UsageError(Message("fk: the 'fastest' velocity must lie above the 'slowest'."));
    }
    input.requireReceivers(4);
    input.requireSamples(16);
    MethodResult result{.traces = Traces::forOverwrite(input.channelCount(), input.sampleCount()),
                        .notes = arrayNotes(input.layout())};
    if (!settings.fastest) {
        result.automatic["fastest"] = noSpeedLimit;
    }
    const ArrayGrid grid(input.record);
    // Padding keeps the filter's response from wrapping around in either direction.
    const std::size_t length = fastLength(input.sampleCount() + std::min<std::size_t>(input.sampleCount() / 2, 4096));
    const std::size_t rows = fastLength(grid.receivers() * 3 / 2 + 8);
    const Fan fan{settings, rows, 1 / (static_cast<double>(rows) * chooseSpacing(input, settings, result)),
                  input.rate() / static_cast<double>(length)};
    for (std::size_t component = 0; component < grid.components(); ++component) {
        const auto forEachTrace = [&](const auto& visit) {
            parallelForWith(
                grid.receivers(), [length] { return RealFft(length); },
                [&](RealFft& fft, std::size_t receiver) {
                    if (const auto channel = grid.liveChannel(component, receiver)) {
                        visit(fft, receiver, *channel);
                    }
                },
                input.progress.silent());
        };
        auto spectrum = Matrix<Complex>::forOverwrite(rows, length / 2 + 1);
        parallelFor(rows, [&](std::size_t row) { std::ranges::fill(spectrum[row], 0); });
        forEachTrace([&](RealFft& fft, std::size_t receiver, std::size_t channel) {
            std::ranges::copy(fft.forward(input.traces()[channel]), spectrum[receiver].begin());
        });
        if (input.diagnostics && grid.channel(component, input.layout().receiverOf(input.diagnostics->channel)) ==
                                     input.diagnostics->channel) {
            result.diagnostics = {spectrumPlot(spectrum, fan)};
        }
        applyFan(fan, spectrum, input.progress.step(component, grid.components()));
        forEachTrace([&](RealFft& fft, std::size_t receiver, std::size_t channel) {
            std::ranges::copy(spectrum[receiver], fft.spectrum().begin());
            std::ranges::transform(
                fft.inverse().first(input.sampleCount()), result.traces[channel].begin(),
                [scale = 1 / static_cast<float>(rows * length)](float value) { return scale * value; });
        });
    }
    return result;
}

}  // namespace

Method fkMethod() {
    using S = FkSettings;
    return makeMethod<S>(
        {.name = "fk",
         .label = "f-k filter",
         .help = "Passes a range of apparent velocities along an evenly spaced array, to reject slow waves.",
         .kind = Method::Kind::Everyday},
        fanFilter,
        {{&S::slowest,
          {.key = "slowest",
           .label = "Slowest velocity",
           .help = "Slower waves are removed. Tube waves travel at about 1,450 m/s.",
           .unit = "m/s",
           .minimum = 50,
           .maximum = 10000,
           .logarithmic = true}},
         {&S::fastest,
          {.key = "fastest",
           .label = "Fastest velocity",
           .help = "Faster waves are removed, including noise that reaches all receivers at once. Automatic, or at the "
                   "maximum: no upper limit.",
           .unit = "m/s",
           .minimum = 500,
           .maximum = noSpeedLimit,
           .logarithmic = true}},
         {&S::taper,
          {.key = "taper",
           .label = "Taper",
           .help = "The width of the taper at each velocity limit, as a fraction of that velocity. Sharp edges ring.",
           .minimum = 0.02,
           .maximum = 1}},
         {&S::direction,
          {.key = "direction",
           .label = "Direction",
           .help = "'forward' keeps only waves that travel from the first receiver to the last, and 'backward' only "
                   "the reverse.",
           .choices = {"both", "forward", "backward"}}},
         {&S::spacing,
          {.key = "spacing",
           .label = "Spacing",
           .help = "The distance between receivers. Automatic: from the geometry, or 10 m without one.",
           .unit = "m",
           .minimum = 0.1,
           .maximum = 1000,
           .logarithmic = true,
           .advanced = true}}});
}

}  // namespace undertone
