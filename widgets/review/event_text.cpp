#include "widgets/review/event_text.h"

#include <algorithm>

#include <QStringList>

#include "engine/pick/event_measures.h"
#include "engine/store/project.h"
#include "widgets/text.h"

namespace undertone {

QString EventText::status(ReviewStatus status) {
    if (status == ReviewStatus::New) {
        return tr("New");
    }
    return status == ReviewStatus::Accepted ? tr("Accepted") : tr("Rejected");
}

QString EventText::time(Time time, bool withDate) {
    const QString text = QString::fromStdString(formatTime(time)).left(23).replace('T', ' ');
    return withDate ? text : text.mid(11);
}

QString EventText::position(const Position& position, const std::optional<GeoPoint>& origin) {
    const QString depth = fixedText(position.depth, 0);
    if (!origin) {
        return tr("x %1 m, y %2 m, depth %3 m").arg(fixedText(position.x, 0), fixedText(position.y, 0), depth);
    }
    const GeoPoint point = toGeographic(*origin, position);
    return tr("%1°, %2°, depth %3 m").arg(fixedText(point.latitude, 5), fixedText(point.longitude, 5), depth);
}

QString EventText::location(const Location& location, const std::optional<GeoPoint>& origin) {
    QStringList parts{position(location.position, origin)};
    if (const double error = locationError(location.covariance); error > 0) {
        parts << tr("±%1 m").arg(fixedText(error, error < 10 ? 1 : 0));
    }
    if (location.ambiguity == Location::Ambiguity::Side) {
        parts << tr("mirror position fits too");
    } else if (location.ambiguity == Location::Ambiguity::Azimuth) {
        parts << tr("back-azimuth unknown");
    }
    if (!location.arrivals.empty()) {
        parts << tr("rms %1 ms from %2 picks").arg(fixedText(1000 * location.rms, 1)).arg(location.picksUsed());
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

QString EventText::pick(const Pick& pick, const Arrival* arrival) {
    const QString method = pick.isManual() ? tr("manual") : QString::fromStdString(pick.method);
    QStringList parts{letterOf(pick.phase) + (" " + method)};
    if (pick.uncertainty > 0) {
        parts << tr("±%1 ms").arg(numberText(1000 * pick.uncertainty, 2));
    }
    if (pick.snr) {
        parts << tr("SNR %1").arg(fixedText(*pick.snr, 1));
    }
    if (arrival != nullptr) {
        parts << tr("residual %1 ms").arg(fixedText(1000 * arrival->residual, 1));
    }
    if (isUnused(pick, arrival)) {
        parts << tr("not used");
    }
    return parts.join(", ");
}

}  // namespace undertone
