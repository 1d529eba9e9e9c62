#include "engine/detect/detect.h"

#include <atomic>
#include <numeric>

#include "engine/core/find_named.h"
#include "engine/core/message.h"
#include "engine/core/notes.h"
#include "engine/core/parallel.h"
#include "engine/detect/statistic.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/series.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {
namespace {

/// What every detector takes besides its own settings.
struct ScanSettings {
    std::optional<double> separation;
    double residue = 0.5;
};

const ParameterTable<ScanSettings>& scanTable() {
    static const ParameterTable<ScanSettings> table{
        {&ScanSettings::separation,
         {.key = "separation",
          .label = "Separation",
          .help = "Arrivals closer than this belong to one event. Set it above the longest S − P time.",
          .unit = "s",
          .minimum = 1e-3,
          .maximum = 600,
          .logarithmic = true}},
        {&ScanSettings::residue,
         {.key = "residue",
          .label = "Noise kept",
          .help = "After a recipe, the fraction of the removed noise that is put back to measure events against.",
          .minimum = 0.05,
          .maximum = 1,
          .advanced = true}}};
    return table;
}

const std::vector<DetectorDefinition>& definitions() {
    static const std::vector<DetectorDefinition> all{staLtaDetector(), radonDetector(), hosvdDetector()};
    return all;
}

/// A coda's ripples must not count as arrivals: a peak must stand a
/// third of its height above the lowest point between it and any higher value within `reach` before it.
bool risesClearly(std::span<const float> values, std::size_t peak, std::size_t reach) {
    for (std::size_t index = peak; index > before(peak, reach) && values[index - 1] <= values[peak]; --index) {
        if (values[index - 1] < values[peak] * 2 / 3) {
            return true;
        }
    }
    return false;
}

/// Adds what the statistic of the samples from `first` on shows within `core`.
void collect(const Statistic& statistic, std::size_t first, SampleRange core, const Archive& archive, Scan& scan) {
    const std::vector<float>& values = statistic.values;
    const auto reach = static_cast<std::size_t>(scan.separation * archive.rate() / Statistic::step) + 1;
    const std::size_t radius = reach / 12 + 1;
    const std::size_t begin = (core.begin - first) / Statistic::step;
    const std::size_t end = std::min((core.end - first + Statistic::step - 1) / Statistic::step, values.size());
    const auto samplesPerValue = static_cast<std::size_t>(std::llround(scan.step * archive.rate()));
    for (std::size_t index = begin; index < end; ++index) {
        float& shown = scan.statistic[(first + index * Statistic::step) / samplesPerValue];
        shown = std::max(shown, values[index]);
    }
    // Neighbouring windows may place a peak on either side of their border, so both look a little beyond it.
    const std::vector<float> tops = movingMaximum(values, radius);
    for (std::size_t index = before(begin, radius); index < std::min(end + radius, values.size()); ++index) {
        if (values[index] < scan.lowestThreshold || values[index] < tops[index]) {
            continue;
        }
        const std::size_t rise = index;
        for (; index + 1 < values.size() && values[index + 1] == values[rise]; ++index) {
        }
        if (tops[index] == values[rise] && risesClearly(values, rise, 2 * reach)) {
            scan.peaks.push_back({archive.timeOf(first + (rise + index) * Statistic::step / 2), values[rise]});
        }
    }
}

/// A record cut into equal cores, each of which is read with a margin.
struct Windows {
    std::size_t total = 0;
    std::size_t count = 0;
    std::size_t margin = 0;

    /// Where a core begins: total × index / count, of which the product could overflow.
    std::size_t border(std::size_t index) const { return total / count * index + total % count * index / count; }
    SampleRange core(std::size_t index) const { return {border(index), border(index + 1)}; }
    SampleRange padded(std::size_t index) const {
        return {before(border(index), margin), std::min(border(index + 1) + margin, total)};
    }

    /// In order, the windows that reach into any of the stretches.
    std::vector<std::size_t> touching(const std::vector<SampleRange>& stretches) const {
        const std::size_t longest = total / count + 1;
        std::vector<std::size_t> indices;
        std::size_t index = 0;
        for (const SampleRange& stretch : stretches) {
            index = std::max(index, before(stretch.begin, margin) / longest);
            for (; index < count && padded(index).begin < stretch.end; ++index) {
                if (padded(index).end > stretch.begin) {
                    indices.push_back(index);
                }
            }
        }
        return indices;
    }
};

void scanWindows(const Archive& archive, const Scanner& scanner, const DetectOptions& options, double residue,
                 Scan& scan, const Progress& progress) {
    constexpr std::size_t mostValues = 3'000'000;
    const std::size_t total = archive.sampleCount();
    const std::size_t usual =
        std::clamp<std::size_t>(mostValues / archive.layout()->channels().size(), 4096, 1U << 16U);
    const std::size_t margin =
        512 + std::min(static_cast<std::size_t>((scanner.reach + scan.separation / 2) * archive.rate()), usual);
    const std::size_t longest = options.window > 0 ? options.window : std::max(before(usual, 2 * margin), 3 * margin);
    const Windows windows{total, (total + longest - 1) / longest, margin};
    const std::vector<std::size_t> wanted = windows.touching(archive.coverage());
    std::atomic<bool> anyLive = false;
    const auto measure = [&](std::size_t turn) {
        Gather gather = archive.read(windows.padded(wanted[turn]));
        if (!options.recipe.steps.empty()) {
            const RecipeResult result =
                runRecipe(gather, options.recipe, {}, progress.step(turn, wanted.size()).part(0, 0.8));
            gather = withResidue(gather, result.recovered, residue);
            appendNew(scan.messages, result.messages());
        }
        const WhitenedWindow window(gather);
        if (window.hasLiveChannel()) {
            anyLive = true;
        }
        return scanner.statistic(window);
    };
    // Two windows at once keep the threads busy through each other's serial stages. A recipe needs the memory itself.
    const std::size_t together = options.recipe.steps.empty() ? 2 : 1;
    for (std::size_t first = 0; first < wanted.size(); first += together) {
        std::vector<std::optional<Statistic>> statistics(std::min(together, wanted.size() - first));
        parallelFor(
            statistics.size(), [&](std::size_t index) { statistics[index] = measure(first + index); },
            progress.silent());
        for (std::size_t turn = first; turn < first + statistics.size(); ++turn) {
            const Statistic& statistic = *statistics[turn - first];
            collect(statistic, windows.padded(wanted[turn]).begin, windows.core(wanted[turn]), archive, scan);
            appendNew(scan.messages, statistic.notes);
            progress.step(turn, wanted.size()).report(1);
        }
    }
    if (!anyLive) {
        scan.messages.push_back(
            Message("Nothing could be detected, since every channel is dead, muted or in pieces too short to use."));
    }
    std::ranges::stable_sort(scan.peaks, {}, &Detection::time);
}

}  // namespace

const std::vector<Detector>& detectors() {
    static const std::vector<Detector> all = [] {
        std::vector<Detector> list{
            {.name = "auto",
             .label = "Automatic",
             .help = "The Radon stack on a well or line of six or more receivers, and otherwise STA/LTA.",
             .parameters = {thresholdParameter(Phrase("As for the detector that is chosen."), 3.5, 1000),
                            frequencyParameter()}}};
        for (const DetectorDefinition& definition : definitions()) {
            list.push_back(definition.detector);
        }
        for (Detector& detector : list) {
            std::ranges::copy(scanTable().parameters(), std::back_inserter(detector.parameters));
        }
        return list;
    }();
    return all;
}

const Detector& findDetector(std::string_view name) {
    return findNamed(detectors(), name, Message::Pattern<2>("There is no detector '{}'. Choose from: {}."));
}

const Detector& detectorFor(std::string_view name, const Layout& layout) {
    const Detector& named = findDetector(name);
    return named.name == "auto" ? findDetector(isDenseLine(layout) ? "radon" : "stalta") : named;
}

Scan scanRecord(const Archive& archive, const DetectOptions& options, const Progress& progress) {
    constexpr std::size_t fewestSamples = 200;
    const Layout& layout = *archive.layout();
    const Detector& detector = detectorFor(options.detector, layout);
    Values shared;
    Values own;
    for (const auto& [key, value] : options.values) {
        findParameter(detector.parameters, key, detector.name);
        (std::ranges::count(scanTable().parameters(), key, &Parameter::key) > 0 ? shared : own)[key] = value;
    }
    const ScanSettings settings = scanTable().settings(shared, detector.name);
    const Scanner scanner = std::ranges::find(definitions(), detector.name, [](const auto& entry) {
                                return entry.detector.name;
                            })->prepare(layout, own);
    if (archive.sampleCount() < fewestSamples) {
        throw DataError(Message("Detection needs at least {} samples to learn the noise from, and the record has {}.",
                                fewestSamples, archive.sampleCount()));
    }

    const Parameter& threshold = findParameter(detector.parameters, "threshold", detector.name);
    const std::size_t samplesPerValue =
        Statistic::step * (archive.sampleCount() / (Statistic::step * Statistic::mostShown) + 1);
    Scan scan{.detector = detector.name,
              .threshold = own.contains(threshold.key) ? own[threshold.key] : *threshold.defaultValue,
              .lowestThreshold = threshold.minimum,
              .separation = settings.separation.value_or(usualEventSeconds(layout)),
              .statistic = std::vector<float>(archive.sampleCount() / samplesPerValue + 2),
              .start = archive.start(),
              .step = static_cast<double>(samplesPerValue) / archive.rate(),
              .automatic = scanner.automatic};
    if (!settings.separation) {
        scan.automatic["separation"] = scan.separation;
    }
    if (!layout.hasPositions() && layout.receivers().size() > 1) {
        scan.messages.push_back(
            detector.name == "stalta"
                ? Message("There is no geometry, so the coincidence window is a guess.")
                : Message("There is no geometry, so the receivers are taken as evenly spaced, in order."));
    }
    scanWindows(archive, scanner, options, settings.residue, scan, progress);
    scan.statistic.resize((archive.sampleCount() + samplesPerValue - 1) / samplesPerValue);
    scan.notes = textsOf(scan.messages);
    return scan;
}

std::vector<Detection> declareEvents(const Scan& scan, double threshold) {
    const std::vector<Detection>& peaks = scan.peaks;
    std::vector<std::size_t> order(peaks.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t index) { return peaks[index].score < threshold; });
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) { return peaks[index].score; });
    const auto firstFrom = [&](Time time, double separations) {
        const Time from = time.plusSeconds(separations * scan.separation);
        return static_cast<std::size_t>(std::ranges::lower_bound(peaks, from, {}, &Detection::time) - peaks.begin());
    };

    // The strongest peaks claim their neighbours first. So a lower threshold adds events, and changes none.
    std::vector<bool> claimed(peaks.size());
    std::vector<Detection> events;
    for (const std::size_t index : order) {
        if (claimed[index]) {
            continue;
        }
        const Detection& strongest = peaks[index];
        // If this is an S arrival, its P is the clearest peak before it.
        Detection onset{strongest.time, std::max(scan.threshold, strongest.score / 20)};
        for (std::size_t other = firstFrom(strongest.time, -1); other < index; ++other) {
            onset = !claimed[other] && peaks[other].score >= onset.score ? peaks[other] : onset;
        }
        const std::size_t codaStart = firstFrom(strongest.time, 1);
        const std::size_t codaEnd = firstFrom(strongest.time, 2);
        const bool hasP = onset.time < strongest.time;
        for (std::size_t other = firstFrom(onset.time, hasP ? -0.5 : -1); other < codaEnd; ++other) {
            claimed[other] = claimed[other] || other < codaStart || peaks[other].score < strongest.score / 5;
        }
        events.push_back({onset.time, strongest.score});
    }
    std::ranges::sort(events, {}, &Detection::time);
    return events;
}

}  // namespace undertone
