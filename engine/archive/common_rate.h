#pragma once

// The rate at which a network of mixed rates is searched for events, unless the user has chosen one.

#include <map>
#include <set>
#include <string>
#include <vector>

#include "engine/archive/archive.h"

namespace undertone {

struct RecordIndex;

/// The rates of a record's stations, gathered in any order.
class RateSurvey {
public:
    /// Takes the channels that match one of `patterns`, or all if there are none.
    void add(const RecordIndex& record, const std::vector<std::string>& patterns = {});
    void add(const std::string& channelId, double rate);
    void add(const RateSurvey& other);

    bool isMixed() const;
    /// The median over the stations of each one's highest rate, so that no odd channel decides. It needs a channel.
    double commonRate() const;
    /// Tells the user of that choice.
    Message note() const;

private:
    std::map<std::string, double> highest_;  ///< By network and station.
    std::set<double> rates_;
};

/// Whether the options leave mixed rates unsettled.
bool leavesRateOpen(const InputOptions& options);

/// As openArchive, but it resamples mixed rates that the options do not settle. It then sets `options.resample`, so
/// that they open the same record again, and adds a note.
ArchivePtr openAtCommonRate(const std::vector<std::filesystem::path>& paths, InputOptions& options, Notes& notes,
                            const Progress& progress = {});

}  // namespace undertone
