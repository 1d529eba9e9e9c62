#pragma once

#include <functional>

#include "engine/catalog/event.h"
#include "engine/catalog/stage.h"
#include "engine/traveltime/travel_times.h"

namespace undertone {

struct Locator : Stage {
    /// Picks at stations that the geometry lacks are left out. Throws a DataError that says why if the event cannot be
    /// located.
    std::function<Location(const Event&, const StageContext&, const SettingValues&)> locate;
};

/// Each location records the locator's name.
template <class Settings>
Locator makeLocator(Stage stage, Location (*function)(const Event&, const StageContext&, const Settings&),
                    const SettingTable<Settings>& table) {
    stage.settings = table.settings();
    const auto run = [function, table, name = stage.name](const Event& event, const StageContext& context,
                                                          const SettingValues& values) {
        Location location = function(event, context, table.read(values, name));
        location.method = name;
        return location;
    };
    return {std::move(stage), run};
}

/// Sets the location's arrivals, rms and gap from its time and position. Outliers get their residuals too, so that a
/// reviewer sees how far off they are. `weightOf` says how much the fit used a pick; without it, all but outliers
/// count.
void describeFit(Location& location, const std::vector<Pick>& picks, const StageContext& context,
                 const std::function<double(const Pick&)>& weightOf = {});

}  // namespace undertone
