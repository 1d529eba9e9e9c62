#pragma once

// A stage is a detector, picker, locator or source measure. Like a method, it is a plain function, a table of its
// settings, and one line in the registry of its kind.

#include <string>
#include <vector>

#include "engine/core/geometry.h"
#include "engine/core/progress.h"
#include "engine/core/settings.h"

namespace undertone {

class Archive;
class TravelTables;
class TravelTimes;
struct Recipe;

/// What menus, help and forms know of a stage of any kind.
struct Stage {
    std::string name;
    std::string label;
    std::string help;
    SettingList settings;
};

/// A stage by name, with the settings that differ from its defaults.
struct StageChoice {
    std::string name;
    SettingValues values;

    bool operator==(const StageChoice&) const = default;
};

/// What a stage may draw on besides the events. The caller keeps it all alive.
struct StageContext {
    const Archive* archive = nullptr;          ///< Detectors and pickers always have one.
    const Geometry* geometry = nullptr;        ///< Locators and source measures always have one…
    const TravelTimes* travelTimes = nullptr;  ///< …and these. Without a model, detectors and pickers do not.
    const Recipe* recipe = nullptr;            ///< Null unless the record is to be denoised first.
    Progress progress;
    std::size_t window = 0;                ///< The samples that a detector reads at once; 0 lets it choose.
    const TravelTables* tables = nullptr;  ///< The travel times to the geometry's stations, for searches.
    /// What the user has set of migration's bands and box, for stages that search as it does.
    SettingValues migration{};
};

}  // namespace undertone
