#pragma once

#include <cstdint>
#include <filesystem>
#include <vector>

#include "engine/io/input_file.h"

namespace undertone {

/// Throws DataError unless a file may be written at `path`. It lets long work fail before it starts.
void requireWritable(const std::filesystem::path& path, bool overwrite);

/// Throws UsageError if two of the outputs are one file. Empty paths do not count.
void requireDistinct(const std::vector<std::filesystem::path>& outputs);

/// A new file that takes its name only when it is whole. Until `commit`, an old file of that name stays as it was,
/// and where the file system has nameless files not even a kill leaves anything behind. Errors are DataError.
class AtomicFile {
public:
    AtomicFile(std::filesystem::path path, bool overwrite);
    ~AtomicFile();
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;

    /// Fails at once if the disk has no room for `size` bytes.
    void reserve(std::uint64_t size) const;
    void append(Bytes bytes);
    /// Several threads may call these two at once.
    void writeAt(std::uint64_t offset, Bytes bytes) const;
    void readAt(std::uint64_t offset, std::span<Byte> bytes) const;
    /// Closes the file under a hidden name, to be opened for each write: for more files than a process may hold open.
    void park();
    void commit();

private:
    [[noreturn]] void fail() const;
    /// Empty unless the file is parked.
    Descriptor reopen() const;
    bool linkAs(const std::filesystem::path& name) const;

    std::filesystem::path path_;
    std::filesystem::path target_;     ///< Where the path leads, through any links.
    std::filesystem::path temporary_;  ///< Empty while the file has no name.
    bool overwrite_;
    Descriptor descriptor_;
    std::uint64_t appended_ = 0;
};

}  // namespace undertone
