#include "engine/denoise/array/patchwork.h"

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"

namespace undertone {
namespace {

UNDERTONE_KERNEL void addFaded(std::span<const float> values, const float* weights, float gain, float* total) {
#pragma omp simd
    for (std::size_t index = 0; index < values.size(); ++index) {
        total[index] += gain * weights[index] * values[index];
    }
}

UNDERTONE_KERNEL float fadedEnergy(const float* values, std::span<const float> weights) {
    float total = 0;
#pragma omp simd reduction(+ : total)
    for (std::size_t index = 0; index < weights.size(); ++index) {
        total += weights[index] * values[index] * values[index];
    }
    return total;
}

}  // namespace

Patch Patchwork::patch(std::size_t index) const {
    return {receiverPart(index).range, samplePart(index).range};
}

Patch Patchwork::loudest(const Traces& traces, std::optional<std::size_t> receiver) const {
    std::vector<float> energies(size(), -1);
    for (std::size_t index = 0; index < size(); ++index) {
        const auto [receivers, samples] = patch(index);
        if (receiver && (*receiver < receivers.begin || *receiver >= receivers.end)) {
            continue;
        }
        energies[index] = 0;
        for (std::size_t row = receivers.begin; row < receivers.end; ++row) {
            for (const std::size_t channel : grid_.liveChannelsOf(row)) {
                energies[index] += fadedEnergy(&traces[channel][samples.begin], samplePart(index).weights);
            }
        }
    }
    return patch(static_cast<std::size_t>(std::ranges::max_element(energies) - energies.begin()));
}

Sections Patchwork::cut(const Traces& traces, const Patch& patch) const {
    Sections sections;
    for (std::size_t component = 0; component < grid_.components(); ++component) {
        Traces& section = sections.emplace_back(patch.receivers.size(), patch.samples.size());
        for (std::size_t row = 0; row < section.rows(); ++row) {
            if (const auto channel = grid_.liveChannel(component, patch.receivers.begin + row)) {
                std::copy_n(&traces[*channel][patch.samples.begin], section.columns(), section[row].begin());
            }
        }
    }
    return sections;
}

bool Patchwork::hasLiveChannel(SampleRange receivers) const {
    for (std::size_t receiver = receivers.begin; receiver < receivers.end; ++receiver) {
        if (!grid_.liveChannelsOf(receiver).empty()) {
            return true;
        }
    }
    return false;
}

void Patchwork::blend(std::size_t index, const Sections& sections, Traces& total) const {
    const Patch place = patch(index);
    parallelFor(sections.size(), [&](std::size_t component) {
        for (std::size_t row = 0; row < place.receivers.size(); ++row) {
            if (const auto channel = grid_.channel(component, place.receivers.begin + row)) {
                addFaded(sections[component][row], samplePart(index).weights.data(), receiverPart(index).weights[row],
                         &total[*channel][place.samples.begin]);
            }
        }
    });
}

Traces Patchwork::apply(const Traces& traces,
                        const std::function<void(const Patch&, Sections&, const Progress&)>& process,
                        const Progress& progress) const {
    // Batches bound the memory, and adding them up in order gives the same sums on any number of threads.
    const std::size_t batch = 16 * threadCount();
    const std::size_t batches = (size() + batch - 1) / batch;
    Traces total = Traces::forOverwrite(traces.rows(), traces.columns());
    parallelFor(total.rows(), [&](std::size_t row) { std::ranges::fill(total[row], 0); });
    for (std::size_t first = 0; first < size(); first += batch) {
        std::vector<Sections> results(std::min(batch, size() - first));
        parallelFor(
            results.size(),
            [&](std::size_t place) {
                if (!hasLiveChannel(patch(first + place).receivers)) {
                    return;
                }
                results[place] = cut(traces, patch(first + place));
                process(patch(first + place), results[place], size() == 1 ? progress : progress.silent());
            },
            progress.step(first / batch, batches));
        for (std::size_t place = 0; place < results.size(); ++place) {
            blend(first + place, results[place], total);
        }
    }
    return total;
}

}  // namespace undertone
