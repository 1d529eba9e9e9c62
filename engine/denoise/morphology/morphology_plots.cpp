#include "engine/denoise/morphology/morphology_plots.h"

#include <cmath>

#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/s_transform.h"

namespace undertone {
namespace {

SampleRange shownStretch(std::span<const float> output) {
    const std::size_t length = std::min<std::size_t>(output.size(), 4096);
    const auto top = static_cast<std::size_t>(std::ranges::max_element(output) - output.begin());
    const std::size_t first = std::min(top - std::min(top, length / 3), output.size() - length);
    return {first, first + length};
}

Diagnostic scalePlot(const PerScale& scales, const PerScale& weights, SampleRange shown, double rate) {
    Diagnostic plot{.key = "scales",
                    .title = "Scales",
                    .help =
                        "The selected trace's scales on one gain, finest first. Unused ones are faint. A weight of 1 "
                        "stands half a row high.",
                    .x = Axis::time(),
                    .y = {.label = "Scale"}};
    float top = 1e-30F;
    for (const std::vector<float>& scale : scales) {
        top = std::max(top, peak(std::span(scale).subspan(shown.begin, shown.size())));
    }
    const auto add = [&](Curve curve, std::span<const float> values, std::size_t row, double gain) {
        for (std::size_t sample = shown.begin; sample < shown.end; ++sample) {
            curve.x.push_back(static_cast<double>(sample) / rate);
            curve.y.push_back(static_cast<double>(row + 1) + gain * values[sample]);
        }
        plot.curves.push_back(std::move(curve));
    };
    Curve used{.label = "Scale"};
    Curve weight{.label = "Weight", .style = Curve::Style::Dashed};
    for (std::size_t row = 0; row < scaleCount; ++row) {
        add(weights[row].empty() ? Curve{.style = Curve::Style::Faint} : std::exchange(used, {}), scales[row], row,
            0.7 / top);
        if (!weights[row].empty()) {
            add(std::exchange(weight, {.style = Curve::Style::Dashed}), weights[row], row, 0.5);
        }
    }
    return plot;
}

}  // namespace

std::vector<Diagnostic> morphologyPlots(const MethodInput& input, const PerScale& scales, const PerScale& weights,
                                        std::span<const float> output, double period) {
    constexpr std::size_t rows = 80;
    const SampleRange shown = shownStretch(output);
    const double highest = std::min(5 / period, 0.5);
    const std::span<const float> raw = input.traces()[input.diagnostics->channel];
    const auto pictureOf = [&](Image image, std::span<const float> trace) {
        image.values = sTransform(trace.subspan(shown.begin, shown.size()), highest, rows);
        std::ranges::transform(image.values.flat(), image.values.data(),
                               [top = peak(raw) + 1e-30F](float value) { return value / top; });
        image.x = {static_cast<double>(shown.begin) / input.rate(), static_cast<double>(shown.end - 1) / input.rate()};
        image.y = {highest * input.rate() / rows, highest * input.rate()};
        return image;
    };
    return {scalePlot(scales, weights, shown, input.rate()),
            {.key = "s-transform",
             .title = "S-transform",
             .help = "The selected trace in time and frequency, before and after this step.",
             .x = Axis::time(),
             .y = Axis::frequency(),
             .colour = {.label = "Amplitude / peak"},
             .images = {pictureOf({.label = "Before"}, raw), pictureOf({.label = "After"}, output)}}};
}

}  // namespace undertone
