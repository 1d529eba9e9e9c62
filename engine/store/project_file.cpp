#include "engine/store/project_file.h"

#include <cerrno>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include "engine/core/error.h"
#include "engine/io/atomic_file.h"
#include "engine/store/schema.h"

namespace undertone {
namespace {

/// An empty file that is removed again unless it has been renamed.
class Draft {
public:
    explicit Draft(const std::filesystem::path& target)
        : path_(target.parent_path() / fmt::format(".{}.{}.part", target.filename().string(), ::gettid())) {
        if (!Descriptor(::open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, 0666))) {
            throw DataError(Message("Cannot write {}: {}.", target, systemError()));
        }
    }
    ~Draft() { ::unlink(path_.c_str()); }
    Draft(const Draft&) = delete;
    Draft& operator=(const Draft&) = delete;

    const std::filesystem::path& path() const { return path_; }

private:
    std::filesystem::path path_;
};

}  // namespace

Descriptor lockForWriting(const std::filesystem::path& path) {
    Descriptor file(::open(path.c_str(), O_RDWR | O_CLOEXEC));
    if (!file) {
        throw DataError(Message("{} cannot be changed: {}.", path, systemError()));
    }
    // The first byte, which SQLite never locks. This kind of lock also holds within a program, and across NFS.
    flock firstByte{.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_start = 0, .l_len = 1};
    if (::fcntl(file.get(), F_OFD_SETLK, &firstByte) != 0) {
        throw DataError(errno == EAGAIN || errno == EACCES
                            ? Message("{} is open elsewhere. Close it there to change it here.", path)
                            : Message("{} cannot be locked: {}.", path, systemError()));
    }
    return file;
}

Descriptor lockForDiscarding(const std::filesystem::path& path) {
    if (!isProjectFile(path)) {
        return Descriptor();
    }
    requireKnownFormat(path);
    return lockForWriting(path);
}

void replaceProjectFile(const std::filesystem::path& path, bool overwrite,
                        const std::function<void(const std::filesystem::path&)>& fill) {
    requireWritable(path, overwrite);
    const std::filesystem::path target = std::filesystem::weakly_canonical(std::filesystem::absolute(path));
    const Descriptor lock = lockForDiscarding(path);
    const Draft draft(target);
    fill(draft.path());
    // A journal that a kill left beside the old file would be played into the new one.
    std::filesystem::remove(target.string() + "-journal");
    std::filesystem::rename(draft.path(), target);
}

}  // namespace undertone
