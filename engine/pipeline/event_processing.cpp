// Picks, measures and locates a project's events.

#include <algorithm>

#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/core/record_time.h"
#include "engine/jobs/run_recipe.h"
#include "engine/locate/locate.h"
#include "engine/pick/pick.h"
#include "engine/store/edits.h"

namespace undertone {
namespace {

/// For an event whose picks have gone. It stays at `time`, which it may have had only from them or its location.
void dropLocation(Event& event, Time time) {
    event.detection = event.detection.value_or(Detection{time});
    event.location.reset();
}

}  // namespace

SampleRange reviewWindow(const Archive& archive, const Event& event, const ProjectSettings& settings) {
    // A pick that is wrong by hours must not have hours read.
    constexpr double farthestInWindows = 10;
    const Time time = arrivalTime(event);
    if (!archive.range().contains(time)) {
        return {};
    }
    const SampleRange usual = eventWindow(archive, time, settings.pickerValues);
    const auto count = static_cast<double>(archive.sampleCount());
    const auto size = static_cast<double>(usual.size());
    SampleRange range = usual;
    for (const Pick& pick : event.picks) {
        const double sample = pick.time.secondsSince(archive.start()) * archive.rate();
        if (std::abs(pick.time.secondsSince(time)) * archive.rate() < farthestInWindows * size) {
            range.begin = std::min(range.begin, static_cast<std::size_t>(std::clamp(sample - size / 8, 0.0, count)));
            range.end = std::max(range.end, static_cast<std::size_t>(std::clamp(sample + size / 8, 0.0, count)));
        }
    }
    return range;
}

void remeasure(Event& event, const Archive& archive, const ProjectSettings& settings) {
    const SampleRange window = reviewWindow(archive, event, settings);
    if (window.size() == 0) {
        return;
    }
    const Gather raw = archive.read(window);
    for (Pick& pick : event.picks) {
        const Polarity polarity = pick.polarity;
        pick = measurePick(raw, pick);
        pick.polarity = polarity;
    }
}

Message relocate(Event& event, const ProjectSettings& settings) {
    if (event.picks.empty() && event.location && !event.location->arrivals.empty()) {
        dropLocation(event, arrivalTime(event));
    }
    if (settings.geometry.stations.empty()) {
        return Message("Locating takes the receivers' positions.");
    }
    if (!settings.model) {
        return Message("Locating takes a velocity model.");
    }
    if (event.picks.empty()) {
        return Message("Locating takes picks.");
    }
    try {
        event.location = locate(event.picks, settings.geometry, *settings.model, settings.locatorValues);
        return {};
    } catch (const DataError& error) {
        event.location.reset();
        return error.message();
    }
}

void pickAndLocate(std::vector<Event>& events, const Archive& archive, const ProjectSettings& settings,
                   const Recipe& recipe, const Progress& progress) {
    std::vector<Event*> recorded;
    for (Event& event : events) {
        if (archive.range().contains(arrivalTime(event))) {
            recorded.push_back(&event);
        }
    }
    std::ranges::stable_sort(recorded, {}, [](const Event* event) { return arrivalTime(*event); });
    std::vector<Detection> detections(recorded.size());
    std::ranges::transform(recorded, detections.begin(),
                           [](const Event* event) { return Detection{arrivalTime(*event)}; });

    const PickOptions options{settings.pickerValues, settings.usesRecipe ? recipe : Recipe()};
    std::vector<std::vector<Pick>> picks = pickEvents(archive, detections, options, progress.part(0, 0.7));
    parallelFor(
        recorded.size(),
        [&](std::size_t index) {
            Event& event = *recorded[index];
            // Imported picks at stations that the record lacks cannot be made again.
            for (const Pick& pick : event.picks) {
                const std::vector<Receiver>& receivers = archive.layout()->receivers();
                if (!pick.isManual() && std::ranges::count(receivers, pick.station, &Receiver::name) == 0) {
                    picks[index].push_back(pick);
                }
            }
            const bool hadPicks = !event.picks.empty();
            event.picks = keepingManualPicks(event.picks, std::move(picks[index]));
            if (hadPicks && event.picks.empty()) {
                dropLocation(event, detections[index].time);
            }
            relocate(event, settings);
        },
        progress.part(0.7, 1));
}

Event eventIn(const TimeRange& window, const Archive& archive, const ProjectSettings& settings, const Recipe& recipe,
              const Progress& progress) {
    const Gather raw = archive.read(nearestSamples(archive, window));
    const Gather recovered = settings.usesRecipe ? runRecipe(raw, recipe, {}, progress).recovered : Gather();
    Event event{.picks = pickGather(raw, settings.pickerValues, recovered.empty() ? nullptr : &recovered)};
    event.detection =
        Detection{event.picks.empty() ? window.from.plusSeconds(window.seconds() / 2) : arrivalTime(event)};
    relocate(event, settings);
    return event;
}

}  // namespace undertone
