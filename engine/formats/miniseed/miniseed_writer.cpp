#include <atomic>
#include <map>
#include <set>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/parallel.h"
#include "engine/core/text.h"
#include "engine/formats/miniseed/miniseed.h"
#include "engine/formats/miniseed/miniseed_file.h"
#include "engine/formats/miniseed/record_packer.h"

namespace undertone {
namespace miniseed {
namespace {

std::string asciiOf(std::string code) {
    std::erase_if(code, [](Byte letter) { return letter <= ' ' || letter > '~'; });
    return code;
}

/// Cuts codes to version 2's fields. A station's keeps its start, or else its end, or else is numbered.
void shortenCodes(std::vector<ChannelCodes>& all) {
    constexpr std::size_t width = 5;
    std::set<std::string> taken;
    for (const ChannelCodes& codes : all) {
        taken.insert(codes.station);
    }
    std::map<std::string, std::string> shortened;
    for (ChannelCodes& codes : all) {
        if (const std::string name = asciiOf(codes.station); name != codes.station || name.size() > width) {
            const auto [entry, isNew] = shortened.try_emplace(codes.station, name.substr(0, width));
            for (std::size_t attempt = 0; isNew && !taken.insert(entry->second).second; ++attempt) {
                entry->second = attempt == 0 ? name.substr(name.size() - std::min(name.size(), width))
                                             : fmt::format("{:05X}", shortened.size() + attempt);
            }
            codes.station = entry->second;
        }
        codes.network = asciiOf(codes.network).substr(0, 2);
        codes.location = asciiOf(codes.location).substr(0, 2);
        codes.channel = asciiOf(codes.channel);
    }
}

/// What a channel's source says of its quality and clock, if that is miniSEED too.
Record modelFor(const Channel& channel, const OutputPlan& plan, int version, std::size_t length) {
    Record model;
    if (const Segment* source = channel.header ? &channel.header->at(plan.start) : nullptr) {
        if (const auto* file = dynamic_cast<const MiniseedFile*>(&source->file->original())) {
            std::vector<Byte> bytes;
            model = file->firstRecord(source->file->originalKey(source->key), bytes);
        }
    }
    return {.version = version,
            .rate = plan.layout->rate(),
            .length = length,
            .quality = model.quality,
            .clockLocked = model.clockLocked,
            .timingQuality = model.timingQuality};
}

class MiniseedWriter final : public FormatWriter {
public:
    MiniseedWriter(OutputPlan plan, int version)
        : plan_(std::move(plan)), version_(version), file_(plan_.path, plan_.overwrite) {}

    void write(std::size_t first, const Matrix<double>& window) override {
        if (packers_.empty()) {
            // A window's end leaves a record part filled, so short windows get short records.
            recordLength_ = window.columns() >= 16384 ? 4096 : 512;
            prepareChannels();
        }
        const std::size_t pieces = (window.columns() + longestPiece - 1) / longestPiece;
        const std::size_t batch =
            std::max<std::size_t>(2'000'000 / std::min(window.columns(), longestPiece), 2 * threadCount());
        for (std::size_t done = 0; done < window.rows() * pieces; done += batch) {
            records_.resize(std::min(batch, window.rows() * pieces - done));
            parallelForExact(records_.size(), [&](std::size_t index) {
                const std::size_t channel = (done + index) / pieces;
                const std::size_t begin = (done + index) % pieces * longestPiece;
                records_[index].clear();
                packPiece(channel, first + begin,
                          window[channel].subspan(begin, std::min(longestPiece, window.columns() - begin)),
                          records_[index]);
            });
            std::ranges::for_each(records_, [this](std::vector<Byte>& bytes) { append(bytes); });
        }
    }

    Notes finish() override {
        std::vector<std::string> empty;
        for (std::size_t channel = 0; channel < packers_.size(); ++channel) {
            if (!hasSamples_[channel]) {
                empty.push_back(plan_.layout->channels()[channel].id);
            }
        }
        if (empty.size() == packers_.size()) {
            plan_.refuse(Message("the record is one gap, without a sample to write"));
        }
        if (!empty.empty()) {
            notes_.push_back(Message("channels without any samples are left out: {}", listSome(empty)));
        }
        if (plan_.hasHeaderPositions()) {
            notes_.push_back(Message("miniSEED keeps no receiver positions"));
        }
        file_.commit();
        return notes_;
    }

private:
    static constexpr std::size_t longestPiece = std::size_t{1} << 17U;

    void prepareChannels() {
        const std::vector<Channel>& channels = plan_.layout->channels();
        std::vector<ChannelCodes> codes;
        for (const Channel& channel : channels) {
            std::string& code = codes.emplace_back(ChannelCodes::of(channel.id)).channel;
            if (channel.component != Component::Unknown && (code.empty() || (version_ == 2 && code.size() > 3))) {
                code = (code.empty() ? "GP" : code.substr(0, 2)) + letterOf(channel.component);
            }
        }
        if (version_ == 2) {
            shortenCodes(codes);
            noteVersion2Limits(codes);
        }
        for (std::size_t index = 0; index < channels.size(); ++index) {
            packers_.emplace_back(codes[index], modelFor(channels[index], plan_, version_, recordLength_));
        }
        hasSamples_ = std::vector<std::atomic<bool>>(channels.size());
    }

    void noteVersion2Limits(std::vector<ChannelCodes>& codes) {
        std::set<std::string> ids;
        std::vector<Message> renamed;
        for (std::size_t index = 0; index < codes.size(); ++index) {
            const std::string& id = plan_.layout->channels()[index].id;
            codes[index].channel = codes[index].channel.substr(0, 3);
            if (!ids.insert(codes[index].id()).second) {
                plan_.refuse(Message(
                    "the name {} is too long for miniSEED 2, and shortened it is another channel's. Write .mseed3",
                    id));
            }
            if (codes[index].id() != id) {
                renamed.push_back(Message("{} to {}", id, codes[index].id()));
            }
        }
        if (!renamed.empty()) {
            notes_.push_back(Message("names are changed to fit miniSEED 2: {}. A .mseed3 file keeps long names",
                                     listSomeOf(renamed)));
        }
        if (const double kept = RateFields(plan_.layout->rate()).rate();
            std::abs(kept / plan_.layout->rate() - 1) > 1e-14) {
            notes_.push_back(Message("the rate becomes {} Hz. A .mseed3 file keeps it exactly", kept));
        }
        if (plan_.start.nanoseconds % 1000 != 0 || plan_.layout->rate() > 5e5) {
            notes_.push_back(Message("times are rounded to microseconds. A .mseed3 file keeps nanoseconds"));
        }
    }

    /// A gap is the absence of records.
    void packPiece(std::size_t channel, std::size_t first, std::span<const double> samples, std::vector<Byte>& bytes) {
        const bool allCounts = plan_.type == SampleType::Int32 && holdsExactly(SampleType::Int32, samples);
        const bool isWhole = allCounts || !hasGap(samples);
        const auto isGap = [](double sample) { return std::isnan(sample); };
        for (auto from = std::ranges::find_if_not(samples, isGap); from != samples.end();) {
            const auto to = isWhole ? samples.end() : std::find_if(from, samples.end(), isGap);
            const bool isCounts =
                allCounts || (plan_.type == SampleType::Int32 && holdsExactly(SampleType::Int32, {from, to}));
            const SampleType type = plan_.type == SampleType::Int32 && !isCounts ? SampleType::Float64 : plan_.type;
            const std::size_t begin = first + static_cast<std::size_t>(from - samples.begin());
            const auto clock = [&](std::size_t index) { return plan_.timeOf(begin + index, channel); };
            packers_[channel].pack({from, to}, type, clock, bytes);
            hasSamples_[channel] = true;
            from = std::find_if_not(to, samples.end(), isGap);
        }
    }

    void append(std::vector<Byte>& records) {
        for (std::size_t offset = 0; version_ == 2 && offset < records.size(); offset += recordLength_) {
            sequence_ = sequence_ % 999'999 + 1;
            HeaderEditor{records}.setText(offset, 6, fmt::format("{:06}", sequence_));
        }
        file_.append(records);
    }

    OutputPlan plan_;
    int version_;
    AtomicFile file_;
    std::size_t recordLength_ = 0;
    std::vector<RecordPacker> packers_;
    std::vector<std::atomic<bool>> hasSamples_;
    std::vector<std::vector<Byte>> records_;  ///< Kept between windows, since fresh memory is slow to touch.
    int sequence_ = 0;
    Notes notes_;
};

}  // namespace
}  // namespace miniseed

std::unique_ptr<FormatWriter> makeMiniseed2Writer(const OutputPlan& plan) {
    return std::make_unique<miniseed::MiniseedWriter>(plan, 2);
}

std::unique_ptr<FormatWriter> makeMiniseed3Writer(const OutputPlan& plan) {
    return std::make_unique<miniseed::MiniseedWriter>(plan, 3);
}

}  // namespace undertone
