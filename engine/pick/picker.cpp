#include "engine/pick/picker.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "engine/archive/archive.h"
#include "engine/core/parallel.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {
namespace {

/// Two events may have timed their arrivals back to one onset. It stays with an event that was picked jointly, and
/// among equals with the one that has more picks.
void dropSharedPicks(std::vector<std::vector<Pick>>& picks, const JointPicks& joint, double rate) {
    std::vector<std::size_t> order(picks.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) {
        return std::pair(joint[index].has_value(), picks[index].size());
    });
    std::map<std::string, std::multimap<Time, double>> kept;
    for (const std::size_t index : order) {
        std::erase_if(picks[index], [&](const Pick& pick) {
            const std::multimap<Time, double>& others = kept[pick.station];
            const auto isSame = [&](const auto& other) {
                return std::abs(other.first.secondsSince(pick.time)) <
                       2 * std::min(pick.uncertainty, other.second) + 2 / rate;
            };
            const auto next = others.lower_bound(pick.time);
            return (next != others.end() && isSame(*next)) || (next != others.begin() && isSame(*std::prev(next)));
        });
        for (const Pick& pick : picks[index]) {
            kept[pick.station].emplace(pick.time, pick.uncertainty);
        }
    }
}

}  // namespace

SampleRange windowAround(Time time, const Archive& archive, const Picker& picker, const SettingValues& values) {
    // Fewer samples before an event would not show its noise level.
    constexpr double fewestSamples = 200;
    const Layout& layout = *archive.layout();
    const double span =
        std::max(picker.span ? picker.span(layout, values) : usualEventSeconds(layout), fewestSamples / archive.rate());
    const auto sampleAt = [&](double spans) {
        const double sample = (time.secondsSince(archive.start()) + spans * span) * archive.rate();
        return static_cast<std::size_t>(std::clamp(sample, 0.0, static_cast<double>(archive.sampleCount())));
    };
    // The detection may be of P or of S, so the other phase lies within one span either way. The second is margin.
    return {sampleAt(-2), sampleAt(2)};
}

std::vector<std::vector<Pick>> pickEach(const std::vector<EventHint>& events, const Picker& picker,
                                        const SettingValues& values, const StageContext& context) {
    const auto timeOf = [&](std::size_t index) {
        return index < events.size() ? std::optional(events[index].when.from) : std::nullopt;
    };
    JointPicks joint = picker.pickTogether ? picker.pickTogether(events, context, values) : JointPicks(events.size());
    StageContext quiet = context;
    quiet.progress = context.progress.silent();
    std::vector<std::vector<Pick>> picks(events.size());
    const auto pickOne = [&](std::size_t index) {
        if (events[index].isSettled) {
            return;
        }
        if (joint[index]) {
            picks[index] = std::move(*joint[index]);
            return;
        }
        const Gather raw = context.archive->read(windowAround(*timeOf(index), *context.archive, picker, values));
        if (raw.empty()) {
            return;
        }
        const bool guided = context.recipe != nullptr;
        const Gather recovered = guided ? runRecipe(raw, *context.recipe, {}, quiet.progress).recovered : Gather{};
        picks[index] = picker.pick(
            {raw, guided ? &recovered : nullptr, timeOf(index), timeOf(index - 1), timeOf(index + 1), quiet}, values);
    };
    parallelFor(events.size(), pickOne, context.progress);
    if (picker.pickTogether) {
        dropSharedPicks(picks, joint, context.archive->rate());
    }
    return picks;
}

}  // namespace undertone
