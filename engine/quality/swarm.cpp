#include "engine/quality/swarm.h"

#include <algorithm>
#include <cmath>

#include "engine/core/error.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/noise/random.h"
#include "engine/quality/synthetic_array.h"

namespace undertone {
namespace {

/// Apart from the streams of the noise, which count up from 0, and of the codas, which count down from the end.
constexpr std::uint64_t swarmStream = std::uint64_t{1} << 62U;

/// A uniform direction at right angles to `normal`, which is a unit vector or zero.
Vector3 randomDirectionAcross(const Vector3& normal, Random& random) {
    const Vector3 any{random.normal(), random.normal(), random.normal()};
    const Vector3 across = any - dot(any, normal) * normal;
    return (1 / std::sqrt(dot(across, across))) * across;
}

std::array<double, 6> randomDoubleCouple(Random& random) {
    const Vector3 normal = randomDirectionAcross({}, random);
    const Vector3 slip = randomDirectionAcross(normal, random);
    const auto moment = [&](std::size_t row, std::size_t column) {
        return normal[row] * slip[column] + normal[column] * slip[row];
    };
    return {moment(0, 0), moment(1, 1), moment(2, 2), moment(0, 1), moment(0, 2), moment(1, 2)};
}

/// The inverse of the truncated law's distribution, at a uniform number.
double randomSwarmSize(const SwarmSpec& swarm, Random& random) {
    const double kept = 1 - std::pow(10, -swarm.bValue * swarm.magnitudeRange);
    return std::pow(1 - kept * random.uniform(), -1 / swarm.bValue);
}

double farthestReceiverFrom(const Position& source, const SyntheticSpec& spec) {
    double farthest = 0;
    for (std::size_t receiver = 0; receiver < spec.receivers; ++receiver) {
        farthest = std::max(farthest, distance(source, receiverPosition(spec, receiver)));
    }
    return farthest;
}

Event trueEvent(const SyntheticEvent& source, const SyntheticSpec& spec, const Geometry& geometry) {
    const Time origin = Time().plusSeconds(source.originSeconds);
    const TimeRange record{{}, Time().plusSeconds(static_cast<double>(spec.samples) / spec.rate)};
    Event event{.location = Location{.time = origin, .position = source.source}};
    if (source.size > 0) {
        event.location->relativeMagnitude = std::log10(source.size);
    }
    for (const auto& [station, place] : geometry.stations) {
        for (const Wave phase : {Wave::P, Wave::S}) {
            const Time onset =
                origin.plusSeconds(distance(place, source.source) / (phase == Wave::P ? spec.vp : spec.vs));
            if (record.contains(onset)) {
                event.picks.push_back({.station = station, .phase = phase, .time = onset, .method = "true"});
            }
        }
    }
    return event;
}

}  // namespace

void fillWithSwarm(SyntheticSpec& spec, const SwarmSpec& swarm) {
    // Quiet at the start for a detector to learn the noise from, and room at the end for the S wavelet.
    constexpr double marginPeriods = 10;
    if (!(swarm.bValue > 0 && swarm.magnitudeRange >= 0 && swarm.spread >= 0 && spec.frequency > 0)) {
        throw UsageError(Message(
            "A swarm needs a b-value and a frequency above zero, and no negative spread or range of magnitudes."));
    }
    const double margin = marginPeriods / spec.frequency;
    const double seconds = static_cast<double>(spec.samples) / spec.rate;
    Random random(spec.seed, swarmStream);
    std::vector<SyntheticEvent> events(swarm.events);
    for (SyntheticEvent& event : events) {
        event.source = positionOf(vectorOf(swarm.centre) +
                                  swarm.spread * Vector3{random.normal(), random.normal(), random.normal()});
        const double needed = 2 * margin + farthestReceiverFrom(event.source, spec) / spec.vs;
        if (seconds < needed) {
            throw UsageError(Message(
                "A record of {:g} s is too short for this swarm, in which one event takes {:.3g} s.", seconds, needed));
        }
        event.originSeconds = margin + random.uniform(0, seconds - needed);
        event.size = randomSwarmSize(swarm, random);
        event.momentTensor = randomDoubleCouple(random);
    }
    std::ranges::sort(events, {}, &SyntheticEvent::originSeconds);
    spec.events = std::move(events);
}

Catalog trueCatalog(const SyntheticSpec& spec) {
    Catalog catalog{.recordStart = Time()};
    const std::vector<Channel> channels = Layout::numberedChannels(spec.receivers, 3);
    for (std::size_t receiver = 0; receiver < spec.receivers; ++receiver) {
        catalog.geometry.stations[channels[3 * receiver].receiver] = receiverPosition(spec, receiver);
    }
    for (const SyntheticEvent& source : spec.events) {
        Event& event = catalog.events.emplace_back(trueEvent(source, spec, catalog.geometry));
        event.name = std::to_string(catalog.events.size());
    }
    return catalog;
}

}  // namespace undertone
