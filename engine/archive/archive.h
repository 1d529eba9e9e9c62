#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/gather.h"
#include "engine/core/progress.h"
#include "engine/formats/input_options.h"

namespace undertone {

/// A record of any length, of which any window can be read, from any thread.
class Archive {
public:
    Archive() = default;
    virtual ~Archive() = default;
    Archive(const Archive&) = delete;
    Archive& operator=(const Archive&) = delete;

    virtual const LayoutPtr& layout() const = 0;
    virtual Time start() const = 0;
    virtual std::size_t sampleCount() const = 0;
    /// The samples in `range`, as far as the record has them, with NaN in gaps.
    virtual Gather read(SampleRange range) const = 0;
    /// What was odd about the files, in words for the user.
    virtual std::vector<std::string> warnings() const { return {}; }
    /// In order, the stretches outside which no channel has data: the records of a triggered recording.
    virtual std::vector<SampleRange> coverage() const { return {{0, sampleCount()}}; }
    /// The warnings as data. Whoever overrides this gives its texts as `warnings`.
    virtual Notes warningMessages() const { return verbatimNotes(warnings()); }

    double rate() const { return layout()->rate(); }
    Time timeOf(std::size_t sample) const { return start().plusSeconds(static_cast<double>(sample) / rate()); }
    TimeRange range() const { return {start(), timeOf(sampleCount())}; }
    Gather readAll() const { return read({0, sampleCount()}); }
};

using ArchivePtr = std::shared_ptr<const Archive>;

/// Indexes files and folders as one record. Formats are recognised by content. Throws DataError or UsageError.
ArchivePtr openArchive(const std::vector<std::filesystem::path>& paths, const InputOptions& options = {},
                       const Progress& progress = {});

/// A gather in memory as an archive.
ArchivePtr archiveOf(Gather gather);

}  // namespace undertone
