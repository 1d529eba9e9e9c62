#include "engine/denoise/radon/radon_plots.h"

#include <cmath>
#include <limits>

#include <fmt/core.h>

#include "engine/core/message.h"

namespace undertone {
namespace {

constexpr float blank = std::numeric_limits<float>::quiet_NaN();

/// `members` are the parabolas of one apex. Moveouts that another apex already covers stay blank.
Image apexPanel(const RadonView& view, const Matrix<float>& values, SampleRange members) {
    const double rate = view.input.rate();
    const Parabola& first = view.parabolas[members.begin];
    const Parabola& last = view.parabolas[members.end - 1];
    const std::size_t rows = last.step - first.step + 1;
    const Message caption("Apex {:g}", first.apex);
    Image image{.label = caption.text(),
                .values = Matrix<float>(rows, values.columns(), blank),
                .x = {static_cast<double>(view.patch.samples.begin) / rate,
                      static_cast<double>(view.patch.samples.end - 1) / rate},
                .y = {first.moveout / rate, last.moveout / rate},
                .moveouts = Matrix<float>(rows, view.grid.receivers(), blank),
                .caption = caption};
    for (std::size_t curve = members.begin; curve < members.end; ++curve) {
        const std::size_t row = view.parabolas[curve].step - first.step;
        std::ranges::copy(values[curve], image.values[row].begin());
        std::ranges::transform(view.parabolas[curve].delays, &image.moveouts[row][view.patch.receivers.begin],
                               [rate](int delay) { return static_cast<float>(delay / rate); });
    }
    return image;
}

Diagnostic withPanels(Diagnostic plot, const RadonView& view, const Matrix<float>& values, bool isSigned) {
    plot.x = Axis::time();
    plot.y = {.label = "Moveout", .unit = "s"};
    for (SampleRange members; members.end < view.parabolas.size(); members.begin = members.end) {
        while (members.end < view.parabolas.size() &&
               view.parabolas[members.end].apex == view.parabolas[members.begin].apex) {
            ++members.end;
        }
        plot.images.push_back(apexPanel(view, values, members));
        plot.images.back().isSigned = isSigned;
    }
    return plot;
}

Component componentOf(const RadonView& view, std::size_t row) {
    return view.input.layout().channels()[view.grid.liveChannels(row).front()].component;
}

Diagnostic invertedPlot(const RadonView& view, std::size_t row) {
    const std::array<Diagnostic, 4> titles{
        {{.title = "Model E"}, {.title = "Model N"}, {.title = "Model Z"}, {.title = "Model"}}};
    Matrix<float> model(view.stack.rows(), view.stack.columns());
    if (view.solution != nullptr) {
        scatterCells(view.solution->cells, view.solution->models[row], model);
    }
    return withPanels({.key = fmt::format("model-{}", row + 1),
                       .title = titles[static_cast<std::size_t>(componentOf(view, row))].title,
                       .help = "The inverted coefficients of one component, in a panel for each apex.",
                       .colour = {.label = "Amplitude, relative to the data's peak"}},
                      view, model, true);
}

Diagnostic convergencePlot(const RadonView& view) {
    Diagnostic plot{.key = "convergence",
                    .title = "Convergence",
                    .help = "Misfit plus damping, through all passes. It jumps where a pass sets new weights.",
                    .x = {.label = "Step"},
                    .y = {.label = "Cost, relative to the data's energy"}};
    for (std::size_t row = 0; view.solution != nullptr && row < view.solution->costs.size(); ++row) {
        Curve& curve = plot.curves.emplace_back(
            Curve{.label = std::string(1, letterOf(componentOf(view, row))), .y = view.solution->costs[row]});
        for (std::size_t step = 0; step < curve.y.size(); ++step) {
            curve.x.push_back(static_cast<double>(step));
        }
    }
    return plot;
}

}  // namespace

Diagnostic envelopePlot(const Traces& envelopes, double rate) {
    // The colours go to the weak arrivals, which are the ones in doubt.
    Traces shown = envelopes;
    std::ranges::transform(shown.flat(), shown.data(), [](float value) { return std::min(value, 20.0F); });
    return {.key = "envelopes",
            .title = "Envelopes",
            .help =
                "Each receiver's normalised envelope of all its components, clipped at 20. These are stacked along the "
                "parabolas.",
            .x = Axis::time(),
            .y = Axis::receiver(),
            .colour = {.label = "Normalised envelope"},
            .images = {{.values = std::move(shown),
                        .x = {0, static_cast<double>(envelopes.columns() - 1) / rate},
                        .y = {0, static_cast<double>(envelopes.rows() - 1)}}}};
}

Diagnostic statisticPlot(const Matrix<float>& detection, const RadonView& view, std::vector<Marker> thresholds) {
    Curve best{.label = "Best parabola", .y = {detection[0].begin(), detection[0].end()}};
    for (std::size_t curve = 1; curve < detection.rows(); ++curve) {
        std::ranges::transform(best.y, detection[curve], best.y.begin(),
                               [](double most, double value) { return std::max(most, value); });
    }
    for (std::size_t sample = view.patch.samples.begin; sample < view.patch.samples.end; ++sample) {
        best.x.push_back(static_cast<double>(sample) / view.input.rate());
    }
    return {.key = "statistic",
            .title = "Detection statistic",
            .help = "An event is declared where this reaches the detection threshold.",
            .x = Axis::time(),
            .y = {.label = "Clipped envelope stack"},
            .curves = {std::move(best)},
            .markers = std::move(thresholds)};
}

std::vector<Diagnostic> panelPlots(const RadonView& view) {
    Matrix<float> supported = view.stack;
    std::ranges::replace_if(supported.flat(), [&](float value) { return value <= view.supportLevel; }, blank);
    std::vector<Diagnostic> plots;
    plots.push_back(withPanels({.key = "stack",
                                .title = "Stack",
                                .help = "The envelopes stacked along each parabola. Each panel has its apex this many "
                                        "apertures from the array's centre.",
                                .colour = {.label = "Envelope stack"}},
                               view, view.stack, false));
    plots.push_back(
        withPanels({.key = "support",
                    .title = "Support",
                    .help = "The part of each panel above the support threshold, which the inversion may use.",
                    .colour = {.label = "Envelope stack"}},
                   view, supported, false));
    for (std::size_t row = 0; row < view.grid.components(); ++row) {
        plots.push_back(invertedPlot(view, row));
    }
    plots.push_back(convergencePlot(view));
    return plots;
}

}  // namespace undertone
