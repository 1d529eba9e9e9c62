// The Radon detector (after Sabbione, Sacchi and Velis): robust z-scores Z of each receiver's envelope, stacked along
// apex-shifted parabolas Δ, as T(τ) = max over Δ of Σ min(Z(τ + Δ), 4) / √N. The clip keeps one receiver from
// triggering alone.

#include "engine/archive/archive.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/detect/background.h"
#include "engine/detect/chance_search.h"
#include "engine/detect/false_alarms.h"
#include "engine/detect/whitened_window.h"
#include "engine/detect/window_scan.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/arrays/parabola_stack.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct RadonStackSettings {
    std::optional<double> threshold;
    std::optional<double> falseAlarms;
    std::optional<double> frequency;
    double velocity = 2000;
};

constexpr float clipLevel = 4;
constexpr std::size_t fewestForStack = 3;
/// These bound the work on long and dense arrays: beyond them, cells and receivers are pooled.
constexpr double mostMoveoutCells = 64;
constexpr std::size_t mostStackedRows = 40;

/// Envelope z-scores in cells of `pooled` band steps; 0 in gaps.
void envelopeScores(std::span<const float> energy, std::size_t pooled, std::span<float> scores) {
    constexpr std::size_t levelBlock = 64;
    if (pooled == 1) {
        std::ranges::transform(energy.first(scores.size()), scores.begin(), [](float own) { return std::sqrt(own); });
    } else {
        for (std::size_t cell = 0; cell < scores.size(); ++cell) {
            const std::size_t first = cell * pooled - std::min(cell * pooled, pooled / 2);
            const std::span<const float> part = energy.subspan(first, pooled);
            scores[cell] = std::ranges::min(part) > 0 ? std::sqrt(sum(part)) : 0;
        }
    }
    const std::vector<float> level = backgroundLevel(scores, levelBlock);
    const float spread = relativeSpread(scores, level);
    std::ranges::transform(scores, level, scores.begin(),
                           [spread](float own, float usual) { return own > 0 ? (own / usual - 1) / spread : 0; });
}

/// Above the clip a trace of slope remains, so that a strong event's best moveout is still its own.
Matrix<float> clipped(Matrix<float> scores) {
    for (float& score : scores.flat()) {
        score = score > clipLevel ? clipLevel + 0.02F * std::log(score / clipLevel) : score;
    }
    return scores;
}

/// The stack's centre and standard deviation in noise. That is √N unless the noise is coherent between receivers.
std::pair<float, float> stackNoise(const Matrix<float>& rows, float receivers) {
    std::vector<float> flat(rows.columns());
    for (std::size_t row = 0; row < rows.rows(); ++row) {
        addScaled(rows[row], 1, flat);
    }
    std::erase(flat, 0);
    constexpr std::size_t mostProbes = 2048;
    std::vector<float> probes;
    for (std::size_t cell = 0; cell < flat.size(); cell += flat.size() / mostProbes + 1) {
        probes.push_back(flat[cell]);
    }
    // From the lowest values upward, and on the lower side, since events may fill most of the window.
    float deviation = std::sqrt(receivers);
    float centre = quantile(probes, 0.1) + deviation;
    for (int turn = 0; turn < 3; ++turn) {
        std::vector<float> quiet = probes;
        std::erase_if(quiet, [&](float value) { return value > centre + 3 * deviation; });
        centre = median(quiet);
        deviation = std::max(std::sqrt(receivers), centre - quantile(quiet, 0.1587));
    }
    return {centre, deviation};
}

/// One band's scores, ready to be stacked.
struct RadonBand {
    GroupedRows groups;  ///< Of the clipped scores.
    GroupedRows unclipped;
    std::vector<Parabola> parabolas;
    std::size_t step = 1;  ///< Samples to a cell.
    float live = 0;        ///< How many receivers are.
};

RadonBand radonBand(const WhitenedWindow& window, const ReceiverLine& line, const Band& band, double velocity) {
    const Layout& layout = window.layout();
    const auto step = static_cast<double>(band.step);
    // Without geometry: a period and a half from one receiver to the next.
    const double moveout = line.measured ? line.aperture() / velocity * layout.rate()
                                         : std::min(1.5 * band.period * line.aperture(), mostMoveoutCells * step);
    const double cells = std::min(moveout, static_cast<double>(window.sampleCount()) / 2) / step;
    const auto pooled = static_cast<std::size_t>(std::max(1.0, std::ceil(cells / mostMoveoutCells)));
    Matrix<float> scores(line.receivers.size(), window.sampleCount() / band.step / pooled);
    parallelFor(scores.rows(), [&](std::size_t row) {
        envelopeScores(window.energy(layout.receivers()[line.receivers[row]].channels, band), pooled, scores[row]);
    });
    RadonBand result{.groups = {clipped(scores), line.along, mostStackedRows},
                     .unclipped = {scores, line.along, mostStackedRows},
                     .step = band.step * pooled};
    result.parabolas = everyParabola(result.groups.along, cells / static_cast<double>(pooled));
    for (std::size_t row = 0; row < scores.rows(); ++row) {
        result.live += peak(scores[row]) > 0 ? 1 : 0;
    }
    return result;
}

/// `rows` and `unclipped` are those of the band, shifted or not.
std::vector<float> stackScores(const RadonBand& band, const Matrix<float>& rows, const Matrix<float>& unclipped) {
    if (band.live < fewestForStack || rows.empty()) {
        return {};
    }
    const auto [centre, deviation] = stackNoise(rows, band.live);
    std::vector<float> stack = bestStack(rows, band.parabolas);
    std::vector<float> crossed(rows.rows());
    for (std::size_t cell = 0; cell < stack.size(); ++cell) {
        // Where the clip saturates the stack, the median receiver ranks the event instead.
        if (stack[cell] > 0.7F * clipLevel * band.live) {
            const std::vector<double>& delays = bestParabola(rows, band.parabolas, cell).exactDelays;
            for (std::size_t row = 0; row < crossed.size(); ++row) {
                crossed[row] = valueAt(unclipped[row], static_cast<double>(cell) + delays[row]);
            }
            stack[cell] = std::max(stack[cell], median(crossed) * static_cast<float>(crossed.size()));
        }
        stack[cell] = (stack[cell] - std::max(centre, 0.0F)) / deviation;
    }
    return stack;
}

Matrix<float> shiftedScores(const Matrix<float>& rows, std::size_t step, const Shuffle& shuffle) {
    Matrix<float> shifted(rows.rows(), shuffle.sampleCount() / step);
    for (std::size_t row = 0; row < rows.rows(); ++row) {
        shuffle.apply<float>(row, rows[row], step, shifted[row]);
    }
    return shifted;
}

/// Receivers that are stacked as one group are shifted as one, which keeps the noise that neighbours share.
std::vector<Statistic> radonActivity(const std::vector<RadonBand>& bands, std::size_t samples) {
    std::vector<Statistic> activity(bands.front().groups.rows.rows(), Statistic(samples));
    parallelFor(activity.size(), [&](std::size_t row) {
        for (const RadonBand& band : bands) {
            activity[row].raiseTo(band.unclipped.rows[row], band.step);
        }
    });
    return activity;
}

std::vector<float> radonChance(const std::vector<RadonBand>& bands, const Shuffle& shuffle) {
    if (shuffle.sampleCount() == 0) {
        return {};
    }
    Statistic chance(shuffle.sampleCount());
    for (const RadonBand& band : bands) {
        chance.raiseTo(stackScores(band, shiftedScores(band.groups.rows, band.step, shuffle),
                                   shiftedScores(band.unclipped.rows, band.step, shuffle)),
                       band.step);
    }
    return std::move(chance.values);
}

Statistic radonStatistic(const WhitenedWindow& window, const ReceiverLine& line, const RadonStackSettings& settings,
                         const ChanceSearch& search) {
    Statistic result(window.sampleCount());
    std::vector<RadonBand> bands;
    for (const Band& band : searchBands(settings.frequency, window.layout().rate(), window.sampleCount())) {
        const RadonBand& made = bands.emplace_back(radonBand(window, line, band, settings.velocity));
        result.raiseTo(stackScores(made, made.groups.rows, made.unclipped.rows), made.step);
    }
    ChancePlan plan = search.plan(radonActivity(bands, window.sampleCount()));
    result.chance = radonChance(bands, plan.shuffle);
    result.eventLengths = std::move(plan.eventLengths);
    if (lacksReceivers(window, fewestForStack)) {
        result.notes.push_back(
            Message("Where fewer than three receivers are live, the radon detector misses events. Use stalta there."));
    }
    return result;
}

/// Whether a wave reaches the next receiver within a few of the longest periods searched. On a rock sample, sensors a
/// hand apart are a sparse network.
bool neighboursAgree(const Layout& layout) {
    constexpr double usualVelocity = 4000;
    constexpr double mostSamples = 3 * 80;
    const ReceiverLine line = receiverLine(layout);
    const double spacing = line.aperture() / static_cast<double>(line.receivers.size() - 1);
    return !line.measured || spacing / usualVelocity * layout.rate() <= mostSamples;
}

Scanner prepareRadonStack(const StageContext& context, const RadonStackSettings& settings) {
    const Layout& layout = *context.archive->layout();
    requireSuitable(layout, "radon", settings.frequency, fewestForStack);
    const ReceiverLine line = receiverLine(layout);
    const ChanceSearch search(*context.archive, 0.5);
    return {.statistic = afterWhitening(
                [=](const WhitenedWindow& window) { return radonStatistic(window, line, settings, search); }),
            .reach = line.measured ? line.aperture() / settings.velocity : 0,
            .notes = withoutGeometry(
                layout, Message("There is no geometry, so the receivers are taken as evenly spaced, in order.")),
            .usual = UsualScores{.threshold = 7, .fall = 0.3}};
}

}  // namespace

DetectorStage radonDetector() {
    using S = RadonStackSettings;
    const SettingTable<S> table{
        {&S::threshold, thresholdParameter(Phrase("How many standard deviations the stack must rise above noise. "
                                                  "Automatic: set by the false alarms that are allowed."),
                                           4.5, 1000)},
        {&S::falseAlarms, falseAlarmsParameter()},
        {&S::frequency, frequencyParameter()},
        {&S::velocity,
         {.key = "velocity",
          .label = "Slowest velocity",
          .help = "The slowest apparent velocity along the array. It sets the steepest moveout that is tried.",
          .unit = "m/s",
          .minimum = 100,
          .maximum = 20000,
          .logarithmic = true}}};
    DetectorStage detector = makeDetector(
        {.name = "radon",
         .label = "Radon stack",
         .help = "For wells and lines: stacks envelopes along parabolic moveouts, whatever their polarity."},
        prepareRadonStack, table);
    detector.suitability = [](const Layout& layout, const StageContext&) {
        return isDenseLine(layout) && neighboursAgree(layout) ? Suitability::Good : Suitability::OnRequest;
    };
    return detector;
}

}  // namespace undertone
