#include <QWidget>
#include <fmt/core.h>

#include "app/options/arguments.h"
#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/figures.h"
#include "app/workstation/figures/report.h"
#include "app/workstation/figures/views.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/review/pick_editor.h"
#include "app/workstation/review/review_workspace.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/jobs/recover_window.h"
#include "engine/pipeline/pipeline.h"
#include "widgets/review/event_section.h"

namespace undertone {
namespace {

/// The index of `given` among `names`.
std::size_t choiceFor(const char* option, const std::string& given, const std::vector<std::string>& names) {
    const auto found = std::ranges::find(names, lowerCase(given));
    if (found == names.end()) {
        throw UsageError(fmt::format("{} cannot be '{}'. Choose from: {}.", option, given, join(names)));
    }
    return found - names.begin();
}

template <class Number>
Number numberWithin(const char* option, Number given, Number least, Number most) {
    if (given < least || given > most) {
        throw UsageError(fmt::format("{} must be from {} to {}, not {}.", option, least, most, given));
    }
    return given;
}

/// Options may be repeated, or list their values with commas.
QStringList listedNames(const std::vector<std::string>& values) {
    QStringList names;
    for (const std::string& name : values.empty() ? values : split(join(values, ","), ',')) {
        names.append(QString::fromStdString(name).trimmed());
    }
    return names;
}

ThemeKind themeFor(const std::string& style) {
    const bool grey = !style.empty() && (style == "gray" || choiceFor("--style", style, {"light", "grey"}) == 1);
    return grey ? ThemeKind::Grey : ThemeKind::Light;
}

void applySize(FigureStyle& style, const std::string& size) {
    std::vector<std::string> names;
    for (const SizePreset& preset : sizePresets()) {
        names.push_back(preset.name.toStdString());
        if (names.back() == lowerCase(size)) {
            style.millimetres = preset.millimetres;
            style.fontPoints = preset.fontPoints;
            return;
        }
    }
    const std::vector<std::string> sides = split(lowerCase(size), 'x');
    if (sides.size() != 2 || !parseNumber(sides[0]) || !parseNumber(sides[1])) {
        throw UsageError(fmt::format("--size cannot be '{}'. Give millimetres such as 180x110, or choose from: {}.",
                                     size, join(names)));
    }
    const auto side = [](const std::string& text) {
        return numberWithin("Each side of --size", *parseNumber(text), FigureStyle::leastMillimetres,
                            FigureStyle::mostMillimetres);
    };
    style.millimetres = {side(sides[0]), side(sides[1])};
}

FigureStyle styleFor(const FigureArguments& given) {
    FigureStyle style{
        .title = QString::fromStdString(given.title), .theme = themeFor(given.style), .lettered = !given.noLetters};
    if (!given.size.empty()) {
        applySize(style, given.size);
    }
    style.dpi = numberWithin("--dpi", given.dpi.value_or(style.dpi), FigureStyle::leastDpi, FigureStyle::mostDpi);
    style.fontPoints = numberWithin("--font-size", given.fontSize.value_or(style.fontPoints), FigureStyle::leastPoints,
                                    FigureStyle::mostPoints);
    style.columns = given.columns ? numberWithin("--columns", *given.columns, 1, FigureStyle::mostColumns) : 0;
    return style;
}

std::vector<EventId> eventsNamed(const EventSummaries& events, const std::vector<std::string>& names) {
    std::vector<EventId> ids;
    for (const std::string& name : names) {
        const auto found = std::ranges::find(events, name, [](const auto& entry) { return entry.second.name; });
        if (found == events.end()) {
            throw UsageError(events.empty() ? "--event needs a project with events."
                                            : fmt::format("The project has no event '{}'. Its {} events have names "
                                                          "such as '{}'.",
                                                          name, events.size(), events.begin()->second.name));
        }
        ids.push_back(found->first);
    }
    return ids;
}

ReportOptions reportOptionsFor(const FigureArguments& given, const EventSummaries& events) {
    ReportOptions options{.title = QString::fromStdString(given.title), .theme = themeFor(given.style)};
    if (!given.paper.empty() && choiceFor("--paper", given.paper, {"a4", "letter"}) == 1) {
        options.paper = ReportOptions::letter;
    }
    if (!given.pages.empty()) {
        const std::size_t choice = choiceFor("--pages", given.pages, {"accepted", "strongest", "all", "none"});
        options.events = chooseEvents(events, static_cast<EventChoice>(choice));
    } else {
        options.events =
            given.events.empty() ? chooseEvents(events, usualEventChoice(events)) : eventsNamed(events, given.events);
    }
    return options;
}

SectionStyle sectionStyleFor(const FigureArguments& given, SectionStyle style) {
    if (!given.display.empty()) {
        style.mode = static_cast<SectionStyle::Mode>(
            choiceFor("--display", given.display, {"auto", "wiggle", "area", "colour"}));
    }
    style.gain =
        numberWithin("--gain", given.gain.value_or(style.gain), DisplayState::leastGain, DisplayState::mostGain);
    return style;
}

Scaling scalingFor(const FigureArguments& given) {
    return {.mode = static_cast<Scaling::Mode>(choiceFor("--scaling", given.scaling, {"global", "trace", "agc"}))};
}

/// Does what a user would do in the window before exporting.
void prepareWindow(const FigureSources& sources, const FigureArguments& given) {
    Workbench& bench = sources.bench;
    bench.display().setStyle(sectionStyleFor(given, bench.display().style()));
    if (!given.scaling.empty()) {
        bench.display().setScaling(scalingFor(given));
    }
    if (given.trace && bench.record().isOpen()) {
        const auto count = static_cast<int>(bench.record().archive()->layout()->channels().size());
        bench.record().setChannel(numberWithin("--trace", *given.trace, 1, count) - 1);
    }
    if (given.step) {
        const auto count = static_cast<int>(bench.recipe().recipe().steps.size());
        bench.recipe().setCurrentStep(numberWithin("--step", *given.step, 1, count) - 1);
    }
    ProjectState& state = sources.project;
    if (!given.events.empty()) {
        state.select(eventsNamed(state.events(), given.events).front());
    }
    bench.waitUntilSettled();
}

/// The named one, or else that of the event's first good pick. The event's waveforms must have been loaded.
void enlargeStation(const FigureSources& sources, const std::string& given) {
    const ProjectState& state = sources.project;
    const std::vector<Pick>& picks = state.current()->picks;
    const auto order = [](const Pick& pick) { return std::pair(pick.outlier, pick.time); };
    const std::string name = !given.empty() || picks.empty() ? given : std::ranges::min(picks, {}, order).station;
    const std::vector<Receiver>& receivers = state.archive()->layout()->receivers();
    if (const auto found = std::ranges::find(receivers, name, &Receiver::name); found != receivers.end()) {
        sources.review.editor().selectReceiver(found - receivers.begin());
    } else if (!given.empty()) {
        throw UsageError(fmt::format("The record has no station '{}'. Its stations have names such as '{}'.", given,
                                     receivers.front().name));
    }
}

/// Waits for the jobs, and throws what the window was told of a failure.
void settleOrThrow(Workbench& bench) {
    QString fault;
    const QObject listener;
    QObject::connect(&bench, &Workbench::errorReported, &listener, [&fault](const QString& text) { fault = text; });
    bench.waitUntilSettled();
    if (!fault.isEmpty()) {
        throw DataError(fault.toStdString());
    }
}

/// In the window a key flips the event between raw and recovered. Here nobody can, so the latter has its own name.
constexpr const char* recoveredEvent = "event-recovered";

void addRecoveredEvent(const FigureSources& sources, std::vector<FigureView>& views, bool keepsRaw,
                       EventSection& section) {
    const Workbench& bench = sources.bench;
    const auto raw = std::ranges::find(views, "event", &FigureView::name);
    const Recipe& recipe = bench.recipe().recipe();
    const ProjectState& state = sources.project;
    const SampleRange window = reviewWindow(*state.archive(), *state.current(), state.settings());
    if (window.size() == 0) {
        return;
    }
    section.setEvent(recoverWindow(*state.archive(), window, recipe, bench.recipe().noise(), {}), *state.current(),
                     travelTimesOf(state.settings()).get());
    section.setTimeWindow(sources.review.section().timeWindow());
    raw->row = "event";
    const FigureView recovered{
        recoveredEvent, QCoreApplication::translate("Views", "Recovered"), &section, raw->row, raw->weight, recipe};
    if (keepsRaw) {
        views.insert(raw + 1, recovered);
    } else {
        *raw = recovered;
    }
}

void exportFigure(const FigureSources& sources, const FigureArguments& given, bool overwrite) {
    Workbench& bench = sources.bench;
    const FigureStyle style = styleFor(given);
    prepareWindow(sources, given);
    const QStringList asked = given.views.empty() ? mainViewNames(sources) : listedNames(given.views);
    const QStringList names = QStringList(asked).replaceInStrings(recoveredEvent, "event");
    if (names.isEmpty()) {
        throw UsageError("There is nothing to export. Give recordings, a project or --demo, and --view NAME.");
    }
    // Each is looked up anew, since a method's views come and go with its results.
    for (const FigureView& view : viewsNamed(sources, names)) {
        revealWidget(sources, viewsNamed(sources, {view.name}).front().widget);
        settleOrThrow(bench);
        if (view.row == "receiver") {
            enlargeStation(sources, given.station);
        }
    }
    std::vector<FigureView> views = viewsNamed(sources, names);
    EventSection recovered;
    if (asked.contains(recoveredEvent)) {
        addRecoveredEvent(sources, views, asked.contains("event"), recovered);
    }
    saveFigure(bench, views, style, given.figure, overwrite);
    settleOrThrow(bench);
}

}  // namespace

void FigureArguments::addTo(Arguments& arguments) {
    Arguments group = arguments.group("Figures and reports, with no display");
    group.add({"--export", "OUT", "Save a figure as .pdf, .svg or .png, and exit"}, figure);
    group.add({"--view", "NAME[,NAME]",
               "Its panels: sections, raw, recovered, removed, trace, spectrogram, snr, compare, event, map and more; "
               "a wrong name lists them all"},
              views);
    group.add({"--size", "WxH|PRESET", "In mm, or column, two-columns (default), a4, a4-landscape or slide"}, size);
    group.add({"--dpi", "N", "The resolution of a PNG, and the most for colour displays otherwise (default: 300)"},
              dpi);
    group.add({"--font-size", "PT", "The size of the text (default: to suit the preset)"}, fontSize);
    group.add({"--columns", "N", "Panels in a row (default: related views side by side)"}, columns);
    group.add({"--no-letters", "", "Leave out the panels' letters"}, noLetters);
    group.add({"--display", "auto|wiggle|area|colour", "How sections are drawn"}, display);
    group.add({"--scaling", "global|trace|agc", "How their amplitudes are evened out"}, scaling);
    group.add({"--gain", "FACTOR", "The gain of the sections"}, gain);
    group.add({"--trace", "N", "The channel, from 1, that views of one trace show"}, trace);
    group.add({"--step", "N", "The recipe's step, from 1, whose own plots are on offer"}, step);
    group.add({"--report", "OUT.pdf", "Write a QC report, and exit"}, report);
    group.add({"--pages", "accepted|strongest|all|none",
               "The events that get a page (default: the accepted, or else the ten strongest)"},
              pages);
    group.add({"--paper", "a4|letter", "The report's paper"}, paper);
    group.add({"--event", "NAME", "The event of a figure, or one that gets a page; may be repeated"}, events);
    group.add({"--station", "NAME", "That of the views receiver and hodogram (default: the first picked)"}, station);
    group.add({"--title", "TEXT", "The title of the figure or report"}, title);
    group.add({"--style", "light|grey", "Its colours, whatever the theme"}, style);
}

void FigureArguments::validate(const Paths& inputs, bool overwrite) const {
    if (figure.empty() && report.empty()) {
        throw UsageError("The options of figures and reports need --export OUT or --report OUT.pdf.");
    }
    if (figure.lexically_normal() == report.lexically_normal()) {
        throw UsageError("--export and --report need different files.");
    }
    styleFor(*this);
    sectionStyleFor(*this, {});
    if (!scaling.empty()) {
        scalingFor(*this);
    }
    requireViewNames(listedNames(views));
    FigureArguments withoutEvents = *this;
    withoutEvents.events.clear();
    reportOptionsFor(withoutEvents, {});
    for (const auto& [path, requireName] :
         {std::pair(figure, &requireFigureName), std::pair(report, &requireReportName)}) {
        if (!path.empty()) {
            requireName(path);
            requireNotInput(path, inputs);
            requireWritable(path, overwrite);
        }
    }
}

void FigureArguments::run(const FigureSources& sources, bool overwrite) const {
    Workbench& bench = sources.bench;  // Every fault of the call shows before anything is written.
    const ReportOptions options = reportOptionsFor(*this, sources.project.events());
    if (!report.empty()) {
        requireOutput(bench, report, overwrite);
    }
    if (!figure.empty()) {
        exportFigure(sources, *this, overwrite);
    }
    if (!report.empty()) {
        startReport(sources, options, report, overwrite);
        settleOrThrow(bench);
    }
}

}  // namespace undertone
