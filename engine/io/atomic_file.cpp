#include "engine/io/atomic_file.h"

#include <cerrno>
#include <cstdio>
#include <random>
#include <set>

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include "engine/core/message.h"

namespace undertone {
namespace {

constexpr mode_t newFileMode = 0666;

std::filesystem::path targetOf(const std::filesystem::path& path) {
    std::error_code error;
    const std::filesystem::path whole = std::filesystem::absolute(path, error);
    const std::filesystem::path target = std::filesystem::weakly_canonical(whole, error);
    return error ? whole : target;
}

std::filesystem::path hiddenNameBeside(const std::filesystem::path& target) {
    std::random_device random;
    return target.parent_path() / fmt::format(".undertone-{:08x}{:08x}.part", random(), random());
}

[[noreturn]] void throwExists(const std::filesystem::path& path) {
    throw DataError(Message("{} exists.", path).with(Remedy::ReplaceFile));
}

}  // namespace

void requireWritable(const std::filesystem::path& path, bool overwrite) {
    const auto refuse = [&](const Message& cause) { throw DataError(Message("Cannot write {}: {}.", path, cause)); };
    if (struct stat status{}; ::stat(path.c_str(), &status) == 0) {
        if (!S_ISREG(status.st_mode)) {
            refuse(S_ISDIR(status.st_mode) ? Message("it is a folder")
                                           : Message("it is a pipe or a device, not a file"));
        }
        if (!overwrite) {
            throwExists(path);
        }
        if (::access(path.c_str(), W_OK) != 0) {
            refuse(Message("it is write-protected"));
        }
    }
    if (::access(targetOf(path).parent_path().c_str(), W_OK) != 0) {
        refuse(errno == ENOENT ? Message("its folder does not exist") : Message::verbatim(systemError()));
    }
}

void requireDistinct(const std::vector<std::filesystem::path>& outputs) {
    std::set<std::filesystem::path> seen;
    for (const std::filesystem::path& path : outputs) {
        if (!path.empty() && !seen.insert(weakly_canonical(absolute(path))).second) {
            throw UsageError(Message("Two outputs cannot both be {}.", path));
        }
    }
}

AtomicFile::AtomicFile(std::filesystem::path path, bool overwrite)
    : path_(std::move(path)), target_(targetOf(path_)), overwrite_(overwrite) {
    requireWritable(path_, overwrite);
    // A nameless file gets its name through /proc.
    if (::access("/proc/self/fd", X_OK) == 0) {
        descriptor_ = Descriptor(::open(target_.parent_path().c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC, newFileMode));
    }
    if (!descriptor_) {
        temporary_ = hiddenNameBeside(target_);
        descriptor_ = Descriptor(::open(temporary_.c_str(), O_CREAT | O_EXCL | O_RDWR | O_CLOEXEC, newFileMode));
    }
    if (!descriptor_) {
        fail();
    }
}

AtomicFile::~AtomicFile() {
    if (!temporary_.empty()) {
        ::unlink(temporary_.c_str());
    }
}

void AtomicFile::fail() const {
    if (errno == EEXIST) {
        throwExists(path_);
    }
    throw DataError(Message("Cannot write {}: {}.", path_, systemError()));
}

void AtomicFile::reserve(std::uint64_t size) const {
    struct statvfs disk{};
    if (::fstatvfs(descriptor_.get(), &disk) == 0 && disk.f_blocks > 0 && size > disk.f_bavail * disk.f_frsize) {
        throw DataError(Message("Cannot write {}: it needs {} MB of space, and the disk has {} MB left.", path_,
                                size / 1'000'000 + 1, disk.f_bavail * disk.f_frsize / 1'000'000));
    }
}

Descriptor AtomicFile::reopen() const {
    return Descriptor(descriptor_ ? -1 : ::open(temporary_.c_str(), O_WRONLY | O_CLOEXEC));
}

void AtomicFile::append(Bytes bytes) {
    writeAt(appended_, bytes);
    appended_ += bytes.size();
}

void AtomicFile::writeAt(std::uint64_t offset, Bytes bytes) const {
    const Descriptor reopened = reopen();
    while (!bytes.empty()) {
        const ssize_t count = ::pwrite((descriptor_ ? descriptor_ : reopened).get(), bytes.data(), bytes.size(),
                                       static_cast<off_t>(offset));
        if (count >= 0) {
            bytes = bytes.subspan(static_cast<std::size_t>(count));
            offset += static_cast<std::uint64_t>(count);
        } else if (errno != EINTR) {
            fail();
        }
    }
}

void AtomicFile::readAt(std::uint64_t offset, std::span<Byte> bytes) const {
    if (::pread(descriptor_.get(), bytes.data(), bytes.size(), static_cast<off_t>(offset)) != std::ssize(bytes)) {
        fail();
    }
}

bool AtomicFile::linkAs(const std::filesystem::path& name) const {
    const std::string self = fmt::format("/proc/self/fd/{}", descriptor_.get());
    return ::linkat(AT_FDCWD, self.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

void AtomicFile::park() {
    if (!descriptor_) {
        return;
    }
    // Network file systems report a full disk only when a descriptor is closed.
    if (::close(::dup(descriptor_.get())) != 0 && errno != EBADF) {
        fail();
    }
    if (temporary_.empty()) {
        const std::filesystem::path name = hiddenNameBeside(target_);
        if (!linkAs(name)) {
            fail();
        }
        temporary_ = name;
    }
    descriptor_ = Descriptor();
}

void AtomicFile::commit() {
    // A power cut must not trade the old file for one that never reached the disk. With no old file nothing is at
    // stake, and the wait would outlast most commands.
    if (struct stat old{}; overwrite_ && ::stat(target_.c_str(), &old) == 0) {
        const Descriptor reopened = reopen();
        const int number = (descriptor_ ? descriptor_ : reopened).get();
        ::fchmod(number, old.st_mode & ACCESSPERMS);
        if (::fsync(number) != 0) {
            fail();
        }
    }
    park();
    const unsigned flags = overwrite_ ? 0 : RENAME_NOREPLACE;
    if (::renameat2(AT_FDCWD, temporary_.c_str(), AT_FDCWD, target_.c_str(), flags) != 0) {
        // Some file systems take no flags.
        if (errno != EINVAL && errno != ENOSYS) {
            fail();
        }
        requireWritable(path_, overwrite_);
        if (std::rename(temporary_.c_str(), target_.c_str()) != 0) {
            fail();
        }
    }
    temporary_.clear();
}

}  // namespace undertone
