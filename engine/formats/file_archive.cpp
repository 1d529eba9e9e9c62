#include "engine/formats/file_archive.h"

#include <fmt/core.h>
#include <unistd.h>

#include "engine/core/text.h"

namespace undertone {
namespace {

std::int64_t endOn(const SampleGrid& grid, const Segment& segment) {
    return grid.nearest(segment.start) + static_cast<std::int64_t>(segment.count);
}

Matrix<double> allocateWindow(std::size_t channels, std::size_t samples) {
    const auto page = static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
    const double bytes = static_cast<double>(channels) * static_cast<double>(samples) * sizeof(double);
    if (bytes > static_cast<double>(::sysconf(_SC_PHYS_PAGES)) * static_cast<double>(page)) {
        throw DataError(
            fmt::format("{} channels of {} samples do not fit in memory. Take a part with --start and --end, --record "
                        "or --channels.",
                        channels, samples));
    }
    return Matrix<double>::forOverwrite(channels, samples);
}

std::vector<SampleRange> coverageOf(const std::vector<StoredChannel>& channels, const SampleGrid& grid) {
    std::map<std::size_t, std::size_t> ends;
    for (const StoredChannel& stored : channels) {
        for (const Segment& segment : stored.segments) {
            std::size_t& end = ends[static_cast<std::size_t>(grid.nearest(segment.start))];
            end = std::max(end, static_cast<std::size_t>(endOn(grid, segment)));
        }
    }
    std::vector<SampleRange> stretches;
    for (const auto& [begin, end] : ends) {
        if (stretches.empty() || begin > stretches.back().end) {
            stretches.push_back({begin, end});
        }
        stretches.back().end = std::max(stretches.back().end, end);
    }
    return stretches;
}

/// Floats hold the counts of a 24-bit recorder but not of every one, so counts beside floats make doubles.
SampleType commonType(const std::vector<StoredChannel>& channels) {
    const SampleType first = channels.front().segments.front().type;
    const bool alike = std::ranges::all_of(channels, [&](const StoredChannel& stored) {
        return std::ranges::count(stored.segments, first, &Segment::type) == std::ssize(stored.segments);
    });
    return alike ? first : SampleType::Float64;
}

SampleRange chosenRecord(const Survey& survey, const SampleGrid& grid, const std::vector<SampleRange>& stretches,
                         int number) {
    const std::size_t count = survey.records.empty() ? stretches.size() : survey.records.size();
    const auto index = static_cast<std::size_t>(number - 1);
    if (index >= count) {
        throw UsageError(fmt::format("--record takes a number from 1 to {}, not {}.", count, number));
    }
    if (survey.records.empty()) {
        return stretches[index];
    }
    const auto within = [&](Time time) {
        return static_cast<std::size_t>(
            std::clamp(std::round(grid.placeOf(time)), 0.0, static_cast<double>(stretches.back().end)));
    };
    return {within(survey.records[index].from), within(survey.records[index].to)};
}

/// Narrows `whole` to the samples from --start up to, but without, --end.
SampleRange chosenTimes(SampleRange whole, const SampleGrid& grid, const InputOptions& options) {
    const auto sampleAt = [&](const std::string& text, const char* option, std::size_t otherwise) {
        if (text.empty()) {
            return otherwise;
        }
        const auto seconds = parseNumber(text);
        const auto time = parseTime(text);
        if (!seconds && !time) {
            throw UsageError(fmt::format(
                "{} takes seconds into the record or an ISO 8601 time such as 2024-06-29T18:42:10Z, not '{}'.", option,
                text));
        }
        const double place =
            seconds ? static_cast<double>(whole.begin) + *seconds * grid.rate
                    : grid.placeOf(std::clamp(*time, grid.start, grid.timeOf(static_cast<std::int64_t>(whole.end))));
        return static_cast<std::size_t>(
            std::clamp(std::round(place), static_cast<double>(whole.begin), static_cast<double>(whole.end)));
    };
    const SampleRange range{sampleAt(options.start, "--start", whole.begin), sampleAt(options.end, "--end", whole.end)};
    if (range.begin >= range.end) {
        throw UsageError(fmt::format("--start and --end leave no samples: the record runs for {:g} s from {}.",
                                     static_cast<double>(whole.size()) / grid.rate,
                                     formatTime(grid.timeOf(static_cast<std::int64_t>(whole.begin)))));
    }
    return range;
}

class FileArchive final : public Archive {
public:
    FileArchive(Survey survey, const SampleGrid& grid, SampleRange span, const std::optional<GeoPoint>& origin)
        : grid_(grid),
          span_(span),
          type_(commonType(survey.channels)),
          warnings_(std::move(survey.warnings)),
          files_(std::move(survey.files)) {
        setCoverage(coverageOf(survey.channels, grid));
        std::vector<Channel> channels;
        channels.reserve(survey.channels.size());
        for (StoredChannel& stored : survey.channels) {
            stored.channel.header =
                std::make_shared<const SourceHeader>(SourceHeader{std::move(stored.segments), survey.placedByHeaders});
            channels.push_back(std::move(stored.channel));
        }
        survey = {};
        layout_ = std::make_shared<const Layout>(std::move(channels), grid.rate, origin);
    }

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return grid_.timeOf(static_cast<std::int64_t>(span_.begin)); }
    std::size_t sampleCount() const override { return span_.size(); }
    std::vector<std::string> warnings() const override {
        std::vector<std::string> all = warnings_;
        std::ranges::move(damageIn(files_), std::back_inserter(all));
        return all;
    }
    std::vector<SampleRange> coverage() const override { return coverage_; }

    Gather read(SampleRange range) const override {
        range.end = std::min(range.end, sampleCount());
        range.begin = std::min(range.begin, range.end);
        Matrix<double> samples = allocateWindow(layout_->channels().size(), range.size());
        WindowReader reader;
        for (std::size_t index = 0; index < samples.rows(); ++index) {
            reader.add(layout_->channels()[index].header->segments, grid_,
                       static_cast<std::int64_t>(span_.begin + range.begin), samples[index]);
        }
        reader.read();
        return {layout_, timeOf(range.begin), std::move(samples), type_};
    }

private:
    void setCoverage(const std::vector<SampleRange>& stretches) {
        std::size_t covered = 0;
        for (const auto [begin, end] : stretches) {
            if (begin < span_.end && end > span_.begin) {
                coverage_.push_back(
                    {std::max(begin, span_.begin) - span_.begin, std::min(end, span_.end) - span_.begin});
                covered += coverage_.back().size();
            }
        }
        if (covered == 0) {
            throw UsageError("--start and --end leave no samples: no channel has data between them.");
        }
        if (covered < span_.size() / 10) {
            warnings_.push_back(
                fmt::format("The data are {} stretches, {:g} s in all, spread over {:g} s. --record N opens one alone.",
                            coverage_.size(), static_cast<double>(covered) / grid_.rate,
                            static_cast<double>(span_.size()) / grid_.rate));
        }
    }

    LayoutPtr layout_;
    SampleGrid grid_;
    SampleRange span_;
    SampleType type_;
    std::vector<SampleRange> coverage_;
    std::vector<std::string> warnings_;
    std::vector<std::shared_ptr<const TraceFile>> files_;
};

/// Returns whether anything was trimmed.
bool trimOverlaps(std::vector<Segment>& segments, const SampleGrid& grid) {
    bool trimmed = false;
    std::int64_t reached = 0;
    for (Segment& segment : segments) {
        const std::int64_t begin = grid.nearest(segment.start);
        const std::int64_t end = endOn(grid, segment);
        if (begin < reached) {
            const auto covered = static_cast<std::size_t>(std::min(reached, end) - begin);
            // Counted on the grid, so that no rounding can bring the overlap back.
            const double offset = std::clamp(grid.placeOf(segment.start) - static_cast<double>(begin), -0.45, 0.45);
            segment.start = grid.timeOf(reached).plusSeconds(offset / grid.rate);
            segment.first += covered;
            segment.count -= covered;
            trimmed = true;
        }
        reached = std::max(reached, end);
    }
    std::erase_if(segments, [](const Segment& segment) { return segment.count == 0; });
    return trimmed;
}

/// In samples, the farthest that the grid moves any sample of the channel.
double largestShift(const std::vector<Segment>& segments, const SampleGrid& grid) {
    double largest = 0;
    for (const Segment& segment : segments) {
        largest =
            std::max({largest, std::abs(grid.placeOf(segment.start) - static_cast<double>(grid.nearest(segment.start))),
                      std::abs(grid.placeOf(segment.end()) - static_cast<double>(endOn(grid, segment)))});
    }
    return largest;
}

}  // namespace

SampleGrid commonGrid(const std::vector<StoredChannel>& channels, double rate) {
    const auto startOf = [](const StoredChannel& stored) { return stored.segments.front().start; };
    const SampleGrid earliest{startOf(*std::ranges::min_element(channels, {}, startOf)), rate};
    for (const StoredChannel& stored : channels) {
        if (earliest.placeOf(stored.segments.back().end()) > 1e14) {
            throw DataError(
                fmt::format("The data reach from {} to {}, too far for one record at {:g} Hz. Open fewer files.",
                            formatTime(earliest.start), formatTime(stored.segments.back().end()), rate));
        }
    }
    // Channels vote with their offset from the earliest, in hundredths of a sample.
    std::map<std::int64_t, std::vector<Time>> votes;
    for (const StoredChannel& stored : channels) {
        votes[std::llround(earliest.placeOf(startOf(stored)) * 100) % 100].push_back(startOf(stored));
    }
    const auto& winners =
        std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second.size(); })->second;
    const SampleGrid common{*std::ranges::min_element(winners), rate};
    const SampleGrid grid{common.timeOf(common.nearest(earliest.start)), rate};
    return grid.nearest(earliest.start) == 0 ? grid : earliest;
}

void WindowReader::add(std::span<const Segment> segments, const SampleGrid& grid, std::int64_t first,
                       std::span<double> samples) {
    const std::int64_t last = first + std::ssize(samples);
    const auto part = [&](std::int64_t from, std::int64_t to) {
        return samples.subspan(static_cast<std::size_t>(from - first), static_cast<std::size_t>(to - from));
    };
    std::int64_t reached = first;
    auto segment =
        std::ranges::partition_point(segments, [&](const Segment& each) { return endOn(grid, each) <= first; });
    for (; segment != segments.end() && grid.nearest(segment->start) < last; ++segment) {
        const std::int64_t begin = grid.nearest(segment->start);
        const std::int64_t from = std::max(begin, reached);
        const std::int64_t to = std::min(endOn(grid, *segment), last);
        if (from < to) {
            std::ranges::fill(part(reached, from), gapSample);
            slices_[segment->file.get()].push_back(
                {segment->key, segment->first + static_cast<std::size_t>(from - begin), part(from, to)});
            reached = to;
        }
    }
    std::ranges::fill(part(reached, last), gapSample);
}

void WindowReader::read() const {
    std::vector<const TraceFile*> files;
    std::ranges::transform(slices_, std::back_inserter(files), [](const auto& entry) { return entry.first; });
    parallelForExact(files.size(), [&](std::size_t index) {
        const std::vector<Slice>& slices = slices_.at(files[index]);
        files[index]->read(slices);
        for (const Slice& slice : slices) {
            if (const double gain = files[index]->gain(slice.key); gain != 1) {
                std::ranges::for_each(slice.samples, [gain](double& sample) { sample *= gain; });
            }
        }
    });
}

void fitToGrid(Survey& survey, const SampleGrid& grid) {
    std::vector<std::string> overlapping;
    std::vector<std::string> shifted;
    double largest = 0;
    for (StoredChannel& stored : survey.channels) {
        if (trimOverlaps(stored.segments, grid)) {
            overlapping.push_back(stored.channel.id);
        }
        if (const double shift = largestShift(stored.segments, grid); shift > 0.02) {
            shifted.push_back(stored.channel.id);
            largest = std::max(largest, shift);
        }
    }
    if (!overlapping.empty()) {
        survey.warnings.push_back(fmt::format(
            "Data overlap in {}. Where they do, the segment that starts first is used.", listSome(overlapping)));
    }
    if (!shifted.empty()) {
        survey.warnings.push_back(fmt::format(
            "Samples of {} lie off the common grid by up to {:.2f} samples, and take the nearest place on it. "
            "--resample {:g} interpolates them instead.",
            listSome(shifted), largest, grid.rate));
    }
}

SampleRange chosenSpan(const Survey& survey, const SampleGrid& grid, const InputOptions& options) {
    const std::vector<SampleRange> stretches = coverageOf(survey.channels, grid);
    const SampleRange whole{0, stretches.back().end};
    return chosenTimes(options.record ? chosenRecord(survey, grid, stretches, *options.record) : whole, grid, options);
}

ArchivePtr makeFileArchive(Survey survey, const SampleGrid& grid, SampleRange span,
                           const std::optional<GeoPoint>& origin) {
    return std::make_shared<FileArchive>(std::move(survey), grid, span, origin);
}

}  // namespace undertone
