// Subtracts the least-squares polynomial of each trace.

#include <cmath>
#include <numeric>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"
#include "engine/denoise/method.h"

namespace undertone {
namespace {

struct DetrendSettings {
    int degree = 1;
};

/// Takes out of `values` what lies along the unit vector `direction`.
template <class T>
void subtractShare(std::span<const double> direction, T* values) {
    double share = 0;
#pragma omp simd reduction(+ : share)
    for (std::size_t index = 0; index < direction.size(); ++index) {
        share += direction[index] * values[index];
    }
    for (std::size_t index = 0; index < direction.size(); ++index) {
        values[index] -= static_cast<T>(share * direction[index]);
    }
}

UNDERTONE_KERNEL void subtractFromTrace(std::span<const double> direction, float* trace) {
    subtractShare(direction, trace);
}

/// A row for each polynomial up to `degree`: orthonormal on the samples in `ranges`, and zero elsewhere. They come
/// from their three-term recurrence, so there is no system of equations that could be ill-conditioned.
std::vector<std::vector<double>> orthonormalPolynomials(std::size_t samples, const std::vector<SampleRange>& ranges,
                                                        int degree) {
    std::vector<double> next(samples);
    for (const SampleRange& range : ranges) {
        std::fill_n(&next[range.begin], range.size(), 1);
    }
    std::vector<std::vector<double>> basis;
    while (std::ssize(basis) <= degree) {
        for (const std::vector<double>& lower : std::span(basis).last(std::min<std::size_t>(basis.size(), 2))) {
            subtractShare(lower, next.data());
        }
        const double norm = std::sqrt(std::inner_product(next.begin(), next.end(), next.begin(), 0.0));
        if (norm <= 1e-12) {
            break;  // There are no more samples than terms so far.
        }
        std::vector<double>& newest = basis.emplace_back(samples);
        for (std::size_t index = 0; index < samples; ++index) {
            newest[index] = next[index] / norm;
            next[index] = newest[index] * (2 * static_cast<double>(index) / static_cast<double>(samples) - 1);
        }
    }
    return basis;
}

MethodResult detrend(const MethodInput& input, const DetrendSettings& settings) {
    MethodResult result{.traces = input.copyOfTraces()};
    const std::vector<SampleRange> whole{{0, input.sampleCount()}};
    const auto shared = orthonormalPolynomials(input.sampleCount(), whole, settings.degree);
    parallelFor(
        input.channelCount(),
        [&](std::size_t channel) {
            const auto subtract = [&](const std::vector<std::vector<double>>& basis) {
                for (const std::vector<double>& polynomial : basis) {
                    subtractFromTrace(polynomial, result.traces[channel].data());
                }
            };
            if (const std::vector<SampleRange> sound = input.record.soundRanges(channel); sound == whole) {
                subtract(shared);
            } else {
                subtract(orthonormalPolynomials(input.sampleCount(), sound, settings.degree));
            }
        },
        input.progress);
    return result;
}

}  // namespace

Method detrendMethod() {
    return makeMethod<DetrendSettings>(
        {.name = "detrend",
         .label = "Detrend",
         .help = "Removes each trace's offset and slow drift.",
         .kind = Method::Kind::Everyday},
        detrend,
        {{&DetrendSettings::degree,
          {.key = "degree",
           .label = "Degree",
           .help = "The degree of the polynomial: 0 removes the mean, and 1 a straight line.",
           .minimum = 0,
           .maximum = 8}}});
}

}  // namespace undertone
