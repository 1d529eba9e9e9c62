#include "engine/io/input_file.h"

#include <cerrno>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace undertone {
namespace {

Descriptor openToRead(const std::filesystem::path& path, struct stat& status) {
    // Without O_NONBLOCK, opening a pipe would wait for a writer.
    Descriptor descriptor(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    if (!descriptor || ::fstat(descriptor.get(), &status) != 0) {
        throw AccessError(Message("Cannot open {}: {}.", path, systemError()));
    }
    if (!S_ISREG(status.st_mode)) {
        throw AccessError(S_ISDIR(status.st_mode)
                              ? Message("Cannot open {}: it is a folder, not a file.", path)
                              : Message("Cannot open {}: it is a pipe or a device, not a file.", path));
    }
    return descriptor;
}

[[noreturn]] void throwChanged(const std::filesystem::path& path) {
    throw AccessError(Message("{} has changed since it was opened. Open it again.", path));
}

/// Takes the digits at the front of `text`, and returns them without leading zeros.
std::string_view takeNumber(std::string_view& text) {
    std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
    return digits;
}

}  // namespace

Descriptor::~Descriptor() {
    if (number_ >= 0) {
        ::close(number_);
    }
}

std::string systemError() {
    return std::generic_category().message(errno);
}

InputFile::InputFile(std::filesystem::path path) : path_(std::move(path)) {
    struct stat status{};
    descriptor_ = openToRead(path_, status);
    size_ = static_cast<std::uint64_t>(status.st_size);
    inode_ = status.st_ino;
}

void InputFile::read(std::uint64_t offset, std::span<Byte> bytes) const {
    Descriptor reopened;
    if (!descriptor_) {
        struct stat status{};
        reopened = openToRead(path_, status);
        if (status.st_ino != inode_) {
            throwChanged(path_);
        }
    }
    while (!bytes.empty()) {
        const ssize_t count = ::pread((descriptor_ ? descriptor_ : reopened).get(), bytes.data(), bytes.size(),
                                      static_cast<off_t>(offset));
        if (count > 0) {
            bytes = bytes.subspan(static_cast<std::size_t>(count));
            offset += static_cast<std::uint64_t>(count);
        } else if (count == 0) {
            throwChanged(path_);
        } else if (errno != EINTR) {
            throw AccessError(Message("Cannot read {}: {}.", path_, systemError()));
        }
    }
}

std::vector<Byte> InputFile::readSome(std::uint64_t offset, std::size_t count) const {
    std::vector<Byte> bytes(std::min<std::uint64_t>(count, size_ - std::min(offset, size_)));
    read(offset, bytes);
    return bytes;
}

Bytes FileScanner::at(std::uint64_t offset, std::size_t count) {
    if (offset >= file_->size()) {
        return {};
    }
    const std::uint64_t left = file_->size() - offset;
    count = std::min<std::uint64_t>(count, left);
    if (offset < offset_ || offset + count > offset_ + buffer_.size()) {
        buffer_.resize(std::min<std::uint64_t>(std::max(count, readAhead_), left));
        file_->read(offset, buffer_);
        offset_ = offset;
    }
    return Bytes(buffer_).subspan(offset - offset_, count);
}

std::vector<std::filesystem::path> filesIn(const std::filesystem::path& fileOrFolder) {
    namespace fs = std::filesystem;
    std::error_code error;
    if (!fs::is_directory(fileOrFolder, error)) {
        return {fileOrFolder};
    }
    std::vector<fs::path> files;
    for (fs::recursive_directory_iterator entry(fileOrFolder, error), end; !error && entry != end;
         entry.increment(error)) {
        std::error_code ignored;
        if (entry->path().filename().native().starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (entry->is_regular_file(ignored)) {
            files.push_back(entry->path());
        } else if (entry->is_directory(ignored) &&
                   ::faccessat(AT_FDCWD, entry->path().c_str(), R_OK, AT_EACCESS) != 0) {
            entry.disable_recursion_pending();
            files.push_back(entry->path());
        }
    }
    if (error) {
        throw AccessError(Message("Cannot list the folder {}: {}.", fileOrFolder, error.message()));
    }
    std::ranges::sort(files);
    std::ranges::stable_sort(files, naturallyBefore,
                             [](const fs::path& path) { return std::string_view(path.native()); });
    return files;
}

bool naturallyBefore(std::string_view a, std::string_view b) {
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    while (!a.empty() && !b.empty()) {
        if (isDigit(a.front()) && isDigit(b.front())) {
            const std::string_view first = takeNumber(a);
            const std::string_view second = takeNumber(b);
            if (first != second) {
                return std::pair(first.size(), first) < std::pair(second.size(), second);
            }
        } else if (a.front() != b.front()) {
            return a.front() < b.front();
        } else {
            a.remove_prefix(1);
            b.remove_prefix(1);
        }
    }
    return a.size() < b.size();
}

}  // namespace undertone
