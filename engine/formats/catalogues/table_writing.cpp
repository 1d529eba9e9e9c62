#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "engine/catalog/ellipsoid.h"
#include "engine/catalog/scan.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/tables.h"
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

void append(Cells& cells, const Cells& more) {
    cells.insert(cells.end(), more.begin(), more.end());
}

Cells reviewCells(const Event& event) {
    return {std::string(statusNames.at(static_cast<std::size_t>(event.status))), event.comment};
}

Cells positionCells(const std::optional<Position>& position, const std::optional<GeoPoint>& origin) {
    if (!position) {
        return Cells(3);
    }
    if (!origin) {
        return {fixed(position->x, 3), fixed(position->y, 3), fixed(position->depth, 3)};
    }
    const GeoPoint point = toGeographic(*origin, *position);
    return {fixed(point.latitude, 8), fixed(point.longitude, 8), fixed(position->depth, 3)};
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

}  // namespace

std::string formatEventTable(const std::vector<Event>& events, Time recordStart) {
    std::string text = csvRow({"event", "time", "offset_s", "score", "status", "comment"});
    for (const Event& event : events) {
        if (const auto& detection = event.detection) {
            Cells cells{event.name, formatTime(detection->time), fixed(detection->time.secondsSince(recordStart), 6),
                        fixed(detection->score, 3)};
            append(cells, reviewCells(event));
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
                        fixed(pick.time.secondsSince(recordStart), 6),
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
    append(headings, {"status", "comment", "locator"});
    const Cells magnitudes = magnitudeHeadings(events);
    append(headings, magnitudes);
    std::string text = csvRow(headings);
    for (const Event& event : events) {
        if (!event.location) {
            continue;
        }
        const Location& location = *event.location;
        const auto [major, intermediate, minor] = confidenceEllipsoid(location.covariance).axes;
        Cells cells{event.name, formatTime(location.time)};
        append(cells, positionCells(location.position, origin));
        append(cells, {fixed(location.rms, 6), location.arrivals.empty() ? "" : std::to_string(location.picksUsed()),
                       fixed(location.gap, 1), fixed(location.relativeMagnitude, 2), fixed(location.timeUncertainty, 6),
                       fixed(major.length, 2), fixed(intermediate.length, 2), fixed(minor.length, 2),
                       fixed(major.direction.azimuth, 1), fixed(major.direction.dip, 1)});
        for (std::size_t row = 0; row < 3; ++row) {
            for (std::size_t column = row; column < 3; ++column) {
                cells.push_back(significant(location.covariance[row][column], 8));
            }
        }
        cells.emplace_back(ambiguityNames.at(static_cast<std::size_t>(location.ambiguity)));
        append(cells, positionCells(location.alternative, origin));
        append(cells, reviewCells(event));
        cells.push_back(location.method);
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
    for (std::size_t index = 0; index < scan.statistic.size(); ++index) {
        text += fmt::format("{:.6f},{:.3f}\n", static_cast<double>(index) * scan.step, scan.statistic[index]);
    }
    return text;
}

std::string formatResidualTable(const std::vector<Event>& events) {
    std::string text = csvRow({"event", "station", "phase", "residual_s", "weight", "distance_m"});
    for (const Event& event : events) {
        if (!event.location) {
            continue;
        }
        for (const Arrival& arrival : event.location->arrivals) {
            text += csvRow({event.name,
                            arrival.station,
                            {letterOf(arrival.phase)},
                            fixed(arrival.residual, 6),
                            fixed(arrival.weight, 3),
                            fixed(arrival.distance, 1)});
        }
    }
    return text;
}

}  // namespace undertone
