#pragma once

#include <array>
#include <optional>
#include <vector>

#include <QWidget>

#include "engine/core/diagnostics.h"
#include "engine/store/project.h"
#include "widgets/plot/plot.h"

namespace undertone {

class MapPlot;
class WadatiPlot;

/// The plan, two depth views and a Wadati plot.
class EventMap : public QWidget {
    Q_OBJECT

public:
    enum class Colouring { Time, Rms, Error, Magnitude, Depth };

    explicit EventMap(QWidget* parent = nullptr);

    /// Draws those of `ids` that are located. It keeps no reference to its arguments.
    void setEvents(const Geometry& geometry, const EventSummaries& events, const std::vector<EventId>& ids,
                   Colouring colouring = Colouring::Time);
    /// The same for a whole catalogue.
    void setCatalog(const Catalog& catalog, Colouring colouring = Colouring::Time);
    /// Highlights an event, and gives the Wadati plot its picks.
    void setSelected(const std::optional<Event>& event);
    /// Shows a stack's three slices, in the order of the views, in place of the events. Without any the events come
    /// back, with `remark` to say why.
    void setStack(const std::vector<Diagnostic>& slices, const QString& remark = {});
    /// Marks the views as out of date until the next setStack.
    void veilStack(const QString& text);
    bool showsStack() const { return stackBar_.has_value(); }

    /// The plan, then depth against east, then depth against north.
    const std::array<MapPlot*, 3>& views() const { return views_; }
    WadatiPlot& wadati() const { return *wadati_; }

signals:
    void eventClicked(undertone::EventId id);
    /// Empty when the pointer is on no event.
    void eventPointed(std::optional<undertone::EventId> id);

private:
    void showScale();

    std::array<MapPlot*, 3> views_;
    WadatiPlot* wadati_;
    std::optional<Plot::ColourBar> eventBar_;
    std::optional<Plot::ColourBar> stackBar_;
};

}  // namespace undertone
