// Measures detection, picking and location on generated events, and prints the tables of docs/event-accuracy.md.
//
//     bench-event_accuracy [false-alarms|detection|picks|ellipsoids|swarm]... [METHODS]

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include <fmt/core.h>

#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/dsp/noise/random.h"
#include "engine/dsp/series/statistics.h"
#include "engine/jobs/run_recipe.h"
#include "engine/locate/locate.h"
#include "engine/pick/pick.h"
#include "engine/pipeline/pipeline.h"
#include "engine/quality/swarm.h"

namespace undertone {
namespace {

const VelocityModel uniformModel({{0, SyntheticSpec{}.vp, SyntheticSpec{}.vs}});

/// Twelve levels in a well, or sixteen stations on the surface.
SyntheticSpec arraySpec(bool well, std::uint64_t seed) {
    return {.array = well ? SyntheticSpec::Array::Well : SyntheticSpec::Array::Surface,
            .receivers = well ? 12U : 16U,
            .spacing = well ? 25.0 : 300.0,
            .rate = 1000,
            .frequency = 60,
            .seed = seed};
}

/// With a random mechanism, 250 to 450 m from the well or 500 to 900 m below the stations.
SyntheticEvent randomEvent(bool well, double originSeconds, Random& random) {
    const Vector3 away = random.uniform(250, 450) * unitVector({random.uniform(0, 360), 0});
    SyntheticEvent event{{away[0], away[1], well ? random.uniform(1500, 1900) : random.uniform(500, 900)},
                         originSeconds};
    std::ranges::generate(event.momentTensor, [&] { return random.normal(); });
    return event;
}

Recipe recipeOrNone(const std::string& methods) {
    return methods.empty() ? Recipe{} : recipeOf(methods);
}

/// With the model that the record was made in.
Pipeline pipelineOf(const ArchivePtr& archive, const std::string& detector, const std::string& picker = "guided",
                    Recipe recipe = {}) {
    PipelineSettings settings = settingsFor(*archive->layout(), {.model = uniformModel, .usesRecipe = true});
    settings.stages.choose(StageKind::Detect, detector);
    settings.stages.choose(StageKind::Pick, picker);
    return Pipeline(std::move(settings), archive, std::move(recipe));
}

void measureFalseAlarms() {
    constexpr int minutes = 5;
    fmt::print("\n| detector | array | false events in {} min | highest score | threshold |\n|-|-|-|-|-|\n", minutes);
    for (const auto& [detector, well] :
         {std::pair("stalta", false), {"radon", true}, {"hosvd", true}, {"migration", false}, {"migration", true}}) {
        std::size_t count = 0;
        double highest = 0;
        Scan scan;
        for (int minute = 0; minute < minutes; ++minute) {
            SyntheticSpec spec = arraySpec(well, 900 + minute);
            spec.samples = 60'000;
            spec.events.clear();
            scan = pipelineOf(archiveOf(synthesise(spec).noisy), detector).scan();
            count += declareEvents(scan, scan.threshold).size();
            highest = std::max<double>(highest, peak(scan.statistic));
        }
        fmt::print("| {} | {} | {} | {:.2f} | {:.2f} |\n", detector, well ? "well" : "surface", count, highest,
                   scan.threshold);
    }
}

/// How many events were found and how many invented, and how many outscore every invented one.
std::string countDetections(const Scan& scan, const std::vector<SyntheticEvent>& events) {
    std::vector<double> scores(events.size());
    std::vector<double> invented{0};
    for (const Detection& detection : declareEvents(scan, scan.lowestThreshold)) {
        const auto event = std::ranges::find_if(events, [&](const SyntheticEvent& candidate) {
            const double delay = detection.time.secondsSince(scan.start) - candidate.originSeconds;
            return delay > 0 && delay < 0.7;
        });
        if (event == events.end()) {
            invented.push_back(detection.score);
        } else {
            scores[event - events.begin()] = std::max(scores[event - events.begin()], detection.score);
        }
    }
    const auto above = [](const std::vector<double>& all, double limit) {
        return std::ranges::count_if(all, [limit](double score) { return score > limit; });
    };
    return fmt::format("{} | {} | {}", above(scores, scan.threshold), above(invented, scan.threshold),
                       above(scores, std::ranges::max(invented)));
}

void measureDetection(const std::string& methods) {
    constexpr int count = 40;
    fmt::print("\n| array | detector | denoising | found of {} | false | above every false one |\n|-|-|-|-|-|-|\n",
               count);
    for (const bool well : {true, false}) {
        SyntheticSpec spec = arraySpec(well, 11);
        spec.samples = 1500 * count + 1000;
        spec.snr = -17;
        spec.events.clear();
        Random random(12);
        for (int index = 0; index < count; ++index) {
            spec.events.push_back(randomEvent(well, 0.5 + 1.5 * index, random));
            spec.events.back().size = std::pow(10, random.uniform(-0.5, 0));
        }
        const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
        for (const std::string& detector : well ? std::vector<std::string>{"stalta", "radon", "migration"}
                                                : std::vector<std::string>{"stalta", "migration"}) {
            for (const std::string& recipe : {std::string(), methods}) {
                fmt::print(
                    "| {} | {} | {} | {} |\n", well ? "well" : "surface", detector, recipe.empty() ? "none" : recipe,
                    countDetections(pipelineOf(archive, detector, "guided", recipeOrNone(recipe)).scan(), spec.events));
            }
        }
    }
}

/// The errors of one way of picking, over many events.
struct Tally {
    std::array<std::vector<double>, 2> errors;  ///< Of P and S, in milliseconds.
    std::vector<double> misses;                 ///< Of locations, in metres.
    double arrivals = 0;
    double located = 0;  ///< Without ambiguity.
    double inside = 0;

    void add(const std::vector<Pick>& picks, const Geometry& geometry, const SyntheticEvent& event) {
        arrivals += static_cast<double>(geometry.stations.size());
        for (const Pick& pick : picks) {
            const double travel =
                uniformModel.trace(pick.phase, event.source, geometry.stations.at(pick.station)).seconds;
            if (!pick.outlier) {
                errors[pick.phase == Wave::P ? 0 : 1].push_back(
                    1e3 * (pick.time.secondsSince({}) - event.originSeconds - travel));
            }
        }
        try {
            const Location location = locate(picks, geometry, uniformModel);
            misses.push_back(distance(location.position, event.source));
            if (location.ambiguity == Location::Ambiguity::None) {
                located += 1;
                inside += liesInEllipsoid(location, event.source) ? 1 : 0;
            }
        } catch (const DataError&) {
            misses.push_back(1e9);
        }
    }

    std::string row() const {
        constexpr double halfPeriod = 8;
        std::string text;
        double wild = 0;
        for (const std::vector<double>& phase : errors) {
            const auto good = static_cast<double>(
                std::ranges::count_if(phase, [](double error) { return std::abs(error) <= halfPeriod; }));
            wild += static_cast<double>(phase.size()) - good;
            text += fmt::format("{:.0f}% | {:+.1f} | ", 100 * good / arrivals, median(phase));
        }

        return text + fmt::format("{:.0f}% | {} | {:.0f} of {:.0f}", 100 * wild / (2 * arrivals),
                                  median(misses) < 1e8 ? fmt::format("{:.0f}", median(misses)) : "none", inside,
                                  located);
    }
};

void measurePicks(const std::string& methods) {
    constexpr int count = 25;
    fmt::print(
        "\n| array | SNR (dB) | picked on | P good | P bias (ms) | S good | S bias (ms) | missed outliers | location "
        "error (m) "
        "| in ellipsoid |\n|-|-|-|-|-|-|-|-|-|-|\n");
    for (const bool well : {true, false}) {
        for (const double snr : {10, 0}) {
            std::array<Tally, 4> tallies;
            for (int index = 0; index < count; ++index) {
                SyntheticSpec spec = arraySpec(well, 100 + index);
                Random random(spec.seed, 1000);
                spec.events = {randomEvent(well, 0.4, random)};
                spec.samples = 1400;
                spec.snr = snr;
                const Gather raw = synthesise(spec).noisy;
                const Gather recovered = runRecipe(raw, recipeOf(methods)).recovered;
                const Geometry geometry = raw.layout().geometry();
                tallies[0].add(pickGather(raw), geometry, spec.events[0]);
                tallies[1].add(pickGather(raw, {}, &recovered), geometry, spec.events[0]);
                tallies[2].add(pickGather(recovered), geometry, spec.events[0]);
                Notes notes;
                tallies[3].add(pipelineOf(archiveOf(raw), "auto").pickAsOneEvent(raw.range(), notes).picks, geometry,
                               spec.events[0]);
            }
            for (std::size_t way = 0; way < tallies.size(); ++way) {
                fmt::print("| {} | {} | {} | {} |\n", well ? "well" : "surface", snr,
                           std::array{"raw", "raw, guided", "recovered", "raw, with the model"}[way],
                           tallies[way].row());
            }
        }
    }
}

/// Picks with Gaussian errors of `actual` times what they state, and with one bad pick if asked.
std::vector<Pick> drawnPicks(const Geometry& geometry, const VelocityModel& model, const Position& source,
                             double actual, bool spoilt, Random& random) {
    std::vector<Pick> picks;
    for (const auto& [name, position] : geometry.stations) {
        for (const Wave wave : {Wave::P, Wave::S}) {
            const double stated = wave == Wave::P ? 0.001 : 0.002;
            const Ray ray = model.trace(wave, source, position);
            const double azimuth =
                orientationOf(vectorOf(source) - vectorOf(position)).azimuth + (ray.dipAtReceiver < 0 ? 180 : 0);
            const double stray = 3 * actual * random.normal() / std::cos(ray.dipAtReceiver * radiansPerDegree);
            picks.push_back({.station = name,
                             .phase = wave,
                             .time = Time{}.plusSeconds(ray.seconds + actual * stated * random.normal()),
                             .uncertainty = stated,
                             .bearing = Bearing{azimuth + stray, std::abs(ray.dipAtReceiver), 3}});
        }
    }
    Time& victim = picks[random.bits() % picks.size()].time;
    victim = victim.plusSeconds(spoilt ? random.uniform(0.03, 0.3) : 0);
    return picks;
}

void measureEllipsoids() {
    constexpr int count = 250;
    const Values exactModel{{"model-error", 0}, {"velocity-error", 0}};
    const VelocityModel model({{0, 3000, 1700}, {300, 3800, 2200}, {1600, 4200, 2450}});
    fmt::print("\n| array | pick errors | in the 90% ellipsoid, of {} | median error (m) |\n|-|-|-|-|\n", count);
    for (const bool well : {true, false}) {
        const Geometry geometry = synthesise(arraySpec(well, 1)).clean.layout().geometry();
        for (const std::string kind : {"as stated", "twice as stated", "as stated, one pick 30 to 300 ms late"}) {
            Random random(21);
            double inside = 0;
            std::vector<double> misses;
            for (int index = 0; index < count; ++index) {
                const Position source = randomEvent(well, 0, random).source;
                const Location location = locate(drawnPicks(geometry, model, source, kind.starts_with("twice") ? 2 : 1,
                                                            kind.ends_with("late"), random),
                                                 geometry, model, exactModel);
                inside += liesInEllipsoid(location, source) ? 1 : 0;
                misses.push_back(distance(location.position, source));
            }
            fmt::print("| {} | {} | {:.0f}% | {:.1f} |\n", well ? "well" : "surface", kind, 100 * inside / count,
                       median(misses));
        }
    }
}

/// A catalogue against a swarm's truth. An event is the true one with which it shares most onsets, if that is four or
/// more, and no other has been taken for it.
std::string swarmRow(const std::vector<Event>& events, const SyntheticSpec& spec) {
    const std::vector<Event> truth = trueCatalog(spec).events;
    const auto sharedOnsets = [&](const Event& event, const Event& known) {
        return std::ranges::count_if(event.picks, [&](const Pick& pick) {
            const Pick* onset = findPick(known, pick.station, pick.phase);
            return !pick.outlier && onset != nullptr &&
                   std::abs(pick.time.secondsSince(onset->time)) < 0.5 / spec.frequency;
        });
    };
    std::set<std::string> found;
    std::vector<double> misses;
    double good = 0;
    std::size_t trustedOthers = 0;
    for (const Event& event : events) {
        const Event& known =
            *std::ranges::max_element(truth, {}, [&](const Event& any) { return sharedOnsets(event, any); });
        const bool isTrusted = event.location && event.location->quality != Quality::D;
        if (sharedOnsets(event, known) < 4 || !found.insert(known.name).second) {
            trustedOthers += isTrusted ? 1 : 0;
            continue;
        }
        good += static_cast<double>(sharedOnsets(event, known));
        if (isTrusted && known.location) {
            misses.push_back(distance(event.location->position, known.location->position));
        }
    }
    return fmt::format("{} | {} | {} | {} | {:.0f}% | {:.0f}", found.size(), misses.size(),
                       events.size() - found.size(), trustedOthers,
                       100 * good / static_cast<double>(2 * spec.receivers * truth.size()), median(misses));
}

void measureSwarm() {
    constexpr std::size_t count = 60;
    fmt::print(
        "\n| array | detector | picker | found of {} | of those, A to C | others | of those, A to C | onsets good | "
        "location error (m) |\n|-|-|-|-|-|-|-|-|-|\n",
        count);
    for (const bool well : {true, false}) {
        SyntheticSpec spec = arraySpec(well, 31);
        spec.samples = 1000 * count;
        spec.snr = 10;
        fillWithSwarm(spec, {.events = count, .centre = well ? SwarmSpec().centre : Position{100, 100, 700}});
        const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
        for (const char* detector : {well ? "radon" : "stalta", "migration"}) {
            const Scan scan = pipelineOf(archive, detector).scan();
            for (const char* picker : {"onset", "guided"}) {
                std::vector<Event> events = eventsOf(scan);
                pipelineOf(archive, detector, picker).pickAndLocate(events);
                fmt::print("| {} | {} | {} | {} |\n", well ? "well" : "surface", detector, picker,
                           swarmRow(events, spec));
            }
        }
    }
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) try {
    std::vector<std::string> words(argv + 1, argv + argc);
    const std::array<std::string, 5> parts{"false-alarms", "detection", "picks", "ellipsoids", "swarm"};
    const auto named =
        std::ranges::find_if(words, [&](const std::string& word) { return std::ranges::count(parts, word) == 0; });
    const std::string methods = named == words.end() ? "auto" : *named;
    std::erase(words, methods);
    const auto wanted = [&](std::size_t part) { return words.empty() || std::ranges::count(words, parts[part]) > 0; };
    if (wanted(0)) {
        undertone::measureFalseAlarms();
    }
    if (wanted(1)) {
        undertone::measureDetection(methods);
    }
    if (wanted(2)) {
        undertone::measurePicks(methods);
    }
    if (wanted(3)) {
        undertone::measureEllipsoids();
    }
    if (wanted(4)) {
        undertone::measureSwarm();
    }
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 1;
}
