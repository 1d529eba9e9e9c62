#include "widgets/tuning/leakage_overlay.h"

#include <cmath>

#include <QCoreApplication>
#include <QPainter>

#include "widgets/plot/painting.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

/// Chance alone gives similarities up to the lower end, which therefore stay clear.
constexpr Span tinted{0.2, 0.8};

QColor tintOf(const Theme& theme, double similarity) {
    constexpr double mostAlpha = 210;
    const double share = std::clamp((similarity - tinted.from) / tinted.size(), 0.0, 1.0);
    return withAlpha(theme.seriesColour(1), static_cast<int>(mostAlpha * share));
}

/// Per pixel across the traces, the highest similarity under each pixel along them.
Matrix<float> highestPerPixel(const PlotFrame& frame, const SectionPlot& section, const Gather& similarity) {
    const bool down = section.sectionStyle().timeDown;
    const auto turned = [down](const QPointF& point) { return down ? point : point.transposed(); };
    const auto pixelAt = [&](std::size_t channel, Time time, double across) {
        return turned(frame.pixel(section.pointOf({channel, time}, across)) - frame.rect.topLeft());
    };
    const auto within = [](double place, std::size_t count) {
        return static_cast<std::size_t>(std::clamp(place, 0.0, static_cast<double>(count)));
    };
    const QPoint size = turned(frame.rect.bottomRight() - frame.rect.topLeft()).toPoint();
    Matrix<float> highest(std::max(size.x(), 0), std::max(size.y(), 0));
    std::vector<float> strip(highest.columns());
    for (const std::size_t channel : section.shownChannels()) {
        const QPointF first = pixelAt(channel, similarity.start(), -0.5);
        const QPointF last = pixelAt(channel, similarity.range().to, 0.5);
        const std::size_t from = within(first.x(), highest.rows());
        const std::size_t to = within(std::ceil(last.x()), highest.rows());
        const double pace = static_cast<double>(similarity.sampleCount()) / (last.y() - first.y());
        for (std::size_t along = 0; from < to && along < strip.size(); ++along) {
            const double sample = (static_cast<double>(along) - first.y()) * pace;
            const std::size_t end = within(std::ceil(sample + pace), similarity.sampleCount());
            strip[along] = 0;
            for (std::size_t index = within(sample, similarity.sampleCount()); index < end; ++index) {
                strip[along] = std::max(strip[along], static_cast<float>(similarity[channel][index]));
            }
        }
        for (std::size_t across = from; across < to; ++across) {
            std::ranges::transform(highest[across], strip, highest[across].begin(), std::ranges::max);
        }
    }
    return highest;
}

void paintKey(QPainter& painter, const PlotFrame& frame, double mean) {
    const double line = painter.fontMetrics().height();
    const QRectF bar(frame.rect.left() + 2 * line, frame.rect.bottom() - 1.1 * line, 4 * line, 0.6 * line);
    const QRectF row(frame.rect.left() + 2, bar.top() - 0.3 * line, bar.width() + 4 * line - 4, 1.2 * line);
    painter.setPen(frame.theme.grid);
    painter.setBrush(frame.theme.canvas);
    painter.drawRoundedRect(row, 3, 3);
    QLinearGradient ramp(bar.topLeft(), bar.topRight());
    ramp.setStops({{0, tintOf(frame.theme, tinted.from)}, {1, tintOf(frame.theme, tinted.to)}});
    painter.fillRect(bar, ramp);
    painter.setPen(frame.theme.ink);
    painter.drawText(row.adjusted(4, 0, -4, 0), Qt::AlignLeft | Qt::AlignVCenter, fixedText(tinted.from, 1));
    painter.drawText(row.adjusted(4, 0, -4, 0), Qt::AlignRight | Qt::AlignVCenter, fixedText(tinted.to, 1));
    paintTag(painter, frame, QRectF(frame.rect.topLeft(), row.topRight()), Qt::AlignBottom | Qt::AlignLeft,
             QCoreApplication::translate("LeakageOverlay", "Leakage, mean %1").arg(fixedText(mean, 2)),
             frame.theme.ink);
}

}  // namespace

Plot::Layer leakageLayer(const SectionPlot& section, const Gather& similarity, double mean) {
    return [&section, similarity, mean](QPainter& painter, const PlotFrame& frame) {
        if (!section.traces() || section.traces()->gather().channelCount() != similarity.channelCount()) {
            return;
        }
        const Matrix<float> highest = highestPerPixel(frame, section, similarity);
        QImage image(static_cast<int>(highest.columns()), static_cast<int>(highest.rows()), QImage::Format_Indexed8);
        QList<QRgb> tints;
        for (int level = 0; level < 256; ++level) {
            tints.append(tintOf(frame.theme, level / 255.0).rgba());
        }
        image.setColorTable(tints);
        for (int row = 0; row < image.height(); ++row) {
            std::ranges::transform(highest[row], image.scanLine(row),
                                   [](float value) { return static_cast<uchar>(255 * value); });
        }
        const bool down = section.sectionStyle().timeDown;
        painter.drawImage(frame.rect, down ? image.transformed(QTransform(0, 1, 1, 0, 0, 0)) : image);
        paintKey(painter, frame, mean);
    };
}

}  // namespace undertone
