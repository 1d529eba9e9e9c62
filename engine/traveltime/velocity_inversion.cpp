#include "engine/traveltime/velocity_inversion.h"

#include <array>
#include <numeric>
#include <optional>

#include "engine/core/parallel.h"
#include "engine/dsp/linear_algebra/positive_definite.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// In standard deviations. It keeps 95% of the efficiency of least squares.
constexpr double shotCauchyWidth = 2.385;
constexpr double deviationsPerMedianSize = 1.4826;
/// Flat layers explain no real travel time better than to this share of it.
constexpr double leastModelError = 1e-3;

/// The unknowns are the changes to the model, and then the origin time of each shot that lacks one.
class ShotProblem {
public:
    using Numbers = std::vector<double>;

    ShotProblem(const std::vector<TimedShot>& shots, const ModelChanges& changes)
        : changes_(changes), count_(changes.spreads().size()), unknowns_(count_) {
        for (const TimedShot& shot : shots) {
            const auto origin = shot.knowsOrigin ? std::nullopt : std::optional(unknowns_++);
            for (const TimedRay& ray : shot.rays) {
                rays_.push_back(ray);
                origins_.push_back(origin);
            }
        }
    }

    /// The model as it is, with each origin time at the median of what its picks say.
    Numbers start() const {
        Numbers numbers(unknowns_);
        const Numbers late = residuals(numbers).value();
        std::vector<Numbers> byOrigin(unknowns_);
        for (std::size_t ray = 0; ray < rays_.size(); ++ray) {
            if (const auto origin = origins_[ray]) {
                byOrigin[*origin].push_back(late[ray]);
            }
        }
        std::ranges::transform(byOrigin, numbers.begin(), [](const Numbers& own) { return median(own); });
        return numbers;
    }

    /// Empty if the numbers make no model.
    std::optional<Numbers> residuals(const Numbers& numbers) const {
        try {
            const VelocityModel model = changes_.apply(numbers);
            Numbers late(rays_.size());
            for (std::size_t index = 0; index < rays_.size(); ++index) {
                const TimedRay& ray = rays_[index];
                const auto origin = origins_[index];
                late[index] = ray.seconds - (origin ? numbers[*origin] : 0) -
                              model.trace(ray.wave, ray.source, ray.receiver).seconds;
            }
            return late;
        } catch (const DataError&) {
            return {};
        }
    }

    /// Each phase has its own scatter, or a wrong vs would make every S pick look like an outlier.
    void weighBy(const Numbers& numbers, const Numbers& late) {
        std::array<Numbers, 2> sizes;
        Numbers travel;
        for (std::size_t index = 0; index < rays_.size(); ++index) {
            const auto origin = origins_[index];
            sizes.at(static_cast<std::size_t>(rays_[index].wave)).push_back(std::abs(late[index]));
            travel.push_back(rays_[index].seconds - (origin ? numbers[*origin] : 0) - late[index]);
        }
        constexpr double nanosecond = 1e-9;
        const double least = std::max(leastModelError * median(travel), nanosecond);
        const std::array scatter{deviationsPerMedianSize * median(sizes[0]),
                                 deviationsPerMedianSize * median(sizes[1])};
        errors_.clear();
        for (const TimedRay& ray : rays_) {
            errors_.push_back(std::max({scatter.at(static_cast<std::size_t>(ray.wave)), ray.uncertainty, least}));
        }
    }

    double cost(const Numbers& numbers, const Numbers& late) const {
        double sum = 0;
        for (std::size_t ray = 0; ray < rays_.size(); ++ray) {
            sum += shotCauchyWidth * shotCauchyWidth *
                   std::log1p(std::pow(late[ray] / (shotCauchyWidth * errors_[ray]), 2));
        }
        for (std::size_t index = 0; index < count_; ++index) {
            sum += std::pow(numbers[index] / changes_.spreads()[index], 2);
        }
        return sum;
    }

    /// Makes the normal equations here, and returns their solution.
    Numbers step(const Numbers& numbers, const Numbers& late, const Progress& progress) {
        const Matrix<double> slopes = slopesAt(numbers, late, progress);
        normal_ = Matrix<double>(unknowns_, unknowns_);
        Numbers target(unknowns_);
        for (std::size_t ray = 0; ray < rays_.size(); ++ray) {
            const double weight = 1 / (errors_[ray] * errors_[ray] + std::pow(late[ray] / shotCauchyWidth, 2));
            const auto addRow = [&](std::size_t row, double slope) {
                target[row] += weight * slope * late[ray];
                for (std::size_t column = 0; column < std::min(row + 1, count_); ++column) {
                    normal_[row][column] += weight * slope * slopes[column][ray];
                }
            };
            for (std::size_t row = 0; row < count_; ++row) {
                addRow(row, slopes[row][ray]);
            }
            if (const auto origin = origins_[ray]) {
                addRow(*origin, 1);
                normal_[*origin][*origin] += weight;
            }
        }
        for (std::size_t index = 0; index < count_; ++index) {
            const double damping = std::pow(changes_.spreads()[index], -2);
            normal_[index][index] += damping;
            target[index] -= damping * numbers[index];
        }
        return solvePositiveDefinite(normal_, target).values;
    }

    /// Of the sum of these unknowns, by the equations of the last step.
    double deviationOf(const std::vector<std::size_t>& terms) const {
        Numbers chosen(unknowns_);
        for (const std::size_t term : terms) {
            chosen[term] = 1;
        }
        const Numbers solved = solvePositiveDefinite(normal_, chosen).values;
        return std::sqrt(std::inner_product(chosen.begin(), chosen.end(), solved.begin(), 0.0));
    }

private:
    /// Of each ray's time by each change. At the edge of what makes a model, a change has none.
    Matrix<double> slopesAt(const Numbers& numbers, const Numbers& late, const Progress& progress) const {
        constexpr double nudge = 1e-6;
        Matrix<double> slopes(count_, rays_.size());
        const auto fillRow = [&](std::size_t row) {
            Numbers nudged = numbers;
            nudged[row] += nudge;
            std::ranges::transform(late, residuals(nudged).value_or(late), slopes[row].begin(),
                                   [&](double here, double there) { return (here - there) / nudge; });
        };
        parallelFor(count_, fillRow, progress);
        return slopes;
    }

    const ModelChanges& changes_;
    std::size_t count_;
    std::size_t unknowns_;
    std::vector<TimedRay> rays_;
    std::vector<std::optional<std::size_t>> origins_;
    Numbers errors_;
    Matrix<double> normal_;
};

/// Goes as far along `step` as lowers the cost, and returns by how much it did.
double descendAlong(const ShotProblem& problem, std::vector<double> step, std::vector<double>& numbers,
                    std::vector<double>& late) {
    constexpr int mostHalvings = 12;
    const double cost = problem.cost(numbers, late);
    for (int halving = 0; halving < mostHalvings; ++halving) {
        std::vector<double> tried(numbers.size());
        std::ranges::transform(numbers, step, tried.begin(), std::plus());
        if (const auto residuals = problem.residuals(tried); residuals && problem.cost(tried, *residuals) < cost) {
            numbers = tried;
            late = *residuals;
            return cost - problem.cost(numbers, late);
        }
        std::ranges::transform(step, step.begin(), [](double value) { return value / 2; });
    }
    return 0;
}

}  // namespace

VelocityInversion invertVelocities(const std::vector<TimedShot>& shots, const ModelChanges& changes,
                                   const Progress& progress) {
    constexpr std::size_t mostSteps = 60;
    // The cost counts squared standard deviations.
    constexpr double negligible = 1e-3;
    ShotProblem problem(shots, changes);
    std::vector<double> numbers = problem.start();
    const std::vector<double> before = problem.residuals(numbers).value();
    std::vector<double> late = before;
    for (std::size_t step = 0; step < mostSteps; ++step) {
        problem.weighBy(numbers, late);
        if (descendAlong(problem, problem.step(numbers, late, progress.step(step, mostSteps)), numbers, late) <
            negligible) {
            break;
        }
    }
    VelocityInversion result{.model = changes.apply(numbers), .before = before, .after = late};
    for (std::size_t layer = 0; layer < result.model.layers().size(); ++layer) {
        result.uncertainties.push_back({problem.deviationOf(changes.factorsOf(Wave::P, layer)),
                                        problem.deviationOf(changes.factorsOf(Wave::S, layer))});
    }
    return result;
}

}  // namespace undertone
