#include "engine/jobs/stream_recipe.h"

#include <cmath>
#include <numbers>

#include <fmt/core.h>

#include "engine/denoise/prepared_gather.h"
#include "engine/formats/writer.h"

namespace undertone {
namespace {

/// Blocks of equal length, each overlapping the next by exactly `overlap` samples.
std::vector<SampleRange> planBlocks(std::size_t samples, std::size_t longest, std::size_t overlap) {
    if (samples <= longest) {
        return {{0, samples}};
    }
    const std::size_t advance = samples - overlap;
    const std::size_t count = (advance + longest - overlap - 1) / (longest - overlap);
    std::vector<SampleRange> blocks;
    for (std::size_t index = 0; index < count; ++index) {
        blocks.push_back({advance * index / count, advance * (index + 1) / count + overlap});
    }
    return blocks;
}

/// The first `keep` samples of `block`, faded in over `tail`, the end of the block before. The fade takes only the
/// middle half of the overlap, because a method is least sure at a block's very ends.
Gather fadeIn(const Gather& tail, const Gather& block, std::size_t keep) {
    if (tail.empty()) {
        return block.slice({0, keep});
    }
    std::vector<double> weights(tail.sampleCount());
    for (std::size_t index = 0; index < weights.size(); ++index) {
        const double place =
            std::clamp(2 * (static_cast<double>(index) + 0.5) / static_cast<double>(weights.size()) - 0.5, 0.0, 1.0);
        weights[index] = (1 - std::cos(std::numbers::pi * place)) / 2;
    }
    auto samples = Matrix<double>::forOverwrite(block.channelCount(), keep);
    for (std::size_t channel = 0; channel < samples.rows(); ++channel) {
        std::copy_n(block[channel].begin(), keep, samples[channel].begin());
        for (std::size_t index = 0; index < weights.size(); ++index) {
            samples[channel][index] += (1 - weights[index]) * (tail[channel][index] - block[channel][index]);
        }
    }
    return block.withSamples(std::move(samples), block.sampleType());
}

void appendNew(std::vector<std::string>& all, const std::vector<std::string>& more) {
    std::ranges::copy_if(more, std::back_inserter(all),
                         [&](const std::string& note) { return std::ranges::count(all, note) == 0; });
}

}  // namespace

std::size_t blockLength(const Layout& layout) {
    constexpr std::size_t mostValues = 3'000'000;
    return std::clamp<std::size_t>(mostValues / std::max<std::size_t>(layout.channels().size(), 1), 2048, 1U << 18U);
}

NoiseChoice noiseFor(const Archive& archive, const TimeRange& window, const NoiseChoice& noise) {
    if (noise.record || !noise.window) {
        return noise;
    }
    const TimeRange marked{std::max(noise.window->from, archive.start()),
                           std::min(noise.window->to, archive.range().to)};
    if (marked.from >= marked.to) {
        throw DataError(
            fmt::format("The noise window lies outside the record, which is {:g} s long.", archive.range().seconds()));
    }
    if (marked.from >= window.from && marked.to <= window.to) {
        return noise;
    }
    const auto first =
        static_cast<std::size_t>(std::llround(marked.from.secondsSince(archive.start()) * archive.rate()));
    const auto count = static_cast<std::size_t>(std::llround(marked.seconds() * archive.rate()));
    return {.record = archive.read({first, first + std::min(count, longestNoiseRecord(*archive.layout()))})};
}

std::vector<std::string> streamRecipe(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                                      const RecoveredSink& sink, const Progress& progress, std::size_t block) {
    block = block > 0 ? block : blockLength(*archive.layout());
    const std::size_t overlap = std::min(std::max<std::size_t>(block / 16, 512), block / 4);
    const std::vector<SampleRange> blocks = planBlocks(archive.sampleCount(), block, overlap);
    // Every block learns from the same noise, wherever it was marked.
    const RunOptions options{.noise = noiseFor(archive, blocks.size() == 1 ? archive.range() : TimeRange{}, noise)};
    std::vector<std::string> notes;
    Gather tail;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        const Gather raw = archive.read(blocks[index]);
        RecipeResult result = runRecipe(raw, recipe, options, progress.step(index, blocks.size()));
        appendNew(notes, result.notes());
        result.steps.clear();
        const std::size_t keep = raw.sampleCount() - (index + 1 < blocks.size() ? overlap : 0);
        sink(raw.slice({0, keep}), fadeIn(tail, result.recovered, keep));
        tail = result.recovered.slice({keep, raw.sampleCount()});
    }
    return notes;
}

std::vector<std::string> saveDenoised(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                                      const RecipeOutputs& outputs, const Progress& progress) {
    const auto resolved = [](const std::filesystem::path& path) { return weakly_canonical(absolute(path)); };
    if (!outputs.recovered.empty() && !outputs.removed.empty() &&
        resolved(outputs.recovered) == resolved(outputs.removed)) {
        throw UsageError(
            fmt::format("The recovered and the removed data cannot both go to {}.", outputs.removed.string()));
    }
    const auto writerFor = [&](const std::filesystem::path& path, const std::string& remark) {
        return path.empty()
                   ? nullptr
                   : createWriter(path, archive.sampleCount(),
                                  {.overwrite = outputs.overwrite, .provenance = remark + provenanceOf(recipe)});
    };
    const auto recoveredWriter = writerFor(outputs.recovered, "");
    const auto removedWriter = writerFor(outputs.removed, "# What this recipe removed\n");
    const auto write = [&](const Gather& raw, const Gather& recovered) {
        if (recoveredWriter) {
            recoveredWriter->append(recovered);
        }
        if (removedWriter) {
            removedWriter->append(difference(raw, recovered));
        }
    };
    std::vector<std::string> notes = streamRecipe(archive, recipe, noise, write, progress);
    progress.checkpoint();
    for (RecordWriter* writer : {recoveredWriter.get(), removedWriter.get()}) {
        if (writer != nullptr) {
            appendNew(notes, writer->finish());
        }
    }
    return notes;
}

}  // namespace undertone
