#include "engine/project/edits.h"

#include <algorithm>
#include <charconv>
#include <set>
#include <unordered_map>

#include "engine/core/parallel.h"
#include "engine/events/locate.h"
#include "engine/events/pick.h"
#include "engine/formats/geometry_file.h"
#include "engine/jobs/run_recipe.h"

namespace undertone {
namespace {

class SurveyedArchive : public Archive {
public:
    SurveyedArchive(ArchivePtr source, LayoutPtr layout) : source_(std::move(source)), layout_(std::move(layout)) {}

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return source_->start(); }
    std::size_t sampleCount() const override { return source_->sampleCount(); }
    Gather read(SampleRange range) const override { return source_->read(range).withLayout(layout_); }
    std::vector<SampleRange> coverage() const override { return source_->coverage(); }

private:
    ArchivePtr source_;
    LayoutPtr layout_;
};

bool anyWithin(const std::set<Time>& times, Time time, double seconds) {
    const auto next = times.lower_bound(time.plusSeconds(-seconds));
    return next != times.end() && *next <= time.plusSeconds(seconds);
}

/// 0 unless the name is a number.
std::uint32_t numberIn(const std::string& name) {
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(name.data(), name.data() + name.size(), number);
    return error == std::errc() && end == name.data() + name.size() ? number : 0;
}

}  // namespace

ProjectSettings settingsFor(const Layout& layout) {
    ProjectSettings settings{.geometry = layout.geometry()};
    for (const Receiver& receiver : layout.receivers()) {
        settings.streams[receiver.name] = layout.channels()[receiver.channels.back()].id;
    }
    return settings;
}

Geometry namedAsRecorded(Geometry geometry, const Layout& layout) {
    const StationFinder finder(geometry);
    Geometry named{.origin = geometry.origin};
    for (const Receiver& receiver : layout.receivers()) {
        if (const auto position = finder.find(receiver.name)) {
            named.stations[receiver.name] = *position;
            std::erase_if(geometry.stations, [&](const auto& station) { return station.second == *position; });
        }
    }
    named.stations.merge(geometry.stations);
    return named;
}

ArchivePtr withSurvey(ArchivePtr archive, const ProjectSettings& settings) {
    LayoutPtr layout = archive->layout();
    if (const auto& stations = settings.geometry.stations; !stations.empty()) {
        std::vector<Channel> channels = layout->channels();
        for (Channel& channel : channels) {
            const auto found = stations.find(channel.receiver);
            channel.position = found == stations.end() ? std::nullopt : std::optional(found->second);
        }
        layout = std::make_shared<const Layout>(std::move(channels), layout->rate(), settings.geometry.origin);
    }
    return std::make_shared<const SurveyedArchive>(std::move(archive), withSensorAzimuths(*layout, settings.azimuths));
}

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

std::string relocate(Event& event, const ProjectSettings& settings) {
    if (settings.geometry.stations.empty()) {
        return "Locating takes the receivers' positions.";
    }
    if (!settings.model) {
        return "Locating takes a velocity model.";
    }
    if (event.picks.empty()) {
        return "Locating takes picks.";
    }
    try {
        event.location = locate(event.picks, settings.geometry, *settings.model, settings.locatorValues);
        return {};
    } catch (const DataError& error) {
        event.location.reset();
        return error.what();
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
            event.picks = keepingManualPicks(event.picks, std::move(picks[index]));
            relocate(event, settings);
        },
        progress.part(0.7, 1));
}

Event eventIn(const TimeRange& window, const Archive& archive, const ProjectSettings& settings, const Recipe& recipe,
              const Progress& progress) {
    const auto sampleAt = [&](Time time) {
        return static_cast<std::size_t>(
            std::max(std::llround(time.secondsSince(archive.start()) * archive.rate()), 0LL));
    };
    const Gather raw = archive.read({sampleAt(window.from), sampleAt(window.to)});
    const Gather recovered = settings.usesRecipe ? runRecipe(raw, recipe, {}, progress).recovered : Gather();
    Event event{.picks = pickGather(raw, settings.pickerValues, recovered.empty() ? nullptr : &recovered)};
    event.detection =
        Detection{event.picks.empty() ? window.from.plusSeconds(window.seconds() / 2) : arrivalTime(event)};
    relocate(event, settings);
    return event;
}

bool isKept(const EventSummary& event) {
    return event.status != ReviewStatus::New || !event.comment.empty() || event.manualPicks > 0 ||
           event.score.value_or(0) == 0;
}

Declaration declare(const EventSummaries& events, const std::vector<Detection>& detections, double separation,
                    bool anew) {
    Declaration declaration;
    std::set<Time> staying;
    for (const auto& [id, event] : events) {
        if (isKept(event) || (!anew && std::ranges::binary_search(detections, event.time, {}, &Detection::time))) {
            staying.insert(event.time);
        } else {
            declaration.removed.push_back(id);
        }
    }
    for (const Detection& detection : detections) {
        if (!anyWithin(staying, detection.time, separation)) {
            declaration.added.push_back({.detection = detection});
        }
    }
    return declaration;
}

Change changeFor(const Project& project, Declaration declaration, double separation) {
    Change change;
    const EventSummaries& events = project.summaries();
    for (const EventId id : declaration.removed) {
        if (const auto found = events.find(id); found != events.end() && !isKept(found->second)) {
            change.events[id] = std::nullopt;
        }
    }
    std::set<Time> staying;
    std::uint64_t number = 0;
    for (const auto& [id, event] : events) {
        if (!change.events.contains(id)) {
            staying.insert(event.time);
            number = std::max<std::uint64_t>(number, numberIn(event.name));
        }
    }
    EventId id = project.nextId();
    for (Event& event : declaration.added) {
        if (!anyWithin(staying, arrivalTime(event), separation)) {
            event.name = std::to_string(++number);
            change.events[id++] = std::move(event);
        }
    }
    return change;
}

Change changeFor(const Project& project, Catalog catalog) {
    ProjectSettings settings = project.settings();
    if (!settings.geometry.stations.empty() ||
        std::ranges::any_of(project.summaries(), [](const auto& one) { return one.second.location.has_value(); })) {
        requireSameCoordinates(settings.geometry, catalog);
    }
    if (settings.geometry.origin) {
        moveOrigin(catalog, *settings.geometry.origin);
    } else if (settings.geometry.stations.empty()) {
        settings.geometry = std::move(catalog.geometry);
    }
    settings.streams.merge(catalog.streams);

    Change change{.settings = std::move(settings)};
    std::unordered_map<std::string, std::pair<EventId, Time>> named;
    for (const auto& [id, event] : project.summaries()) {
        named.try_emplace(event.name, id, event.time);
    }
    EventId nextId = project.nextId();
    for (Event& event : catalog.events) {
        event.name = nameAmong(event, [&](const std::string& name) {
            const auto found = named.find(name);
            return found == named.end() ? std::nullopt : std::optional(found->second.second);
        });
        const auto [found, isNew] = named.try_emplace(event.name, nextId, arrivalTime(event));
        std::optional<Event>& target = change.events[found->second.first];
        if (isNew) {
            target = std::move(event);
            ++nextId;
            continue;
        }
        if (!target) {
            target = project.event(found->second.first);
        }
        absorb(target.value(), std::move(event));
    }
    return change;
}

}  // namespace undertone
