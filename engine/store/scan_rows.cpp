#include "engine/store/scan_rows.h"

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/store/columns.h"

namespace undertone {
namespace {

constexpr std::string_view scanColumns =
    "threshold, lowest_threshold, separation_s, start_ns, step_s, statistic, false_alarm_limit";

/// So that a choice is stored by its name. Any other key, and any of a detector that this version lacks, is a number.
const Parameter* choiceNamed(const Scan& scan, std::string_view key) {
    const Stage* detector = slotOf(StageKind::Detect).lookUp(scan.detector);
    if (detector == nullptr || !hasSetting(detector->settings, key)) {
        return nullptr;
    }
    const Setting& setting = findSetting(detector->settings, key, scan.detector);
    return setting.kind == Parameter::Kind::Choice ? &setting : nullptr;
}

}  // namespace

ScanPtr readScan(const Database& database) {
    Scan scan;
    if (!Query(database, fmt::format("SELECT detector, {} FROM scan", scanColumns))
             .next(scan.detector, scan.threshold, scan.lowestThreshold, scan.separation, scan.start, scan.step,
                   scan.statistic, scan.falseAlarmLimit)) {
        return nullptr;
    }
    Query peaks(database, fmt::format("SELECT time_ns, score, {} FROM peak ORDER BY rowid", clueColumns));
    for (Detection peak; peaks.next(peak.time, peak.score);) {
        scan.peaks.push_back(peak);
        if (DetectionClue clue = readClue(peaks); clue != DetectionClue()) {
            scan.clues[peak.time] = std::move(clue);
        }
    }
    Query automatic(database, "SELECT key, value FROM scan_automatic");
    std::string text;
    for (std::string key; automatic.next(key, text);) {
        const Parameter* choice = choiceNamed(scan, key);
        if (const auto value = choice != nullptr ? choice->parse(text) : parseNumber(text)) {
            scan.automatic[key] = *value;
        }
    }
    return std::make_shared<const Scan>(std::move(scan));
}

void writeScan(const Database& database, const ScanPtr& scan) {
    database.execute("DELETE FROM scan; DELETE FROM peak; DELETE FROM scan_automatic");
    if (!scan) {
        return;
    }
    database.run(insertSql("scan", "detector", scanColumns), scan->detector, scan->threshold, scan->lowestThreshold,
                 scan->separation, scan->start, scan->step, std::span<const float>(scan->statistic),
                 scan->falseAlarmLimit);
    const std::string intoPeak = insertSql("peak", "time_ns, score", clueColumns);
    for (const Detection& peak : scan->peaks) {
        runWithClue(database, intoPeak, clueAt(*scan, peak.time), peak.time, peak.score);
    }
    for (const auto& [key, value] : scan->automatic) {
        const Parameter* choice = choiceNamed(*scan, key);
        database.run("INSERT INTO scan_automatic (key, value) VALUES (?,?)", key,
                     choice != nullptr ? choice->format(value) : fmt::format("{}", value));
    }
}

}  // namespace undertone
