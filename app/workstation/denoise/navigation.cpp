#include "app/workstation/denoise/navigation.h"

#include <QAction>
#include <QCoreApplication>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/record_state.h"
#include "widgets/section/section_plot.h"

namespace undertone {
namespace {

struct Navigation {
    Q_DECLARE_TR_FUNCTIONS(Navigation)
};

void selectNeighbour(RecordState& record, const SectionPlot& section, std::ptrdiff_t step) {
    const std::vector<std::size_t>& shown = section.shownChannels();
    const auto found = std::ranges::find(shown, record.channel());
    if (!shown.empty()) {
        const std::ptrdiff_t index = found == shown.end() ? 0 : found - shown.begin() + step;
        record.setChannel(shown[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(shown) - 1)]);
    }
}

/// Moves the window by `shift` of its length, and scales that by `factor`.
void moveWindow(RecordState& record, double shift, double factor) {
    const double length = std::min(record.window().seconds() * factor, record.longestWindow());
    const Time middle = record.window().from.plusSeconds(record.window().seconds() * (0.5 + shift));
    record.setWindow({middle.plusSeconds(-length / 2), middle.plusSeconds(length / 2)});
}

}  // namespace

void installNavigation(Workbench& bench, QWidget* workspace, SectionPlot& section) {
    RecordState& record = bench.record();
    DisplayState& display = bench.display();
    const auto add = [&](const char* name, const QString& text, const QList<QKeySequence>& keys,
                         std::function<void()> action) {
        bench
            .addCommand({.menu = Menu::View, .name = name, .text = text, .workspace = workspace, .needsRecord = true},
                        std::move(action))
            ->setShortcuts(keys);
    };
    add("more-gain", Navigation::tr("More gain"), {Qt::Key_Plus, Qt::Key_Equal}, [&display] { display.turnGain(1); });
    add("less-gain", Navigation::tr("Less gain"), {Qt::Key_Minus}, [&display] { display.turnGain(-1); });
    add("zoom-in", Navigation::tr("Zoom in"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
        [&record] { moveWindow(record, 0, 0.5); });
    add("zoom-out", Navigation::tr("Zoom out"), {Qt::CTRL | Qt::Key_Minus}, [&record] { moveWindow(record, 0, 2); });
    add("zoom-all", Navigation::tr("Show everything"), {Qt::CTRL | Qt::Key_0},
        [&section] { section.setView(section.limits()); });
    add("earlier", Navigation::tr("Earlier"), {Qt::ALT | Qt::Key_Left}, [&record] { moveWindow(record, -0.5, 1); });
    add("later", Navigation::tr("Later"), {Qt::ALT | Qt::Key_Right}, [&record] { moveWindow(record, 0.5, 1); });
    add("previous-trace", Navigation::tr("Previous trace"), {Qt::ALT | Qt::Key_Up},
        [&record, &section] { selectNeighbour(record, section, -1); });
    add("next-trace", Navigation::tr("Next trace"), {Qt::ALT | Qt::Key_Down},
        [&record, &section] { selectNeighbour(record, section, 1); });
}

}  // namespace undertone
