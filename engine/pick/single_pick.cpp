// One pick at a time, as a reviewer makes and moves them.

#include <algorithm>
#include <cmath>

#include "engine/dsp/noise/cleaning.h"
#include "engine/dsp/series/series.h"
#include "engine/pick/onset_picker.h"
#include "engine/pick/pick.h"

namespace undertone {
namespace {

/// One receiver's surroundings of a time.
struct Neighbourhood {
    Neighbourhood(const Gather& whole, std::size_t receiver, Time time, double reach) {
        // Enough for the filters to settle, and to learn the noise and the dominant period.
        constexpr double marginSamples = 1500;
        const double margin = reach + marginSamples / whole.rate();
        const SampleRange range = whole.samplesIn({time.plusSeconds(-margin), time.plusSeconds(margin)});
        std::vector<Channel> channels;
        const std::vector<std::size_t>& own = whole.layout().receivers().at(receiver).channels;
        Matrix<double> samples(own.size(), range.size());
        for (const std::size_t channel : own) {
            std::ranges::copy(whole[channel].subspan(range.begin, range.size()), samples[channels.size()].begin());
            channels.push_back(whole.layout().channels()[channel]);
        }
        gather = {std::make_shared<const Layout>(std::move(channels), whole.rate()), whole.timeOf(range.begin),
                  std::move(samples)};
        search = gather.samplesIn({time.plusSeconds(-reach), time.plusSeconds(reach + 1 / whole.rate())});
        if (search.size() > 0) {
            traces = filterForOnsets(conditionAndDespike(gather), std::array<std::size_t, 1>{}, search).front();
        }
    }

    bool isLive() const { return search.begin < traces.usable.end && search.end > traces.usable.begin; }

    Gather gather;
    SampleRange search;
    OnsetTraces traces;
};

}  // namespace

std::optional<Pick> pickNear(const Gather& raw, std::size_t receiver, Wave phase, Time near, double reach) {
    // The AIC needs some noise before the onset, and the first peak comes within a cycle and a half after it.
    constexpr double periodsOfNoise = 3;
    constexpr double periodsToPeak = 1.5;
    constexpr double periodsPastPeak = 0.5;
    const Neighbourhood around(raw, receiver, near, reach);
    if (!around.isLive()) {
        return std::nullopt;
    }
    const OnsetTraces& traces = around.traces;
    const SampleRange window{before(around.search.begin, traces.samplesIn(periodsOfNoise)),
                             around.search.end + traces.samplesIn(periodsToPeak)};
    // The window ends at the arrival's peak, lest the quiet after it hide the step.
    const std::vector<float> squares =
        meanSquare(traces.matched, phase == Wave::S ? traces.horizontalRows : traces.verticalRows);
    const std::size_t top =
        around.search.begin + indexOfLargest(std::span(squares).subspan(
                                  around.search.begin, std::min(window.end, squares.size()) - around.search.begin));
    const SampleRange rising{window.begin, top + traces.samplesIn(periodsPastPeak)};
    const Onset onset =
        phase == Wave::P ? timeFirstArrival(traces, rising) : timeShearOnset(traces, top, window.begin, {}, {});
    const Pick pick = makePick(around.gather, traces, {phase, onset});
    return std::abs(pick.time.secondsSince(near)) <= reach && *pick.snr >= usualLeastSnr ? std::optional(pick)
                                                                                         : std::nullopt;
}

Pick measurePick(const Gather& raw, Pick pick) {
    const std::vector<Receiver>& receivers = raw.layout().receivers();
    if (const auto found = std::ranges::find(receivers, pick.station, &Receiver::name); found != receivers.end()) {
        const Neighbourhood around(raw, static_cast<std::size_t>(found - receivers.begin()), pick.time, 0);
        if (around.isLive()) {
            describeArrival(around.traces, around.search.begin, pick);
        }
    }
    return pick;
}

std::optional<FirstMotion> firstMotion(const Gather& raw, std::size_t receiver, Time onset) {
    const Neighbourhood around(raw, receiver, onset, 0);
    const auto swing = around.isLive() ? firstSwing(around.traces, around.search.begin) : std::nullopt;
    return swing ? std::optional(swing->motion) : std::nullopt;
}

}  // namespace undertone
