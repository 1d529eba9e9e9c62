#include "widgets/review/event_text.h"

#include <algorithm>

#include <QStringList>

#include "engine/formats/catalogues/precision.h"
#include "engine/formats/catalogues/quality_text.h"
#include "engine/formats/catalogues/words.h"
#include "engine/pick/event_measures.h"
#include "engine/store/project.h"
#include "widgets/text.h"

namespace undertone {
namespace {

int decimalsOfMetres(const Location& location) {
    return extraDecimals(location) + (EventText::isFine(location) ? 2 : 0);
}

}  // namespace

QString EventText::status(ReviewStatus status) {
    if (status == ReviewStatus::New) {
        return tr("New");
    }
    return status == ReviewStatus::Accepted ? tr("Accepted") : tr("Rejected");
}

bool EventText::isFine(const Location& location) {
    return extraDecimals(location) >= 2;
}

bool EventText::isFine(double rate) {
    return rate >= 1e5;
}

QString EventText::time(Time time, bool withDate, bool fine) {
    const QString whole = QString::fromStdString(formatTime(time)).chopped(1).leftJustified(29, '0').replace('T', ' ');
    return whole.left(fine ? 29 : 23).mid(withDate ? 0 : 11);
}

QString EventText::milliseconds(double seconds, bool fine) {
    return fixedText(1000 * seconds, fine ? 6 : 1);
}

QString EventText::metres(double length, const Location& location) {
    return fixedText(length, decimalsOfMetres(location));
}

QString EventText::grade(Quality quality) {
    return quality == Quality::Unknown ? "–" : QString::fromStdString(std::string(wordFor(quality)));
}

QString EventText::falseAlarms(std::optional<double> rate) {
    // Far below one in a century, the figure is only extrapolation.
    constexpr double least = 1e-6;
    if (!rate) {
        return "–";
    }
    return *rate < least   ? "<1e-6"
           : *rate < 0.001 ? QString::number(*rate, 'e', 0).replace("e-0", "e-")
                           : numberText(*rate, *rate < 0.1 ? 1 : 2);
}

QString EventText::trust(const Event& event) {
    QStringList parts;
    if (event.location && event.location->quality != Quality::Unknown) {
        parts << engineText(describeQuality(*event.location));
    }
    if (event.clue.falseAlarmRate) {
        parts << tr("False alarms an hour: %1").arg(falseAlarms(event.clue.falseAlarmRate));
    }
    return parts.join(" · ");
}

QString EventText::position(const Location& location, const std::optional<GeoPoint>& origin) {
    const Position& position = location.position;
    const QString depth = metres(position.depth, location);
    if (!origin) {
        return tr("x %1 m, y %2 m, depth %3 m").arg(metres(position.x, location), metres(position.y, location), depth);
    }
    const GeoPoint point = toGeographic(*origin, position);
    const int decimals = 5 + decimalsOfMetres(location);
    return tr("%1°, %2°, depth %3 m")
        .arg(fixedText(point.latitude, decimals), fixedText(point.longitude, decimals), depth);
}

QString EventText::location(const Location& location, const std::optional<GeoPoint>& origin) {
    QStringList parts{position(location, origin)};
    if (const double error = locationError(location.covariance); error > 0) {
        parts << tr("±%1 m").arg(fixedText(error, std::max(decimalsOfMetres(location), error < 10 ? 1 : 0)));
    }
    if (location.ambiguity == Location::Ambiguity::Side) {
        parts << tr("mirror position fits too");
    } else if (location.ambiguity == Location::Ambiguity::Azimuth) {
        parts << tr("back-azimuth unknown");
    }
    if (!location.arrivals.empty()) {
        parts << tr("rms %1 ms from %2 picks")
                     .arg(milliseconds(location.rms, isFine(location)))
                     .arg(location.picksUsed());
    }
    if (location.relativeMagnitude) {
        parts << tr("relative magnitude %1").arg(fixedText(*location.relativeMagnitude, 1));
    }
    return parts.join(" · ");
}

QString EventText::whyNotLocated(const Event& event, const PipelineSettings& settings) {
    if (settings.geometry.stations.empty()) {
        return tr("Not located: the receivers have no positions. Choose Events ▸ Load receiver positions.");
    }
    if (!settings.model) {
        return tr("Not located: there is no velocity model. Choose Events ▸ Velocity model and location.");
    }
    const auto usable = std::ranges::count_if(event.picks, [&](const Pick& pick) {
        return !pick.outlier && settings.geometry.stations.contains(pick.station);
    });
    return tr("Not located. That needs 4 picks from at least 2 receiver positions, and this event has %1 usable picks.")
        .arg(usable);
}

QString EventText::outcome(const Event& event, const PipelineSettings& settings) {
    QStringList parts{event.location ? location(*event.location, settings.geometry.origin)
                                     : whyNotLocated(event, settings)};
    for (const Magnitude& magnitude : event.magnitudes) {
        parts << QString::fromStdString(magnitude.type) + ' ' + fixedText(magnitude.value, 1);
    }
    return parts.join(" · ");
}

QString EventText::heading(const Event& event, const PipelineSettings& settings) {
    return (outcome(event, settings) + '\n' + trust(event)).trimmed();
}

QString EventText::pick(const Pick& pick, const Arrival* arrival) {
    constexpr double shortPath = 30;
    const QString method = pick.isManual() ? tr("manual") : QString::fromStdString(pick.method);
    QStringList parts{letterOf(pick.phase) + (" " + method)};
    if (pick.uncertainty > 0) {
        parts << tr("±%1 ms").arg(numberText(1000 * pick.uncertainty, 2));
    }
    if (pick.snr) {
        parts << tr("SNR %1").arg(fixedText(*pick.snr, 1));
    }
    if (arrival != nullptr) {
        parts << tr("residual %1 ms")
                     .arg(milliseconds(arrival->residual, arrival->distance > 0 && arrival->distance < shortPath));
    }
    if (isUnused(pick, arrival)) {
        parts << tr("not used");
    }
    return parts.join(", ");
}

}  // namespace undertone
