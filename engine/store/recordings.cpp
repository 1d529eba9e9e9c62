#include "engine/store/recordings.h"

#include <algorithm>
#include <iterator>
#include <map>

namespace undertone {
namespace {

using Path = std::filesystem::path;

bool isLost(const Path& path) {
    std::error_code ignored;
    return !path.empty() && !std::filesystem::exists(path, ignored);
}

Path withoutLastSlash(const Path& path) {
    return path.has_filename() ? path : path.parent_path();
}

/// How many names at the ends of two paths agree.
std::size_t likeness(Path a, Path b) {
    std::size_t count = 0;
    for (; a.has_filename() && a.filename() == b.filename(); ++count) {
        a = a.parent_path();
        b = b.parent_path();
    }
    return count;
}

std::optional<Path> mostLike(const Path& lost, const std::vector<Path>& candidates) {
    std::optional<Path> best;
    std::size_t most = 0;
    for (const Path& candidate : candidates) {
        if (const std::size_t alike = likeness(lost, candidate); alike >= most) {
            best = alike > most ? std::optional(candidate) : std::nullopt;
            most = alike;
        }
    }
    return best;
}

}  // namespace

std::vector<Path> Recordings::missing() const {
    std::vector<Path> lost;
    std::ranges::copy_if(files, std::back_inserter(lost), isLost);
    return lost;
}

Recordings relink(Recordings recordings, const Path& folder, const Progress& progress) {
    std::vector<Path*> lost{&recordings.options.geometry};
    for (Path& file : recordings.files) {
        lost.push_back(&file);
    }
    std::erase_if(lost, [](const Path* path) { return !isLost(*path); });

    std::map<Path, std::vector<Path>> candidates;
    for (const Path* path : lost) {
        candidates.try_emplace(withoutLastSlash(*path).filename());
    }
    const auto consider = [&](const Path& path) {
        if (const auto found = candidates.find(path.filename()); found != candidates.end()) {
            found->second.push_back(path);
        }
    };
    consider(withoutLastSlash(folder));
    for (const auto& entry : std::filesystem::recursive_directory_iterator(
             folder, std::filesystem::directory_options::skip_permission_denied)) {
        progress.checkpoint();
        consider(entry.path());
    }
    for (Path* path : lost) {
        const Path old = withoutLastSlash(*path);
        *path = mostLike(old, candidates.at(old.filename())).value_or(*path);
    }
    return recordings;
}

}  // namespace undertone
