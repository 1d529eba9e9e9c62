#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "engine/batch/batch.h"

namespace undertone {

struct SlurmJobs {
    std::string array;
    std::string merge;
    std::size_t tasks = 0;
};

/// Submits the plan as a job array of at most `tasks` shards, and a merge that waits for it. `options` go to sbatch.
/// The nodes must see this program, the files and the batch's folder under the same paths. Throws DataError.
SlurmJobs submitToSlurm(const BatchPlan& plan, std::size_t tasks, const std::vector<std::string>& options);

}  // namespace undertone
