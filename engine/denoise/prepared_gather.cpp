#include "engine/denoise/prepared_gather.h"

#include "engine/core/message.h"

namespace undertone {
namespace {

constexpr std::size_t fewestNoiseSamples = 32;

/// The noise record's rows in the gather's order: by id where it has them all, and otherwise as they come.
Gather inOrderOf(const Gather& gather, const Gather& noise) {
    const auto& channels = noise.layout().channels();
    std::map<std::string_view, std::size_t> rowsById;
    for (std::size_t row = 0; row < channels.size(); ++row) {
        rowsById[channels[row].id] = row;
    }
    const auto& wanted = gather.layout().channels();
    const bool byId =
        rowsById.size() == channels.size() && !std::ranges::equal(channels, wanted, {}, &Channel::id, &Channel::id) &&
        std::ranges::all_of(wanted, [&](const Channel& channel) { return rowsById.contains(channel.id); });
    if (byId) {
        auto samples = Matrix<double>::forOverwrite(wanted.size(), noise.sampleCount());
        for (std::size_t row = 0; row < wanted.size(); ++row) {
            std::ranges::copy(noise[rowsById[wanted[row].id]], samples[row].begin());
        }
        return {gather.sharedLayout(), noise.start(), std::move(samples), noise.sampleType()};
    }
    if (channels.size() != wanted.size()) {
        throw DataError(Message("The noise record has {} channels, but the data has {}. It must have the same ones.",
                                channels.size(), wanted.size()));
    }
    return noise.withLayout(gather.sharedLayout());
}

std::optional<Conditioned> conditionNoise(const Gather& gather, const NoiseChoice& choice, double scale) {
    if (!choice.record) {
        return std::nullopt;
    }
    return condition(matchNoiseRecord(gather, *choice.record), scale);
}

std::optional<SampleRange> markedSamples(const Gather& gather, const NoiseChoice& choice) {
    if (!choice.window || choice.record) {
        return std::nullopt;
    }
    const SampleRange range = gather.samplesIn(*choice.window);
    if (range.size() < fewestNoiseSamples) {
        throw DataError(Message("The noise window covers {} samples of this {:g} s record, but needs at least {}.",
                                range.size(), gather.seconds(), fewestNoiseSamples));
    }
    return range;
}

}  // namespace

std::size_t longestNoiseRecord(const Layout& layout) {
    constexpr std::size_t mostValues = 6'000'000;
    return std::max<std::size_t>(mostValues / std::max<std::size_t>(layout.channels().size(), 1), 2048);
}

Gather matchNoiseRecord(const Gather& gather, const Gather& noise) {
    if (std::abs(noise.rate() / gather.rate() - 1) > 1e-6) {
        throw DataError(Message("The noise record is sampled at {:g} Hz, but the data at {:g} Hz. They must agree.",
                                noise.rate(), gather.rate()));
    }
    if (noise.sampleCount() < fewestNoiseSamples) {
        throw DataError(Message("The noise record has {} samples, but needs at least {}.", noise.sampleCount(),
                                fewestNoiseSamples));
    }
    return inOrderOf(gather, noise);
}

PreparedGather::PreparedGather(Gather gather, NoiseChoice noise)
    : gather_(std::move(gather)),
      choice_(std::move(noise)),
      record_(condition(gather_)),
      noiseRecord_(conditionNoise(gather_, choice_, record_.scale)),
      noise_(record_, markedSamples(gather_, choice_), noiseRecord_ ? &*noiseRecord_ : nullptr) {}

}  // namespace undertone
