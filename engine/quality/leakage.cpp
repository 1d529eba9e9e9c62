#include "engine/quality/leakage.h"

#include <array>
#include <cmath>

#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/dsp/filters/smoothing.h"
#include "engine/dsp/series/statistics.h"
#include "engine/dsp/spectra/dominant_frequency.h"

namespace undertone {
namespace {

constexpr std::size_t receiverReach = 2;
/// Any filter leaves a faint copy of the noise, which resembles what it removed. Against this share of the removed
/// power, such a copy counts for little.
constexpr float faintShare = 0.25F;

/// Local means of kept × removed, kept² and removed².
using Moments = std::array<Traces, 3>;

void measureMoments(std::span<const float> raw, std::span<const float> kept, std::size_t radius, std::size_t channel,
                    Moments& moments) {
    std::vector<float> removed(raw.size());
    std::ranges::transform(raw, kept, removed.begin(), std::minus<>());
    // A loud channel must not speak for its neighbours.
    const float weight = static_cast<float>(raw.size()) / std::max(energy(raw), 1e-25F);
    const std::array<std::array<std::span<const float>, 2>, 3> factors{
        {{kept, removed}, {kept, kept}, {removed, removed}}};
    std::vector<float> product(raw.size());
    for (std::size_t moment = 0; moment < moments.size(); ++moment) {
        std::ranges::transform(factors[moment][0], factors[moment][1], product.begin(),
                               [&](float a, float b) { return weight * a * b; });
        triangleMean(product, radius, moments[moment][channel]);
    }
}

void correlateNearby(const Moments& moments, std::span<const std::size_t> neighbours, std::span<float> result) {
    Matrix<float> sums(moments.size(), result.size());
    for (std::size_t moment = 0; moment < moments.size(); ++moment) {
        for (const std::size_t channel : neighbours) {
            addScaled(moments[moment][channel], 1, sums[moment]);
        }
    }
    // Likewise where next to nothing was removed, whatever it resembles.
    const float usual = sum(sums[2]) / static_cast<float>(result.size());
    for (std::size_t sample = 0; sample < result.size(); ++sample) {
        const float kept = sums[1][sample] + faintShare * sums[2][sample];
        const float removed = sums[2][sample] + usual + 1e-4F * sums[1][sample];
        result[sample] = std::clamp(sums[0][sample] / std::sqrt(kept * removed + 1e-30F), 0.0F, 1.0F);
    }
}

}  // namespace

Gather localSimilarity(const Gather& raw, const Gather& recovered, const Progress& progress) {
    if (raw.channelCount() != recovered.channelCount() || raw.sampleCount() != recovered.sampleCount()) {
        throw DataError(Message("The raw record has {} × {} samples and the recovered one {} × {}.", raw.channelCount(),
                                raw.sampleCount(), recovered.channelCount(), recovered.sampleCount()));
    }
    Conditioned record = condition(raw);
    const Traces kept = condition(recovered, record.scale).traces;
    const double period = raw.rate() / dominantFrequency(record);
    const auto radius = static_cast<std::size_t>(std::clamp(period, 1.0, 1 + raw.sampleCount() / 4.0));
    Moments moments;
    moments.fill(Traces(kept.rows(), kept.columns()));
    parallelFor(
        kept.rows(),
        [&](std::size_t channel) { measureMoments(record.traces[channel], kept[channel], radius, channel, moments); },
        progress.part(0, 0.7));

    Traces similarity(kept.rows(), kept.columns());
    for (const std::vector<std::size_t>& section : raw.layout().sections()) {
        parallelFor(
            section.size(),
            [&](std::size_t place) {
                const std::size_t first = place - std::min(place, receiverReach);
                const std::size_t end = std::min(place + receiverReach + 1, section.size());
                if (record.channels[section[place]].live) {
                    correlateNearby(moments, std::span(section).subspan(first, end - first),
                                    similarity[section[place]]);
                }
            },
            progress.silent());
    }
    record.scale = 1;
    return restore(raw, record, similarity);
}

double meanLeakage(const Gather& similarity, const Gather& recovered) {
    double weighted = 0;
    double total = 0;
    for (std::size_t index = 0; index < similarity.samples().size(); ++index) {
        const double power = std::pow(recovered.samples().flat()[index], 2);
        if (const double term = power * similarity.samples().flat()[index]; std::isfinite(term)) {
            weighted += term;
            total += power;
        }
    }
    return total > 0 ? weighted / total : 0;
}

}  // namespace undertone
