#include "engine/detect/migration/source_fit.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <span>
#include <utility>

#include "engine/dsp/linear_algebra/cofactors.h"

namespace undertone {
namespace {

// Student's t with five degrees of freedom.
constexpr double fitFreedom = 5;
constexpr double fitPeakDensity = 0.3796;
constexpr double fitReach = 5;

/// One row under a trial source.
struct RowFit {
    std::size_t station = 0;
    Wave wave = Wave::P;
    const Candidate* candidate = nullptr;
    double unseen = 0;    ///< What the row loses if the source goes unseen: its share where it is live.
    double evidence = 0;  ///< What it gains by its candidate. The likelihood ratio is 1 − unseen + evidence.
    double belief = 0;
    double residual = 0;
    double precision = 0;
    Vector3 gradient{};
};

/// `taken` is the station's P, which S must not be as well.
void matchRow(const CandidateRow& row, double expected, double variance, const Candidate* taken, RowFit& fit) {
    const double reach = fitReach * std::sqrt(variance + row.widest * row.widest);
    double best = 0;
    for (std::size_t index = row.firstFrom(expected - reach);
         index < row.candidates.size() && row.candidates[index].seconds < expected + reach; ++index) {
        const Candidate& candidate = row.candidates[index];
        const double residual = candidate.seconds - expected;
        const double own = variance + candidate.deviation * candidate.deviation;
        if (residual * residual > fitReach * fitReach * own ||
            (taken != nullptr && candidate.seconds <= taken->seconds + 2 * (taken->deviation + candidate.deviation))) {
            continue;
        }
        const double tail = 1 / (1 + residual * residual / (fitFreedom * own));
        if (const double ratio = row.share * candidate.odds * fitPeakDensity * tail * tail * tail / std::sqrt(own);
            ratio > best) {
            best = ratio;
            fit.candidate = &candidate;
            fit.residual = residual;
            fit.precision = (fitFreedom + 1) / fitFreedom * tail / own;
        }
    }
    fit.unseen = row.isLive(expected) ? row.share : 0;
    fit.evidence = best;
    fit.belief = best / (1 - fit.unseen + best);
}

/// S is usually the louder wave, so a P that no S of half its amplitude follows is more likely an S itself.
void doubtLoneCompression(RowFit& p, const RowFit& s) {
    constexpr double asCommon = 0.1;
    if (p.candidate != nullptr && s.unseen > 0 &&
        (s.candidate == nullptr || 4 * s.candidate->energy < p.candidate->energy || s.belief < 0.5)) {
        p.evidence *= asCommon;
    }
}

/// All rows under a trial source, from the nearest station outward.
struct Trial {
    Trial(const SearchSpace& space, const CandidateRows& rows, const Source& source,
          const std::vector<std::size_t>& order) {
        fits.reserve(2 * order.size());
        for (const std::size_t station : order) {
            const Candidate* taken = nullptr;
            for (const Wave wave : bothWaves) {
                const TimeTable::Sample sample = space.stations[station].tables[indexOf(wave)]->at(source.position);
                RowFit& fit = fits.emplace_back(RowFit{.station = station, .wave = wave, .gradient = sample.gradient});
                const double error = source.modelError * space.ownPart(wave, sample.seconds);
                matchRow(rows[station][indexOf(wave)], source.origin + sample.seconds, error * error, taken, fit);
                taken = fit.belief > 0.5 ? fit.candidate : taken;
            }
            if (rows[station][0].needsShear) {
                doubtLoneCompression(fits[fits.size() - 2], fits.back());
            }
        }
        // A faint event shows on fewer rows than usual, and a strong one on more.
        double bestVisibility = 1;
        for (const double visibility : {0.75, 1.0, 1.4}) {
            bestVisibility = addUp(visibility) ? visibility : bestVisibility;
        }
        for (RowFit& fit : fits) {
            fit.belief = bestVisibility * fit.evidence / (1 + bestVisibility * (fit.evidence - fit.unseen));
            fit.precision *= fit.belief;
        }
    }

    /// Returns whether some number of the nearest stations gives a higher sum than any so far.
    bool addUp(double visibility) {
        // Ratios are multiplied as they stand against the best so far, which spares most logarithms.
        double product = 1;
        double best = 0;
        std::size_t count = 0;
        std::size_t seen = 0;
        for (std::size_t index = 0; index < fits.size(); index += 2) {
            const RowFit& p = fits[index];
            const RowFit& s = fits[index + 1];
            product *= (1 + visibility * (p.evidence - p.unseen)) * (1 + visibility * (s.evidence - s.unseen));
            seen += std::max(p.belief, s.belief) > 0.5 ? 1 : 0;
            if (seen >= fewestStackStations && product > 1) {
                best += std::log(std::exchange(product, 1));
                count = index + 2;
            }
        }
        if (best <= sum) {
            return false;
        }
        sum = best;
        counted = count;
        return true;
    }

    std::vector<RowFit> fits;
    std::size_t counted = 0;  ///< How many of the fits give the highest sum.
    double sum = 0;
};

/// The weighted least-squares problem of a trial, with the origin time solved for.
struct TrialNormal {
    /// `range` is the source's distance, and the width of what is assumed of its position.
    TrialNormal(const Trial& trial, double range) {
        const std::span fits = std::span(trial.fits).first(trial.counted);
        for (const RowFit& fit : fits) {
            precision += fit.precision;
            meanResidual += fit.precision * fit.residual;
            meanGradient = meanGradient + fit.precision * fit.gradient;
        }
        meanResidual /= precision;
        meanGradient = 1 / precision * meanGradient;
        for (const RowFit& fit : fits) {
            if (fit.precision > 0) {
                addOuter(fit.gradient - meanGradient, fit.precision, matrix);
                right = right + fit.precision * (fit.residual - meanResidual) * (fit.gradient - meanGradient);
            }
        }
        for (std::size_t axis = 0; axis < 3; ++axis) {
            matrix[axis][axis] += 2 * std::numbers::pi / (range * range);
        }
    }

    double precision = 0;
    double meanResidual = 0;
    Vector3 meanGradient{};
    Matrix3 matrix{};
    Vector3 right{};
};

/// The logarithm of the number of sources that could be told from this one, within its distance and one tick.
double searchCost(const TrialNormal& normal, double range, double tick) {
    const double twoPi = 2 * std::numbers::pi;
    return std::log(determinantOf(normal.matrix) * std::pow(range * range / twoPi, 3) * normal.precision * tick * tick /
                    twoPi) /
           2;
}

void describeMatches(const SearchSpace& space, const Trial& trial, Source& source) {
    source.matches.clear();
    for (const RowFit& fit : trial.fits) {
        if (fit.belief > 0.5) {
            source.matches.push_back({fit.station, fit.wave, *fit.candidate, fit.belief});
        }
    }
    source.reach = length(source.position - space.stations[trial.fits[trial.counted - 1].station].position());
}

/// Conversions and echoes follow a station's first arrival, so lesser onsets are more common there than elsewhere, and
/// the more so the fainter they are beside the event.
void dampWake(const SearchSpace& space, const Source& source, const Match& first, CandidateRows& rows) {
    constexpr double asCommon = 2;
    // An onset whose energy is this many times less than the event's is as likely its coda as not. Both are empirical.
    constexpr double usualFall = 8;
    const Match* shear = source.find(first.station, Wave::S);
    const std::array own{first.candidate, (shear != nullptr ? *shear : first).candidate};
    // Where P went unseen, it was far weaker than S.
    const double compression = first.wave == Wave::P ? first.candidate.energy : first.candidate.energy / 25;
    // A coda is commonly taken to begin at twice the travel time of S.
    const double end = 2 * source.arrival(space.stations[first.station], Wave::S) - source.origin;
    for (const Wave wave : bothWaves) {
        CandidateRow& row = rows[first.station][indexOf(wave)];
        for (std::size_t index = row.firstFrom(first.candidate.seconds);
             row.ringing > 0 && index < row.candidates.size() && row.candidates[index].seconds < end; ++index) {
            Candidate& candidate = row.candidates[index];
            const double louder =
                (wave == Wave::S && candidate.seconds > own[1].seconds ? own[1].energy : compression) /
                candidate.energy;
            const double damping =
                std::max(candidate.odds < std::max(own[0].odds, own[1].odds) ? asCommon : 1, louder / usualFall);
            if (damping > candidate.damping) {
                candidate.odds *= candidate.damping / damping;
                candidate.damping = damping;
            }
        }
    }
}

}  // namespace

const Match* Source::find(std::size_t station, Wave wave) const {
    const auto found = std::ranges::find_if(
        matches, [&](const Match& match) { return match.station == station && match.wave == wave; });
    return found == matches.end() ? nullptr : &*found;
}

Source fitSource(const SearchSpace& space, const CandidateRows& rows, Source start) {
    constexpr int stepsPerTolerance = 3;
    // A narrower tolerance seldom wins back so much.
    constexpr double hopelessLoss = 5;
    Source best = std::move(start);
    best.score = -HUGE_VAL;
    best.matches.clear();
    best.isPolished = false;
    Source source = best;
    for (bool isLast = false; !isLast; source.modelError /= 2) {
        isLast = source.modelError < 1.5 * smallestModelError;
        const std::vector<std::size_t> order = space.byDistance(source.position);
        const double range =
            length(source.position - space.stations[order[fewestStackStations - 1]].position()) + space.aperture / 1000;
        for (int step = 0; step < stepsPerTolerance; ++step) {
            const Trial trial(space, rows, source, order);
            if (trial.counted == 0) {
                return best;
            }
            const TrialNormal normal(trial, range);
            source.score = trial.sum - searchCost(normal, range, space.tick);
            if (source.score > best.score && source.modelError < 1.5 * largestModelError) {
                best = source;
                describeMatches(space, trial, best);
            }
            const Vector3 wanted = solveSymmetric(normal.matrix, normal.right);
            Vector3 move =
                space.inside(source.position + std::min(1.0, range / 2 / length(wanted)) * wanted) - source.position;
            // Half way to the top at most: there, a surface array has no gradient in depth to come back by.
            move[2] = std::max(move[2], (space.low[2] - source.position[2]) / 2);
            source.position = source.position + move;
            source.origin += normal.meanResidual - dot(normal.meanGradient, move);
        }
        isLast = isLast || source.score < best.score - hopelessLoss;
    }
    return best;
}

double stackAt(const SearchSpace& space, const CandidateRows& rows, const Source& source) {
    return Trial(space, rows, source, space.byDistance(source.position)).sum;
}

bool hasLostArrivals(const Source& source, const CandidateRows& rows) {
    return std::ranges::any_of(source.matches, [&](const Match& match) {
        const CandidateRow& row = rows[match.station][indexOf(match.wave)];
        const auto now = std::ranges::find(
            row.candidates.begin() + static_cast<std::ptrdiff_t>(row.firstFrom(match.candidate.seconds)),
            row.candidates.end(), match.candidate.tag, &Candidate::tag);
        return now->odds != match.candidate.odds;
    });
}

void claimArrivals(const SearchSpace& space, const Source& source, CandidateRows& rows) {
    for (std::size_t index = 0; index < source.matches.size(); ++index) {
        if (index == 0 || source.matches[index - 1].station != source.matches[index].station) {
            dampWake(space, source, source.matches[index], rows);
        }
    }
    for (const Match& match : source.matches) {
        const Candidate& own = match.candidate;
        for (CandidateRow& row : rows[match.station]) {
            // A pick is one arrival. An onset shows in both rows, and rings on.
            const double ringing = row.ringing * own.deviation;
            for (std::size_t index = row.firstFrom(own.seconds - ringing / 2);
                 index < row.candidates.size() && row.candidates[index].seconds <= own.seconds + ringing; ++index) {
                row.candidates[index].odds = 0;
            }
        }
    }
}

}  // namespace undertone
