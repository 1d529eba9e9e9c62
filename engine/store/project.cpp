#include "engine/store/project.h"

#include <algorithm>

#include "engine/core/error.h"
#include "engine/core/version.h"
#include "engine/store/event_rows.h"
#include "engine/store/migration.h"
#include "engine/store/project_file.h"
#include "engine/store/scan_rows.h"
#include "engine/store/schema.h"
#include "engine/store/setting_rows.h"

namespace undertone {
namespace {

/// Whether they differ in no more than status and comment.
bool hasSameMeasurements(Event a, const Event& b) {
    a.status = b.status;
    a.comment = b.comment;
    return a == b;
}

void moveInto(EventSummaries& summaries, StatusCounts& counts, StoredChange& stored) {
    for (const EventId id : stored.ids) {
        if (const auto old = summaries.extract(id)) {
            --counts.at(static_cast<std::size_t>(old.mapped().status));
        }
    }
    for (const auto& [id, summary] : stored.summaries) {
        ++counts.at(static_cast<std::size_t>(summary.status));
    }
    summaries.merge(stored.summaries);
}

}  // namespace

void Project::create(const std::filesystem::path& path, const ProjectContent& content, bool overwrite) {
    replaceProjectFile(path, overwrite, [&](const std::filesystem::path& draft) {
        const Database database(draft);
        createSchema(database);
        const Transaction transaction(database);
        writeSetting(database, "created_by", "Undertone " + std::string(version()));
        writeSetting(database, "recipe", formatRecipe(content.recipe));
        writeRecordings(database, content.recordings);
        writeSettings(database, content.settings);
        writeScan(database, content.scan);
        EventId id = 0;
        for (const Event& event : content.events) {
            insertEvent(database, ++id, event);
        }
        transaction.commit();
    });
}

bool Project::recognises(const std::filesystem::path& path) {
    return isProjectFile(path);
}

Project::Project(const std::filesystem::path& path, Access access) {
    requireKnownFormat(path);
    if (access != Access::Read) {
        tryForWriting(access, [&] { lock_ = lockForWriting(path); });
    }
    database_ = std::make_unique<Database>(path);
    if (isWritable() && needsMigration(*database_)) {
        tryForWriting(access, [&] {
            const std::filesystem::path copy = keepCopyOf(*database_);
            migrate(*database_);
            keptCopy_ = copy;
        });
    }
    if (needsMigration(*database_)) {
        database_->switchToPrivateCopy();
        migrate(*database_);
    }
    database_->execute("PRAGMA foreign_keys = ON");
    // A large edit that spilled into the file would lock readers out until its end.
    database_->execute("PRAGMA cache_spill = OFF");
    const Transaction oneState(*database_);
    recordings_ = readRecordings(*database_);
    settings_ = readSettings(*database_);
    scan_ = readScan(*database_);
    summaries_ = readSummaries(*database_);
    for (const auto& [id, summary] : summaries_) {
        ++counts_.at(static_cast<std::size_t>(summary.status));
    }
    nextId_ = summaries_.empty() ? 1 : summaries_.rbegin()->first + 1;
}

Project::~Project() = default;

void Project::tryForWriting(Access access, const std::function<void()>& step) {
    try {
        step();
    } catch (const DataError& error) {
        if (access == Access::Write) {
            throw;
        }
        lock_ = Descriptor();
        whyReadOnly_ = error.message();
    }
}

const std::filesystem::path& Project::path() const {
    return database_->path();
}

Recipe Project::recipe() const {
    return parseRecipeFrom(readSetting<std::string>(*database_, "recipe").value_or(""),
                           Message("The recipe in {}", path()));
}

std::optional<Event> Project::event(EventId id) const {
    const Transaction oneState(*database_);
    return readEvent(*database_, id);
}

std::vector<EventId> Project::ids() const {
    std::vector<std::pair<Time, EventId>> timed;
    timed.reserve(summaries_.size());
    for (const auto& [id, summary] : summaries_) {
        timed.emplace_back(summary.time, id);
    }
    std::ranges::sort(timed);
    std::vector<EventId> result(timed.size());
    std::ranges::transform(timed, result.begin(), &std::pair<Time, EventId>::second);
    return result;
}

Catalog Project::catalog(const std::vector<EventId>& ids, const Progress& progress) const {
    // A reader holds up the writer, so it lets go often.
    constexpr std::size_t eventsAtOnce = 200;
    Catalog result{.geometry = settings_.geometry, .streams = settings_.streams, .recordStart = recordings_.start};
    for (std::size_t first = 0; first < ids.size(); first += eventsAtOnce) {
        progress.report(static_cast<double>(first) / static_cast<double>(ids.size()));
        const Transaction oneState(*database_);
        for (std::size_t index = first; index < std::min(first + eventsAtOnce, ids.size()); ++index) {
            if (auto found = readEvent(*database_, ids[index])) {
                result.events.push_back(std::move(*found));
            }
        }
    }
    return result;
}

std::optional<EventId> Project::lastEdited() const {
    const auto id = readSetting<EventId>(*database_, "last_edited");
    return id && summaries_.contains(*id) ? id : std::nullopt;
}

Change Project::apply(const Change& change) {
    StoredChange stored = store(change);
    return show(stored);
}

StoredChange Project::store(const Change& change, const Progress& progress) {
    requireWritable();
    StoredChange stored{.settings = change.settings, .scan = change.scan};
    const Transaction transaction(*database_);
    double steps = 0;
    const auto countStep = [&] { progress.report(++steps / (2 * static_cast<double>(change.events.size()))); };
    // All go before any comes, since a new event may take an old one's name.
    std::vector<std::pair<EventId, const Event*>> coming;
    for (const auto& [id, event] : change.events) {
        countStep();
        stored.ids.push_back(id);
        const std::optional<Event>& old = stored.undo.events[id] =
            summaries_.contains(id) ? readEvent(*database_, id) : std::nullopt;
        if (event) {
            stored.summaries[id] = summarise(*event);
        }
        if (old && event && hasSameMeasurements(*old, *event)) {
            updateReview(*database_, id, *event);
            countStep();
        } else {
            deleteEvent(*database_, id);
            coming.emplace_back(id, event ? &*event : nullptr);
        }
    }
    for (const auto& [id, event] : coming) {
        countStep();
        if (event != nullptr) {
            insertEvent(*database_, id, *event);
        }
    }
    constexpr std::size_t mostMovedSingly = 100;
    if (stored.ids.size() > mostMovedSingly) {
        EventSummaries all = summaries_;
        moveInto(all, stored.counts.emplace(counts_), stored);
        // A copy lies close together in memory, which makes every later pass through it quicker.
        stored.summaries = all;
    }
    if (change.events.size() == 1) {
        writeSetting(*database_, "last_edited", change.events.begin()->first);
    }
    if (change.settings) {
        writeSettings(*database_, *change.settings);
    }
    if (change.scan) {
        writeScan(*database_, *change.scan);
    }
    transaction.commit();
    return stored;
}

Change Project::show(StoredChange& stored) {
    if (stored.counts) {
        summaries_.swap(stored.summaries);
        counts_ = *stored.counts;
    } else {
        moveInto(summaries_, counts_, stored);
    }
    nextId_ = stored.ids.empty() ? nextId_ : std::max(nextId_, stored.ids.back() + 1);
    if (stored.settings) {
        stored.undo.settings = std::exchange(settings_, std::move(*stored.settings));
    }
    if (stored.scan) {
        stored.undo.scan = std::exchange(scan_, *stored.scan);
    }
    return std::move(stored.undo);
}

void Project::setRecordings(const Recordings& recordings) {
    // A reader may still look at recordings that have moved.
    if (isWritable()) {
        const Transaction transaction(*database_);
        writeRecordings(*database_, recordings);
        transaction.commit();
    }
    recordings_ = recordings;
}

void Project::setRecipe(const Recipe& recipe) {
    requireWritable();
    writeSetting(*database_, "recipe", formatRecipe(recipe));
}

void Project::copyTo(const std::filesystem::path& path, bool overwrite) const {
    replaceProjectFile(path, overwrite, [&](const std::filesystem::path& draft) {
        database_->run("VACUUM INTO ?", draft.string());
        const Database copy(draft);
        const Transaction transaction(copy);
        writeRecordings(copy, recordings_);
        writeSettings(copy, settings_);
        transaction.commit();
    });
}

void Project::requireWritable() const {
    if (!isWritable()) {
        throw DataError(whyReadOnly_.empty() ? Message("{} was opened only to be read.", path()) : whyReadOnly_);
    }
}

}  // namespace undertone
