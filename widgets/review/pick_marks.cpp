#include "widgets/review/pick_marks.h"

#include <unordered_map>

#include <QCoreApplication>
#include <QPainter>
#include <qwt_painter.h>
#include <qwt_scale_map.h>

#include "engine/catalog/catalog.h"
#include "engine/pick/event_measures.h"
#include "engine/traveltime/travel_times.h"
#include "widgets/plot/painting.h"
#include "widgets/plot/plot_frame.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

using Kind = PickMark::Kind;

/// None is a component's colour, so that a mark stands out from the traces.
QColor markColour(Kind kind, const Theme& theme) {
    switch (kind) {
    case Kind::Automatic:
        return theme.kind == ThemeKind::Light ? theme.series[3].darker(135) : theme.series[3];
    case Kind::Manual:
        return theme.ink;
    case Kind::Predicted:
        return theme.muted;
    default:
        return theme.warning;
    }
}

void paintHead(QPainter& painter, const Theme& theme, const PickMark& mark, const QPointF& at, double size) {
    const QColor colour = markColour(mark.kind, theme);
    const QRectF box(at - QPointF(size, size), at + QPointF(size, size));
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(mark.kind == Kind::Predicted ? theme.canvas : colour);
    if (mark.unused) {
        painter.setPen(QPen(colour, 1.6));
        painter.drawLine(box.topLeft(), box.bottomRight());
        painter.drawLine(box.topRight(), box.bottomLeft());
    } else if (mark.kind == Kind::Automatic) {
        painter.drawEllipse(box);
    } else if (mark.kind == Kind::Manual) {
        painter.drawRect(box);
    } else if (mark.kind == Kind::Predicted) {
        const double reach = size + 0.5;
        painter.drawPolygon(QPolygonF(QList<QPointF>{{-reach, 0}, {0, reach}, {reach, 0}, {0, -reach}}).translated(at));
    }
}

QString markLabel(const PickMark& mark) {
    QString letter(letterOf(mark.phase));
    if (mark.polarity == Polarity::Unknown) {
        return letter;
    }
    return letter + (mark.polarity == Polarity::Up ? u'↑' : u'↓');
}

}  // namespace

std::vector<PickMark> pickMarks(const Event& event, const Layout& layout, const TravelTimes* travelTimes) {
    std::vector<PickMark> marks;
    std::unordered_map<std::string_view, std::size_t> numbers;
    for (const Receiver& receiver : layout.receivers()) {
        const std::size_t number = numbers.size();
        numbers.emplace(receiver.name, number);
        if (event.location && travelTimes != nullptr && receiver.position) {
            for (const Wave wave : {Wave::P, Wave::S}) {
                const Ray ray = travelTimes->trace(wave, event.location->position, *receiver.position);
                marks.push_back({Kind::Predicted, number, wave, event.location->time.plusSeconds(ray.seconds)});
            }
        }
    }
    for (const Pick& pick : event.picks) {
        if (const auto number = numbers.find(pick.station); number != numbers.end()) {
            const Arrival* arrival = findArrival(event, pick.station, pick.phase);
            marks.push_back({pick.isManual() ? Kind::Manual : Kind::Automatic, number->second, pick.phase, pick.time,
                             pick.uncertainty, pick.polarity, isUnused(pick, arrival)});
        }
    }
    return marks;
}

std::optional<Time> expectedTime(const std::vector<PickMark>& marks, std::size_t receiver, Wave phase) {
    const auto stepsTo = [receiver](const PickMark* mark) {
        return static_cast<double>(mark->receiver) - static_cast<double>(receiver);
    };
    const PickMark* own = nullptr;
    std::vector<const PickMark*> others;
    for (const PickMark& mark : marks) {
        if (mark.phase == phase && mark.receiver == receiver && mark.kind != Kind::Cursor) {
            own = own == nullptr || mark.isPick() ? &mark : own;
        } else if (mark.phase == phase && mark.isPick() && !mark.unused) {
            others.push_back(&mark);
        }
    }
    if (own != nullptr || others.size() < 2) {
        own = own == nullptr && !others.empty() ? others.front() : own;
        return own != nullptr ? std::optional(own->time) : std::nullopt;
    }
    // The line through the two nearest picks, followed only a little way past them.
    constexpr double farthest = 3;
    std::ranges::partial_sort(others, others.begin() + 2, {},
                              [&](const PickMark* mark) { return std::abs(stepsTo(mark)); });
    const double slope = others[1]->time.secondsSince(others[0]->time) / (stepsTo(others[1]) - stepsTo(others[0]));
    return others[0]->time.plusSeconds(-slope * std::clamp(stepsTo(others[0]), -farthest, farthest));
}

std::optional<TimeRange> rangeOfMarks(const std::vector<PickMark>& marks) {
    if (marks.empty()) {
        return {};
    }
    const auto [first, last] = std::ranges::minmax(marks, {}, &PickMark::time);
    const double seconds = last.time.secondsSince(first.time);
    return TimeRange{first.time.plusSeconds(-0.2 * seconds), last.time.plusSeconds(0.3 * seconds)};
}

TimeRange widenedTo(const TimeRange& picked, double seconds) {
    const double lack = std::max(seconds - picked.seconds(), 0.0);
    return {picked.from.plusSeconds(-0.3 * lack), picked.to.plusSeconds(0.7 * lack)};
}

void paintPickMark(QPainter& painter, const PlotFrame& frame, const PickMark& mark, const QLineF& stem) {
    const double reach = mark.uncertainty * frame.xMap.pDist() / frame.xMap.sDist();
    const QRectF band(stem.p1() - QPointF(reach, 0), stem.p2() + QPointF(reach, 0));
    if (!frame.rect.intersects(band.adjusted(-1, -1, 1, 1))) {
        return;
    }
    const QColor colour = markColour(mark.kind, frame.theme);
    const bool predicted = mark.kind == Kind::Predicted;
    const double size = std::clamp(stem.dy() / 8, 1.0, 3.5);
    painter.setRenderHint(QPainter::Antialiasing);
    paintTint(painter, band.intersected(frame.rect), withAlpha(colour, 45));
    painter.setPen(QPen(colour, predicted ? 1 : 1.5, predicted ? Qt::DashLine : Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(stem);
    // A prediction has its head below, where the pick that it agrees with does not hide it.
    const QPointF head = predicted ? stem.p2() - QPointF(0, size) : stem.p1() + QPointF(0, size);
    paintHead(painter, frame.theme, mark, head, size);

    const double line = QFontMetricsF(painter.font()).height();
    if (mark.kind != Kind::Cursor && stem.dy() >= (predicted ? 5 : 0.75) * line) {
        // Before the onset, the trace is quiet.
        const double top = predicted ? stem.y2() - line : stem.y1() - 0.25 * line;
        painter.setPen(colour);
        QwtPainter::drawText(&painter, QRectF(stem.x1() - size - 42, top, 40, line), Qt::AlignRight | Qt::TextDontClip,
                             markLabel(mark));
    }
}

void paintPickLegend(QPainter& painter, const PlotFrame& frame, const std::vector<PickMark>& marks) {
    const std::array<std::pair<PickMark, QString>, 4> entries{
        {{{.kind = Kind::Predicted}, QCoreApplication::translate("PickMark", "predicted")},
         {{.unused = true}, QCoreApplication::translate("PickMark", "not used")},
         {{.kind = Kind::Manual}, QCoreApplication::translate("PickMark", "manual")},
         {{.kind = Kind::Automatic}, QCoreApplication::translate("PickMark", "automatic")}}};
    const QFontMetricsF metrics(painter.font());
    QRectF box(frame.rect.right() - 2, frame.rect.bottom() - metrics.height() - 2, 0, metrics.height());
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& entry : entries) {
        const PickMark& sample = entry.first;
        if (std::ranges::none_of(marks, [&](const PickMark& mark) {
                return mark.unused == sample.unused && (mark.unused || mark.kind == sample.kind);
            })) {
            continue;
        }
        const double width = metrics.horizontalAdvance(entry.second) + 24;
        box = {box.left() - width, box.top(), width, box.height()};
        painter.fillRect(box, withAlpha(frame.theme.canvas, 225));
        paintHead(painter, frame.theme, sample, {box.left() + 9, box.center().y()}, 3);
        painter.setPen(frame.theme.muted);
        QwtPainter::drawText(&painter, box.adjusted(17, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, entry.second);
    }
}

}  // namespace undertone
