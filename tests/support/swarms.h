#pragma once

// Generated swarms and exact picks, for the tests of the stages that need a velocity model.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <numbers>
#include <string>
#include <utility>
#include <vector>

#include "engine/dsp/noise/random.h"
#include "engine/pipeline/pipeline.h"
#include "engine/quality/swarm.h"

namespace undertone::test {

/// The ground of generated records, with its velocities times `factor`.
inline VelocityModel swarmModel(double factor = 1) {
    return VelocityModel({{0, factor * SyntheticSpec().vp, factor * SyntheticSpec().vs}});
}

/// Sixteen stations 400 m apart, at 500 Hz, without events.
inline SyntheticSpec surfaceSpec(double seconds, std::uint64_t seed) {
    return {.array = SyntheticSpec::Array::Surface,
            .receivers = 16,
            .spacing = 400,
            .rate = 500,
            .samples = static_cast<std::size_t>(500 * seconds),
            .events = {},
            .frequency = 35,
            .snr = 10,
            .seed = seed};
}

/// Events at these origin times, with the places and mechanisms of a swarm about `centre`.
inline SyntheticSpec withEventsAt(SyntheticSpec spec, const std::vector<double>& origins,
                                  const Position& centre = {50, -80, 800}, double spread = 120) {
    fillWithSwarm(spec, {.events = origins.size(), .centre = centre, .spread = spread, .magnitudeRange = 0.3});
    for (std::size_t index = 0; index < origins.size(); ++index) {
        spec.events[index].originSeconds = origins[index];
    }
    return spec;
}

/// Four pairs below the surface array. In each, the second event's P comes in the coda of the first one's S.
inline SyntheticSpec overlappingPairs(double secondSize = 3, double lag = 0.5) {
    SyntheticSpec spec =
        withEventsAt(surfaceSpec(14, 3), {1.5, 1.5 + lag, 4.5, 4.5 + lag, 7.5, 7.5 + lag, 10.5, 10.5 + lag});
    for (std::size_t index = 0; index < spec.events.size(); ++index) {
        spec.events[index].size = index % 2 == 0 ? 1 : secondSize;
    }
    spec.snr = 16;
    return spec;
}

inline Pipeline pipelineOver(const Gather& gather, StageChoices stages = {}, VelocityModel model = swarmModel()) {
    return Pipeline(settingsFor(gather.layout(), {.model = std::move(model), .stages = std::move(stages)}),
                    archiveOf(gather));
}

/// Detected, picked and located.
inline std::vector<Event> catalogueBy(const Pipeline& pipeline) {
    std::vector<Event> events = eventsOf(pipeline.scan());
    pipeline.pickAndLocate(events);
    return events;
}

inline Time firstOnsetOf(const Event& event) {
    return std::ranges::min(event.picks, {}, &Pick::time).time;
}

/// The event that was detected nearest to the true one's first onset, or null if none is within `seconds`.
inline const Event* detectedAs(const Event& truth, const std::vector<Event>& events, double seconds) {
    const auto lag = [first = firstOnsetOf(truth)](const Event& event) {
        return std::abs(arrivalTime(event).secondsSince(first));
    };
    const auto nearest = std::ranges::min_element(events, {}, lag);
    return nearest != events.end() && lag(*nearest) < seconds ? &*nearest : nullptr;
}

inline std::size_t countDetected(const std::vector<Event>& truth, const std::vector<Event>& events, double seconds) {
    return static_cast<std::size_t>(std::ranges::count_if(
        truth, [&](const Event& event) { return detectedAs(event, events, seconds) != nullptr; }));
}

/// How many of the event's unflagged picks of this wave lie within `seconds` of the truth's.
inline std::size_t countRightPicks(const Event& event, const Event& truth, Wave wave, double seconds) {
    return static_cast<std::size_t>(std::ranges::count_if(event.picks, [&](const Pick& pick) {
        const Pick* onset = findPick(truth, pick.station, wave);
        return pick.phase == wave && !pick.outlier && onset != nullptr &&
               std::abs(pick.time.secondsSince(onset->time)) < seconds;
    }));
}

/// How many picks of `first` have one of `second` within `seconds` at their station, of either wave.
inline std::size_t countSharedPicks(const Event& first, const Event& second, double seconds) {
    return static_cast<std::size_t>(std::ranges::count_if(first.picks, [&](const Pick& pick) {
        return std::ranges::any_of(second.picks, [&](const Pick& other) {
            return other.station == pick.station && std::abs(other.time.secondsSince(pick.time)) < seconds;
        });
    }));
}

/// The vertical channels of a generated record, whose receivers have three.
inline Gather verticalsOf(const Gather& gather) {
    std::vector<Channel> channels;
    Matrix<double> samples(gather.layout().receivers().size(), gather.sampleCount());
    for (const Receiver& receiver : gather.layout().receivers()) {
        std::ranges::copy(gather[receiver.channels.back()], samples[channels.size()].begin());
        channels.push_back(gather.layout().channels()[receiver.channels.back()]);
    }
    return {std::make_shared<const Layout>(std::move(channels), gather.rate()), gather.start(), std::move(samples)};
}

/// Stations at the datum, evenly round a circle about the origin, and one at its centre.
inline Geometry ringOfStations(std::size_t onRing, double radius) {
    Geometry geometry{.stations = {{"C", {}}}};
    for (std::size_t index = 0; index < onRing; ++index) {
        const double angle = 2 * std::numbers::pi * static_cast<double>(index) / static_cast<double>(onRing);
        geometry.stations["R" + std::to_string(index)] = {radius * std::sin(angle), radius * std::cos(angle), 0};
    }
    return geometry;
}

/// P and S at every station through `swarmModel`, with Gaussian errors of the size that they state.
inline std::vector<Pick> scatteredPicks(const Geometry& geometry, const Position& source, double origin,
                                        double deviation, Random& random) {
    const VelocityModel model = swarmModel();
    std::vector<Pick> picks;
    for (const auto& [name, position] : geometry.stations) {
        for (const Wave wave : {Wave::P, Wave::S}) {
            const double seconds = origin + model.trace(wave, source, position).seconds + deviation * random.normal();
            picks.push_back(
                {.station = name, .phase = wave, .time = Time().plusSeconds(seconds), .uncertainty = deviation});
        }
    }
    return picks;
}

}  // namespace undertone::test
