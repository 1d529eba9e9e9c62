#pragma once

// How events are put into words, the same in every view.

#include <optional>

#include <QCoreApplication>
#include <QString>

#include "engine/catalog/event.h"

namespace undertone {

struct PipelineSettings;

class EventText {
    Q_DECLARE_TR_FUNCTIONS(EventText)

public:
    static QString status(ReviewStatus status);
    /// UTC to the millisecond.
    static QString time(Time time, bool withDate = true);
    /// Latitude and longitude if the local frame has an origin, and otherwise x and y; then the depth.
    static QString position(const Position& position, const std::optional<GeoPoint>& origin);
    /// The position with its error, misfit and magnitude, and a warning if it is ambiguous.
    static QString location(const Location& location, const std::optional<GeoPoint>& origin);
    /// What an event without a location lacks.
    static QString whyNotLocated(const Event& event, const PipelineSettings& settings);
    /// The location, or why there is none.
    static QString outcome(const Event& event, const PipelineSettings& settings);
    /// `arrival` may be null.
    static QString pick(const Pick& pick, const Arrival* arrival);
};

}  // namespace undertone
