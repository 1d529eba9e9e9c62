#include "widgets/review/model_plot.h"

#include <cmath>

#include "widgets/plot/painting.h"

namespace undertone {
namespace {

/// Down to some way into the last layer, which has no bottom.
Span depthsOfModel(const VelocityModel& model) {
    constexpr double ofOneLayer = 1000;
    const double top = model.layers().front().top;
    const double last = model.layers().back().top;
    return {top, last + (last > top ? 0.3 * (last - top) : ofOneLayer)};
}

/// In km/s, whose few digits suit a narrow plot.
Curve velocityCurve(const VelocityModel& model, Wave wave, bool horizontal, Curve::Style style, const QString& label) {
    Curve curve{.label = label.toStdString(), .style = style};
    const std::vector<Layer>& layers = model.layers();
    for (std::size_t index = 0; index < layers.size(); ++index) {
        const LayerDetail& detail = model.details()[index];
        const double widening = horizontal ? std::sqrt(1 + 2 * (wave == Wave::P ? detail.epsilon : detail.gamma)) : 1;
        const double bottom = index + 1 < layers.size() ? layers[index + 1].top : depthsOfModel(model).to;
        for (const double depth : {layers[index].top, bottom}) {
            const Layer at = model.within(index, depth);
            curve.x.push_back((wave == Wave::P ? at.vp : at.vs) * widening / 1000);
            // NaN leaves out what would only hide the vertical velocity.
            curve.y.push_back(horizontal && widening == 1 ? std::nan("") : depth);
        }
    }
    return curve;
}

}  // namespace

ModelPlot::ModelPlot(QWidget* parent) : Plot(parent) {
    setObjectName("modelPlot");
    setAccessibleName(tr("Velocity against depth"));
    setAxes({tr("Velocity (km/s)")}, {.title = tr("Depth (m)"), .inverted = true});
    setModel({});
}

void ModelPlot::setModel(const std::optional<VelocityModel>& model, const std::optional<VelocityModel>& earlier) {
    setPlaceholder(model ? QString() : tr("Add a layer, or load a model."));
    std::vector<Curve> curves;
    const auto addBoth = [&](const VelocityModel& of, bool horizontal, Curve::Style style, const QString& p,
                             const QString& s) {
        curves.push_back(velocityCurve(of, Wave::P, horizontal, style, p));
        curves.push_back(velocityCurve(of, Wave::S, horizontal, style, s));
    };
    if (model) {
        addBoth(*model, false, Curve::Style::Line, "P", "S");
    }
    if (model && std::ranges::any_of(model->details(), &LayerDetail::isAnisotropic)) {
        addBoth(*model, true, Curve::Style::Dashed, tr("horizontal"), {});
    }
    if (earlier) {
        addBoth(*earlier, false, Curve::Style::Faint, tr("before"), {});
    }
    double fastest = 0;
    for (const Curve& curve : curves) {
        fastest = std::max(fastest, std::ranges::max(curve.x));
    }
    const Span depths = model ? depthsOfModel(*model) : Span{0, 1000};
    // The legend takes the room above.
    setLimits({{0, model ? 1.1 * fastest : 6}, {depths.from - 0.14 * depths.size(), depths.to}});
    setLayer("velocities",
             [curves](QPainter& painter, const PlotFrame& frame) { paintCurves(painter, frame, curves); });
    setView(limits());
}

}  // namespace undertone
