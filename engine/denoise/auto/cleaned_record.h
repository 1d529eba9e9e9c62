#pragma once

#include <array>
#include <optional>
#include <vector>

#include "engine/denoise/method.h"

namespace undertone::automatic {

enum class Interference { Spikes, CommonMode, Ringing, Coherent };
constexpr std::size_t interferenceCount = 4;

/// Per kind of interference, the rms amplitude taken from each channel as a share of its own. Empty if none was found.
using Removals = std::array<std::vector<double>, interferenceCount>;

/// A record without its interference, and a model of the noise that remains.
class CleanedRecord {
public:
    /// `frequency` is the events' dominant one, if the user gave it. `input` must outlive this.
    CleanedRecord(const MethodInput& input, std::optional<double> frequency, const Progress& progress);
    CleanedRecord(const CleanedRecord&) = delete;
    CleanedRecord& operator=(const CleanedRecord&) = delete;

    const Conditioned& record() const { return record_; }
    const NoiseModel& noise() const { return noise_ ? *noise_ : input_.noise; }
    const Removals& removals() const { return removals_; }

private:
    double period() const;
    void remove(Interference kind, bool (*step)(Conditioned&, double));
    void removeCoherent(const Progress& progress);
    void noteChange(Interference kind, const Traces& before);

    const MethodInput& input_;
    std::optional<double> frequency_;
    Conditioned record_;
    std::optional<Conditioned> noiseRecord_;
    std::optional<NoiseModel> noise_;
    Removals removals_;
};

}  // namespace undertone::automatic
