// The migration detector: onsets are stacked along P and S travel times from an octree of trial sources, and each
// peak is fitted.

#include "engine/detect/detector.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/archive/archive.h"
#include "engine/core/notes.h"
#include "engine/core/text.h"
#include "engine/detect/migration/migration_settings.h"
#include "engine/detect/migration/source_search.h"
#include "engine/detect/statistic.h"

namespace undertone {
namespace {

constexpr const char* migrationName = "migration";

std::vector<Interval> coveredSeconds(const Archive& archive) {
    std::vector<Interval> covered;
    for (const SampleRange& range : archive.coverage()) {
        covered.push_back(
            {static_cast<double>(range.begin) / archive.rate(), static_cast<double>(range.end) / archive.rate()});
    }
    return covered;
}

Notes unplacedReceivers(const Layout& layout) {
    std::vector<std::string> names;
    for (const Receiver& receiver : layout.receivers()) {
        if (!receiver.position) {
            names.push_back(receiver.name);
        }
    }
    return names.empty()
               ? Notes()
               : Notes{Message("Migration leaves out the receivers without a position: {}.", listSome(names))};
}

Scan blankMigrationScan(const Archive& archive, const MigrationSettings& settings, const OnsetReader& reader,
                        const SourceGrid& grid) {
    constexpr double usualSeparationSamples = 20;
    const std::size_t samplesPerValue =
        Statistic::step * (archive.sampleCount() / (Statistic::step * Statistic::mostShown) + 1);
    Scan scan{.detector = migrationName,
              .threshold = settings.threshold.value_or(lowestSourceScore),
              .lowestThreshold = lowestSourceScore,
              .separation = settings.separation.value_or(usualSeparationSamples / archive.rate()),
              .statistic = std::vector<float>((archive.sampleCount() + samplesPerValue - 1) / samplesPerValue),
              .start = archive.start(),
              .step = static_cast<double>(samplesPerValue) / archive.rate(),
              .messages = unplacedReceivers(*archive.layout())};
    const auto report = [&](const char* key, const std::optional<double>& given, double chosen) {
        if (!given) {
            scan.automatic[key] = chosen;
        }
    };
    report("separation", settings.separation, scan.separation);
    report("margin", settings.margin, reader.space().margin);
    report("shallowest", settings.shallowest, reader.space().low[2]);
    report("deepest", settings.deepest, reader.space().high[2]);
    report("cell", settings.cell, grid.smallestCell);
    return scan;
}

void raiseShown(Scan& scan, const Interval& span, double value) {
    for (auto index = static_cast<std::size_t>(span.from / scan.step);
         index < std::min(static_cast<std::size_t>(span.to / scan.step) + 1, scan.statistic.size()); ++index) {
        scan.statistic[index] = std::max(scan.statistic[index], static_cast<float>(value));
    }
}

void keepSources(const std::vector<Source>& sources, const Interval& core, const SearchSpace& space, Scan& scan) {
    raiseShown(scan, core, lowestSourceScore / 2);
    for (const Source& source : sources) {
        const double first = source.origin + space.firstArrival(source.position);
        // Rounded to a sample, so that a table's time is the peak's own.
        const Time time = scan.start.plusSeconds(std::round(first / space.tick) * space.tick);
        if (core.contains(first) && scan.clues.try_emplace(time, DetectionClue{positionOf(source.position)}).second) {
            scan.peaks.push_back({time, source.score});
            raiseShown(scan, {first, first}, source.score);
        }
    }
}

bool hasEnoughLive(const CandidateRows& rows) {
    return std::cmp_greater_equal(std::ranges::count_if(rows, [](const auto& both) { return !both[0].live.empty(); }),
                                  fewestStackStations);
}

Scan scanByMigration(const StageContext& context, const SettingValues& values) {
    const MigrationSettings settings = migrationTable().read(values, migrationName);
    const Archive& archive = *context.archive;
    if (context.tables == nullptr) {
        throw UsageError(Message("The migration detector needs a velocity model."));
    }
    // Enough for the shortest band's windows.
    constexpr std::size_t fewestSamples = 200;
    if (archive.sampleCount() < fewestSamples) {
        throw DataError(Message("Detection needs at least {} samples to learn the noise from, and the record has {}.",
                                fewestSamples, archive.sampleCount()));
    }
    requireSuitable(*archive.layout(), migrationName, settings.frequency, 1);
    const OnsetReader reader(context, settings.bounds(), settings.onsets());
    const SearchSpace& space = reader.space();
    const SourceGrid grid(space, settings.cell);
    Scan scan = blankMigrationScan(archive, settings, reader, grid);
    ChancePeaks chance;
    const std::vector<Stretch> stretches = stretchesOver(coveredSeconds(archive), space);
    for (std::size_t index = 0; index < stretches.size(); ++index) {
        const Interval& span = stretches[index].padded;
        const Progress progress = context.progress.step(index, stretches.size());
        const CandidateRows rows = reader.read(span, scan.messages);
        progress.report(0.3);
        if (!hasEnoughLive(rows)) {
            appendNew(
                scan.messages,
                {Message("Where fewer than three stations are live, migration misses events. Use stalta there.")});
            continue;
        }
        const std::vector<Source> sources = findSources(space, grid, rows, span, progress);
        progress.report(0.7);
        measureChance(space, grid, rows, span, sources, progress, chance);
        keepSources(sources, stretches[index].core, space, scan);
        progress.report(1);
    }
    std::ranges::sort(scan.peaks, {}, &Detection::time);
    // A very short record was cut around an event, so it may afford this many false ones.
    constexpr double leastPerRecord = 0.03;
    const double limit = settings.falseAlarms.value_or(
        std::max(usualFalseAlarmRate(archive.rate()), leastPerRecord * 3600 / archive.range().seconds()));
    if (!settings.threshold && !settings.falseAlarms) {
        scan.automatic[falseAlarmsKey] = limit;
    }
    if (chance.seconds > 0) {
        rateDetections(scan, chanceCurveOf(std::move(chance)),
                       settings.threshold ? std::nullopt : std::optional(limit));
    }
    return scan;
}

}  // namespace

DetectorStage migrationDetector() {
    return {{.name = migrationName,
             .label = "Migration",
             .help = "For any array with positions and a velocity model: stacks onsets along P and S travel times, "
                     "and tells overlapping events apart.",
             .settings = migrationTable().settings()},
            scanByMigration,
            [](const Layout& layout, const StageContext& context) {
                return canMigrate(layout, context) ? Suitability::Best : Suitability::OnRequest;
            }};
}

}  // namespace undertone
