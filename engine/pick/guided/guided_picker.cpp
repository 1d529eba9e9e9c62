// The default picker. With a model, picks belong to an event because one source explains them all.

#include <algorithm>
#include <cmath>
#include <map>

#include "engine/archive/archive.h"
#include "engine/core/parallel.h"
#include "engine/pick/guided/event_picks.h"
#include "engine/pick/guided/event_sources.h"

namespace undertone {
namespace {

TakenArrivals arrivalsTaken(const std::vector<std::optional<Source>>& sources, std::size_t stations) {
    TakenArrivals taken(stations);
    for (const std::optional<Source>& source : sources) {
        for (const Match& match : source ? source->matches : std::vector<Match>()) {
            taken[match.station].push_back(match.candidate.seconds);
        }
    }
    for (std::vector<double>& times : taken) {
        std::ranges::sort(times);
    }
    return taken;
}

/// Two events may have timed their peaks back to one onset. It stays with the one that has the better score.
void dropSharedPicks(JointPicks& picks, const std::vector<std::optional<Source>>& sources, double rate) {
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < sources.size(); ++index) {
        if (picks[index]) {
            order.push_back(index);
        }
    }
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t index) { return sources[index]->score; });
    std::map<std::string, std::multimap<Time, double>> kept;
    for (const std::size_t index : order) {
        std::erase_if(*picks[index], [&](const Pick& pick) {
            const std::multimap<Time, double>& others = kept[pick.station];
            const auto isSame = [&](const auto& other) {
                return std::abs(other.first.secondsSince(pick.time)) < pick.uncertainty + other.second + 2 / rate;
            };
            const auto next = others.lower_bound(pick.time);
            return (next != others.end() && isSame(*next)) || (next != others.begin() && isSame(*std::prev(next)));
        });
        for (const Pick& pick : *picks[index]) {
            kept[pick.station].emplace(pick.time, pick.uncertainty);
        }
    }
}

JointPicks pickByModel(const std::vector<EventHint>& events, const StageContext& context, const SettingValues& values) {
    const PickerSettings settings = pickerTable().read(values, "pick");
    JointPicks picks(events.size());
    if (!canMigrate(*context.archive->layout(), context)) {
        return picks;
    }
    StageContext seeking = context;
    seeking.progress = context.progress.part(0, 0.3);
    const OnsetReader reader(seeking, {}, {});
    const std::vector<std::optional<Source>> sources = sourcesOf(events, reader, seeking);
    const TakenArrivals taken = arrivalsTaken(sources, reader.groups().size());
    const auto pickOne = [&](std::size_t index) {
        if (sources[index] && !events[index].isSettled) {
            picks[index] = pickSource(*sources[index], taken, reader, context, settings);
        }
    };
    parallelFor(events.size(), pickOne, context.progress.part(0.3, 1));
    dropSharedPicks(picks, sources, context.archive->rate());
    return picks;
}

}  // namespace

Picker guidedPicker() {
    Picker picker = onsetPicker();
    static_cast<Stage&>(picker) = {.name = "guided",
                                   .label = "Guided by the model",
                                   .help =
                                       "Picks near the times that the velocity model predicts, locates, and picks "
                                       "again. Without a model or positions it picks as onset does.",
                                   .settings = picker.settings};
    picker.pickTogether = pickByModel;
    return picker;
}

}  // namespace undertone
