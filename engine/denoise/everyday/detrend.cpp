// Subtracts the least-squares polynomial of each trace.

#include "engine/core/parallel.h"
#include "engine/denoise/method.h"

namespace undertone {
namespace {

struct DetrendSettings {
    int degree = 1;
};

/// Builds the polynomials that are orthogonal on the samples in `ranges`, by their three-term recurrence, and
/// takes each out in turn. No system of equations is needed, so none can be ill-conditioned.
void subtractPolynomial(std::span<float> trace, const std::vector<SampleRange>& ranges, int degree) {
    const auto forEachSample = [&](const auto& visit) {
        const double step = 2 / static_cast<double>(trace.size());
        for (const SampleRange& range : ranges) {
            for (std::size_t index = range.begin; index < range.end; ++index) {
                visit(index, step * static_cast<double>(index) - 1);
            }
        }
    };
    std::vector<double> previous(trace.size());
    std::vector<double> current(trace.size(), 1);
    double previousSquares = 1;
    for (int order = 0; order <= degree; ++order) {
        double squares = 0;
        double moment = 0;
        double share = 0;
        forEachSample([&](std::size_t index, double time) {
            squares += current[index] * current[index];
            moment += time * current[index] * current[index];
            share += trace[index] * current[index];
        });
        if (squares <= 1e-24 * previousSquares) {
            return;  // There are no more samples than terms so far.
        }
        forEachSample([&](std::size_t index, double time) {
            trace[index] -= static_cast<float>(share / squares * current[index]);
            previous[index] = (time - moment / squares) * current[index] - squares / previousSquares * previous[index];
        });
        current.swap(previous);
        previousSquares = squares;
    }
}

MethodResult detrend(const MethodInput& input, const DetrendSettings& settings) {
    MethodResult result{.traces = input.traces()};
    parallelFor(
        input.channelCount(),
        [&](std::size_t channel) {
            subtractPolynomial(result.traces[channel], input.record.soundRanges(channel), settings.degree);
        },
        input.progress);
    return result;
}

}  // namespace

Method detrendMethod() {
    return makeMethod<DetrendSettings>({.name = "detrend",
                                        .label = "Detrend",
                                        .help = "Removes each trace's offset and slow drift.",
                                        .kind = Method::Kind::Everyday},
                                       detrend,
                                       {{&DetrendSettings::degree,
                                         {.key = "degree",
                                          .label = "Degree",
                                          .help = "Of the polynomial: 0 removes the mean, and 1 a straight line.",
                                          .minimum = 0,
                                          .maximum = 8}}});
}

}  // namespace undertone
