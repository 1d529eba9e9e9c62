#include "engine/jobs/stream_recipe.h"

#include <cmath>
#include <numbers>

#include "engine/core/notes.h"
#include "engine/core/record_time.h"
#include "engine/denoise/prepared_gather.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"

namespace undertone {
namespace {

/// The stretches about `wanted` that hold data, with `margin` samples of context. Long gaps are left out, but never
/// the first or last wanted sample, which tell a writer where the record lies.
std::vector<SampleRange> stretchesOf(const Archive& archive, SampleRange wanted, std::size_t margin) {
    std::vector<SampleRange> parts = archive.coverage();
    parts.insert(parts.begin(), {wanted.begin, wanted.begin + 1});
    parts.push_back({wanted.end - 1, wanted.end});
    std::vector<SampleRange> stretches;
    for (const SampleRange& part : parts) {
        const SampleRange inside{std::max(part.begin, wanted.begin), std::min(part.end, wanted.end)};
        const SampleRange padded{inside.begin - std::min(inside.begin, margin),
                                 std::min(inside.end + margin, archive.sampleCount())};
        if (inside.begin >= inside.end) {
            continue;
        }
        if (stretches.empty() || padded.begin > stretches.back().end) {
            stretches.push_back(padded);
        }
        stretches.back().end = std::max(stretches.back().end, padded.end);
    }
    return stretches;
}

/// Within a stretch, blocks have equal length and each overlaps the next by the same amount.
std::vector<SampleRange> planBlocks(const Archive& archive, SampleRange wanted, std::size_t longest) {
    if (archive.sampleCount() <= longest) {
        return {{0, archive.sampleCount()}};
    }
    const std::size_t overlap = std::min(std::max<std::size_t>(longest / 16, 512), longest / 4);
    std::vector<SampleRange> blocks;
    for (const SampleRange& stretch : stretchesOf(archive, wanted, overlap)) {
        const std::size_t advance = stretch.size() - overlap;
        const std::size_t count = (advance + longest - overlap - 1) / (longest - overlap);
        for (std::size_t index = 0; index < count; ++index) {
            blocks.push_back(
                {stretch.begin + advance * index / count, stretch.begin + advance * (index + 1) / count + overlap});
        }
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
        for (std::size_t index = 0; index < std::min(keep, weights.size()); ++index) {
            samples[channel][index] += (1 - weights[index]) * (tail[channel][index] - block[channel][index]);
        }
    }
    return block.withSamples(std::move(samples), block.sampleType());
}

Notes streamSamples(const Archive& archive, SampleRange wanted, const Recipe& recipe, const NoiseChoice& noise,
                    const RecoveredSink& sink, const Progress& progress, std::size_t block) {
    const std::vector<SampleRange> blocks =
        planBlocks(archive, wanted, block > 0 ? block : blockLength(*archive.layout()));
    // Every block learns from the same noise, wherever it was marked.
    const RunOptions options{
        .noise =
            noiseFor(archive, blocks.front().size() == archive.sampleCount() ? archive.range() : TimeRange{}, noise)};
    Notes notes;
    Gather tail;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        const auto [first, last] = blocks[index];
        const Gather raw = archive.read(blocks[index]);
        RecipeResult result = runRecipe(raw, recipe, options, progress.step(index, blocks.size()));
        appendNew(notes, result.messages());
        result.steps.clear();
        const std::size_t end = index + 1 < blocks.size() ? std::min(last, blocks[index + 1].begin) : last;
        const SampleRange given{std::clamp(wanted.begin, first, end) - first,
                                std::clamp(wanted.end, first, end) - first};
        if (given.size() > 0) {
            sink(raw.slice(given), fadeIn(tail, result.recovered, given.end).slice(given));
        }
        tail = result.recovered.slice({end - first, last - first});
    }
    return notes;
}

}  // namespace

std::size_t blockLength(const Layout& layout) {
    constexpr std::size_t mostValues = 3'000'000;
    constexpr std::size_t mostOfWideArray = 6'000'000;
    const std::size_t channels = std::max<std::size_t>(layout.channels().size(), 1);
    // Methods need some length to work on, so a very wide array gets more memory.
    const std::size_t shortest = std::clamp<std::size_t>(mostOfWideArray / channels, 256, 2048);
    return std::clamp<std::size_t>(mostValues / channels, shortest, 1U << 18U);
}

NoiseChoice noiseFor(const Archive& archive, const TimeRange& window, const NoiseChoice& noise) {
    if (noise.record || !noise.window) {
        return noise;
    }
    const SampleRange marked = nearestSamples(archive, *noise.window);
    if (marked.size() == 0) {
        throw DataError(
            Message("The noise window lies outside the record, which is {:g} s long.", archive.range().seconds()));
    }
    if (const SampleRange shown = nearestSamples(archive, window);
        marked.begin >= shown.begin && marked.end <= shown.end) {
        return noise;
    }
    return {.record = archive.read(
                {marked.begin, marked.begin + std::min(marked.size(), longestNoiseRecord(*archive.layout()))})};
}

NoiseChoice readNoiseRecord(const std::vector<std::filesystem::path>& files, InputOptions options,
                            std::optional<TimeRange> window) {
    options.start = window ? formatTime(window->from) : "";
    options.end = window ? formatTime(window->to) : "";
    options.record.reset();
    const ArchivePtr noise = openArchive(files, options);
    return {.record = noise->read({0, longestNoiseRecord(*noise->layout())})};
}

std::vector<std::string> streamRecipe(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                                      const RecoveredSink& sink, const Progress& progress, std::size_t block) {
    return textsOf(streamRecipeWithNotes(archive, recipe, noise, sink, progress, block));
}

Notes streamRecipeWithNotes(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                            const RecoveredSink& sink, const Progress& progress, std::size_t block) {
    return streamSamples(archive, {0, archive.sampleCount()}, recipe, noise, sink, progress, block);
}

std::vector<std::string> saveDenoised(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                                      const RecipeOutputs& outputs, const Progress& progress) {
    return textsOf(saveDenoisedWithNotes(archive, recipe, noise, outputs, progress));
}

Notes saveDenoisedWithNotes(const Archive& archive, const Recipe& recipe, const NoiseChoice& noise,
                            const RecipeOutputs& outputs, const Progress& progress) {
    requireDistinct({outputs.recovered, outputs.removed});
    const SampleRange wanted =
        outputs.range ? nearestSamples(archive, *outputs.range) : SampleRange{0, archive.sampleCount()};
    if (wanted.size() == 0) {
        return {Message("Nothing was written, since the chosen time lies outside the record.")};
    }
    const auto writerFor = [&](const std::filesystem::path& path, const std::string& remark) {
        return path.empty()
                   ? nullptr
                   : createWriter(path, wanted.size(),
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
    Notes notes = streamSamples(archive, wanted, recipe, noise, write, progress, 0);
    progress.checkpoint();
    for (RecordWriter* writer : {recoveredWriter.get(), removedWriter.get()}) {
        if (writer != nullptr) {
            appendNew(notes, writer->finishWithNotes());
        }
    }
    return notes;
}

}  // namespace undertone
