// The default picker. With a model, picks belong to an event because one source explains them all.

#include <algorithm>

#include "engine/archive/archive.h"
#include "engine/core/parallel.h"
#include "engine/detect/migration/migration_settings.h"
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

JointPicks pickByModel(const std::vector<EventHint>& events, const StageContext& context, const SettingValues& values) {
    const PickerSettings settings = pickerTable().read(values, "pick");
    JointPicks picks(events.size());
    if (!canMigrate(*context.archive->layout(), context)) {
        return picks;
    }
    StageContext seeking = context;
    seeking.progress = context.progress.part(0, 0.3);
    MigrationSettings migration = migrationTable().read(context.migration, "detect");
    if (settings.periodAt(context.archive->rate())) {
        migration.frequency = settings.frequency;
    }
    const OnsetReader reader(seeking, migration.bounds(), migration.onsets());
    const std::vector<std::optional<Source>> sources = sourcesOf(events, reader, seeking);
    const TakenArrivals taken = arrivalsTaken(sources, reader.groups().size());
    const auto pickOne = [&](std::size_t index) {
        if (sources[index] && !events[index].isSettled) {
            picks[index] = sources[index]->matches.empty()
                               ? std::vector<Pick>()
                               : pickSource(*sources[index], taken, reader, context, settings);
        }
    };
    parallelFor(events.size(), pickOne, context.progress.part(0.3, 1));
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
