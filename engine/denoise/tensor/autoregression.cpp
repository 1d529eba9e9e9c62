#include "engine/denoise/tensor/autoregression.h"

#include "engine/core/parallel.h"
#include "engine/dsp/linear_algebra/toeplitz.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {

Matrix<float> whitenByPrediction(Traces& traces, std::size_t order) {
    // A little added white noise keeps the inverse filter stable in single precision.
    constexpr float loading = 1.001F;
    Matrix<float> filters(traces.rows(), order);
    parallelFor(traces.rows(), [&](std::size_t row) {
        const std::vector<float> trace(traces[row].begin(), traces[row].end());
        const auto before = [&](std::size_t lag) { return std::span(trace).first(trace.size() - lag); };
        std::vector<Lanes> lags(order + 1);
        std::vector<Lanes> weights(order);
        std::vector<Lanes> scratch(order);
        lags[0].fill(loading);
        for (std::size_t lag = 1; lag <= order; ++lag) {
            lags[lag].fill(dot(before(lag), std::span(trace).subspan(lag)) / (energy(trace) + 1e-30F));
        }
        solveToeplitz(std::span(lags).first(order), std::span(lags).subspan(1), weights, scratch);
        for (std::size_t lag = 1; lag <= order; ++lag) {
            filters[row][lag - 1] = weights[lag - 1][0];
            addScaled(before(lag), -weights[lag - 1][0], traces[row].subspan(lag));
        }
    });
    return filters;
}

void undoPrediction(Traces& traces, const Matrix<float>& filters) {
    parallelFor(traces.rows(), [&](std::size_t row) {
        const std::span<float> trace = traces[row];
        for (std::size_t index = 1; index < trace.size(); ++index) {
            for (std::size_t lag = 1; lag <= std::min(index, filters.columns()); ++lag) {
                trace[index] += filters[row][lag - 1] * trace[index - lag];
            }
        }
    });
}

}  // namespace undertone
