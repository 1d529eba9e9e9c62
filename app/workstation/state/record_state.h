#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include <QObject>

#include "engine/archive/archive.h"

namespace undertone {

struct OpenedRecord {
    QString title;
    std::vector<std::filesystem::path> files;  ///< Empty for a generated record.
    InputOptions options;
    ArchivePtr archive;
    std::optional<Gather> truth;  ///< The signal alone, where the record was generated.

    /// What files made from it are named after: "weak" for weak.sgy or the folder weak/.
    QString stem() const;
};

/// The open record, and where in it the user looks.
class RecordState : public QObject {
    Q_OBJECT

public:
    bool isOpen() const { return archive_ != nullptr; }
    /// As it was opened, before any replaceArchive.
    const OpenedRecord& source() const { return source_; }
    /// What every view and job reads. Null until a record is open.
    const ArchivePtr& archive() const { return archive_; }
    /// The time that the sections show.
    const TimeRange& window() const { return window_; }
    /// The most seconds that they can show at once.
    double longestWindow() const;
    std::size_t channel() const { return channel_; }

    /// Some faults of a file show only when its samples are read. This gives each of those once.
    Notes takeNewWarnings();

    void open(OpenedRecord record);
    /// Swaps in another reading of the same record, as with channels muted or flipped, and keeps the view.
    void replaceArchive(ArchivePtr archive);
    /// Makes another reading the one that later edits of channels start from.
    void replaceSource(ArchivePtr archive) { source_.archive = std::move(archive); }
    /// Moves and shortens `window` as needed to fit the record.
    void setWindow(const TimeRange& window);
    /// Scrolls, without zooming, so that `time` is in the middle.
    void centreOn(Time time);
    void setChannel(std::size_t channel);
    /// Selects the channel unless one has been selected since the record opened.
    void suggestChannel(std::size_t channel);

signals:
    /// Another record. archiveChanged follows, then windowChanged and channelChanged.
    void opened();
    void archiveChanged();
    void windowChanged();
    void channelChanged();

private:
    TimeRange fitted(const TimeRange& window) const;

    OpenedRecord source_;
    ArchivePtr archive_;
    std::set<Message> knownWarnings_;
    TimeRange window_;
    std::size_t channel_ = 0;
    bool channelChosen_ = false;
};

}  // namespace undertone
