#include "engine/formats/miniseed/payload.h"

#include <vector>

#include "engine/formats/miniseed/library.h"

// What msr_unpack_data calls. The library exports them, but its installed header leaves them out.
extern "C" {
using SteimDecoder = int(std::int32_t* frames, int size, int count, std::int32_t* samples, int room, char* name,
                         int swap);
SteimDecoder msr_decode_steim1;  // NOLINT(readability-identifier-naming)
SteimDecoder msr_decode_steim2;  // NOLINT(readability-identifier-naming)
}

namespace undertone::miniseed {
namespace {

/// msr_unpack_data takes a payload only as part of a version 2 record: behind a header, and of 128 bytes to 1 MiB in
/// all.
constexpr std::size_t headerRoom = MINRECLEN / 2;
constexpr std::size_t longestPayload = MAXRECLEN - headerRoom;

std::optional<Encoding> plainEncodingOf(Payload payload) {
    switch (payload) {
    case Payload::Int16:
    case Payload::Dwwssn:
        return Encoding::Int16;
    case Payload::Int24:
    case Payload::Geoscope24:
        return Encoding::Int24;
    case Payload::Int32:
        return Encoding::Int32;
    case Payload::Float32:
        return Encoding::Float32;
    case Payload::Float64:
        return Encoding::Float64;
    default:
        return {};
    }
}

int swapFlagFor(ByteOrder order) {
    return order == ByteOrder::native ? 0 : 1;
}

/// For more frames than msr_unpack_data takes. Unlike other payloads, they cannot be cut into parts.
bool unpackLongSteim(Payload payload, ByteOrder order, Bytes frames, std::span<double> samples) {
    const LibraryRecord unnamed = newLibraryRecord();
    std::vector<std::int32_t> words(frames.size() / 4);
    std::memcpy(words.data(), frames.data(), frames.size());
    std::vector<std::int32_t> counts(samples.size());
    const int count = static_cast<int>(samples.size());
    const int decoded = (payload == Payload::Steim1 ? msr_decode_steim1 : msr_decode_steim2)(
        words.data(), static_cast<int>(frames.size()), count, counts.data(), 4 * count, unnamed->station,
        swapFlagFor(order));
    std::ranges::copy(counts, samples.begin());
    return decoded == count;
}

/// Returns false if the payload holds too few samples, or an impossible word. libmseed heeds the length of Steim frames
/// alone: any other payload must be long enough.
bool unpack(Payload payload, ByteOrder order, Bytes data, std::span<double> samples) {
    if (data.size() > longestPayload) {
        return unpackLongSteim(payload, order, data, samples);
    }
    // Both are kept, since allocating shows in the time for short records.
    thread_local const LibraryRecord record = newLibraryRecord();
    thread_local std::vector<char> bytes;
    // The copy also aligns the words, which version 3 puts at any offset.
    bytes.resize(headerRoom + std::max(data.size(), MINRECLEN - headerRoom));
    std::memcpy(&bytes[headerRoom], data.data(), data.size());
    const int count = static_cast<int>(samples.size());
    record->record = bytes.data();
    record->reclen = static_cast<std::int32_t>(bytes.size());
    record->fsdh->data_offset = headerRoom;
    record->encoding = static_cast<std::int8_t>(payload);
    record->samplecnt = count;
    if (msr_unpack_data(record.get(), swapFlagFor(order), 0) != count) {
        return false;
    }
    decodeSamples(encodingOf(factsOf(payload)->type), ByteOrder::native, static_cast<const Byte*>(record->datasamples),
                  samples);
    return true;
}

/// Marks the Steim-2 words of no known kind as empty. libmseed gives up at the first, though the rest may be sound.
std::vector<Byte> withoutImpossibleWords(ByteOrder order, Bytes frames) {
    std::vector<Byte> mended(frames.begin(), frames.end());
    for (std::size_t frame = 0; frame < frames.size(); frame += steimFrameSize) {
        auto codes = load<std::uint32_t>(&frames[frame], order);
        for (std::size_t word = 1; word < steimFrameSize / 4; ++word) {
            const std::size_t shift = 30 - 2 * word;
            const std::uint32_t code = codes >> shift & 3U;
            const std::uint32_t subcode = load<std::uint32_t>(&frames[frame + 4 * word], order) >> 30U;
            if ((code == 2 && subcode == 0) || (code == 3 && subcode == 3)) {
                codes &= ~(3U << shift);
            }
        }
        store<std::uint32_t>(&mended[frame], codes, order);
    }
    return mended;
}

Decoded decodeSteim(Payload payload, ByteOrder order, Bytes data, std::span<double> samples) {
    const Bytes frames = data.first(data.size() / steimFrameSize * steimFrameSize);
    if (frames.empty() ||
        !(unpack(payload, order, frames, samples) ||
          (payload == Payload::Steim2 && unpack(payload, order, withoutImpossibleWords(order, frames), samples)))) {
        return Decoded::Broken;
    }
    // libmseed only logs a wrong last sample.
    return samples.back() == load<std::int32_t>(&frames[8], order) ? Decoded::Whole : Decoded::Unverified;
}

/// A word with an impossible gain is a gap. libmseed would give up the whole record for it.
bool unpackSro(ByteOrder order, Bytes data, std::span<double> samples) {
    constexpr unsigned highestGain = 10;
    std::vector<Byte> mended(data.begin(), data.end());
    std::vector<std::size_t> gaps;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        if (unsigned{load<std::uint16_t>(&data[2 * index], order)} >> 12U > highestGain) {
            store<std::uint16_t>(&mended[2 * index], 0, order);
            gaps.push_back(index);
        }
    }
    const bool isWhole = unpack(Payload::Sro, order, mended, samples);
    std::ranges::for_each(gaps, [&](std::size_t index) { samples[index] = gapSample; });
    return isWhole;
}

/// For samples of `size` bytes each.
Decoded decodeEvenWords(Payload payload, ByteOrder order, std::size_t size, Bytes data, std::span<double> samples) {
    // libmseed lacks 24-bit integers, and misreads GEOSCOPE's if they are little-endian.
    if (plainEncodingOf(payload) == Encoding::Int24) {
        decodeSamples(Encoding::Int24, order, data.data(), samples);
        return Decoded::Whole;
    }
    const std::size_t most = longestPayload / size;
    for (std::size_t done = 0; done < samples.size(); done += most) {
        const auto part = samples.subspan(done, std::min(most, samples.size() - done));
        const Bytes words = data.subspan(done * size, part.size() * size);
        if (!(payload == Payload::Sro ? unpackSro(order, words, part) : unpack(payload, order, words, part))) {
            return Decoded::Broken;
        }
    }
    return Decoded::Whole;
}

}  // namespace

std::optional<PayloadFacts> factsOf(Payload payload) {
    if (const auto plain = plainEncodingOf(payload)) {
        return PayloadFacts{nameOf(*plain), typeOf(*plain), static_cast<double>(sizeOf(*plain))};
    }
    switch (payload) {
    case Payload::Steim1:
        return PayloadFacts{"Steim-1", SampleType::Int32, 1};
    case Payload::Steim2:
        return PayloadFacts{"Steim-2", SampleType::Int32, 4.0 / 7};
    case Payload::Geoscope16Gain3:
    case Payload::Geoscope16Gain4:
        return PayloadFacts{"GEOSCOPE gain-ranged", SampleType::Float32, 2};
    case Payload::Cdsn:
        return PayloadFacts{"CDSN gain-ranged", SampleType::Int32, 2};
    case Payload::Sro:
        return PayloadFacts{"SRO gain-ranged", SampleType::Int32, 2};
    default:
        return {};
    }
}

Decoded decodePayload(Payload payload, ByteOrder order, Bytes data, std::span<double> samples) {
    const auto facts = factsOf(payload);
    if (!facts || samples.empty() ||
        static_cast<double>(samples.size()) * facts->bytesPerSample > static_cast<double>(data.size())) {
        return Decoded::Broken;
    }
    return isSteim(payload)
               ? decodeSteim(payload, order, data, samples)
               : decodeEvenWords(payload, order, static_cast<std::size_t>(facts->bytesPerSample), data, samples);
}

}  // namespace undertone::miniseed
