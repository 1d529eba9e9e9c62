// The Radon detector (after Sabbione, Sacchi and Velis): robust z-scores Z of each receiver's envelope, stacked along
// apex-shifted parabolas Δ, as T(τ) = max over Δ of Σ min(Z(τ + Δ), 4) / √N. The clip keeps one receiver from
// triggering alone.

#include "engine/archive/archive.h"
#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/detect/background.h"
#include "engine/detect/whitened_window.h"
#include "engine/detect/window_scan.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/dsp/arrays/parabola_stack.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

struct RadonStackSettings {
    double threshold = 7;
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
    const float centre = median(flat);
    // The lower side is measured, which events leave alone.
    return {centre, std::max(std::sqrt(receivers), centre - quantile(flat, 0.1587))};
}

std::vector<float> stackScores(const Matrix<float>& scores, const ReceiverLine& line, double longest) {
    float live = 0;
    for (std::size_t row = 0; row < scores.rows(); ++row) {
        live += peak(scores[row]) > 0 ? 1 : 0;
    }
    if (live < fewestForStack) {
        return {};
    }
    const GroupedRows groups(clipped(scores), line.along, mostStackedRows);
    const GroupedRows unclipped(scores, line.along, mostStackedRows);
    const std::vector<Parabola> parabolas = everyParabola(groups.along, longest);
    const auto [centre, deviation] = stackNoise(groups.rows, live);
    std::vector<float> stack = bestStack(groups.rows, parabolas);
    std::vector<float> crossed(groups.rows.rows());
    for (std::size_t cell = 0; cell < stack.size(); ++cell) {
        // Where the clip saturates the stack, the median receiver ranks the event instead.
        if (stack[cell] > 0.7F * clipLevel * live) {
            const std::vector<double>& delays = bestParabola(groups.rows, parabolas, cell).exactDelays;
            for (std::size_t row = 0; row < crossed.size(); ++row) {
                crossed[row] = valueAt(unclipped.rows[row], static_cast<double>(cell) + delays[row]);
            }
            stack[cell] = std::max(stack[cell], median(crossed) * static_cast<float>(crossed.size()));
        }
        stack[cell] = (stack[cell] - std::max(centre, 0.0F)) / deviation;
    }
    return stack;
}

Statistic radonStatistic(const WhitenedWindow& window, const ReceiverLine& line, const RadonStackSettings& settings) {
    const Layout& layout = window.layout();
    Statistic result(window.sampleCount());
    for (const Band& band : searchBands(settings.frequency, layout.rate(), window.sampleCount())) {
        const auto step = static_cast<double>(band.step);
        // Without geometry: a period and a half from one receiver to the next.
        const double moveout = line.measured ? line.aperture() / settings.velocity * layout.rate()
                                             : std::min(1.5 * band.period * line.aperture(), mostMoveoutCells * step);
        const double cells = std::min(moveout, static_cast<double>(window.sampleCount()) / 2) / step;
        const auto pooled = static_cast<std::size_t>(std::max(1.0, std::ceil(cells / mostMoveoutCells)));
        Matrix<float> scores(line.receivers.size(), window.sampleCount() / band.step / pooled);
        parallelFor(scores.rows(), [&](std::size_t row) {
            envelopeScores(window.energy(layout.receivers()[line.receivers[row]].channels, band), pooled, scores[row]);
        });
        result.raiseTo(stackScores(scores, line, cells / static_cast<double>(pooled)), band.step * pooled);
    }
    if (lacksReceivers(window, fewestForStack)) {
        result.notes.push_back(
            Message("Where fewer than three receivers are live, the radon detector misses events. Use stalta there."));
    }
    return result;
}

Scanner prepareRadonStack(const StageContext& context, const RadonStackSettings& settings) {
    const Layout& layout = *context.archive->layout();
    requireSuitable(layout, "radon", settings.frequency, fewestForStack);
    const ReceiverLine line = receiverLine(layout);
    return {.statistic =
                afterWhitening([=](const WhitenedWindow& window) { return radonStatistic(window, line, settings); }),
            .reach = line.measured ? line.aperture() / settings.velocity : 0,
            .notes = withoutGeometry(
                layout, Message("There is no geometry, so the receivers are taken as evenly spaced, in order."))};
}

}  // namespace

DetectorStage radonDetector() {
    using S = RadonStackSettings;
    const SettingTable<S> table{
        {&S::threshold,
         thresholdParameter(Phrase("How many standard deviations the stack must rise above noise."), 4.5, 1000)},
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
        return isDenseLine(layout) ? Suitability::Good : Suitability::OnRequest;
    };
    return detector;
}

}  // namespace undertone
