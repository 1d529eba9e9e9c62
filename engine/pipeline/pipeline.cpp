#include "engine/pipeline/pipeline.h"

#include <algorithm>
#include <cmath>

#include "engine/associate/associate.h"
#include "engine/core/notes.h"
#include "engine/core/parallel.h"
#include "engine/core/record_time.h"
#include "engine/detect/migration/stack_slices.h"
#include "engine/detect/registry.h"
#include "engine/dsp/arrays/array_geometry.h"
#include "engine/jobs/run_recipe.h"
#include "engine/locate/quality.h"
#include "engine/locate/registry.h"
#include "engine/pick/pick.h"
#include "engine/pick/registry.h"
#include "engine/source/registry.h"
#include "engine/traveltime/travel_tables.h"

namespace undertone {
namespace {

/// What the source measures made belongs to one location, and goes with it. Imported magnitudes stay.
void dropMeasuredMagnitudes(Event& event) {
    std::erase_if(event.magnitudes, [](const Magnitude& magnitude) {
        return slotOf(StageKind::Source).lookUp(magnitude.method) != nullptr;
    });
}

/// A location that is not to be trusted says less than the detector's own place, or than none.
EventHint hintOf(const Event& event) {
    const Time time = arrivalTime(event);
    EventHint hint{
        .when = {time, time}, .position = event.clue.position, .score = event.detection ? event.detection->score : 0};
    if (event.location && event.location->quality != Quality::D && !event.location->arrivals.empty()) {
        hint.position = event.location->position;
        hint.origin = event.location->time;
    }
    return hint;
}

/// Adds those of the other events that are near enough to one of the hints to have arrivals among its own.
void addNeighbours(std::vector<EventHint>& hints, const std::vector<EventSummary>& others, const Archive& record) {
    const auto timeOf = [](const EventHint& hint) { return hint.when.from; };
    const double reach = 4 * usualEventSeconds(*record.layout());
    std::vector<EventHint> near;
    for (const EventSummary& other : others) {
        const auto next = std::ranges::lower_bound(hints, other.time.plusSeconds(-reach), {}, timeOf);
        if (other.location && other.location->quality != Quality::D && other.status != ReviewStatus::Rejected &&
            record.range().contains(other.time) && next != hints.end() &&
            timeOf(*next) < other.time.plusSeconds(reach)) {
            near.push_back({{other.time, other.time}, other.location->position, other.location->time, true});
        }
    }
    hints.insert(hints.end(), near.begin(), near.end());
    std::ranges::stable_sort(hints, {}, timeOf);
}

/// Another detector's settings mean something else, and a threshold nothing to a search.
SettingValues migrationValuesOf(const StageChoice& detector) {
    SettingValues values = detector.name == "migration" || detector.name == "auto" ? detector.values : SettingValues();
    values.erase(thresholdKey);
    return values;
}

void dropLocation(Event& event) {
    event.location.reset();
    event.otherLocations.clear();
    dropMeasuredMagnitudes(event);
}

}  // namespace

Pipeline::Pipeline(PipelineSettings settings, ArchivePtr archive, Recipe recipe)
    : settings_(std::move(settings)),
      archive_(std::move(archive)),
      recipe_(settings_.usesRecipe ? std::move(recipe) : Recipe()),
      travelTimes_(travelTimesOf(settings_)),
      tables_(travelTimes_ ? std::make_shared<const TravelTables>(*travelTimes_, settings_.geometry) : nullptr) {}

const DetectorStage& Pipeline::detector() const {
    return detectorToRun(settings_.stages.one(StageKind::Detect).name, *record().layout(), context({}));
}

Scan Pipeline::scan(const Progress& progress) const {
    return detector().scan(context(progress), settings_.stages.one(StageKind::Detect).values);
}

void Pipeline::pick(std::vector<Event>& events, const Progress& progress) const {
    pick(recordedAmong(events), {}, progress);
}

Event Pipeline::pickAsOneEvent(const TimeRange& window, Notes& notes, const Progress& progress) const {
    const StageChoice& choice = settings_.stages.one(StageKind::Pick);
    const Picker& picker = findPicker(choice.name);
    if (picker.pickTogether) {
        if (JointPicks joint = picker.pickTogether({{window}}, context(progress), choice.values);
            joint.front() && !joint.front()->empty()) {
            Event event{.picks = std::move(*joint.front())};
            event.detection = Detection{arrivalTime(event)};
            return event;
        }
    }
    const Gather raw = record().read(nearestSamples(record(), window));
    std::optional<RecipeResult> guide;
    if (!recipe_.steps.empty()) {
        guide = runRecipe(raw, recipe_, {}, progress);
        appendNew(notes, guide->messages());
    }
    const PickInput input{
        .raw = raw, .recovered = guide ? &guide->recovered : nullptr, .context = context(progress.silent())};
    Event event{.picks = picker.pick(input, choice.values)};
    event.detection =
        Detection{event.picks.empty() ? window.from.plusSeconds(window.seconds() / 2) : arrivalTime(event)};
    return event;
}

void Pipeline::remeasurePicks(Event& event) const {
    const SampleRange window = reviewWindow(record(), event, settings_);
    if (window.size() == 0) {
        return;
    }
    const Gather raw = record().read(window);
    for (Pick& pick : event.picks) {
        const Polarity polarity = pick.polarity;
        pick = measurePick(raw, pick);
        pick.polarity = polarity;
    }
}

Message Pipeline::locate(Event& event) const {
    if (event.picks.empty() && event.location && !event.location->arrivals.empty()) {
        reduceToDetection(event, arrivalTime(event));
    }
    if (settings_.geometry.stations.empty()) {
        return Message("Locating takes the receivers' positions.");
    }
    if (!travelTimes_) {
        return Message("Locating takes a velocity model.");
    }
    if (event.picks.empty()) {
        return Message("Locating takes picks.");
    }
    const StageChoice& choice = settings_.stages.one(StageKind::Locate);
    try {
        Location location = findLocator(choice.name).locate(event, context({}), choice.values);
        gradeLocation(location, event, settings_.geometry);
        setLocation(event, std::move(location));
    } catch (const DataError& error) {
        dropLocation(event);
        return error.message();
    }
    return measureSource(event);
}

std::vector<Message> Pipeline::locate(std::vector<Event>& events, const Progress& progress) const {
    std::vector<Message> faults(events.size());
    parallelFor(events.size(), [&](std::size_t index) { faults[index] = locate(events[index]); }, progress);
    return faults;
}

void Pipeline::pickAndLocate(std::vector<Event>& events, const Progress& progress,
                             const std::vector<EventSummary>& others) const {
    const std::vector<Event*> recorded = recordedAmong(events);
    pick(recorded, others, progress.part(0, 0.7));
    parallelFor(recorded.size(), [&](std::size_t index) { locate(*recorded[index]); }, progress.part(0.7, 1));
}

std::vector<Event> Pipeline::associate(const std::vector<Pick>& picks, const SettingValues& values,
                                       const Progress& progress) const {
    if (!travelTimes_) {
        throw UsageError(Message("Associating takes a velocity model."));
    }
    return associatePicks(picks, context(progress), values);
}

std::vector<Diagnostic> Pipeline::stackSlices(const Event& event, const Progress& progress) const {
    return undertone::stackSlices(event, context(progress));
}

StageContext Pipeline::context(const Progress& progress) const {
    return {.archive = archive_.get(),
            .geometry = &settings_.geometry,
            .travelTimes = travelTimes_.get(),
            .recipe = recipe_.steps.empty() ? nullptr : &recipe_,
            .progress = progress,
            .tables = tables_.get(),
            .migration = migrationValuesOf(settings_.stages.one(StageKind::Detect))};
}

const Archive& Pipeline::record() const {
    if (!archive_) {
        throw UsageError(Message("This needs the project's recordings, which are not open."));
    }
    return *archive_;
}

/// In order of time.
std::vector<Event*> Pipeline::recordedAmong(std::vector<Event>& events) const {
    const TimeRange range = record().range();
    std::vector<Event*> recorded;
    for (Event& event : events) {
        if (range.contains(arrivalTime(event))) {
            recorded.push_back(&event);
        }
    }
    std::ranges::stable_sort(recorded, {}, [](const Event* event) { return arrivalTime(*event); });
    return recorded;
}

void Pipeline::pick(const std::vector<Event*>& events, const std::vector<EventSummary>& others,
                    const Progress& progress) const {
    std::vector<EventHint> hints(events.size());
    std::ranges::transform(events, hints.begin(), [](const Event* event) { return hintOf(*event); });
    addNeighbours(hints, others, record());
    const StageChoice& choice = settings_.stages.one(StageKind::Pick);
    std::vector<std::vector<Pick>> picks = pickEach(hints, findPicker(choice.name), choice.values, context(progress));
    const std::vector<Receiver>& receivers = record().layout()->receivers();
    auto next = events.begin();
    for (std::size_t index = 0; index < hints.size(); ++index) {
        if (hints[index].isSettled) {
            continue;
        }
        Event& event = **next++;
        // Imported picks at stations that the record lacks cannot be made again.
        std::ranges::copy_if(event.picks, std::back_inserter(picks[index]), [&](const Pick& pick) {
            return !pick.isManual() && std::ranges::count(receivers, pick.station, &Receiver::name) == 0;
        });
        const bool hadPicks = !event.picks.empty();
        event.picks = keepingManualPicks(event.picks, std::move(picks[index]));
        if (hadPicks && event.picks.empty()) {
            reduceToDetection(event, hints[index].when.from);
        }
    }
}

/// One measure's failure does not stop the next.
Message Pipeline::measureSource(Event& event) const {
    dropMeasuredMagnitudes(event);
    Message fault;
    for (const StageChoice& choice : settings_.stages.all(StageKind::Source)) {
        try {
            findSourceMeasure(choice.name).measure(event, context({}), choice.values);
        } catch (const DataError& error) {
            fault = fault.empty() ? error.message() : fault;
        }
    }
    return fault;
}

void reduceToDetection(Event& event, Time time) {
    event.detection = event.detection.value_or(Detection{time});
    dropLocation(event);
}

LocationFaults sortFaults(const std::vector<Event>& events, const std::vector<Message>& faults) {
    LocationFaults sorted;
    for (std::size_t index = 0; index < events.size(); ++index) {
        if (!faults[index].empty()) {
            (events[index].location ? sorted.unmeasured : sorted.unlocated).push_back(index);
        }
    }
    return sorted;
}

SampleRange reviewWindow(const Archive& archive, const Event& event, const PipelineSettings& settings) {
    // A pick that is wrong by hours must not have hours read.
    constexpr double farthestInWindows = 10;
    const Time time = arrivalTime(event);
    if (!archive.range().contains(time)) {
        return {};
    }
    const StageChoice& choice = settings.stages.one(StageKind::Pick);
    const SampleRange usual = windowAround(time, archive, findPicker(choice.name), choice.values);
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

}  // namespace undertone
