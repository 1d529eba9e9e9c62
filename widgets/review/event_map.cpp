#include "widgets/review/event_map.h"

#include <limits>

#include <QGridLayout>

#include "engine/dsp/series/statistics.h"
#include "engine/pick/event_measures.h"
#include "widgets/review/event_text.h"
#include "widgets/review/map_plot.h"
#include "widgets/review/wadati_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

using Colouring = EventMap::Colouring;

double colouredValue(const Location& location, Colouring colouring) {
    switch (colouring) {
    case Colouring::Time:
        return location.time.secondsSince({});
    case Colouring::Rms:
        return 1000 * location.rms;
    case Colouring::Error:
        return locationError(location.covariance);
    case Colouring::Magnitude:
        return location.relativeMagnitude.value_or(std::numeric_limits<double>::quiet_NaN());
    default:
        return location.position.depth;
    }
}

/// A few poor events must not take up the whole scale.
Span colourRange(std::vector<double> values, Colouring colouring) {
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    const double strays = colouring == Colouring::Time || values.size() < 20 ? 0 : 0.05;
    const double low = quantile(values, strays);
    const double high = quantile(values, 1 - strays);
    return {low, high > low ? high : low + 1};
}

Plot::ColourBar colourBarFor(Span range, Colouring colouring) {
    if (colouring != Colouring::Time) {
        const std::array titles{QString(), EventMap::tr("Rms residual (ms)"), EventMap::tr("Location error (m)"),
                                EventMap::tr("Relative magnitude"), EventMap::tr("Depth (m)")};
        return {titles.at(static_cast<std::size_t>(colouring)), range};
    }
    const std::array<std::pair<double, QString>, 4> units{{{86400, EventMap::tr("Days after %1")},
                                                           {3600, EventMap::tr("Hours after %1")},
                                                           {60, EventMap::tr("Minutes after %1")},
                                                           {1, EventMap::tr("Seconds after %1")}}};
    const auto& [seconds, title] =
        *std::find_if(units.begin(), units.end() - 1, [&](const auto& unit) { return range.size() > 3 * unit.first; });
    return {title.arg(EventText::time(Time().plusSeconds(range.from)).left(19)), {0, range.size() / seconds}};
}

/// From the lowest value to the highest, so that the peak stands out alone.
Span stackRange(const std::vector<Diagnostic>& slices) {
    float low = std::numeric_limits<float>::infinity();
    float high = -low;
    for (const Diagnostic& slice : slices) {
        for (const float value : slice.images.front().values.flat()) {
            low = std::fmin(low, value);
            high = std::fmax(high, value);
        }
    }
    return high > low ? Span{low, high} : Span();
}

}  // namespace

EventMap::EventMap(QWidget* parent)
    : QWidget(parent),
      views_{new MapPlot(MapPlot::Projection::Plan), new MapPlot(MapPlot::Projection::EastDepth),
             new MapPlot(MapPlot::Projection::NorthDepth)},
      wadati_(new WadatiPlot) {
    views_[0]->setHeading(tr("Plan"));
    views_[1]->setHeading(tr("Looking north"));
    views_[2]->setHeading(tr("Looking west"));
    wadati_->setHeading(tr("Wadati plot"));

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->addWidget(views_[0], 0, 0, 3, 1);
    grid->addWidget(wadati_, 3, 0, 1, 1);
    grid->addWidget(views_[1], 0, 1, 2, 1);
    grid->addWidget(views_[2], 2, 1, 2, 1);
    grid->setColumnStretch(0, 4);
    grid->setColumnStretch(1, 3);
    constexpr std::array shares{7, 7, 4, 10};
    for (int row = 0; row < 4; ++row) {
        grid->setRowStretch(row, shares.at(row));
    }
    for (Plot* plot : std::initializer_list<Plot*>{views_[0], views_[1], views_[2], wadati_}) {
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    }
    for (MapPlot* view : views_) {
        connect(view, &Plot::clicked, this, [this, view](const PlotPointer& pointer) {
            if (const auto id = view->eventAt(pointer.pixel)) {
                emit eventClicked(*id);
            }
        });
        connect(view, &Plot::pointed, this,
                [this, view](const PlotPointer& pointer) { emit eventPointed(view->eventAt(pointer.pixel)); });
        connect(view, &Plot::pointerLeft, this, [this] { emit eventPointed({}); });
    }
}

void EventMap::setEvents(const Geometry& geometry, const EventSummaries& events, const std::vector<EventId>& ids,
                         Colouring colouring) {
    auto scene = std::make_shared<MapScene>(MapScene{geometry});
    std::vector<double> values;
    // One pass through the events is several times as quick as looking up each.
    std::vector<EventId> wanted = ids;
    std::ranges::sort(wanted);
    scene->points.reserve(ids.size());
    for (const auto& [id, event] : events) {
        if (event.location && std::ranges::binary_search(wanted, id)) {
            const bool rejected = event.status == ReviewStatus::Rejected;
            const bool untrusted = event.location->quality == Quality::D;
            scene->points.push_back({id, event.location->position, event.location->covariance, 0, rejected, untrusted});
            values.push_back(rejected || untrusted ? std::numeric_limits<double>::quiet_NaN()
                                                   : colouredValue(*event.location, colouring));
        }
    }
    const Span range = colourRange(values, colouring);
    for (std::size_t index = 0; index < values.size(); ++index) {
        scene->points[index].shade = static_cast<float>((values[index] - range.from) / range.size());
    }
    // The others are drawn over them.
    std::ranges::stable_partition(scene->points, &MapScene::Point::untrusted);
    const bool coloursAny = std::ranges::any_of(values, [](double value) { return std::isfinite(value); });
    eventBar_ = coloursAny ? std::optional(colourBarFor(range, colouring)) : std::nullopt;
    showScale();
    const auto& origin = geometry.origin;
    views_[0]->setHeading(
        origin ? tr("Plan, about %1°, %2°").arg(origin->latitude, 0, 'f', 4).arg(origin->longitude, 0, 'f', 4)
               : tr("Plan"));
    for (MapPlot* view : views_) {
        view->setScene(scene);
    }
}

void EventMap::setCatalog(const Catalog& catalog, Colouring colouring) {
    EventSummaries events;
    std::vector<EventId> ids;
    for (const Event& event : catalog.events) {
        ids.push_back(std::ssize(ids) + 1);
        events[ids.back()] = summarise(event);
    }
    setEvents(catalog.geometry, events, ids, colouring);
}

void EventMap::setSelected(const std::optional<Event>& event) {
    for (MapPlot* view : views_) {
        view->setSelected(event ? event->location : std::nullopt);
    }
    wadati_->setPicks(event ? event->picks : std::vector<Pick>());
}

void EventMap::setStack(const std::vector<Diagnostic>& slices, const QString& remark) {
    const bool isWhole = slices.size() == views_.size() && std::ranges::none_of(slices, [](const Diagnostic& slice) {
                             return slice.images.empty() || slice.images.front().values.empty();
                         });
    const Span range = isWhole ? stackRange(slices) : Span();
    stackBar_ = isWhole ? std::optional(Plot::ColourBar{axisText(slices.front().colour), range}) : std::nullopt;
    showScale();
    for (std::size_t index = 0; index < views_.size(); ++index) {
        views_[index]->setVeil(index == 0 ? remark : QString());
        views_[index]->setSlice(isWhole ? std::optional(slices[index].images.front()) : std::nullopt, range);
    }
}

void EventMap::veilStack(const QString& text) {
    for (MapPlot* view : views_) {
        view->setVeil(text);
        view->replot();
    }
}

void EventMap::showScale() {
    views_[0]->setColourBar(stackBar_ ? stackBar_ : eventBar_);
}

}  // namespace undertone
