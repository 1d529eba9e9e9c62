#pragma once

// A project is one SQLite file. Each edit is one transaction, so after a kill the file holds the last whole edit.

#include <array>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/catalog/catalog.h"
#include "engine/catalog/scan.h"
#include "engine/core/message.h"
#include "engine/denoise/recipe.h"
#include "engine/io/input_file.h"
#include "engine/pipeline/pipeline_settings.h"
#include "engine/store/recordings.h"

namespace undertone {

class Database;

/// Stays with an event for as long as the project lasts, and starts at 1.
using EventId = std::int64_t;
using EventSummaries = std::map<EventId, EventSummary>;
using ScanPtr = std::shared_ptr<const Scan>;

/// What an edit replaces.
struct Change {
    std::map<EventId, std::optional<Event>> events;  ///< An empty one is deleted.
    std::optional<PipelineSettings> settings;
    std::optional<ScanPtr> scan;

    bool empty() const { return events.empty() && !settings && !scan; }
};

/// How many events have each ReviewStatus.
using StatusCounts = std::array<std::size_t, 3>;

/// A change that is in the file, but that the project does not show yet.
struct StoredChange {
    Change undo;
    std::vector<EventId> ids;  ///< Of the events that it adds, replaces or deletes, in rising order.
    /// Of those that it adds or replaces. A large change has `counts` and every summary, so showing it is a swap.
    EventSummaries summaries;
    std::optional<StatusCounts> counts;
    std::optional<PipelineSettings> settings;
    std::optional<ScanPtr> scan;
};

/// A whole project, for making one at a stroke.
struct ProjectContent {
    Recordings recordings;
    Recipe recipe;
    PipelineSettings settings;
    ScanPtr scan;
    std::vector<Event> events;  ///< Their names must differ.
};

/// An open project, for one thread at a time. Another thread or program may open it too, to read. Errors are DataError,
/// and leave the file and this object as they were.
class Project {
public:
    enum class Access {
        Read,
        Write,
        WriteIfFree  ///< Reads if the file is open for writing elsewhere, or is write-protected.
    };

    static constexpr const char* suffix = ".undertone";

    /// The file appears whole or not at all. Even `overwrite` spares a project that is newer or open elsewhere.
    static void create(const std::filesystem::path& path, const ProjectContent& content, bool overwrite = false);
    /// By its content, whatever its version.
    static bool recognises(const std::filesystem::path& path);

    /// A file of an earlier format is migrated beside a kept copy. If it is only read, it stays as it is.
    explicit Project(const std::filesystem::path& path, Access access = Access::Write);
    ~Project();
    Project(const Project&) = delete;
    Project& operator=(const Project&) = delete;

    const std::filesystem::path& path() const;
    bool isWritable() const { return static_cast<bool>(lock_); }
    void requireWritable() const;
    /// Why a project that was wanted for writing is only read; otherwise empty.
    const Message& whyReadOnly() const { return whyReadOnly_; }

    /// Where the file was kept as it had been, if opening it migrated it; otherwise empty.
    const std::filesystem::path& keptCopy() const { return keptCopy_; }

    const Recordings& recordings() const { return recordings_; }
    /// Throws if it names a method that this version lacks, which leaves the rest of the project usable.
    Recipe recipe() const;
    const PipelineSettings& settings() const { return settings_; }
    /// The last detection run; null if there was none.
    const ScanPtr& scan() const { return scan_; }
    const EventSummaries& summaries() const { return summaries_; }
    std::size_t countOf(ReviewStatus status) const { return counts_.at(static_cast<std::size_t>(status)); }
    /// Empty if there is no such event.
    std::optional<Event> event(EventId id) const;
    /// Every event's id, in order of time.
    std::vector<EventId> ids() const;
    /// The events named, with their picks.
    Catalog catalog(const std::vector<EventId>& ids, const Progress& progress = {}) const;
    /// The event that was last edited on its own.
    std::optional<EventId> lastEdited() const;
    /// No event has this id or a higher one, nor has had since the project was opened.
    EventId nextId() const { return nextId_; }

    /// Stores the change, and returns the one that undoes it.
    Change apply(const Change& change);
    /// The two halves of `apply`. The slow one touches only the file, so while it runs another thread may use the
    /// members that answer from memory. `show` must follow before the next change, and leaves in
    /// `stored` what may be slow to free.
    StoredChange store(const Change& change, const Progress& progress = {});
    Change show(StoredChange& stored);
    /// A project that is only read keeps them in memory.
    void setRecordings(const Recordings& recordings);
    void setRecipe(const Recipe& recipe);
    /// Writes a copy whose paths lead to the same recordings. `overwrite` is as for `create`.
    void copyTo(const std::filesystem::path& path, bool overwrite = false) const;

private:
    /// Calls `step`, and settles for reading if it fails and `access` allows that.
    void tryForWriting(Access access, const std::function<void()>& step);

    Descriptor lock_;
    std::filesystem::path keptCopy_;
    Message whyReadOnly_;
    std::unique_ptr<Database> database_;
    Recordings recordings_;
    PipelineSettings settings_;
    ScanPtr scan_;
    EventSummaries summaries_;
    StatusCounts counts_{};
    EventId nextId_ = 1;
};

}  // namespace undertone
