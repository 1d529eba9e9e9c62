#pragma once

#include <cstdint>
#include <filesystem>
#include <string>
#include <utility>
#include <vector>

#include "engine/core/error.h"
#include "engine/io/bytes.h"

namespace undertone {

/// Owns a POSIX file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    ~Descriptor();

    int get() const { return number_; }
    explicit operator bool() const { return number_ >= 0; }

private:
    int number_;
};

/// The system's words for `errno`.
std::string systemError();

/// The system would not deliver a file, whatever it holds. Unlike a reader's cause, the message stands alone.
class AccessError : public DataError {
public:
    using DataError::DataError;
};

/// A file that any thread may read at any offset. It is read rather than mapped, so that a file that shrinks or a
/// disk that is unplugged gives an error and not a crash.
class InputFile {
public:
    /// Throws DataError.
    explicit InputFile(std::filesystem::path path);

    const std::filesystem::path& path() const { return path_; }
    std::uint64_t size() const { return size_; }
    /// Fills `bytes`, or throws DataError.
    void read(std::uint64_t offset, std::span<Byte> bytes) const;
    /// Up to `count` bytes: as many as the file has.
    std::vector<Byte> readSome(std::uint64_t offset, std::size_t count) const;
    /// Opens the file anew for each read from now on, for records of more files than a process may hold open.
    void release() { descriptor_ = Descriptor(); }

private:
    std::filesystem::path path_;
    Descriptor descriptor_;
    std::uint64_t size_ = 0;
    std::uint64_t inode_ = 0;
};

/// Reads ahead, for a parser that walks through a file in small steps.
class FileScanner {
public:
    explicit FileScanner(const InputFile& file, std::size_t readAhead = std::size_t{1} << 18U)
        : file_(&file), readAhead_(readAhead) {}

    /// Up to `count` bytes, valid until the next call.
    Bytes at(std::uint64_t offset, std::size_t count);

private:
    const InputFile* file_;
    std::size_t readAhead_;
    std::uint64_t offset_ = 0;
    std::vector<Byte> buffer_;
};

/// The files named, with each folder replaced by the visible files in and below it, in natural order. A subfolder
/// that may not be read is listed itself, so that it is reported like a file that cannot be opened.
std::vector<std::filesystem::path> filesIn(const std::filesystem::path& fileOrFolder);

/// Orders "R2" before "R10".
bool naturallyBefore(std::string_view a, std::string_view b);

}  // namespace undertone
