#include "app/workstation/shell/protected_files.h"

#include "app/workstation/project/project_state.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"

namespace undertone {

Paths protectedFiles(const Workbench& bench) {
    const OpenedRecord& source = bench.record().source();
    Paths files = source.files;
    files.insert(files.end(), {source.options.geometry, bench.recipe().noiseFile()});
    if (const Project* project = ProjectState::of(bench).project()) {
        const Recordings& recordings = project->recordings();
        files.insert(files.end(), {project->path(), recordings.options.geometry});
        if (recordings.files != source.files) {
            files.insert(files.end(), recordings.files.begin(), recordings.files.end());
        }
    }
    // One that is missing cannot be replaced, and must not stop a save.
    std::erase_if(files, [](const std::filesystem::path& file) {
        std::error_code ignored;
        return !std::filesystem::exists(file, ignored);
    });
    return files;
}

}  // namespace undertone
