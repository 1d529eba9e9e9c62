#include "engine/detect/migration/source_search.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <optional>
#include <set>
#include <span>
#include <utility>

#include "engine/core/parallel.h"
#include "engine/detect/migration/grid_stack.h"

namespace undertone {
namespace {

/// Enough ticks to rank a row's candidates in, and few enough to follow the noise through a day.
constexpr double stretchTicks = 65'536;

/// Chance scores higher the more stations there are to choose among, and what lies far below it is not worth the work.
double leastKeptScore(const SearchSpace& space) {
    return std::clamp(static_cast<double>(space.stations.size()) / 4 - 4, lowestSourceScore, 13.0);
}

std::vector<Source> fitPeaks(const SearchSpace& space, const CandidateRows& rows, const std::vector<StackPeak>& peaks,
                             const Progress& progress) {
    std::vector<Source> sources(peaks.size());
    const auto fitOne = [&](std::size_t index) {
        const StackPeak& peak = peaks[index];
        const double travel = space.firstArrival(peak.position);
        // The first tolerance is the cell's blur, at the stations that follow the nearest.
        const double blur = peak.step / (space.ownPart(Wave::P, 1.5 * travel) + peak.step / 2);
        const double doublings = std::max(std::ceil(std::log2(blur / smallestModelError)), 0.0);
        sources[index] =
            fitSource(space, rows, {peak.position, peak.first - travel, smallestModelError * std::exp2(doublings)});
    };
    parallelFor(peaks.size(), fitOne, progress.silent());
    std::erase_if(sources, [&](const Source& source) { return source.score < leastKeptScore(space); });
    // Many peaks lead to one fit.
    std::ranges::stable_sort(sources, std::greater{}, &Source::score);
    std::set<std::vector<double>> seen;
    std::erase_if(sources, [&](const Source& source) {
        std::vector<double> times(source.matches.size());
        std::ranges::transform(source.matches, times.begin(),
                               [](const Match& match) { return match.candidate.seconds; });
        std::ranges::sort(times);
        return !seen.insert(std::move(times)).second;
    });
    return sources;
}

/// The fit may have stopped at a lesser peak, with the wrong candidates. So it starts again from each side.
Source polishSource(const SearchSpace& space, const CandidateRows& rows, Source source) {
    const Vector3 centre = source.position;
    const double first = source.origin + space.firstArrival(centre);
    const double step =
        length(centre - space.stations[space.byDistance(centre)[fewestStackStations - 1]].position()) / 3;
    const auto tryFrom = [&](const Vector3& side, double modelError) {
        const Vector3 start = space.inside(centre + step * side);
        if (Source other = fitSource(space, rows, {start, first - space.firstArrival(start), modelError});
            other.score > source.score) {
            source = std::move(other);
        }
    };
    for (const Vector3& side : {Vector3{0, 0, 1}, {0, 0, -1}, {1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}}) {
        tryFrom(side, largestModelError);
    }
    // Depth is the least sure, and layers give it many peaks.
    for (const double down : {-0.5, 0.5, 1.0}) {
        tryFrom({0, 0, down}, largestModelError / 4);
    }
    return source;
}

/// The share of the source's arrivals that the other has too, as either wave.
double sharedArrivals(const Source& source, const Source& other, std::size_t stations) {
    std::vector<std::array<const Candidate*, 2>> theirs(stations);
    for (const Match& match : other.matches) {
        theirs[match.station][indexOf(match.wave)] = &match.candidate;
    }
    const auto shared = std::ranges::count_if(source.matches, [&](const Match& match) {
        return std::ranges::any_of(theirs[match.station], [&own = match.candidate](const Candidate* candidate) {
            return candidate != nullptr &&
                   std::abs(own.seconds - candidate->seconds) <= 3 * std::max(own.deviation, candidate->deviation);
        });
    });
    return static_cast<double>(shared) / static_cast<double>(source.matches.size());
}

/// Arrivals of two events can pass for one event that outscores each, as their S waves do for the P and S of a distant
/// one. Returns the lower score of two proposals that share out the source's arrivals and together do clearly better.
std::optional<double> betterAsTwo(const Source& source, const std::vector<Source>& proposals,
                                  const CandidateRows& rows) {
    constexpr double leastShare = 0.15;
    constexpr double mostShare = 0.8;
    constexpr std::size_t mostRivals = 64;
    // A little more than chance scores, which is the more the more stations there are to choose among. Empirical.
    const double margin = std::max(10 + 0.75 * static_cast<double>(rows.size()), source.score / 8);
    const auto timeOf = [](const Match& match) { return match.candidate.seconds; };
    const double first = timeOf(std::ranges::min(source.matches, {}, timeOf));
    const double last = timeOf(std::ranges::max(source.matches, {}, timeOf));
    const Interval near{2 * first - last, 2 * last - first};
    std::vector<const Source*> rivals;
    for (const Source& other : proposals) {
        if (other.score > margin && near.contains(timeOf(other.matches.front()))) {
            if (const double share = sharedArrivals(source, other, rows.size());
                share > leastShare && share < mostShare && !hasLostArrivals(other, rows)) {
                rivals.push_back(&other);
            }
        }
    }
    std::ranges::stable_sort(rivals, std::greater{}, &Source::score);
    for (std::size_t weaker = 1; weaker < std::min(rivals.size(), mostRivals); ++weaker) {
        for (const Source* stronger : std::span(rivals).first(weaker)) {
            if (stronger->score + rivals[weaker]->score > source.score + margin &&
                sharedArrivals(*rivals[weaker], *stronger, rows.size()) < 2 * leastShare) {
                return rivals[weaker]->score;
            }
        }
    }
    return {};
}

/// Moves the proposals that reach `least` to `found`, the best first, and leaves the rest.
void acceptSources(const SearchSpace& space, CandidateRows& rows, std::vector<Source>& proposals, double least,
                   std::vector<Source>& found) {
    // Those below are chance, and far below any threshold.
    const double leastPolished = 1.75 * leastKeptScore(space);
    const auto propose = [&](Source source) {
        if (source.score >= leastKeptScore(space)) {
            proposals.push_back(std::move(source));
            std::ranges::push_heap(proposals, {}, &Source::score);
        }
    };
    std::ranges::make_heap(proposals, {}, &Source::score);
    while (!proposals.empty() && proposals.front().score >= least) {
        std::ranges::pop_heap(proposals, {}, &Source::score);
        Source source = std::move(proposals.back());
        proposals.pop_back();
        if (hasLostArrivals(source, rows)) {
            propose(fitSource(space, rows, std::move(source)));
        } else if (!source.isPolished && source.score > leastPolished) {
            source.isPolished = true;
            if (Source better = polishSource(space, rows, source); better.score > source.score) {
                better.isPolished = true;
                propose(std::move(better));
            }
            propose(std::move(source));
        } else if (const auto rival = betterAsTwo(source, proposals, rows)) {
            // It waits until both have taken their arrivals.
            source.score = std::min(*rival, source.score) - 1;
            propose(std::move(source));
        } else {
            claimArrivals(space, source, rows);
            found.push_back(std::move(source));
        }
    }
}

std::vector<double> chanceScores(const SearchSpace& space, const SourceGrid& grid, const CandidateRows& rows,
                                 const Interval& span, std::uint64_t seed, const Progress& progress) {
    CandidateRows shifted = shiftedApart(rows, span, seed);
    std::vector<Source> proposals = fitPeaks(space, shifted, stackOverGrid(grid, shifted, span, progress), progress);
    std::vector<Source> found;
    acceptSources(space, shifted, proposals, lowestSourceScore, found);
    std::vector<double> scores(found.size());
    std::ranges::transform(found, scores.begin(), &Source::score);
    return scores;
}

/// How many of the best sources are plainly events: chance, with every arrival left in, gives a tenth as many. A short
/// record has nothing but its event to make chance of, so the best source always counts.
std::size_t plainEvents(const std::vector<Source>& sources, const std::vector<double>& chance) {
    constexpr std::ptrdiff_t eventsPerChance = 10;
    for (std::size_t count = sources.size(); count > 1; --count) {
        const auto rivals =
            std::ranges::count_if(chance, [&](double score) { return score >= sources[count - 1].score; });
        if (std::cmp_less_equal(eventsPerChance * rivals, count)) {
            return count;
        }
    }
    return std::min<std::size_t>(sources.size(), 1);
}

}  // namespace

std::vector<Source> findSources(const SearchSpace& space, const SourceGrid& grid, CandidateRows rows,
                                const Interval& span, const Progress& progress) {
    std::vector<Source> found;
    std::vector<Source> proposals;
    bool isStale = true;
    // A strong event hides its neighbours in the stack. They get their turn before chance can take their arrivals.
    for (const double least : {lowestSourceScore + 20, lowestSourceScore + 8, lowestSourceScore}) {
        if (isStale && least + 8 > leastKeptScore(space)) {
            std::ranges::move(fitPeaks(space, rows, stackOverGrid(grid, rows, span, progress), progress),
                              std::back_inserter(proposals));
        }
        const std::size_t before = found.size();
        acceptSources(space, rows, proposals, least, found);
        isStale = found.size() > before;
    }
    std::ranges::stable_sort(found, std::greater{}, &Source::score);
    return found;
}

void measureChance(const SearchSpace& space, const SourceGrid& grid, CandidateRows rows, const Interval& span,
                   const std::vector<Source>& sources, const Progress& progress, ChancePeaks& chance) {
    constexpr double mostShifts = 8;
    const std::vector<double> withAll = chanceScores(space, grid, rows, span, 0, progress);
    for (const Source& source : std::span(sources).first(plainEvents(sources, withAll))) {
        claimArrivals(space, source, rows);
    }
    // A short record is shifted in several ways.
    const auto shifts =
        static_cast<std::uint64_t>(std::clamp(stretchTicks / 2 * space.tick / span.length(), 1.0, mostShifts));
    for (std::uint64_t seed = 1; seed <= shifts; ++seed) {
        std::ranges::copy(chanceScores(space, grid, rows, span, seed, progress), std::back_inserter(chance.scores));
        chance.seconds += span.length();
    }
}

ChanceCurve chanceCurveOf(ChancePeaks chance) {
    // Chance reaches a Bayes factor at most as often as one over that factor.
    return {std::move(chance), lowestSourceScore, 1};
}

std::vector<Stretch> stretchesOver(const std::vector<Interval>& covered, const SearchSpace& space) {
    const double margin = space.longestMoveout();
    std::vector<Interval> joined;
    for (const Interval& part : covered) {
        if (joined.empty() || part.from > joined.back().to + margin) {
            joined.push_back(part);
        }
        joined.back().to = std::max(joined.back().to, part.to);
    }
    std::vector<Stretch> stretches;
    for (const Interval& part : joined) {
        const double count = std::ceil(part.length() / std::max(stretchTicks * space.tick, 8 * margin));
        for (int index = 0; index < count; ++index) {
            const Interval core{std::lerp(part.from, part.to, index / count),
                                std::lerp(part.from, part.to, (index + 1) / count)};
            stretches.push_back({core, {std::max(core.from - margin, part.from), std::min(core.to + margin, part.to)}});
        }
    }
    return stretches;
}

}  // namespace undertone
