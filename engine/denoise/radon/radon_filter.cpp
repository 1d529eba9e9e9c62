#include "engine/denoise/radon/radon_filter.h"

#include <cmath>

#include "engine/denoise/array/array_envelopes.h"
#include "engine/denoise/radon/radon_plots.h"
#include "engine/dsp/arrays/parabola_stack.h"
#include "engine/dsp/arrays/receiver_envelopes.h"
#include "engine/dsp/series/elementwise.h"
#include "engine/dsp/series/statistics.h"

namespace undertone {
namespace {

/// No receiver adds more than this to the detection statistic, so that a spike on one declares nothing.
constexpr float largestVote = 4;

Traces peakNormalisedEnvelopes(const MethodInput& input) {
    Traces envelopes = receiverEnvelopes(input.record, input.progress.silent());
    for (std::size_t receiver = 0; receiver < envelopes.rows(); ++receiver) {
        scaleEach(envelopes[receiver], 1 / (peak(envelopes[receiver]) + 1e-30F));
    }
    return envelopes;
}

}  // namespace

RadonFilter::RadonFilter(const MethodInput& input, const RadonSettings& settings, double period)
    : input_(input),
      settings_(settings),
      period_(period),
      grid_(input.record),
      axis_(input.layout()),
      envelopes_(isPublished() ? peakNormalisedEnvelopes(input) : standardEnvelopes(input)),
      noise_(input.noise.power(nearestFastLength(3 * period, 4))),
      divisors_(grid_.tamingDivisors(*noise_)) {}

double RadonFilter::longestMoveout(SampleRange receivers) const {
    return std::min({settings_.mostMoveout ? *settings_.mostMoveout * input_.rate()
                                           : axis_.crossingTime(receivers, settings_.velocity, input_.rate(), period_),
                     static_cast<double>(input_.sampleCount()) / 2, 128 * period_});
}

bool RadonFilter::denoise(const Patch& patch, Sections& sections, const Progress& progress,
                          std::vector<Diagnostic>* plots) const {
    const std::vector<Parabola> parabolas = parabolasOf(patch.receivers);
    const Traces envelopes = cutEnvelopes(envelopes_, patch);
    const float live = liveReceiversIn(patch.receivers);
    const float gain = isPublished() ? 1 / live : 1 / std::sqrt(live);
    const Matrix<float> votes = stackAlong(envelopes, parabolas, gain, largestVote);
    const bool isDetected = std::ranges::any_of(votes.flat(), [&](float value) { return value >= detectionLevel(); });
    const Matrix<float> stack =
        isDetected || plots != nullptr ? stackAlong(envelopes, parabolas, gain) : Matrix<float>();
    RadonSolution solution;
    if (isDetected) {
        solution =
            fit(patch, sections,
                {parabolas, stack, supportLevel(), detectionLevel(), static_cast<float>(settings_.damping)}, progress);
    }
    for (std::size_t component = 0; component < sections.size(); ++component) {
        sections[component] =
            isDetected ? std::move(solution.fitted[component]) : Traces(envelopes.rows(), envelopes.columns());
    }
    if (plots != nullptr) {
        const RadonView view{input_, grid_, patch, parabolas, stack, supportLevel(), isDetected ? &solution : nullptr};
        *plots = panelPlots(view);
        plots->insert(plots->begin(), statisticPlot(votes, view, thresholdMarkers()));
    }
    return isDetected;
}

std::vector<Marker> RadonFilter::thresholdMarkers() const {
    return {{.label = "Detection", .value = detectionLevel(), .parameter = isPublished() ? "alpha1" : "detection"},
            {.label = "Support", .value = supportLevel(), .parameter = isPublished() ? "alpha2" : "support"}};
}

float RadonFilter::liveReceiversIn(SampleRange receivers) const {
    const auto count = std::ranges::count_if(grid_.liveReceivers(), [&](std::size_t receiver) {
        return receiver >= receivers.begin && receiver < receivers.end;
    });
    return std::max(static_cast<float>(count), 1.0F);
}

std::vector<Parabola> RadonFilter::parabolasOf(SampleRange receivers) const {
    const double most = longestMoveout(receivers);
    return makeParabolas(std::span(axis_.distances).subspan(receivers.begin, receivers.size()),
                         {period_, std::min(settings_.leastMoveout * input_.rate(), most), most, settings_.firstApex,
                          settings_.lastApex});
}

Traces RadonFilter::trustIn(const Patch& patch, std::size_t component) const {
    Traces trust(patch.receivers.size(), patch.samples.size());
    for (std::size_t row = 0; row < trust.rows(); ++row) {
        if (const auto channel = grid_.liveChannel(component, patch.receivers.begin + row)) {
            for (const SampleRange& sound : without({patch.samples}, input_.record.channels[*channel].blanks)) {
                std::fill_n(&trust[row][sound.begin - patch.samples.begin], sound.size(), 1 / divisors_[*channel]);
            }
        }
    }
    return trust;
}

RadonSolution RadonFilter::fit(const Patch& patch, const Sections& sections, const StackEvidence& evidence,
                               const Progress& progress) const {
    RadonProblem problem{.data = sections,
                         .smoothing = static_cast<float>(period_ / 4),
                         .mostParabolas = settings_.parabolas,
                         .passes = isPublished() ? 1 : settings_.passes,
                         .iterations = settings_.iterations};
    float top = 1e-15F;
    for (const Traces& section : sections) {
        top = std::max(top, peak(section.flat()));
    }
    Matrix<float> noise = grid_.summedNoise(*noise_, divisors_, patch.receivers);
    scaleEach(noise.flat(), 1 / (top * top * liveReceiversIn(patch.receivers)));
    for (std::size_t component = 0; component < sections.size(); ++component) {
        scaleEach(problem.data[component].flat(), 1 / top);
        problem.trust.push_back(trustIn(patch, component));
    }
    if (isPublished()) {
        setPublishedPrior(problem, evidence);
    } else {
        setCorrectedPrior(problem, evidence, noise);
    }
    RadonSolution solution = invertRadon(evidence.parabolas, problem, progress);
    for (Traces& section : solution.fitted) {
        scaleEach(section.flat(), top);
    }
    return solution;
}

}  // namespace undertone
