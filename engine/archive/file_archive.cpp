#include "engine/archive/file_archive.h"

#include <unistd.h>

#include "engine/archive/window_reader.h"
#include "engine/core/message.h"

namespace undertone {
namespace {

Matrix<double> allocateWindow(std::size_t channels, std::size_t samples) {
    const auto page = static_cast<std::size_t>(::sysconf(_SC_PAGESIZE));
    const double bytes = static_cast<double>(channels) * static_cast<double>(samples) * sizeof(double);
    if (bytes > static_cast<double>(::sysconf(_SC_PHYS_PAGES)) * static_cast<double>(page)) {
        throw DataError(
            Message("{} channels of {} samples do not fit in memory.", channels, samples).with(Remedy::TakePart));
    }
    return Matrix<double>::forOverwrite(channels, samples);
}

/// Floats hold the counts of a 24-bit recorder but not of every one, so counts beside floats make doubles.
SampleType commonType(const std::vector<StoredChannel>& channels) {
    const SampleType first = channels.front().segments.front().type;
    const bool alike = std::ranges::all_of(channels, [&](const StoredChannel& stored) {
        return std::ranges::count(stored.segments, first, &Segment::type) == std::ssize(stored.segments);
    });
    return alike ? first : SampleType::Float64;
}

class FileArchive final : public Archive {
public:
    FileArchive(RecordIndex record, const SampleGrid& grid, SampleRange span, const std::optional<GeoPoint>& origin)
        : grid_(grid),
          span_(span),
          type_(commonType(record.channels)),
          warnings_(std::move(record.warnings)),
          files_(std::move(record.files)) {
        setCoverage(coverageOf(record.channels, grid));
        std::vector<Channel> channels;
        channels.reserve(record.channels.size());
        for (StoredChannel& stored : record.channels) {
            stored.channel.header =
                std::make_shared<const SourceHeader>(SourceHeader{std::move(stored.segments), record.placedByHeaders});
            channels.push_back(std::move(stored.channel));
        }
        record = {};
        layout_ = std::make_shared<const Layout>(std::move(channels), grid.rate, origin);
    }

    const LayoutPtr& layout() const override { return layout_; }
    Time start() const override { return grid_.timeOf(static_cast<std::int64_t>(span_.begin)); }
    std::size_t sampleCount() const override { return span_.size(); }
    std::vector<std::string> warnings() const override { return textsOf(warningMessages()); }
    Notes warningMessages() const override {
        Notes all = warnings_;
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
            throw UsageError(Message("{} and {} leave no samples: no channel has data between them.",
                                     Message::Option{"start"}, Message::Option{"end"}));
        }
        if (covered < span_.size() / 10) {
            warnings_.push_back(Message("The data are {} stretches, {:g} s in all, spread over {:g} s.",
                                        coverage_.size(), static_cast<double>(covered) / grid_.rate,
                                        static_cast<double>(span_.size()) / grid_.rate)
                                    .with(Remedy::OpenOneRecord));
        }
    }

    LayoutPtr layout_;
    SampleGrid grid_;
    SampleRange span_;
    SampleType type_;
    std::vector<SampleRange> coverage_;
    Notes warnings_;
    std::vector<std::shared_ptr<const TraceFile>> files_;
};

}  // namespace

ArchivePtr makeFileArchive(RecordIndex record, const SampleGrid& grid, SampleRange span,
                           const std::optional<GeoPoint>& origin) {
    return std::make_shared<FileArchive>(std::move(record), grid, span, origin);
}

}  // namespace undertone
