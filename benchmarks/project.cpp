// Opening and editing projects of 1,000 and 100,000 events. An edit should cost the same in both.

#include "engine/store/project.h"

#include <benchmark/benchmark.h>
#include <fmt/core.h>
#include <unistd.h>

namespace undertone {
namespace {

/// A project in the temporary folder, whose events are located from six picks each.
class FilledProject {
public:
    explicit FilledProject(std::int64_t count)
        : path(std::filesystem::temp_directory_path() / fmt::format("bench-{}.undertone", ::getpid())) {
        ProjectContent content;
        for (std::int64_t number = 1; number <= count; ++number) {
            const Time time = Time().plusSeconds(static_cast<double>(number));
            Event& event =
                content.events.emplace_back(Event{std::to_string(number), Detection{time, 9}, {}, Location{time}});
            for (const char* station : {"A", "B", "C"}) {
                for (const Wave wave : {Wave::P, Wave::S}) {
                    event.picks.push_back({station, wave, time});
                    event.location->arrivals.push_back({station, wave});
                }
            }
        }
        Project::create(path, content);
    }
    ~FilledProject() { ::unlink(path.c_str()); }
    FilledProject(const FilledProject&) = delete;
    FilledProject& operator=(const FilledProject&) = delete;

    const std::filesystem::path path;
};

void openProject(benchmark::State& state) {
    const FilledProject file(state.range(0));
    while (state.KeepRunning()) {
        benchmark::DoNotOptimize(Project(file.path).nextId());
    }
}

void editEvent(benchmark::State& state) {
    const FilledProject file(state.range(0));
    Project project(file.path);
    const EventId id = state.range(0) / 2;
    Change change{.events = {{id, project.event(id)}}};
    change.events[id]->status = ReviewStatus::Accepted;
    while (state.KeepRunning()) {
        change = project.apply(change);
    }
}

BENCHMARK(openProject)->Arg(1000)->Arg(100'000)->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK(editEvent)->Arg(1000)->Arg(100'000)->Iterations(50)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace undertone

BENCHMARK_MAIN();
