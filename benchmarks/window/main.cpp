// Drives the real window at 1366 × 768, off screen unless QT_QPA_PLATFORM says otherwise.
//
// Time is the wall clock, and CPU that of all threads. `held_ms` is the longest that the interface thread spent on
// one event, in its own CPU time.

#include <QSettings>
#include <QTemporaryDir>
#include <QWidget>

#include "app/workstation/workstation.h"
#include "benchmarks/window/harness.h"
#include "engine/core/memory.h"

int main(int argc, char** argv) {
    undertone::keepFreedMemory();
    benchmark::Initialize(&argc, argv);
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const undertone::WatchedApplication application(argc, argv);
    const QTemporaryDir folder;
    qputenv("XDG_DATA_HOME", folder.path().toLocal8Bit());
    QSettings settings(folder.filePath("settings"), QSettings::IniFormat);
    undertone::Workstation workstation(settings);
    undertone::Workbench& bench = workstation.bench();
    bench.window()->resize(1366, 768);
    bench.window()->show();
    undertone::addSectionRows(workstation);
    undertone::addProjectRows(workstation, folder.path());
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
