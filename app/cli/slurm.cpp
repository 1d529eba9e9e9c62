#include "app/cli/slurm.h"

#include <array>
#include <cstdio>

#include <fmt/core.h>

#include "engine/core/text.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace {

/// Between single quotes the shell reads nothing but the closing quote.
std::string shellWord(std::string_view text) {
    return "'" + join(split(text, '\''), R"('\'')") + "'";
}

/// Returns the job's id.
std::string sbatch(const std::filesystem::path& script, const std::vector<std::string>& options) {
    // The script keeps its own log, since Slurm would expand any % in the folder's name.
    std::string command = "sbatch --parsable --output=/dev/null";
    for (const std::string& option : options) {
        command += ' ' + shellWord(option);
    }
    command += " < " + shellWord(script.string());
    // NOLINTNEXTLINE(bugprone-command-processor): every word is quoted above
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> pipe(popen(command.c_str(), "r"), pclose);
    std::array<char, 256> line{};
    if (!pipe || std::fgets(line.data(), line.size(), pipe.get()) == nullptr || pclose(pipe.release()) != 0) {
        throw DataError(
            "sbatch did not take the job. --slurm needs Slurm's commands on the PATH; with another scheduler, use "
            "--shard and --merge.");
    }
    // A cluster's name may follow the id.
    return split(trim(line.data()), ';').front();
}

}  // namespace

SlurmJobs submitToSlurm(const BatchPlan& plan, std::size_t tasks, const std::vector<std::string>& options) {
    const std::filesystem::path folder = plan.folder / "slurm";
    create_directories(folder);
    const auto submit = [&](const std::string& name, const std::string& words, const std::string& log,
                            std::vector<std::string> own) {
        const std::filesystem::path script = folder / (name + ".sh");
        writeTextFile(
            script,
            fmt::format(
                "#!/bin/sh\n#SBATCH --job-name=undertone-{}\ncd {} || exit\nexec {} batch -o .. {} >\"{}\" 2>&1\n",
                name, shellWord(folder.string()), shellWord(std::filesystem::read_symlink("/proc/self/exe").string()),
                words, log),
            true);
        own.insert(own.begin(), options.begin(), options.end());
        return sbatch(script, own);
    };
    SlurmJobs jobs{.tasks = std::min(tasks, plan.parts.size())};
    jobs.array =
        submit("shard",
               fmt::format(R"(--shard "$SLURM_ARRAY_TASK_ID/{}" --threads "${{SLURM_CPUS_PER_TASK:-1}}")", jobs.tasks),
               "shard-$SLURM_ARRAY_TASK_ID.log", {fmt::format("--array=1-{}", jobs.tasks)});
    // After any ending, so that the merge names what a failed shard left undone, and does not wait for ever.
    jobs.merge = submit("merge", "--merge", "merge.log", {"--dependency=afterany:" + jobs.array});
    return jobs;
}

}  // namespace undertone
