#include "engine/jobs/step_cache.h"

#include <set>

#include "engine/denoise/prepared_gather.h"

namespace undertone {
namespace {

constexpr std::size_t mostEntries = 64;

std::size_t bytesOf(const StepResult& result) {
    std::size_t bytes = result.output.samples().size() * sizeof(double);
    for (const Diagnostic& diagnostic : result.diagnostics) {
        for (const Image& image : diagnostic.images) {
            bytes += image.values.size() * sizeof(float);
        }
    }
    return bytes;
}

std::size_t bytesOf(const PreparedGather& input) {
    // The gather and its conditioned traces, and the three estimates that `auto` keeps in its memo.
    const auto& noise = input.noiseChoice().record;
    return input.gather().samples().size() * (sizeof(double) + 4 * sizeof(float)) +
           (noise ? noise->samples().size() : 0) * (sizeof(double) + sizeof(float));
}

}  // namespace

std::shared_ptr<const PreparedGather> StepCache::findInput(const Gather& gather, const NoiseChoice& noise) const {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.input->gather().isSameAs(gather) && entry.input->noiseChoice().isSameAs(noise);
    });
    return found != entries_.end() ? found->input : nullptr;
}

std::shared_ptr<const StepResult> StepCache::find(const PreparedGather& input, const Step& step,
                                                  const std::optional<DiagnosticRequest>& diagnostics) {
    const std::scoped_lock lock(mutex_);
    const auto found = std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.result && entry.input.get() == &input && entry.step == step &&
               (!diagnostics || entry.diagnostics == diagnostics);
    });
    if (found == entries_.end()) {
        return nullptr;
    }
    entries_.splice(entries_.begin(), entries_, found);
    return found->result;
}

void StepCache::addInput(std::shared_ptr<const PreparedGather> input) {
    insert({.input = std::move(input)});
}

void StepCache::add(const Step& step, const std::optional<DiagnosticRequest>& diagnostics,
                    std::shared_ptr<const StepResult> result) {
    auto input = result->input;
    insert({std::move(input), step, diagnostics, std::move(result)});
}

std::size_t StepCache::bytes() const {
    const std::scoped_lock lock(mutex_);
    return countBytes();
}

void StepCache::insert(Entry entry) {
    const std::scoped_lock lock(mutex_);
    entries_.push_front(std::move(entry));
    while (!entries_.empty() && (entries_.size() > mostEntries || countBytes() > capacity_)) {
        entries_.pop_back();
    }
}

std::size_t StepCache::countBytes() const {
    std::set<const PreparedGather*> inputs;
    std::size_t total = 0;
    for (const Entry& entry : entries_) {
        total += inputs.insert(entry.input.get()).second ? bytesOf(*entry.input) : 0;
        total += entry.result ? bytesOf(*entry.result) : 0;
    }
    return total;
}

}  // namespace undertone
