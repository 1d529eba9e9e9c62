#include "widgets/review/misfit_plot.h"

#include <cmath>

#include "engine/dsp/series/statistics.h"
#include "widgets/plot/painting.h"
#include "widgets/text.h"

namespace undertone {
namespace {

Span spanOfDistances(const std::vector<double>& distances) {
    constexpr double micrometre = 1e-6;
    const auto [nearest, farthest] = std::ranges::minmax(distances);
    const double margin = std::max({0.05 * (farthest - nearest), 0.01 * farthest, micrometre});
    return {nearest - margin, farthest + margin};
}

}  // namespace

MisfitPlot::MisfitPlot(QWidget* parent) : Plot(parent) {
    setObjectName("misfitPlot");
    setAccessibleName(tr("Residuals before and after"));
    setAxes({tr("Distance (m)")}, {tr("Picked − predicted (ms)")});
    setResiduals({});
}

void MisfitPlot::setResiduals(const std::vector<ResidualChange>& residuals) {
    setPlaceholder(residuals.empty() ? tr("The residuals before and after the fit will show here.") : QString());
    Curve before{.label = tr("before").toStdString(), .style = Curve::Style::Points};
    Curve after{.label = tr("after").toStdString(), .style = Curve::Style::Points};
    std::vector<double> sizes;
    for (const ResidualChange& residual : residuals) {
        before.x.push_back(residual.distance);
        before.y.push_back(1000 * residual.before);
        after.y.push_back(1000 * residual.after);
        sizes.push_back(std::max(std::abs(before.y.back()), std::abs(after.y.back())));
    }
    after.x = before.x;
    setLayer("residuals", [curves = residuals.empty() ? std::vector<Curve>() : std::vector{before, after}](
                              QPainter& painter, const PlotFrame& frame) { paintCurves(painter, frame, curves); });
    const auto upTo = [&](double fraction) {
        constexpr double nanosecond = 1e-6;
        const double reach = std::max(1.3 * quantile(sizes, fraction), nanosecond);
        return residuals.empty() ? PlotView{{0, 1}, {-1, 1}} : PlotView{spanOfDistances(before.x), {-reach, reach}};
    };
    setLimits(upTo(1));
    // A few wrong picks must not flatten the rest.
    setView(upTo(0.97));
}

QString MisfitPlot::summary(const std::vector<ResidualChange>& residuals) {
    const auto inMilliseconds = [](double seconds) { return numberText(1000 * seconds, 3); };
    QStringList lines;
    for (const Wave wave : {Wave::P, Wave::S}) {
        if (const auto [picks, before, after] = misfitOf(residuals, wave); picks > 0) {
            lines << tr("%1 picks: %2. Rms from %3 to %4 ms; median from %5 to %6 ms.")
                         .arg(QString(letterOf(wave)), QString::number(picks), inMilliseconds(before.rms),
                              inMilliseconds(after.rms), inMilliseconds(before.median), inMilliseconds(after.median));
        }
    }
    return lines.join('\n');
}

}  // namespace undertone
