#include "engine/archive/record_index.h"

#include <map>
#include <set>
#include <unordered_map>

#include <fnmatch.h>

#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/formats/input_option_table.h"
#include "engine/formats/waveforms/grouping.h"
#include "engine/formats/waveforms/readers.h"

namespace undertone {
namespace {

struct Source {
    std::filesystem::path path;
    bool inFolder = false;  ///< A folder may hold notes and logs, so a foreign file there is passed over.
    std::optional<FileIndex> index;
    Message inaccessible;  ///< Why a file in a folder could not be read at all.
};

std::vector<Source> listSources(const std::vector<std::filesystem::path>& paths) {
    std::vector<Source> sources;
    std::set<std::filesystem::path> seen;
    for (const std::filesystem::path& path : paths) {
        for (const std::filesystem::path& file : filesIn(path)) {
            const bool isProvenance = file != path && file.native().ends_with(".recipe.toml");
            std::error_code ignored;
            if (!isProvenance && seen.insert(std::filesystem::absolute(file, ignored).lexically_normal()).second) {
                sources.push_back({.path = file, .inFolder = file != path});
            }
        }
    }
    return sources;
}

/// Keeps every later sum and difference of times within 64 bits.
void requirePlausible(const Segment& segment) {
    constexpr double earliest = -2.3e9;
    constexpr double latest = 6.8e9;
    if (!(segment.rate >= 1e-6 && segment.rate <= 1e9)) {
        throw DataError(Message("a sampling rate of {:g} Hz is outside the range from 1e-6 to 1e9 Hz", segment.rate));
    }
    const double start = segment.start.secondsSince({});
    if (start < earliest || start + static_cast<double>(segment.count) / segment.rate > latest) {
        throw DataError(Message("its times lie outside the years from 1900 to 2180"));
    }
}

void settleRates(FileIndex& index, const std::filesystem::path& path, const InputOptions& options) {
    std::optional<double> otherRate;
    for (StoredChannel& stored : index.channels) {
        for (Segment& segment : stored.segments) {
            if (segment.rate == 0 && !options.rate) {
                throw ChoiceNeeded(ChoiceNeeded::Kind::Rate,
                                   Message("{} has no sampling rate.", path).with(Remedy::GiveRate));
            }
            if (segment.rate == 0) {
                segment.rate = *options.rate;
            } else if (options.rate && std::abs(segment.rate / *options.rate - 1) > 1e-6) {
                otherRate = segment.rate;
            }
            requirePlausible(segment);
        }
    }
    if (otherRate) {
        index.warnings.push_back(Message("its own rate of {:g} Hz is used: {} is for files that have none", *otherRate,
                                         Message::Option{"rate"}));
    }
}

/// A file in a folder that cannot be read must not keep the others shut.
void indexSource(Source& source, bool keepOpen, const InputOptions& options, const Progress& progress) {
    std::shared_ptr<InputFile> input;
    try {
        input = std::make_shared<InputFile>(source.path);
        source.index = indexFile({input, options, progress});
        if (source.index) {
            settleRates(*source.index, source.path, options);
        } else if (!source.inFolder) {
            throw DataError(input->size() == 0 ? Message("the file is empty")
                                               : Message("it is in none of the formats {}", readableFormats()));
        }
    } catch (const AccessError& error) {
        if (!source.inFolder) {
            throw;
        }
        source.inaccessible = error.message();
    } catch (const DataError& error) {
        if (!source.inFolder) {
            throw DataError(Message("Cannot read {}: {}.", source.path, error.message()));
        }
        source.index = FileIndex{.warnings = {Message("left out, because {}", error.message())}};
    }
    if (input && !keepOpen) {
        input->release();
    }
}

/// Lays out records in time. One that has no time of its own, or that of the one before, follows that one.
class RecordPlacer {
public:
    explicit RecordPlacer(RecordIndex& record) : record_(&record) {}

    void place(FileIndex& index) {
        std::map<std::uint32_t, TimeRange> records;
        for (const StoredChannel& stored : index.channels) {
            for (const Segment& segment : stored.segments) {
                TimeRange& range = records.try_emplace(segment.record, segment.start, segment.end()).first->second;
                range = {std::min(range.from, segment.start), std::max(range.to, segment.end())};
            }
        }
        // Files of one component each are side by side, however alike their times.
        std::optional<Last>& last = last_[index.channels.front().channel.id];
        std::map<std::uint32_t, std::int64_t> shifts;
        for (const auto& [record, range] : records) {
            const bool follows = last && (!index.timed || range.from == last->stamp);
            const std::int64_t shift = follows ? last->end.nanoseconds - range.from.nanoseconds : 0;
            if (static_cast<double>(range.to.nanoseconds) + static_cast<double>(shift) > 6.8e18) {
                throw DataError(
                    Message("Laid end to end, the records reach past the year 2180. Check their sampling rate."));
            }
            shifts[record] = shift;
            moved_ += follows ? 1 : 0;
            last = {range.from, {range.to.nanoseconds + shift}};
            const TimeRange placed{{range.from.nanoseconds + shift}, last->end};
            if (known_.insert(placed.from).second) {
                record_->records.push_back(placed);
            }
        }
        for (StoredChannel& stored : index.channels) {
            for (Segment& segment : stored.segments) {
                segment.start.nanoseconds += shifts[segment.record];
            }
        }
    }

    void finish() {
        if (moved_ > 0) {
            record_->warnings.push_back(
                Message("{} of the {} records have no time of their own, and follow the one before.", moved_,
                        record_->records.size())
                    .with(Remedy::OpenOneRecord));
        }
    }

private:
    struct Last {
        Time stamp;
        Time end;
    };

    RecordIndex* record_;
    std::map<std::string, std::optional<Last>> last_;
    std::set<Time> known_;
    std::size_t moved_ = 0;
};

void mergeChannels(std::vector<Source>& sources, RecordIndex& record) {
    std::unordered_map<std::string, std::size_t> places;
    RecordPlacer placer(record);
    for (Source& source : sources) {
        if (!source.index || source.index->channels.empty()) {
            continue;
        }
        record.files.push_back(source.index->channels.front().segments.front().file);
        if (source.index->named) {
            record.hasNames = true;
        } else {
            placer.place(*source.index);
        }
        for (StoredChannel& stored : source.index->channels) {
            const auto [entry, isNew] = places.try_emplace(stored.channel.id, record.channels.size());
            if (isNew) {
                record.channels.push_back(std::move(stored));
            } else {
                std::ranges::move(stored.segments, std::back_inserter(record.channels[entry->second].segments));
            }
        }
        source.index.reset();
    }
    placer.finish();
    for (StoredChannel& stored : record.channels) {
        if (!std::ranges::is_sorted(stored.segments, {}, &Segment::start)) {
            std::ranges::stable_sort(stored.segments, {}, &Segment::start);
        }
    }
}

/// A warning that many files share is given once.
Notes collectWarnings(const std::vector<Source>& sources) {
    Notes warnings;
    std::map<Message, std::vector<std::string>> files;
    for (const Source& source : sources) {
        if (!source.inaccessible.empty()) {
            warnings.push_back(Message("{}: left out. {}", source.path, source.inaccessible));
            continue;
        }
        for (const Message& warning :
             source.index ? source.index->warnings : Notes{Message("left out, as not seismic data")}) {
            files[warning].push_back(source.path.string());
        }
    }
    for (const auto& [warning, names] : files) {
        warnings.push_back(Message("{}: {}.", listSome(names), warning));
    }
    return warnings;
}

bool matchesChannel(const std::string& pattern, const std::string& id) {
    const ChannelCodes codes = ChannelCodes::of(id);
    return std::ranges::any_of(
        std::initializer_list<std::string>{id, codes.station, codes.channel, codes.network + "." + codes.station},
        [&](const std::string& name) {
            return ::fnmatch(std::string(trim(pattern)).c_str(), name.c_str(), FNM_CASEFOLD) == 0;
        });
}

void selectChannels(RecordIndex& record, const std::vector<std::string>& patterns) {
    if (patterns.empty() || record.channels.empty()) {
        return;
    }
    std::vector<std::string> ids;
    std::ranges::transform(record.channels, std::back_inserter(ids),
                           [](const auto& stored) { return stored.channel.id; });
    for (const std::string& pattern : patterns) {
        if (std::ranges::none_of(ids, [&](const std::string& id) { return matchesChannel(pattern, id); })) {
            throw UsageError(Message("{} '{}' matches none of the channels {}.", Message::Option{"channels"}, pattern,
                                     listSome(ids)));
        }
    }
    std::erase_if(record.channels,
                  [&](const StoredChannel& stored) { return !isChannelKept(patterns, stored.channel.id); });
}

void requireSensible(const InputOptions& options) {
    inputOptionsFrom(valuesOf(options));
    componentOrder(options);
}

}  // namespace

RecordIndex indexRecord(const std::vector<std::filesystem::path>& paths, const InputOptions& options,
                        const Progress& progress) {
    constexpr std::size_t mostOpenFiles = 64;
    requireSensible(options);
    std::vector<Source> sources = listSources(paths);
    // A lone file reports its own progress, and many are counted.
    const Progress each = sources.size() == 1 ? progress : progress.silent();
    parallelFor(
        sources.size(), [&](std::size_t index) { indexSource(sources[index], index < mostOpenFiles, options, each); },
        progress);
    RecordIndex record{.warnings = collectWarnings(sources)};
    mergeChannels(sources, record);
    selectChannels(record, options.channels);
    return record;
}

bool isChannelKept(const std::vector<std::string>& patterns, const std::string& id) {
    return patterns.empty() ||
           std::ranges::any_of(patterns, [&](const auto& pattern) { return matchesChannel(pattern, id); });
}

Notes damageIn(const std::vector<std::shared_ptr<const TraceFile>>& files) {
    Notes all;
    for (const auto& file : files) {
        std::ranges::move(file->damage(), std::back_inserter(all));
    }
    return all;
}

}  // namespace undertone
