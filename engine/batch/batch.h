#pragma once

// A batch runs a recipe, detection, picking and location over many files into a folder:
//
//     plan.json            what was asked, and the parts that it is cut into
//     parts/               each finished part's events, scan and report
//     recovered/           each part's denoised data
//     events.csv, picks.csv, catalog.csv, catalog.undertone, report.txt     written by the merge
//
// Parts are independent and each appears whole or not at all. So a batch that was killed resumes where it stopped,
// and any number of machines can share one, with the same result.

#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "engine/archive/channel_edits.h"
#include "engine/core/remedies.h"
#include "engine/denoise/recipe.h"
#include "engine/pipeline/pipeline_settings.h"

namespace undertone {

struct BatchSpec {
    std::vector<std::filesystem::path> inputs;  ///< Files and folders.
    InputOptions options;
    ChannelEdits edits;
    /// Events are located if it has a model and `locate` is set. If its geometry names any of the receivers, that takes
    /// the place of their own positions. `recipe` alone decides whether one is used, and the streams come from the
    /// recordings.
    PipelineSettings settings;
    /// Take each file as a record of its own. Files that hold the same channel at the same time are, in any case.
    bool eachFile = false;
    double partSeconds = 600;

    Recipe recipe;                         ///< If it has steps, it also runs before detection and guides the picks.
    std::filesystem::path noise;           ///< A noise record for the saved data.
    std::optional<TimeRange> noiseWindow;  ///< Or a window of the inputs.
    bool saveRecovered = false;
    std::string suffix = ".mseed";  ///< Of the saved data.

    bool detect = true;
    bool pick = true;
    bool locate = true;  ///< Without it, a model still guides detection and picking.
};

struct BatchPart {
    std::string name;
    std::vector<std::filesystem::path> files;
    TimeRange range;   ///< What the part answers for.
    TimeRange padded;  ///< What it reads, so that an event on its edge is seen whole.
    double shift = 0;  ///< Seconds that move a file without a time of its own to its place among the others.
};

struct BatchPlan {
    std::filesystem::path folder;
    BatchSpec spec;                                 ///< With absolute paths, and the rate if one had to be chosen.
    std::vector<std::filesystem::path> files;       ///< Those that can be read.
    std::vector<std::filesystem::path> noiseFiles;  ///< Those that hold the noise record or window.
    bool eachFile = false;                          ///< Whether the parts are files rather than stretches of time.
    std::vector<BatchPart> parts;
    Notes problems;  ///< One for each file that cannot.
    /// The geometry and noise files as they were, by path. Plans of the first release have none.
    std::map<std::string, std::string> digests;
    Notes notes{};  ///< What planning chose for the user.
    /// Made when a model served only to locate. Its parts choose their detector as without one, so that they agree.
    bool predatesMigration = false;
};

/// Indexes the inputs and writes the plan. If the folder has a plan for the same work, it returns that one; other
/// work there is refused unless `restart` is set. Throws UsageError or DataError.
BatchPlan planBatch(const std::filesystem::path& folder, BatchSpec spec, bool restart = false,
                    const Progress& progress = {});

/// The plan that a folder holds.
BatchPlan loadBatchPlan(const std::filesystem::path& folder);

/// Share `index` of `count`, counting from 1.
struct Shard {
    std::size_t index = 1;
    std::size_t count = 1;
};

/// Runs the shard's unfinished parts, and returns how many there were. A part that fails is recorded for the merge
/// to report, and is tried again by the next run. Throws DataError if the geometry or noise file has changed.
std::size_t runBatchParts(const BatchPlan& plan, Shard shard = {}, const Progress& progress = {});

struct BatchReport {
    std::size_t events = 0;
    std::size_t picks = 0;
    std::size_t located = 0;
    std::filesystem::path project;  ///< Empty if nothing was to be detected.
    Notes problems;                 ///< Files and parts that failed.
    Notes notes;
};

/// Joins the parts. An existing project is left alone, since it may have been reviewed. Throws DataError if a part
/// has not been run. `wording` is that of the messages in report.txt.
BatchReport mergeBatch(const BatchPlan& plan, const Progress& progress = {},
                       const Wording& wording = commandLineWording());

/// Plans, runs and merges.
BatchReport runBatch(const std::filesystem::path& folder, const BatchSpec& spec, bool restart = false,
                     const Progress& progress = {}, const Wording& wording = commandLineWording());

}  // namespace undertone
