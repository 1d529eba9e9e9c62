#include "engine/pick/guided/event_sources.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "engine/archive/archive.h"
#include "engine/core/parallel.h"
#include "engine/detect/migration/source_search.h"

namespace undertone {
namespace {

/// Where a source starts its fit.
Source hintedSource(const EventHint& event, const SearchSpace& space, Time start) {
    Source source{.position = vectorOf(*event.position), .modelError = largestModelError};
    source.origin = event.origin ? event.origin->secondsSince(start)
                                 : event.when.from.secondsSince(start) - space.firstArrival(source.position);
    if (space.isAxial) {
        const double offset = std::hypot(source.position[0] - space.low[0], source.position[1] - space.low[1]);
        source.position = {space.low[0] + offset, space.low[1], source.position[2]};
    }
    return source;
}

/// A wide tolerance lets a strong neighbour draw the fit away, and a narrow one misses an event that is placed badly.
Source fitHinted(const SearchSpace& space, const CandidateRows& rows, Source start) {
    const double travel = space.firstArrival(start.position);
    Source best = start;
    best.score = -HUGE_VAL;
    for (const double share : {1.0, 0.25, 0.0625}) {
        start.modelError = share * largestModelError;
        Source fitted = fitSource(space, rows, start);
        const double moved = fitted.origin + space.firstArrival(fitted.position) - start.origin - travel;
        if (fitted.score > best.score && std::abs(moved) < 2 * largestModelError * std::abs(travel) + 20 * space.tick) {
            best = std::move(fitted);
        }
    }
    return best;
}

/// The events of one stretch, which take their arrivals out of its rows.
struct StretchEvents {
    const std::vector<EventHint>& events;
    const SearchSpace& space;
    Time start;
    std::vector<std::size_t> indices;
    CandidateRows rows;

    void fitPlaced(std::vector<std::optional<Source>>& sources) {
        std::vector<std::size_t> placed = indices;
        std::erase_if(placed, [&](std::size_t index) { return !events[index].position; });
        const auto fit = [&](std::size_t index) {
            sources[index] = fitHinted(space, rows, hintedSource(events[index], space, start));
        };
        parallelFor(placed.size(), [&](std::size_t turn) { fit(placed[turn]); });
        std::ranges::stable_sort(placed, std::greater{}, [&](std::size_t index) {
            return std::tuple(events[index].isSettled, events[index].score, sources[index]->score);
        });
        for (const std::size_t index : placed) {
            if (sources[index]->matches.empty()) {
                sources[index].reset();
                continue;
            }
            if (hasLostArrivals(*sources[index], rows)) {
                fit(index);
            }
            claimArrivals(space, *sources[index], rows);
        }
    }

    /// Each source, the best first, goes to the event whose time is nearest to its first arrival.
    void seekOthers(const SourceGrid& grid, const Interval& span, const Progress& progress,
                    std::vector<std::optional<Source>>& sources) const {
        for (Source& source : findSources(space, grid, rows, span, progress)) {
            const auto [first, last] =
                std::ranges::minmax(source.matches, {}, [](const Match& match) { return match.candidate.seconds; });
            const double early = first.candidate.seconds;
            const double slack = (last.candidate.seconds - early) / 2 + 4 * first.candidate.deviation;
            std::optional<std::size_t> nearest;
            const auto lag = [&](std::size_t index) { return events[index].when.from.secondsSince(start) - early; };
            for (const std::size_t index : indices) {
                const bool overlaps = lag(index) < last.candidate.seconds - early + slack / 2 &&
                                      lag(index) + events[index].when.seconds() > -slack;
                if (!sources[index] && overlaps && (!nearest || std::abs(lag(index)) < std::abs(lag(*nearest)))) {
                    nearest = index;
                }
            }
            if (nearest) {
                sources[*nearest] = std::move(source);
            }
        }
    }
};

}  // namespace

std::vector<std::optional<Source>> sourcesOf(const std::vector<EventHint>& events, const OnsetReader& reader,
                                             const StageContext& context) {
    // Enough ticks about an event to rank its onsets among.
    constexpr double contextTicks = 8000;
    const SearchSpace& space = reader.space();
    const Time start = context.archive->start();
    const double margin = contextTicks * space.tick + space.longestMoveout();
    std::vector<Interval> around;
    around.reserve(events.size());
    for (const EventHint& event : events) {
        around.push_back({std::max(event.when.from.secondsSince(start) - margin, 0.0),
                          std::min(event.when.to.secondsSince(start) + margin, context.archive->range().seconds())});
    }
    std::vector<std::optional<Source>> sources(events.size());
    std::optional<SourceGrid> grid;
    const std::vector<Stretch> stretches = stretchesOver(around, space);
    std::size_t next = 0;
    for (std::size_t turn = 0; turn < stretches.size(); ++turn) {
        StretchEvents own{events, space, start};
        Interval span = stretches[turn].padded;
        for (; next < events.size() && events[next].when.from.secondsSince(start) < stretches[turn].core.to; ++next) {
            own.indices.push_back(next);
            span.to = std::max(span.to, around[next].to);
        }
        if (!own.indices.empty()) {
            Notes ignored;
            own.rows = reader.read(span, ignored);
            own.fitPlaced(sources);
        }
        if (std::ranges::any_of(own.indices,
                                [&](std::size_t index) { return !sources[index] && !events[index].isSettled; })) {
            own.seekOthers(grid ? *grid : grid.emplace(space), span, context.progress, sources);
        }
        context.progress.step(turn, stretches.size()).report(1);
    }
    return sources;
}

}  // namespace undertone
