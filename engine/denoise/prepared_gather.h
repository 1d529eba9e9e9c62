#pragma once

#include <optional>

#include "engine/core/gather.h"
#include "engine/denoise/method.h"
#include "engine/denoise/noise_choice.h"

namespace undertone {

/// The most samples per channel that are worth reading from a noise record.
std::size_t longestNoiseRecord(const Layout& layout);

/// A noise record with the channels of `gather`, in its order. Throws DataError if they cannot be matched.
Gather matchNoiseRecord(const Gather& gather, const Gather& noise);

/// A gather with everything that methods need and that does not depend on their settings.
class PreparedGather {
public:
    /// Throws DataError if the noise window or record does not fit the gather.
    PreparedGather(Gather gather, NoiseChoice noise);

    const Gather& gather() const { return gather_; }
    const NoiseChoice& noiseChoice() const { return choice_; }
    const Conditioned& record() const { return record_; }
    const NoiseModel& noise() const { return noise_; }
    MethodInput input(Progress progress = {}, std::optional<DiagnosticRequest> diagnostics = {}) const {
        return {record_, noise_, memo_, std::move(progress), diagnostics};
    }

private:
    Gather gather_;
    NoiseChoice choice_;
    Conditioned record_;
    std::optional<Conditioned> noiseRecord_;
    NoiseModel noise_;
    Memo memo_;
};

}  // namespace undertone
