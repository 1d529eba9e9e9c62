#include "engine/detect/window_scan.h"

#include <algorithm>
#include <cmath>

#include "engine/archive/archive.h"
#include "engine/core/notes.h"
#include "engine/core/parallel.h"
#include "engine/detect/chance_tally.h"
#include "engine/detect/peaks.h"
#include "engine/detect/scan_windows.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/series.h"
#include "engine/dsp/series/statistics.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {
namespace {

struct ScanSettings {
    std::optional<double> separation;
    double residue = 0.5;
};

const SettingTable<ScanSettings>& scanTable() {
    static const SettingTable<ScanSettings> table{
        {&ScanSettings::separation,
         {.key = "separation",
          .label = "Separation",
          .help = "Arrivals closer than this belong to one event. Set it above the longest S − P time.",
          .unit = "s",
          .minimum = 1e-7,
          .maximum = 600,
          .logarithmic = true}},
        {&ScanSettings::residue,
         {.key = "residue",
          .label = "Noise kept",
          .help = "The fraction of the removed noise that is added back after denoising, so that events are measured "
                  "against a noise level.",
          .minimum = 0.05,
          .maximum = 1,
          .advanced = true}}};
    return table;
}

/// Adds what the statistic of the samples from `first` on shows within `core`.
void collect(const Statistic& statistic, std::size_t first, SampleRange core, const Archive& archive, Scan& scan) {
    const std::vector<float>& values = statistic.values;
    const auto reach = static_cast<std::size_t>(scan.separation * archive.rate() / Statistic::step) + 1;
    const std::size_t begin = (core.begin - first) / Statistic::step;
    const std::size_t end = std::min((core.end - first + Statistic::step - 1) / Statistic::step, values.size());
    const auto samplesPerValue = static_cast<std::size_t>(std::llround(scan.step * archive.rate()));
    for (std::size_t index = begin; index < end; ++index) {
        float& shown = scan.statistic[(first + index * Statistic::step) / samplesPerValue];
        shown = std::max(shown, values[index]);
    }
    for (const SampleRange& top : findArrivalPeaks(values, {begin, end}, scan.lowestThreshold, reach)) {
        const std::size_t middle = (top.begin + top.end - 1) * Statistic::step / 2;
        scan.peaks.push_back({archive.timeOf(first + middle), values[top.begin]});
        if (statistic.clueAt) {
            scan.clues[scan.peaks.back().time] = statistic.clueAt(top.begin);
        }
    }
}

/// What the windows show besides their peaks.
struct ScanFindings {
    ChanceTally chance;
    std::vector<double> eventSeconds{};
};

void scanWindows(const StageContext& context, const Scanner& scanner, const ScanSettings& settings, Scan& scan,
                 ScanFindings& findings) {
    const Archive& archive = *context.archive;
    const Progress& progress = context.progress;
    constexpr std::size_t mostValues = 3'000'000;
    const std::size_t total = archive.sampleCount();
    const std::size_t usual =
        std::clamp<std::size_t>(mostValues / archive.layout()->channels().size(), 4096, 1U << 16U);
    const std::size_t margin =
        512 + std::min(static_cast<std::size_t>((scanner.reach + scan.separation / 2) * archive.rate()), usual);
    const std::size_t longest = context.window > 0 ? context.window : std::max(before(usual, 2 * margin), 3 * margin);
    const Windows windows{total, (total + longest - 1) / longest, margin};
    const std::vector<std::size_t> wanted = windows.touching(archive.coverage());
    bool anyLive = false;
    const auto measure = [&](std::size_t turn) {
        Gather gather = archive.read(windows.padded(wanted[turn]));
        if (context.recipe != nullptr) {
            const RecipeResult result =
                runRecipe(gather, *context.recipe, {}, progress.step(turn, wanted.size()).part(0, 0.8));
            gather = withResidue(gather, result.recovered, settings.residue);
            appendNew(scan.messages, result.messages());
        }
        return scanner.statistic(gather);
    };
    // Two windows at once keep the threads busy through each other's serial stages. A recipe needs the memory itself.
    const std::size_t together = context.recipe == nullptr ? 2 : 1;
    for (std::size_t first = 0; first < wanted.size(); first += together) {
        std::vector<std::optional<Statistic>> statistics(std::min(together, wanted.size() - first));
        parallelFor(
            statistics.size(), [&](std::size_t index) { statistics[index] = measure(first + index); },
            progress.silent());
        for (std::size_t turn = first; turn < first + statistics.size(); ++turn) {
            const Statistic& statistic = *statistics[turn - first];
            collect(statistic, windows.padded(wanted[turn]).begin, windows.core(wanted[turn]), archive, scan);
            findings.chance.add(statistic.chance);
            for (const std::size_t samples : statistic.eventLengths) {
                findings.eventSeconds.push_back(static_cast<double>(samples) / archive.rate());
            }
            appendNew(scan.messages, statistic.notes);
            anyLive = anyLive || statistic.hadLiveChannel;
            progress.step(turn, wanted.size()).report(1);
        }
    }
    if (!anyLive) {
        scan.messages.push_back(
            Message("Nothing could be detected, since every channel is dead, muted or in pieces too short to use."));
    }
    std::ranges::stable_sort(scan.peaks, {}, &Detection::time);
}

/// Gives the peaks their rates, and sets the threshold by the rate unless a score was given.
void applyChance(const ChanceTally& chance, const UsualScores& usual, const Values& own, double rate, Scan& scan) {
    const std::optional<ChanceCurve> curve = chance.curve(usual.fall);
    if (own.contains(thresholdKey)) {
        if (curve) {
            rateDetections(scan, *curve, {});
        }
    } else if (!curve) {
        if (peak(scan.statistic) > 0) {
            scan.messages.push_back(
                Message("False alarms cannot be measured without noise on several channels that must agree, so the "
                        "threshold is "
                        "the fixed score of {:g}.",
                        scan.threshold));
        }
    } else if (own.contains(falseAlarmsKey)) {
        rateDetections(scan, *curve, own.at(falseAlarmsKey));
    } else {
        scan.automatic[falseAlarmsKey] = usualFalseAlarmRate(rate);
        rateDetections(scan, *curve, usualFalseAlarmRate(rate));
    }
}

Scan scanInWindows(const Stage& stage, const StageContext& context, const Scanner& scanner, const Values& own,
                   const ScanSettings& settings) {
    constexpr std::size_t fewestSamples = 200;
    const Archive& archive = *context.archive;
    if (archive.sampleCount() < fewestSamples) {
        throw DataError(Message("Detection needs at least {} samples to learn the noise from, and the record has {}.",
                                fewestSamples, archive.sampleCount()));
    }

    const Setting& threshold = findSetting(stage.settings, thresholdKey, stage.name);
    const double fixed = scanner.usual ? scanner.usual->threshold : threshold.defaultValue.value();
    const std::size_t samplesPerValue =
        Statistic::step * (archive.sampleCount() / (Statistic::step * Statistic::mostShown) + 1);
    Scan scan{.detector = stage.name,
              .threshold = own.contains(thresholdKey) ? own.at(thresholdKey) : fixed,
              .lowestThreshold = threshold.minimum,
              .separation = settings.separation.value_or(usualEventSeconds(*archive.layout())),
              .statistic = std::vector<float>(archive.sampleCount() / samplesPerValue + 2),
              .start = archive.start(),
              .step = static_cast<double>(samplesPerValue) / archive.rate(),
              .automatic = scanner.automatic,
              .messages = scanner.notes};
    ScanFindings findings{.chance = {scan.separation, archive.rate()}};
    scanWindows(context, scanner, settings, scan, findings);
    const double expected = scan.separation;
    if (!settings.separation) {
        if (!findings.eventSeconds.empty()) {
            scan.separation = fittedEventSeconds(*archive.layout(), median(findings.eventSeconds));
        }
        scan.automatic["separation"] = scan.separation;
    }
    if (scanner.usual) {
        dropFaintForerunners(scan, scanner.usual->threshold, expected);
        applyChance(findings.chance, *scanner.usual, own, archive.rate(), scan);
    }
    scan.statistic.resize((archive.sampleCount() + samplesPerValue - 1) / samplesPerValue);
    return scan;
}

}  // namespace

const SettingList& windowScanSettings() {
    return scanTable().settings();
}

DetectorStage windowDetector(Stage stage, std::function<Scanner(const StageContext&, const SettingValues&)> prepare) {
    stage.settings.insert(stage.settings.end(), windowScanSettings().begin(), windowScanSettings().end());
    const auto scan = [stage, prepare = std::move(prepare)](const StageContext& context, const SettingValues& values) {
        SettingValues shared;
        SettingValues own;
        for (const auto& [key, text] : values) {
            (hasSetting(windowScanSettings(), key) ? shared : own)[findSetting(stage.settings, key, stage.name).key] =
                text;
        }
        const ScanSettings settings = scanTable().read(shared, stage.name);
        return scanInWindows(stage, context, prepare(context, own), numbersAmong(own, stage.settings), settings);
    };
    return {std::move(stage), scan};
}

}  // namespace undertone
