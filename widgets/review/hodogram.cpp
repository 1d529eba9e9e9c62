#include "widgets/review/hodogram.h"

#include <QPainter>
#include <qwt_painter.h>

#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/pick/event_measures.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct Dial {
    QRectF box;
    QString up;
    QString right;
    QPolygonF path;  ///< Right and up, within the unit circle.
    QPointF axis;
};

void paintDial(QPainter& painter, const Theme& theme, const Dial& dial) {
    const QPointF centre = dial.box.center();
    const double radius = dial.box.width() / 2;
    const QTransform place(radius, 0, 0, -radius, centre.x(), centre.y());
    painter.setBrush(Qt::NoBrush);
    painter.setPen(theme.grid);
    painter.drawEllipse(dial.box);
    painter.drawLine(place.map(QLineF(-1, 0, 1, 0)));
    painter.drawLine(place.map(QLineF(0, -1, 0, 1)));
    painter.setPen(theme.muted);
    QwtPainter::drawText(&painter, dial.box.adjusted(radius + 2, 0, 0, 0), Qt::AlignTop | Qt::AlignLeft, dial.up);
    QwtPainter::drawText(&painter, dial.box.adjusted(0, radius, -3, 0), Qt::AlignTop | Qt::AlignRight, dial.right);
    painter.setPen(QPen(theme.warning, 1, Qt::DashLine));
    painter.drawLine(place.map(QLineF(-dial.axis, dial.axis)));
    painter.setPen(QPen(theme.ink, 1.3));
    painter.drawPolyline(place.map(dial.path));
    painter.setBrush(theme.canvas);
    painter.drawEllipse(place.map(dial.path.front()), 2.5, 2.5);
}

}  // namespace

Hodogram::Hodogram(QWidget* parent) : Plot(parent) {
    setAxisVisible(QwtAxis::XBottom, false);
    setAxisVisible(QwtAxis::YLeft, false);
    setLayer("motion", [this](QPainter& painter, const PlotFrame& frame) { paint(painter, frame); }, dataLevel);
}

void Hodogram::setMotion(const Gather& gather, std::size_t receiver, std::optional<Time> onset, Wave phase) {
    path_.clear();
    polarisation_.reset();
    SampleRange window;
    const std::size_t first =
        onset && !gather.empty() ? gather.samplesIn({*onset, *onset}).begin : gather.sampleCount();
    if (first < gather.sampleCount()) {
        window = firstCycles(gather, gather.layout().receivers()[receiver], first);
        polarisation_ = polarisationOf(gather, receiver, window);
    }
    if (polarisation_) {
        const std::vector<std::size_t>& channels = gather.layout().receivers()[receiver].channels;
        std::vector<Vector3> points;
        Vector3 total{};
        for (std::size_t sample = window.begin; sample < window.end; ++sample) {
            const Vector3 point{gather[channels[0]][sample], gather[channels[1]][sample], gather[channels[2]][sample]};
            if (std::isfinite(length(point))) {
                points.push_back(point);
                total = total + point;
            }
        }
        const Vector3 centre = 1 / static_cast<double>(points.size()) * total;
        double farthest = 1e-30;
        for (const Vector3& point : points) {
            farthest = std::max(farthest, length(point - centre));
        }
        for (const Vector3& point : points) {
            path_.push_back(1 / farthest * (point - centre));
        }
        caption_ = tr("Motion in %1 ms from %2")
                       .arg(numberText(1000 * static_cast<double>(window.size()) / gather.rate(), 2))
                       .arg(letterOf(phase));
    }
    setPlaceholder(path_.empty() && !gather.empty() ? tr("Particle motion shows at a pick on three components.")
                                                    : QString());
    replot();
}

void Hodogram::paint(QPainter& painter, const PlotFrame& frame) const {
    if (path_.empty()) {
        return;
    }
    const double line = QFontMetricsF(painter.font()).height();
    const QRectF room = frame.rect.adjusted(4, line + 5, -4, -2 * line - 5);
    const double size = std::max(std::min(room.width() / 2 - 3, room.height()), 10.0);
    const double azimuth = polarisation_->azimuth * radiansPerDegree;
    const double dip = polarisation_->dip * radiansPerDegree;
    const auto boxAt = [&](double share) {
        return QRectF(room.left() + share * room.width() - size / 2, room.center().y() - size / 2, size, size);
    };
    Dial plan{boxAt(0.25), tr("N"), tr("E"), {}, {std::sin(azimuth), std::cos(azimuth)}};
    //: H is the horizontal direction along the azimuth.
    Dial side{boxAt(0.75), tr("Z"), tr("H"), {}, {std::cos(dip), -std::sin(dip)}};
    for (const auto& [east, north, up] : path_) {
        plan.path << QPointF(east, north);
        side.path << QPointF(east * plan.axis.x() + north * plan.axis.y(), up);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintDial(painter, frame.theme, plan);
    paintDial(painter, frame.theme, side);

    const QRectF inner = frame.rect.adjusted(2, 3, -2, -3);
    painter.setPen(frame.theme.muted);
    QwtPainter::drawText(&painter, inner, Qt::AlignTop | Qt::AlignHCenter, caption_);
    painter.setPen(frame.theme.ink);
    QwtPainter::drawText(&painter, inner, Qt::AlignBottom | Qt::AlignHCenter,
                         tr("Azimuth %1°, dip %2°\nRectilinearity %3")
                             .arg(fixedText(polarisation_->azimuth, 0), fixedText(polarisation_->dip, 0),
                                  fixedText(polarisation_->linearity, 2)));
}

}  // namespace undertone
