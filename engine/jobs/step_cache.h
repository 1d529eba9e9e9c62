#pragma once

#include <cstddef>
#include <list>
#include <memory>
#include <mutex>

#include "engine/jobs/run_recipe.h"

namespace undertone {

/// Keeps recent steps of recipes, up to a size in bytes, so that a change costs only the steps from there on.
/// Inputs are recognised by identity: pass the same Gather, or a copy of it. Any thread may use it.
class StepCache {
public:
    explicit StepCache(std::size_t capacity = std::size_t{192} << 20U) : capacity_(capacity) {}

    /// The prepared form of this input, with its noise model and memo, if any kept step began from it.
    std::shared_ptr<const PreparedGather> findInput(const Gather& gather, const NoiseChoice& noise) const;
    /// A result with diagnostics also serves a call that wants none.
    std::shared_ptr<const StepResult> find(const PreparedGather& input, const Step& step,
                                           const std::optional<DiagnosticRequest>& diagnostics);
    /// Remembers an input before any step on it has ended, so that a cancelled run's preparation is not lost.
    void addInput(std::shared_ptr<const PreparedGather> input);
    void add(const Step& step, const std::optional<DiagnosticRequest>& diagnostics,
             std::shared_ptr<const StepResult> result);
    /// An estimate, from the samples held.
    std::size_t bytes() const;

private:
    struct Entry {
        std::shared_ptr<const PreparedGather> input;
        Step step;
        std::optional<DiagnosticRequest> diagnostics;
        std::shared_ptr<const StepResult> result;
    };

    void insert(Entry entry);
    std::size_t countBytes() const;

    std::size_t capacity_;
    mutable std::mutex mutex_;
    std::list<Entry> entries_;  ///< Most recently used first.
};

}  // namespace undertone
