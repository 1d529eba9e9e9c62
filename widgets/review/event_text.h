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
    /// Whether it is on the scale of a rock sample, where nanoseconds and fractions of a millimetre count.
    static bool isFine(const Location& location);
    /// Likewise for a record of this many samples a second.
    static bool isFine(double rate);
    /// UTC to the millisecond, or if `fine` to the nanosecond.
    static QString time(Time time, bool withDate = true, bool fine = false);
    /// These two give a number without its unit. A length gets the decimals that the location needs.
    static QString milliseconds(double seconds, bool fine);
    static QString metres(double length, const Location& location);
    /// The letter, or a dash.
    static QString grade(Quality quality);
    /// A number an hour, or a dash.
    static QString falseAlarms(std::optional<double> rate);
    /// The quality with its reasons, and the false-alarm rate, as far as they are known.
    static QString trust(const Event& event);
    /// Latitude and longitude if the local frame has an origin, and otherwise x and y; then the depth.
    static QString position(const Location& location, const std::optional<GeoPoint>& origin);
    /// The position with its error, misfit and magnitude, and a warning if it is ambiguous.
    static QString location(const Location& location, const std::optional<GeoPoint>& origin);
    /// What an event without a location lacks.
    static QString whyNotLocated(const Event& event, const PipelineSettings& settings);
    /// The location, or why there is none.
    static QString outcome(const Event& event, const PipelineSettings& settings);
    /// The outcome, and on a second line the trust.
    static QString heading(const Event& event, const PipelineSettings& settings);
    /// `arrival` may be null.
    static QString pick(const Pick& pick, const Arrival* arrival);
};

}  // namespace undertone
