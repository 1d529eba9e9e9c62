// The Denoise workspace.
//
//   slider/METHOD/SIZE  from a slider's move until the sections are painted with its result
//   zoomed/METHOD/SIZE  the same with a quarter of the time in view, where a draft may come first
//   narrow/METHOD/SIZE  and with a tenth of the receivers in view
//   pan/SIZE, zoom/SIZE one frame of all three sections

#include <QApplication>
#include <QSlider>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/workstation.h"
#include "benchmarks/window/harness.h"
#include "engine/denoise/registry.h"
#include "engine/quality/synthetic.h"
#include "widgets/section/section_plot.h"

namespace undertone {
namespace {

struct RecordSize {
    std::size_t receivers = 0;
    std::size_t samples = 0;

    std::string name() const { return std::to_string(3 * receivers) + "x" + std::to_string(samples); }
};

void openGenerated(Workbench& bench, RecordSize size, const std::string& method) {
    const double spacing = 300.0 / static_cast<double>(size.receivers);
    bench.recipe().resetRecipe(recipeOf(method));
    bench.record().open(
        {.archive =
             archiveOf(synthesise({.receivers = size.receivers, .spacing = spacing, .samples = size.samples}).noisy)});
    bench.waitUntilSettled();
}

enum class View { Whole, QuarterOfTime, TenthOfReceivers };

void showTenth(Workstation& workstation, RecordSize size) {
    Workbench& bench = workstation.bench();
    SectionPlot& section = workstation.denoise().rawSection();
    const auto receivers = static_cast<double>(size.receivers);
    section.setView({{0.45 * receivers, 0.55 * receivers}, section.view().y});
    bench.record().setChannel(3 * (size.receivers / 2));
    bench.waitUntilSettled();
}

void showQuarter(Workbench& bench) {
    const TimeRange whole = bench.record().archive()->range();
    bench.record().setWindow({whole.from.plusSeconds(0.15), whole.from.plusSeconds(0.15 + whole.seconds() / 4)});
    bench.waitUntilSettled();
}

void paintNow(Workbench& bench) {
    QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QApplication::sendPostedEvents(bench.window(), QEvent::UpdateRequest);
}

/// The first parameter that is a real number, or else the first whole one.
const Parameter* mainParameter(const Method& method) {
    for (const Parameter::Kind kind : {Parameter::Kind::Real, Parameter::Kind::Integer}) {
        if (const auto found = std::ranges::find(method.parameters, kind, &Parameter::kind);
            found != method.parameters.end()) {
            return &*found;
        }
    }
    return nullptr;
}

void moveSlider(benchmark::State& state, Workstation& workstation, const Method& method, RecordSize size, View view) {
    Workbench& bench = workstation.bench();
    openGenerated(bench, size, method.name);
    if (view == View::QuarterOfTime) {
        showQuarter(bench);
    } else if (view == View::TenthOfReceivers) {
        showTenth(workstation, size);
    }
    auto* slider = workstation.denoise().findChild<QSlider*>(QString::fromStdString(mainParameter(method)->key));
    const Preview& preview = bench.preview();
    if (!preview.result()) {
        state.SkipWithError(qPrintable(preview.error()));
        return;
    }
    // Always to a new value, so that the cache of results has none of them.
    const int step = (slider->value() > slider->maximum() / 2 ? -1 : 1) * std::max(slider->maximum() / 100, 1);
    WatchedApplication::takeLongestMilliseconds();
    while (state.KeepRunning()) {
        slider->setValue(slider->value() + step);
        while (preview.result() && preview.result()->recipe != bench.recipe().recipe()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        paintNow(bench);
        state.PauseTiming();
        bench.waitUntilSettled();
        state.ResumeTiming();
    }
    state.counters["held_ms"] = WatchedApplication::takeLongestMilliseconds();
}

void moveView(benchmark::State& state, Workstation& workstation, RecordSize size, bool zooms) {
    Workbench& bench = workstation.bench();
    openGenerated(bench, size, "bandpass");
    SectionPlot& section = workstation.denoise().rawSection();
    const Span all = section.limits().y;
    WatchedApplication::takeLongestMilliseconds();
    for (int frame = 0; state.KeepRunning(); ++frame) {
        // Nearly all of the record stays in view, which is the most work.
        const double offset = 0.001 * all.size() * (1 + frame % 100);
        section.setView(
            {section.view().x, {all.from + offset, zooms ? all.to - offset : all.from + offset + 0.9 * all.size()}});
        paintNow(bench);
        QApplication::processEvents();
    }
    state.counters["held_ms"] = WatchedApplication::takeLongestMilliseconds();
}

}  // namespace

void addSectionRows(Workstation& workstation) {
    for (const RecordSize size : {RecordSize{20, 1500}, {40, 4000}, {320, 2000}}) {
        const bool small = size.receivers == 20;
        for (const Method& method : allMethods()) {
            if (mainParameter(method) == nullptr) {
                continue;
            }
            const auto slide = [&workstation, &method, size](View view) {
                return [&workstation, &method, size, view](benchmark::State& state) {
                    moveSlider(state, workstation, method, size, view);
                };
            };
            addRow("slider/" + method.name + "/" + size.name(), small ? 4 : 2, slide(View::Whole));
            if (!small) {
                addRow("zoomed/" + method.name + "/" + size.name(), 2, slide(View::QuarterOfTime));
            }
            if (size.receivers > 100) {
                addRow("narrow/" + method.name + "/" + size.name(), 2, slide(View::TenthOfReceivers));
            }
        }
    }
    for (const RecordSize size : {RecordSize{20, 1500}, {40, 4000}, {320, 2000}, {12, 80'000}}) {
        addRow("pan/" + size.name(), 40,
               [&workstation, size](benchmark::State& state) { moveView(state, workstation, size, false); });
        addRow("zoom/" + size.name(), 40,
               [&workstation, size](benchmark::State& state) { moveView(state, workstation, size, true); });
    }
}

}  // namespace undertone
