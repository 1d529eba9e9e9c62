#include "engine/formats/miniseed/record_packer.h"

#include <chrono>
#include <cmath>
#include <exception>

#include "engine/core/kernel.h"
#include "engine/formats/miniseed/library.h"
#include "engine/formats/miniseed/version3.h"

namespace undertone::miniseed {
namespace {

/// Steim-2 has 30 bits for a difference. libmseed finds a wider one only part way through, or not at all if it
/// overflows.
UNDERTONE_KERNEL bool fitsSteim2(std::span<const double> counts) {
    std::size_t misfits = 0;
    for (std::size_t index = 1; index < counts.size(); ++index) {
        misfits += std::abs(counts[index] - counts[index - 1] + 0.5) > 0x1p29 ? 1 : 0;
    }
    return misfits == 0;
}

Payload payloadFor(SampleType type, std::span<const double> samples) {
    if (type == SampleType::Int32) {
        return fitsSteim2(samples) ? Payload::Steim2 : Payload::Int32;
    }
    return type == SampleType::Float32 ? Payload::Float32 : Payload::Float64;
}

hptime_t nearestMicrosecond(Time time) {
    return std::chrono::floor<std::chrono::microseconds>(std::chrono::nanoseconds(time.nanoseconds + 500)).count();
}

/// Frames without a code pad the last record.
std::size_t usedFrames(Bytes data) {
    std::size_t count = data.size() / steimFrameSize;
    while (count > 0 && load<std::uint32_t>(&data[(count - 1) * steimFrameSize], ByteOrder::native) == 0) {
        --count;
    }
    return count;
}

}  // namespace

/// One call of msr_pack.
class RecordPacker::Job {
public:
    Job(const RecordPacker& packer, Payload payload, const Clock& clock, std::vector<Byte>& bytes)
        : packer_(packer),
          payload_(payload),
          clock_(clock),
          bytes_(bytes),
          order_(packer.model_.version == 2 ? ByteOrder::big : version3Order(payload)) {
        record_->reclen = static_cast<std::int32_t>(packer.model_.length);
        record_->encoding = static_cast<std::int8_t>(payload);
        record_->byteorder = order_ == ByteOrder::big ? 1 : 0;
        addBlockette(1000, sizeof(blkt_1000_s));
        if (packer.model_.version == 2) {
            prepareVersion2();
        } else {
            prepareVersion3();
        }
    }

    void run(std::span<const double> samples, SampleType type) {
        record_->datasamples = std::malloc(samples.size() * sizeOf(encodingOf(type)));
        if (record_->datasamples == nullptr) {
            throw std::bad_alloc();
        }
        encodeSamples(type, ByteOrder::native, samples, static_cast<Byte*>(record_->datasamples));
        record_->numsamples = static_cast<std::int64_t>(samples.size());
        record_->sampletype = type == SampleType::Int32 ? 'i' : type == SampleType::Float32 ? 'f' : 'd';
        // Given no rate, libmseed leaves each record's start to us. It would count on from the first one's, already
        // rounded.
        record_->samprate = 0;
        startRecord();
        const int records = msr_pack(record_.get(), receive, this, nullptr, 1, 0);
        if (failure_) {
            std::rethrow_exception(failure_);
        }
        if (records < 0) {
            // Every other cause has been ruled out.
            throw std::bad_alloc();
        }
    }

private:
    /// Where the blockettes of version 2 come to lie.
    static constexpr std::size_t extensionBlockette = 56;
    static constexpr std::size_t rateBlockette = 64;

    void addBlockette(int type, std::size_t size) {
        std::vector<char> zeros(size);
        if (msr_addblockette(record_.get(), zeros.data(), static_cast<int>(size), type, 0) == nullptr) {
            throw std::bad_alloc();
        }
    }

    void prepareVersion2() {
        const ChannelCodes& codes = packer_.codes_;
        codes.network.copy(record_->network, sizeof(fsdh_s::network));
        codes.station.copy(record_->station, sizeof(fsdh_s::station));
        codes.location.copy(record_->location, sizeof(fsdh_s::location));
        codes.channel.copy(record_->channel, sizeof(fsdh_s::channel));
        record_->dataquality = packer_.model_.quality;
        record_->fsdh->io_flags = packer_.model_.clockLocked ? clockLockedFlag2 : 0;
        addBlockette(1001, sizeof(blkt_1001_s));
        record_->Blkt1001->timing_qual = static_cast<std::uint8_t>(packer_.model_.timingQuality.value_or(0));
        if (packer_.rate_.actual) {
            addBlockette(100, sizeof(blkt_100_s));
        }
    }

    /// A blockette of no type holds the place of our header, so that no record grows longer than asked.
    void prepareVersion3() {
        constexpr std::size_t taken = extensionBlockette + 4;
        const std::size_t alignedEnd = (std::max(packer_.version3Header_.size(), taken) + 7) / 8 * 8;
        addBlockette(0, alignedEnd - taken);
    }

    void startRecord() {
        start_ = clock_(done_);
        record_->starttime = nearestMicrosecond(start_);
    }

    /// No exception may pass through the library.
    static void receive(char* record, int length, void* context) noexcept {
        Job& job = *static_cast<Job*>(context);
        try {
            job.append({reinterpret_cast<const Byte*>(record), static_cast<std::size_t>(length)});
        } catch (...) {
            job.failure_ = std::current_exception();
        }
    }

    void append(Bytes packed) {
        const HeaderView header{packed, order_};
        const std::size_t count = header.get<std::uint16_t>(30);
        const Bytes data = packed.subspan(header.get<std::uint16_t>(44));
        const std::size_t frames = isSteim(payload_) ? usedFrames(data) : 0;
        const std::size_t offset = bytes_.size();
        if (packer_.model_.version == 2) {
            bytes_.insert(bytes_.end(), packed.begin(), packed.end());
            const HeaderEditor editor{std::span(bytes_).subspan(offset), order_};
            editor.set<std::int16_t>(32, packer_.rate_.factor);
            editor.set<std::int16_t>(34, packer_.rate_.multiplier);
            editor.set<Byte>(extensionBlockette + 7, frames);
            if (packer_.rate_.actual) {
                editor.set<float>(rateBlockette + 4, *packer_.rate_.actual);
            }
        } else {
            const Bytes used = data.first(isSteim(payload_) ? frames * steimFrameSize
                                                            : count * sizeOf(encodingOf(factsOf(payload_)->type)));
            bytes_.insert(bytes_.end(), packer_.version3Header_.begin(), packer_.version3Header_.end());
            bytes_.insert(bytes_.end(), used.begin(), used.end());
            completeVersion3(std::span(bytes_).subspan(offset), start_, count, payload_, used.size());
        }
        done_ += count;
        startRecord();
    }

    const RecordPacker& packer_;
    Payload payload_;
    const Clock& clock_;
    std::vector<Byte>& bytes_;
    ByteOrder order_;
    LibraryRecord record_ = newLibraryRecord();
    std::size_t done_ = 0;
    Time start_;
    std::exception_ptr failure_;
};

RecordPacker::RecordPacker(const ChannelCodes& codes, const Record& model)
    : codes_(codes),
      model_(model),
      rate_(model.version == 2 ? model.rate : 1),
      version3Header_(model.version == 3 ? version3Header(codes, model) : std::vector<Byte>()) {}

void RecordPacker::pack(std::span<const double> samples, SampleType type, const Clock& clock,
                        std::vector<Byte>& bytes) const {
    bytes.reserve(samples.size() * sizeOf(encodingOf(type)) * 5 / 4 + model_.length);
    Job(*this, payloadFor(type, samples), clock, bytes).run(samples, type);
}

}  // namespace undertone::miniseed
