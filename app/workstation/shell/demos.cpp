#include "app/workstation/shell/demos.h"

#include <QCoreApplication>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"
#include "engine/quality/synthetic.h"

namespace undertone {
namespace {

struct Demos {
    Q_DECLARE_TR_FUNCTIONS(Demos)
};

void openGenerated(Workbench& bench, const QString& title, const SyntheticSpec& spec) {
    bench.run(
        {.title = Demos::tr("Generating the demo"), .slot = "open"},
        [spec](const Progress&) { return synthesise(spec); },
        [&bench, title](const SyntheticRecord& record) {
            bench.record().open({.title = title, .archive = archiveOf(record.noisy), .truth = record.clean});
        });
}

QString wellTitle() {
    return Demos::tr("An event in a well");
}

}  // namespace

void installDemos(Workbench& bench) {
    bench.addDemo(wellTitle(), Demos::tr("Twenty 3-C receivers, with more noise than signal"),
                  [&bench] { openDemo(bench); });
    const QString surface = Demos::tr("An event under a surface array");
    bench.addDemo(surface, Demos::tr("A grid of 64 geophones, 1,700 m above the source"), [&bench, surface] {
        openGenerated(bench, surface,
                      {.array = SyntheticSpec::Array::Surface,
                       .receivers = 64,
                       .spacing = 120,
                       .rate = 1000,
                       .samples = 1300,
                       .frequency = 40,
                       .noise = SyntheticSpec::Noise::Geophone});
    });
}

void openDemo(Workbench& bench) {
    openGenerated(bench, wellTitle(), {});
}

}  // namespace undertone
