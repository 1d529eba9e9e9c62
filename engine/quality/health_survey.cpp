#include "engine/quality/health_survey.h"

#include <algorithm>
#include <cmath>

namespace undertone {
namespace {

constexpr std::size_t valuesInStretch = 4'000'000;
constexpr std::size_t mostStretches = 12;

std::vector<SampleRange> stretchesOf(const Archive& archive) {
    const std::size_t length = std::max<std::size_t>(valuesInStretch / archive.layout()->channels().size(), 2000);
    std::vector<SampleRange> all;
    for (const SampleRange& covered : archive.coverage()) {
        const std::size_t count = (covered.size() + length - 1) / length;
        for (std::size_t index = 0; index < count; ++index) {
            all.push_back(
                {covered.begin + covered.size() * index / count, covered.begin + covered.size() * (index + 1) / count});
        }
    }
    const std::size_t count = std::min(all.size(), mostStretches);
    std::vector<SampleRange> spread;
    spread.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        spread.push_back(all[(2 * index + 1) * all.size() / (2 * count)]);
    }
    return spread;
}

}  // namespace

HealthSurvey surveyHealth(const Archive& archive, const Progress& progress) {
    const std::vector<SampleRange> stretches = stretchesOf(archive);
    HealthSurvey survey{.channels = std::vector<ChannelHealth>(archive.layout()->channels().size())};
    for (const SampleRange& stretch : stretches) {
        const Gather gather = archive.read(stretch);
        const auto found = assessChannels(gather, progress.step(survey.stretches++, stretches.size()));
        survey.seconds += gather.seconds();
        for (std::size_t channel = 0; channel < found.size(); ++channel) {
            ChannelHealth& worst = survey.channels[channel];
            worst.verdict = std::max(worst.verdict, found[channel].verdict);
            worst.level = std::max(worst.level, found[channel].level);
            worst.spikes += found[channel].spikes;
            worst.clippedSamples += found[channel].clippedSamples;
            worst.missing = std::lerp(worst.missing, found[channel].missing, gather.seconds() / survey.seconds);
        }
    }
    return survey;
}

}  // namespace undertone
