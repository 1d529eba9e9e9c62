#include "engine/denoise/radon/radon_inversion.h"

#include <cmath>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/dsp/filters/padding.h"
#include "engine/dsp/lanes/lanes.h"
#include "engine/dsp/linear_algebra/conjugate_gradients.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void weighAndDamp(std::span<const float> weights, const float* input, float damping, float* result) {
#pragma omp simd
    for (std::size_t index = 0; index < weights.size(); ++index) {
        result[index] = weights[index] * result[index] + damping * input[index];
    }
}

UNDERTONE_KERNEL float largestOfCell(const float* values) {
    float largest = 0;
#pragma omp simd reduction(max : largest)
    for (std::size_t lane = 0; lane < laneCount; ++lane) {
        largest = values[lane] > largest ? values[lane] : largest;
    }
    return largest;
}

/// The coefficients that the fit may use, in order of time so that neighbours touch the same samples.
struct Support {
    std::vector<RadonCell> cells;
    std::vector<float> weights;
};

/// Leaves out the cells whose variance is both small beside that of the best parabola at the same time, and below
/// `unseen`, where damping would hold them near zero anyway. `variances` has whole cells in each row.
Support supportOf(const Matrix<float>& variances, float scale, float unseen, std::ptrdiff_t mostParabolas) {
    constexpr float negligible = 0.04F;
    Support support;
    std::vector<float> largest(variances.rows());
    for (std::uint32_t start = 0; start < variances.columns(); start += laneCount) {
        for (std::size_t parabola = 0; parabola < variances.rows(); ++parabola) {
            largest[parabola] = largestOfCell(&variances[parabola][start]);
        }
        float least = std::min(negligible * peak(largest), unseen / scale);
        if (std::ranges::count_if(largest, [least](float value) { return value > least; }) > mostParabolas) {
            least = quantile(largest, 1 - static_cast<double>(mostParabolas) / static_cast<double>(largest.size()));
        }
        for (std::uint32_t parabola = 0; parabola < variances.rows(); ++parabola) {
            if (largest[parabola] > least) {
                support.cells.push_back({parabola, start});
                const float* first = &variances[parabola][start];
                support.weights.insert(support.weights.end(), first, first + laneCount);
            }
        }
    }
    std::ranges::transform(support.weights, support.weights.begin(),
                           [scale](float variance) { return std::sqrt(scale * variance); });
    return support;
}

/// One component's fit, which keeps its model from pass to pass.
class ComponentFit {
public:
    ComponentFit(const std::vector<Parabola>& parabolas, const RadonProblem& problem, std::size_t component)
        : operator_(parabolas, problem.data[component].columns(), problem.shape),
          data_(problem.data[component]),
          trust_(problem.trust[component]),
          section_(data_),
          damping_(problem.damping[component]) {
        multiplyEach(trust_.flat(), trust_.flat(), trust_.flat());
    }

    const std::vector<float>& model() const { return model_; }
    const std::vector<double>& costs() const { return costs_; }

    void improve(const Support& support, int iterations, const Progress& progress) {
        std::vector<float> solution = carriedOver(support);
        std::vector<float> target(solution.size());
        cells_ = support.cells;
        model_.resize(solution.size());
        multiplyEach(data_.flat(), trust_.flat(), section_.flat());
        const double total = dot(section_.flat(), data_.flat()) + 1e-30;
        operator_.adjoint(section_, cells_, target);
        multiplyEach(support.weights, target, target);
        const SymmetricOperator normal = [&](std::span<const float> input, std::span<float> result) {
            multiplyEach(support.weights, input, model_);
            operator_.forward(cells_, model_, section_);
            multiplyEach(trust_.flat(), section_.flat(), section_.flat());
            operator_.adjoint(section_, cells_, result);
            weighAndDamp(support.weights, input.data(), damping_, result.data());
        };
        for (const double cost : conjugateGradients(normal, target, solution, iterations, progress)) {
            costs_.push_back(1 + cost / total);
        }
        multiplyEach(support.weights, solution, model_);
    }

    Traces fitted() {
        operator_.forward(cells_, model_, section_);
        return section_;
    }

private:
    /// The u that gives the last model under new weights.
    std::vector<float> carriedOver(const Support& support) const {
        const auto isBefore = [](RadonCell a, RadonCell b) {
            return std::tie(a.start, a.parabola) < std::tie(b.start, b.parabola);
        };
        std::vector<float> solution(support.weights.size());
        std::size_t old = 0;
        for (std::size_t cell = 0; cell < support.cells.size(); ++cell) {
            for (; old < cells_.size() && isBefore(cells_[old], support.cells[cell]); ++old) {
            }
            if (old < cells_.size() && !isBefore(support.cells[cell], cells_[old])) {
                std::transform(&model_[old * laneCount], &model_[old * laneCount] + laneCount,
                               &support.weights[cell * laneCount], &solution[cell * laneCount],
                               [](float value, float weight) { return value / (weight + 1e-18F); });
            }
        }
        return solution;
    }

    RadonOperator operator_;
    const Traces& data_;
    Traces trust_;  ///< Squared.
    Traces section_;
    float damping_;
    std::vector<RadonCell> cells_;
    std::vector<float> model_;
    std::vector<double> costs_;
};

/// The models' power, summed over components and smoothed along time by a triangle.
void variancesFrom(const std::vector<ComponentFit>& fits, const Support& support, float smoothing,
                   Matrix<float>& variances) {
    std::vector<float> power(support.weights.size());
    for (const ComponentFit& fit : fits) {
        std::ranges::transform(power, fit.model(), power.begin(),
                               [](float total, float value) { return total + value * value; });
    }
    std::ranges::fill(variances.flat(), 0);
    scatterCells(support.cells, power, variances);
    // Two means of radius r have the variance 2r(r + 1)/3.
    const auto radius = static_cast<std::size_t>(1.22F * smoothing);
    parallelFor(variances.rows(), [&](std::size_t parabola) {
        if (peak(variances[parabola]) > 0) {
            triangleMean(variances[parabola], radius, variances[parabola]);
        }
    });
}

}  // namespace

void scatterCells(std::span<const RadonCell> cells, std::span<const float> values, Matrix<float>& panel) {
    for (std::size_t index = 0; index < cells.size(); ++index) {
        const RadonCell cell = cells[index];
        std::copy_n(&values[index * laneCount], std::min(laneCount, panel.columns() - cell.start),
                    &panel[cell.parabola][cell.start]);
    }
}

RadonSolution invertRadon(const std::vector<Parabola>& parabolas, const RadonProblem& problem,
                          const Progress& progress) {
    std::vector<ComponentFit> fits;
    fits.reserve(problem.data.size());
    for (std::size_t component = 0; component < problem.data.size(); ++component) {
        fits.emplace_back(parabolas, problem, component);
    }
    auto variances = Matrix<float>::forOverwrite(parabolas.size(), wholeLanes(problem.prior.columns()));
    for (std::size_t parabola = 0; parabola < parabolas.size(); ++parabola) {
        copyShifted(problem.prior[parabola], 0, variances[parabola]);
    }
    const float total = sum(variances.flat());
    const float unseen = 3 * std::ranges::min(problem.damping) / static_cast<float>(problem.data[0].rows());
    Support support;
    for (int pass = 0; pass < problem.passes; ++pass) {
        if (pass > 0) {
            variancesFrom(fits, support, problem.smoothing, variances);
        }
        support = supportOf(variances, total / (sum(variances.flat()) + 1e-30F), unseen, problem.mostParabolas);
        parallelFor(
            fits.size(), [&](std::size_t component) { fits[component].improve(support, problem.iterations, progress); },
            progress.step(pass, problem.passes));
    }
    RadonSolution solution{.cells = std::move(support.cells)};
    for (ComponentFit& fit : fits) {
        solution.fitted.push_back(fit.fitted());
        solution.models.push_back(fit.model());
        solution.costs.push_back(fit.costs());
    }
    return solution;
}

}  // namespace undertone
