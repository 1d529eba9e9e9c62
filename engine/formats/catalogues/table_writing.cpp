#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "engine/catalog/ellipsoid.h"
#include "engine/catalog/scan.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/precision.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/formats/catalogues/words.h"
#include "engine/io/table.h"

namespace undertone {
namespace {

using Cells = std::vector<std::string>;

std::string fixed(std::optional<double> value, int decimals) {
    return value ? fmt::format("{:.{}f}", *value, decimals) : "";
}

std::string significant(std::optional<double> value, int digits) {
    return value ? fmt::format("{:.{}g}", *value, digits) : "";
}

/// To the microsecond, or with `extra` decimals down to the nanosecond.
std::string secondsCell(double seconds, int extra) {
    return withDecimals(seconds, 6, std::min(extra, 3));
}

/// As fine as the time beside it.
std::string offsetCell(Time time, Time recordStart) {
    return secondsCell(time.secondsSince(recordStart), 3);
}

/// A location without errors was imported, and nothing says which of its digits matter.
int extraDecimalsToWrite(const Location& location) {
    return std::max(extraDecimals(location), location.covariance == Covariance() ? 3 : 0);
}

void append(Cells& cells, const Cells& more) {
    cells.insert(cells.end(), more.begin(), more.end());
}

Cells reviewCells(const Event& event) {
    return {std::string(statusNames.at(static_cast<std::size_t>(event.status))), event.comment};
}

Cells positionCells(const std::optional<Position>& position, const std::optional<GeoPoint>& origin, int extra) {
    if (!position) {
        return Cells(3);
    }
    const std::string depth = withDecimals(position->depth, 3, extra);
    if (!origin) {
        return {withDecimals(position->x, 3, extra), withDecimals(position->y, 3, extra), depth};
    }
    const GeoPoint point = toGeographic(*origin, *position);
    return {withDecimals(point.latitude, 8, extra), withDecimals(point.longitude, 8, extra), depth};
}

Cells positionHeadings(const std::string& prefix, bool geographic) {
    return {prefix + (geographic ? "latitude" : "x_m"), prefix + (geographic ? "longitude" : "y_m"),
            prefix + "depth_m"};
}

std::string headingOf(const Magnitude& magnitude) {
    return lowerCase(magnitude.type);
}

/// One for each type that any event has, such as mw.
Cells magnitudeHeadings(const std::vector<Event>& events) {
    std::set<std::string> headings;
    for (const Event& event : events) {
        std::ranges::transform(event.magnitudes, std::inserter(headings, headings.end()), headingOf);
    }
    return {headings.begin(), headings.end()};
}

/// From the origin time to the alternative position.
Cells locationCells(const Location& location, const std::optional<GeoPoint>& origin) {
    const int extra = extraDecimalsToWrite(location);
    Cells cells{formatTime(location.time)};
    append(cells, positionCells(location.position, origin, extra));
    append(cells, {secondsCell(location.rms, extra),
                   location.arrivals.empty() ? "" : std::to_string(location.picksUsed()), fixed(location.gap, 1),
                   fixed(location.relativeMagnitude, 2), secondsCell(location.timeUncertainty, extra)});
    const auto axes = confidenceEllipsoid(location.covariance).axes;
    for (const auto& axis : axes) {
        cells.push_back(withDecimals(axis.length, 2, extra));
    }
    append(cells, {fixed(axes[0].direction.azimuth, 1), fixed(axes[0].direction.dip, 1)});
    for (std::size_t row = 0; row < 3; ++row) {
        for (std::size_t column = row; column < 3; ++column) {
            cells.push_back(significant(location.covariance[row][column], 8));
        }
    }
    cells.emplace_back(ambiguityNames.at(static_cast<std::size_t>(location.ambiguity)));
    append(cells, positionCells(location.alternative, origin, extra));
    return cells;
}

}  // namespace

std::string formatEventTable(const std::vector<Event>& events, Time recordStart) {
    std::string text = csvRow({"event", "time", "offset_s", "score", "status", "comment", "false_alarms_per_hour"});
    for (const Event& event : events) {
        if (const auto& detection = event.detection) {
            Cells cells{event.name, formatTime(detection->time), offsetCell(detection->time, recordStart),
                        fixed(detection->score, 3)};
            append(cells, reviewCells(event));
            cells.push_back(significant(event.clue.falseAlarmRate, 3));
            text += csvRow(cells);
        }
    }
    return text;
}

std::string formatPickTable(const std::vector<Event>& events, Time recordStart) {
    std::string text = csvRow({"event", "station", "phase", "time", "offset_s", "uncertainty_s", "polarity", "method",
                               "outlier", "snr", "amplitude", "azimuth_deg", "dip_deg", "bearing_error_deg"});
    for (const Event& event : events) {
        for (const Pick& pick : event.picks) {
            Cells cells{event.name,
                        pick.station,
                        {letterOf(pick.phase)},
                        formatTime(pick.time),
                        offsetCell(pick.time, recordStart),
                        pick.uncertainty > 0 ? significant(pick.uncertainty, 4) : "",
                        std::string(polarityNames.at(static_cast<std::size_t>(pick.polarity))),
                        pick.method,
                        pick.outlier ? "yes" : "no",
                        significant(pick.snr, 4),
                        significant(pick.amplitude, 6)};
            const auto& bearing = pick.bearing;
            append(cells,
                   bearing ? Cells{fixed(bearing->azimuth, 2), fixed(bearing->dip, 2), fixed(bearing->uncertainty, 2)}
                           : Cells(3));
            text += csvRow(cells);
        }
    }
    return text;
}

std::string formatCatalogTable(const std::vector<Event>& events, const std::optional<GeoPoint>& origin) {
    Cells headings{"event", "time"};
    append(headings, positionHeadings("", origin.has_value()));
    append(headings, {"rms_s", "picks", "gap_deg", "relative_magnitude", "time_error_s", "semi_major_m",
                      "semi_intermediate_m", "semi_minor_m", "major_azimuth_deg", "major_dip_deg", "cov_xx", "cov_xy",
                      "cov_xz", "cov_yy", "cov_yz", "cov_zz", "ambiguity"});
    append(headings, positionHeadings("alternative_", origin.has_value()));
    append(headings, {"status", "comment", "locator", "quality", "doubts", "false_alarms_per_hour"});
    const Cells magnitudes = magnitudeHeadings(events);
    append(headings, magnitudes);
    std::string text = csvRow(headings);
    for (const Event& event : events) {
        if (!event.location) {
            continue;
        }
        const Location& location = *event.location;
        Cells cells{event.name};
        append(cells, locationCells(location, origin));
        append(cells, reviewCells(event));
        append(cells, {location.method, std::string(wordFor(location.quality)), wordsFor(location.doubts),
                       significant(event.clue.falseAlarmRate, 3)});
        for (const std::string& heading : magnitudes) {
            const auto found = std::ranges::find(event.magnitudes, heading, headingOf);
            cells.push_back(found == event.magnitudes.end() ? "" : fixed(found->value, 2));
        }
        text += csvRow(cells);
    }
    return text;
}

std::string formatStatisticTable(const Scan& scan) {
    std::string text = csvRow({"offset_s", "statistic"});
    const int extra = scan.step < 1e-4 ? 3 : 0;
    for (std::size_t index = 0; index < scan.statistic.size(); ++index) {
        text += fmt::format("{},{:.3f}\n", secondsCell(static_cast<double>(index) * scan.step, extra),
                            scan.statistic[index]);
    }
    return text;
}

std::string formatResidualTable(const std::vector<Event>& events) {
    std::string text = csvRow({"event", "station", "phase", "residual_s", "weight", "distance_m"});
    for (const Event& event : events) {
        if (!event.location) {
            continue;
        }
        const int extra = extraDecimals(*event.location);
        for (const Arrival& arrival : event.location->arrivals) {
            text += csvRow({event.name,
                            arrival.station,
                            {letterOf(arrival.phase)},
                            secondsCell(arrival.residual, extra),
                            fixed(arrival.weight, 3),
                            withDecimals(arrival.distance, 1, 2 * std::min(extra, 3))});
        }
    }
    return text;
}

}  // namespace undertone
