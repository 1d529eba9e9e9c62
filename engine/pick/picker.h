#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/event.h"
#include "engine/catalog/stage.h"
#include "engine/core/gather.h"

namespace undertone {

/// One event's surroundings.
struct PickInput {
    const Gather& raw;
    const Gather* recovered = nullptr;  ///< If set, it says where to look. Onsets are timed on `raw`.
    std::optional<Time> detected;       ///< Empty where the whole gather is taken as one event.
    std::optional<Time> previous;       ///< The neighbouring events, which keep their own arrivals.
    std::optional<Time> next;
    StageContext context;
};

/// What is known of an event before it is picked.
struct EventHint {
    TimeRange when;  ///< It has an arrival in here. For a detection, both ends are its time.
    std::optional<Position> position;
    std::optional<Time> origin;  ///< Without it, `when` starts with the first arrival from `position`.
    bool isSettled = false;      ///< It has its picks, and is listed so that no other event takes them.
    double score = 0;            ///< Its detection's. The better event takes its arrivals first, as it did there.
};

/// For each event its picks, or nothing where it is left to be picked by itself.
using JointPicks = std::vector<std::optional<std::vector<Pick>>>;

struct Picker : Stage {
    /// Gives each receiver at most one P and one S pick, whose `method` says how it was timed.
    std::function<std::vector<Pick>(const PickInput&, const SettingValues&)> pick;
    /// The longest S − P time in seconds, which sets the window. If unset, it follows from the array's size.
    std::function<double(const Layout&, const SettingValues&)> span;
    /// The methods of its picks that are all late alike where noise hides the onset. No residual shows that, so
    /// locators widen their uncertainty for it.
    std::vector<std::string> lateInNoise;
    /// If set, it gets all the events first, in order of time, so that it can share out the arrivals among them.
    std::function<JointPicks(const std::vector<EventHint>&, const StageContext&, const SettingValues&)> pickTogether{};
};

/// Picks that name no method get the picker's name.
template <class Settings>
Picker makePicker(Stage stage, std::vector<Pick> (*function)(const PickInput&, const Settings&),
                  const SettingTable<Settings>& table) {
    stage.settings = table.settings();
    const auto pick = [function, table, name = stage.name](const PickInput& input, const SettingValues& values) {
        std::vector<Pick> picks = function(input, table.read(values, name));
        for (Pick& made : picks) {
            made.method = made.method.empty() ? name : made.method;
        }
        return picks;
    };
    return {std::move(stage), pick};
}

/// The part of the record that shows an event detected at `time`, with some noise before it.
SampleRange windowAround(Time time, const Archive& archive, const Picker& picker, const SettingValues& values);

/// The picks of each event that is not settled. They must be in order of time.
std::vector<std::vector<Pick>> pickEach(const std::vector<EventHint>& events, const Picker& picker,
                                        const SettingValues& values, const StageContext& context);

}  // namespace undertone
