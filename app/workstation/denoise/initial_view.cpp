#include "app/workstation/denoise/initial_view.h"

#include <QCoreApplication>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/display_state.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/record_state.h"

namespace undertone {
namespace {

/// Whether a quarter of the live traces would be drawn flat, as when a network mixes kinds of sensor.
bool hasManyFlatTraces(const DisplayTraces& traces) {
    constexpr float flat = 1.0F / 20;
    std::size_t live = 0;
    std::size_t flattened = 0;
    for (std::size_t channel = 0; !traces.gather().empty() && channel < traces.gather().channelCount(); ++channel) {
        const float top = std::ranges::max(traces.highs(channel));
        live += top > 0 ? 1 : 0;
        flattened += top > 0 && top < flat ? 1 : 0;
    }
    return flattened > 0 && 4 * flattened >= live;
}

}  // namespace

void installInitialView(Workbench& bench) {
    const auto looked = std::make_shared<bool>(false);
    QObject::connect(&bench.record(), &RecordState::opened, bench.window(), [&bench, looked] {
        *looked = false;
        bench.display().withdrawSuggestion();
    });
    QObject::connect(&bench.preview(), &Preview::excerptChanged, bench.window(), [&bench, looked] {
        const ExcerptPtr excerpt = bench.preview().excerpt();
        if (!excerpt) {
            return;
        }
        bench.reportWarnings(bench.record().takeNewWarnings());
        if (std::exchange(*looked, true)) {
            return;
        }
        bench.record().suggestChannel(excerpt->highSnrChannel);
        if (excerpt->traces->scaling().mode == Scaling::Mode::Global && hasManyFlatTraces(*excerpt->traces)) {
            bench.display().suggestPerTrace();
            bench.showStatus(QCoreApplication::translate(
                "InitialView", "The channels differ widely in level, so each is drawn on its own scale."));
        }
    });
}

}  // namespace undertone
