#include "engine/project/drafts.h"

#include "engine/core/error.h"
#include "engine/project/project.h"

namespace undertone {
namespace {

namespace fs = std::filesystem;

void removeIfEmpty(const fs::path& path) {
    // Reading comes first, so that a draft with events is never locked against whoever opens it now.
    if (!Project(path, Project::Access::Read).summaries().empty()) {
        return;
    }
    const Project locked(path);
    if (!locked.summaries().empty()) {
        return;
    }
    std::error_code ignored;
    const std::vector<fs::path>& files = locked.recordings().files;
    if (fs::remove(path, ignored) && files.size() == 1 && fs::equivalent(files.front(), recordBeside(path), ignored)) {
        fs::remove(recordBeside(path), ignored);
    }
}

}  // namespace

void pruneDrafts(const fs::path& folder, std::chrono::days age) {
    const fs::file_time_type limit = fs::file_time_type::clock::now() - age;
    std::error_code fault;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, fault)) {
        if (entry.path().extension() == Project::suffix && entry.last_write_time(fault) < limit && !fault) {
            try {
                removeIfEmpty(entry.path());
            } catch (const Error&) {
                continue;
            }
        }
    }
}

fs::path recordBeside(fs::path draft) {
    return draft.replace_extension(".mseed");
}

}  // namespace undertone
