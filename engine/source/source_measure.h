#pragma once

#include <functional>

#include "engine/catalog/event.h"
#include "engine/catalog/stage.h"

namespace undertone {

struct SourceMeasure : Stage {
    /// Adds what it measures to an event that has a location. Throws a DataError that says why if it cannot.
    std::function<void(Event&, const StageContext&, const SettingValues&)> measure;
};

/// Each magnitude that the function appends records the measure's name.
template <class Settings>
SourceMeasure makeSourceMeasure(Stage stage, void (*function)(Event&, const StageContext&, const Settings&),
                                const SettingTable<Settings>& table) {
    stage.settings = table.settings();
    const auto run = [function, table, name = stage.name](Event& event, const StageContext& context,
                                                          const SettingValues& values) {
        const std::size_t known = event.magnitudes.size();
        function(event, context, table.read(values, name));
        for (std::size_t index = known; index < event.magnitudes.size(); ++index) {
            event.magnitudes[index].method = name;
        }
    };
    return {std::move(stage), run};
}

}  // namespace undertone
