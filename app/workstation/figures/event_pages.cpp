// The report's parts on events.

#include <map>

#include <QCoreApplication>
#include <qwt_text.h>

#include "app/workstation/figures/report_pages.h"
#include "engine/formats/catalogues/quality_text.h"
#include "engine/pick/event_measures.h"
#include "widgets/figures/page_flow.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/review/event_map.h"
#include "widgets/review/event_section.h"
#include "widgets/review/event_text.h"
#include "widgets/review/map_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct EventPages {
    Q_DECLARE_TR_FUNCTIONS(EventPages)
};

/// As many as fit on an event's page below its figure.
constexpr std::size_t mostStationRows = 20;
constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

QStringList locationCells(const std::optional<Location>& location, const std::optional<GeoPoint>& origin) {
    if (!location) {
        return QStringList(7, "–");
    }
    const Position& at = location->position;
    const GeoPoint point = origin ? toGeographic(*origin, at) : GeoPoint();
    const double error = locationError(location->covariance);
    return {origin ? fixedText(point.latitude, 5) : EventText::metres(at.x, *location),
            origin ? fixedText(point.longitude, 5) : EventText::metres(at.y, *location),
            EventText::metres(at.depth, *location),
            EventText::metres(error > 0 ? error : unknown, *location) +
                (location->ambiguity == Location::Ambiguity::None ? "" : "*"),
            EventText::milliseconds(location->rms, EventText::isFine(*location)),
            fixedText(location->relativeMagnitude.value_or(unknown), 1),
            EventText::grade(location->quality)};
}

bool isFineIn(const ReportContent& content, const std::optional<Location>& location) {
    return content.archive ? EventText::isFine(content.archive->rate()) : location && EventText::isFine(*location);
}

/// Below an event's row: why it is not to be trusted, and its comment.
QString catalogueRemark(const EventSummary& event) {
    const bool isUntrusted = event.location && event.location->quality == Quality::D;
    QStringList parts{isUntrusted ? engineText(describeQuality(*event.location)) : QString(),
                      QString::fromStdString(event.comment)};
    parts.removeAll(QString());
    return parts.join(" · ");
}

Diagnostic residualPlot(const Location& location) {
    Diagnostic plot{.key = "residuals",
                    .x = {.label = EventPages::tr("Distance").toStdString(), .unit = "m"},
                    .y = {.label = EventPages::tr("Residual").toStdString(), .unit = "ms"}};
    for (const QString& label : {QString("P"), QString("S"), EventPages::tr("Not used")}) {
        plot.curves.push_back({.label = label.toStdString(), .style = Curve::Style::Points});
    }
    for (const Arrival& arrival : location.arrivals) {
        Curve& curve = plot.curves[arrival.weight > 0 ? static_cast<std::size_t>(arrival.phase) : 2];
        curve.x.push_back(arrival.distance);
        curve.y.push_back(1000 * arrival.residual);
    }
    // An empty curve keeps the colours of the others, but stays out of the legend.
    for (Curve& curve : plot.curves) {
        curve.label = curve.x.empty() ? "" : curve.label;
    }
    return plot;
}

/// Symmetric about zero, with room above for the legend and at the sides for the outermost points.
PlotView residualLimits(const Location& location) {
    const auto [nearest, farthest] = std::ranges::minmax(location.arrivals, {}, &Arrival::distance);
    const double margin =
        std::max(0.04 * (farthest.distance - nearest.distance), EventText::isFine(location) ? 0.001 : 1.0);
    double reach = EventText::isFine(location) ? 1e-4 : 0.5;
    for (const Arrival& arrival : location.arrivals) {
        reach = std::max(reach, 1000 * std::abs(arrival.residual));
    }
    return {{nearest.distance - margin, farthest.distance + margin}, {-1.2 * reach, 1.7 * reach}};
}

/// Closer and quieter than on screen, where a section has more room and can be zoomed.
void showEvent(EventSection& section, const Gather& gather, const Event& event, const PipelineSettings& settings) {
    section.setEvent(gather, event, travelTimesOf(settings).get());
    section.setGain(0.65);
    if (const auto picked = rangeOfMarks(pickMarks(event, gather.layout(), nullptr))) {
        section.setTimeWindow(widenedTo(*picked, section.timeWindow().seconds() / 2));
    }
}

void addEventFigure(PageFlow& flow, const ReportContent& content, const Event& event, const ReportWaveforms& waveforms,
                    double lines) {
    std::array<EventSection, 2> sections;
    DiagnosticView residuals;
    PanelRow row{.weight = 3.5};
    for (const auto& [gather, heading] : {std::pair(&waveforms.raw, EventPages::tr("Raw")),
                                          std::pair(&waveforms.recovered, EventPages::tr("Recovered"))}) {
        if (!gather->empty()) {
            EventSection& section = sections.at(row.panels.size());
            showEvent(section, *gather, event, content.settings);
            row.panels.push_back({&section, heading});
        }
    }
    Figure figure = row.panels.empty() ? Figure() : Figure{row};
    if (event.location && !event.location->arrivals.empty()) {
        residuals.setDiagnostic(residualPlot(*event.location));
        residuals.plots().front()->setLimits(residualLimits(*event.location));
        figure.push_back({.panels = {{residuals.plots().front(), EventPages::tr("Picked minus predicted time")}}});
    }
    if (!figure.empty()) {
        flow.addFigure(figure, row.panels.empty() ? 12 : lines);
    }
}

/// By station, its largest residual.
std::map<std::string, double> misfitsOf(const Event& event) {
    std::map<std::string, double> misfits;
    for (const Pick& pick : event.picks) {
        const Arrival* arrival = findArrival(event, pick.station, pick.phase);
        double& misfit = misfits[pick.station];
        misfit = std::max(misfit, arrival != nullptr ? std::abs(arrival->residual) : 0);
    }
    return misfits;
}

/// In order of name. Of too many, those that fit worst.
std::vector<std::string> stationsToList(const std::map<std::string, double>& misfits) {
    std::vector<std::string> names;
    std::ranges::transform(misfits, std::back_inserter(names), [](const auto& entry) { return entry.first; });
    std::ranges::stable_sort(names, std::greater(), [&](const std::string& name) { return misfits.at(name); });
    names.resize(std::min(names.size(), mostStationRows));
    std::ranges::sort(names);
    return names;
}

QStringList pickCells(const Event& event, const std::string& station, Wave phase, bool fine) {
    const Pick* pick = findPick(event, station, phase);
    if (pick == nullptr) {
        return {"–", "", "", ""};
    }
    const Arrival* arrival = findArrival(event, station, phase);
    const bool unused = isUnused(*pick, arrival);
    const QString residual = EventText::milliseconds(arrival != nullptr ? arrival->residual : unknown, fine);
    const std::array motions{"", " ↑", " ↓"};
    return {fixedText(pick->time.secondsSince(arrivalTime(event)), fine ? 9 : 4),
            EventText::milliseconds(pick->uncertainty > 0 ? pick->uncertainty : unknown, fine),
            residual == "-0.0" ? "0.0" : residual,
            (pick->isManual() ? EventPages::tr("manual") : QString::fromStdString(pick->method)) +
                motions.at(static_cast<std::size_t>(pick->polarity)) + (unused ? " ×" : "")};
}

void addPickTable(PageFlow& flow, const Event& event, const std::vector<std::string>& stations, bool fine) {
    std::vector<PageFlow::Column> columns{{EventPages::tr("Station"), 1.3}};
    for (const Wave phase : {Wave::P, Wave::S}) {
        columns.insert(columns.end(), {{EventPages::tr("%1 (s)").arg(letterOf(phase)), fine ? 1.6 : 0.9, true},
                                       {EventPages::tr("± (ms)"), fine ? 1.2 : 0.8, true},
                                       {EventPages::tr("Residual (ms)"), 1.4, true},
                                       {EventPages::tr("Method"), 1.3}});
    }
    flow.startTable(columns);
    for (const std::string& station : stations) {
        flow.addRow(QStringList(QString::fromStdString(station)) + pickCells(event, station, Wave::P, fine) +
                    pickCells(event, station, Wave::S, fine));
    }
}

}  // namespace

void addMap(PageFlow& flow, const ReportContent& content, const EventMap& map) {
    constexpr double height = 48;
    const auto isLocated = [](const auto& event) { return event.second.location.has_value(); };
    if (content.settings.geometry.stations.empty() && std::ranges::none_of(content.summaries, isLocated)) {
        flow.addHeading(EventPages::tr("Map"), 1);
        flow.addText(EventPages::tr("The receivers have no positions."));
        return;
    }
    const auto panel = [&](std::size_t index) {
        return Panel{map.views().at(index), map.views().at(index)->title().text()};
    };
    flow.addHeading(EventPages::tr("Map"), height + 1);
    flow.addFigure({{{panel(0)}, 3}, {{panel(1), panel(2)}, 2}}, height);
    flow.addRemark(
        EventPages::tr("Triangles are receivers, discs are events, rings are events of quality D, which are not to be "
                       "trusted, and crosses are rejected events."));
}

void startCatalogue(PageFlow& flow, const ReportContent& content) {
    flow.addHeading(EventPages::tr("Catalogue"), content.summaries.empty() ? 1 : 8);
    if (content.summaries.empty()) {
        flow.addText(EventPages::tr("There are no events."));
        return;
    }
    flow.addRemark(
        EventPages::tr("The time is the origin time, or the arrival time for an event that is not located. The error "
                       "is the longest semi-axis of the 90% ellipsoid, and * marks an ambiguous location. Q is the "
                       "quality, from A to D, and False the false alarms an hour."));
    const bool geographic = content.settings.geometry.origin.has_value();
    const bool fine = isFineIn(content, content.summaries.begin()->second.location);
    flow.startTable({{EventPages::tr("Event"), 52},
                     {EventPages::tr("Time (UTC)"), fine ? 150.0 : 176.0},
                     {geographic ? EventPages::tr("Latitude (°)") : EventPages::tr("East (m)"), 76, true},
                     {geographic ? EventPages::tr("Longitude (°)") : EventPages::tr("North (m)"), 82, true},
                     {EventPages::tr("Depth (m)"), fine ? 66.0 : 56.0, true},
                     {EventPages::tr("Error (m)"), fine ? 66.0 : 56.0, true},
                     {EventPages::tr("Rms (ms)"), fine ? 74.0 : 50.0, true},
                     {EventPages::tr("Rel. mag."), 46, true},
                     {EventPages::tr("Q", "quality"), 24, true},
                     {EventPages::tr("Picks P+S"), 58, true},
                     {EventPages::tr("Score"), 52, true},
                     {EventPages::tr("False (/h)"), 60, true},
                     {EventPages::tr("Status"), 78}});
}

void addCatalogueRows(PageFlow& flow, const ReportContent& content, std::span<const EventId> ids) {
    for (const EventId id : ids) {
        const EventSummary& event = content.summaries.at(id);
        // Nanoseconds leave no room for the date, which the summary of the data gives.
        const bool fine = isFineIn(content, event.location);
        flow.addRow(QStringList{QString::fromStdString(event.name),
                                EventText::time(event.location ? event.location->time : event.time, !fine, fine)} +
                        locationCells(event.location, content.settings.geometry.origin) +
                        QStringList{QString("%1+%2").arg(event.pPicks).arg(event.sPicks),
                                    fixedText(event.score.value_or(unknown), 1),
                                    EventText::falseAlarms(event.falseAlarmRate), EventText::status(event.status)},
                    catalogueRemark(event));
    }
}

void addEventPage(PageFlow& flow, const ReportContent& content, const Event& event, const ReportWaveforms& waveforms) {
    const bool fine = isFineIn(content, event.location);
    flow.endPage();
    flow.addHeading(EventPages::tr("Event %1").arg(QString::fromStdString(event.name)));
    flow.addFact(EventPages::tr("Review status"), EventText::status(event.status));
    flow.addFact(EventPages::tr("Comment"), QString::fromStdString(event.comment));
    flow.addFact(EventPages::tr("Arrival (UTC)"), EventText::time(arrivalTime(event), true, fine));
    flow.addFact(EventPages::tr("Origin (UTC)"),
                 event.location ? EventText::time(event.location->time, true, fine) : QString());
    flow.addFact(EventPages::tr("Hypocentre"),
                 event.location ? EventText::outcome(event, content.settings) : EventPages::tr("Not located"));
    flow.addFact(EventPages::tr("Reliability"), EventText::trust(event));
    flow.addFact(EventPages::tr("Warning"), waveforms.fault);

    const std::map<std::string, double> misfits = misfitsOf(event);
    const std::vector<std::string> stations = stationsToList(misfits);
    constexpr double aroundTable = 6;
    const double room = flow.linesLeft() - static_cast<double>(stations.size()) - aroundTable;
    addEventFigure(flow, content, event, waveforms, std::clamp(room, 24.0, 48.0));
    if (stations.empty()) {
        flow.addText(EventPages::tr("There are no picks."));
        return;
    }
    addPickTable(flow, event, stations, fine);
    flow.addRemark(
        EventPages::tr("Times count from the arrival. Arrows give the first motion, and × marks a pick that "
                       "is not used. In each section, every receiver is normalised separately."));
    if (misfits.size() > stations.size()) {
        flow.addRemark(EventPages::tr("Of %1 picked stations, the %2 with the largest residuals are listed.")
                           .arg(misfits.size())
                           .arg(stations.size()));
    }
}

}  // namespace undertone
