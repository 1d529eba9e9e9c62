#include "app/workstation/denoise/noise_marker.h"

#include <QAction>
#include <QMenu>
#include <QPainter>

#include "app/options/recipe_arguments.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "widgets/plot/painting.h"
#include "widgets/section/section_plot.h"

namespace undertone {

NoiseMarker::NoiseMarker(Workbench& bench, std::vector<SectionPlot*> sections, QWidget* workspace)
    : QObject(workspace), bench_(bench), sections_(std::move(sections)) {
    mark_ = bench.addCommand(
        {.menu = Menu::Recipe,
         .name = "mark-noise",
         .text = tr("Mark noise"),
         .help = tr("Drag over a time window that holds only noise. Shift+drag does this at any time."),
         .key = Qt::Key_N,
         .workspace = workspace,
         .needsRecord = true},
        [this] {
            if (mark_->isChecked()) {
                bench_.showStatus(tr("Drag over a time window that holds only noise."));
            }
        });
    mark_->setCheckable(true);
    bench.addCommand({.menu = Menu::Recipe,
                      .name = "noise-record",
                      .text = tr("Learn the noise from a file…"),
                      .help = tr("Choose a record that holds only noise, on the same channels."),
                      .needsRecord = true},
                     [this] {
                         bench_.askForFiles({.title = tr("Open a noise record")},
                                            [this](const Paths& paths) { openNoiseRecord(paths.front()); });
                     });
    bench.addCommand(
        {.menu = Menu::Recipe,
         .name = "automatic-noise",
         .text = tr("Find the noise automatically"),
         .help =
             tr("Forget the marked window or noise record, and estimate the noise from the quiet parts of the record."),
         .key = Qt::SHIFT | Qt::Key_N,
         .workspace = workspace,
         .needsRecord = true},
        [this] { bench_.recipe().setNoise({}, tr("Find the noise automatically")); });
    bench.menu(Menu::Recipe)->addSeparator();

    for (SectionPlot* section : sections_) {
        section->addDragHandler([this, section](const PlotPointer& pointer) { return beginDrag(*section, pointer); });
        section->setLayer(
            "noise", [this, section](QPainter& painter, const PlotFrame& frame) { paint(painter, frame, *section); });
    }
    connect(&bench.recipe(), &RecipeState::noiseChanged, this, &NoiseMarker::repaint);
}

Plot::Drag NoiseMarker::beginDrag(const SectionPlot& section, const PlotPointer& pointer) {
    const auto start = section.placeAt(pointer.point);
    if (!start || (!mark_->isChecked() && !pointer.modifiers.testFlag(Qt::ShiftModifier))) {
        return {};
    }
    return [this, &section, start = start->time](const PlotPointer& now, bool ended) {
        const TimeRange whole = bench_.record().archive()->range();
        const Time end = std::clamp(section.placeAt(now.point)->time, whole.from, whole.to);
        dragged_ = TimeRange{std::min(start, end), std::max(start, end)};
        if (ended) {
            take(*std::exchange(dragged_, std::nullopt));
        }
        repaint();
    };
}

void NoiseMarker::take(const TimeRange& window) {
    constexpr int fewestSamples = 34;
    if (window.seconds() * bench_.record().archive()->rate() < fewestSamples) {
        bench_.showStatus(
            tr("That window is too short to estimate the noise. Drag over %1 samples or more.").arg(fewestSamples));
        return;
    }
    mark_->setChecked(false);
    bench_.showStatus({});
    bench_.recipe().setNoise({.window = window}, tr("Mark noise"));
}

void NoiseMarker::openNoiseRecord(const std::filesystem::path& file) {
    const RecordState& record = bench_.record();
    // It shares the slot of opening, so that it cannot arrive for another record.
    bench_.run(
        {.title = tr("Reading the noise"), .slot = "open"},
        [file, archive = record.archive(), options = record.source().options](const Progress&) {
            NoiseChoice noise = NoiseArguments{.file = file}.resolve(*archive, options);
            noise.record = matchNoiseRecord(archive->read({0, 1}), *noise.record);
            return noise;
        },
        [this, file](NoiseChoice noise) {
            bench_.recipe().setNoise(std::move(noise), tr("Choose a noise record"), file);
        });
}

void NoiseMarker::paint(QPainter& painter, const PlotFrame& frame, const SectionPlot& section) const {
    const std::optional<TimeRange>& window = dragged_ ? dragged_ : bench_.recipe().noise().window;
    const QRectF band = window ? section.band(frame, *window) : QRectF();
    if (band.isEmpty() || (!dragged_ && &section != sections_.front())) {
        return;
    }
    const QColor colour = frame.theme.seriesColour(2);
    painter.setPen(colour);
    painter.setBrush(withAlpha(colour, 45));
    painter.drawRect(band);
    paintTag(painter, frame, band, Qt::AlignBottom | Qt::AlignLeft, tr("Noise"), frame.theme.ink);
}

void NoiseMarker::repaint() {
    std::ranges::for_each(sections_, &Plot::replot);
}

}  // namespace undertone
