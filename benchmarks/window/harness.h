#pragma once

#include <ctime>
#include <string>
#include <utility>

#include <QApplication>
#include <benchmark/benchmark.h>

namespace undertone {

class Workstation;

/// Notes the longest that any one event took.
class WatchedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override {
        if (receiver->thread() != thread() || std::exchange(inside_, true)) {
            return QApplication::notify(receiver, event);
        }
        const double began = threadSeconds();
        const bool handled = QApplication::notify(receiver, event);
        longest_ = std::max(longest_, threadSeconds() - began);
        inside_ = false;
        return handled;
    }

    static double takeLongestMilliseconds() {
        return 1000 * std::exchange(static_cast<WatchedApplication*>(instance())->longest_, 0);
    }

private:
    static double threadSeconds() {
        timespec now{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
    }

    bool inside_ = false;
    double longest_ = 0;
};

template <class Run>
void addRow(const std::string& name, int iterations, const Run& run) {
    benchmark::RegisterBenchmark(name.c_str(), run)
        ->Iterations(iterations)
        ->Unit(benchmark::kMillisecond)
        ->UseRealTime()
        ->MeasureProcessCPUTime();
}

void addSectionRows(Workstation& workstation);
/// Their files go into `folder`.
void addProjectRows(Workstation& workstation, const QString& folder);

}  // namespace undertone
