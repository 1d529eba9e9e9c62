#include "engine/formats/miniseed/steim.h"

#include <array>

#include "engine/core/kernel.h"

namespace undertone::miniseed {
namespace {

// Every kind of word is taken apart by the same two vector shifts, so no branch depends on the data.
using Words [[gnu::vector_size(32)]] = std::uint32_t;
using SignedWords [[gnu::vector_size(32)]] = std::int32_t;
constexpr std::size_t wordLanes = 8;
constexpr std::size_t frameWords = 16;

struct alignas(64) WordLayout {
    std::array<std::uint32_t, wordLanes> lead{};  ///< The bits above each difference.
    std::uint32_t spare = 0;                      ///< 32 less the bits of a difference.
    std::uint32_t count = 0;
};

/// In little-endian data, differences of whole bytes keep their order in memory: the first is lowest in the word.
constexpr WordLayout layoutOf(std::uint32_t count, std::uint32_t bits, bool lowestFirst = false) {
    WordLayout layout{.spare = 32 - bits, .count = count};
    for (std::uint32_t index = 0; index < count; ++index) {
        layout.lead[index] = 32 - bits * (lowestFirst ? index + 1 : count - index);
    }
    return layout;
}

/// By a word's code times four, plus its top two bits.
using LayoutTable = std::array<WordLayout, 16>;

constexpr LayoutTable tableOf(int level, bool isLittle) {
    LayoutTable table{};
    for (std::size_t top = 0; top < 4; ++top) {
        table[4 + top] = layoutOf(4, 8, isLittle);
        if (level == 1) {
            table[8 + top] = layoutOf(2, 16, isLittle);
            table[12 + top] = layoutOf(1, 32);
        }
    }
    if (level == 2) {
        table[9] = layoutOf(1, 30);
        table[10] = layoutOf(2, 15);
        table[11] = layoutOf(3, 10);
        table[12] = layoutOf(5, 6);
        table[13] = layoutOf(6, 5);
        table[14] = layoutOf(7, 4);
    }
    return table;
}

constexpr std::array layoutTables{tableOf(1, false), tableOf(1, true), tableOf(2, false), tableOf(2, true)};

/// Returns how many differences the frame holds. It may write up to eight values past them.
template <ByteOrder Order>
std::size_t unpackFrame(const LayoutTable& table, const Byte* frame, bool isFirst, std::uint32_t* differences) {
    const auto codes = load<std::uint32_t>(frame, Order) & (isFirst ? 0x03FFFFFFU : ~0U);
    std::size_t count = 0;
#pragma GCC unroll 15
    for (std::size_t index = 1; index < frameWords; ++index) {
        const auto word = load<std::uint32_t>(frame + 4 * index, Order);
        const WordLayout& layout = table[(codes >> (30 - 2 * index) & 3U) * 4 + (word >> 30U)];
        Words lead;
        std::memcpy(&lead, layout.lead.data(), sizeof lead);
        const SignedWords values = reinterpret_cast<SignedWords>((Words{} + word) << lead) >> layout.spare;
        std::memcpy(differences + count, &values, sizeof values);
        count += layout.count;
    }
    return count;
}

template <ByteOrder Order>
Decoded decodeFrames(const LayoutTable& table, Bytes frames, std::span<double> samples) {
    // Several frames at a time make the loops over their values long enough to run well.
    constexpr std::size_t batch = 512;
    std::array<std::uint32_t, batch + frameWords * wordLanes> values;
    auto last = load<std::uint32_t>(&frames[4], Order);
    std::size_t done = 0;
    for (std::size_t at = 0; at + steimFrameSize <= frames.size() && done < samples.size();) {
        std::size_t count = 0;
        for (; at + steimFrameSize <= frames.size() && count < std::min(batch, samples.size() - done);
             at += steimFrameSize) {
            count += unpackFrame<Order>(table, &frames[at], at == 0, &values[count]);
        }
        count = std::min(count, samples.size() - done);
        // The first difference is to the record before.
        values[0] = done == 0 ? 0 : values[0];
#pragma GCC unroll 4
        for (std::size_t index = 0; index < count; ++index) {
            last += values[index];
            values[index] = last;
        }
        for (std::size_t index = 0; index < count; ++index) {
            samples[done + index] = static_cast<std::int32_t>(values[index]);
        }
        done += count;
    }
    if (done < samples.size()) {
        return Decoded::Broken;
    }
    return last == load<std::uint32_t>(&frames[8], Order) ? Decoded::Whole : Decoded::Unverified;
}

/// By the number of differences in a Steim-2 word: where its layout is in the table.
constexpr std::array<std::uint32_t, 8> layoutByCount{0, 9, 10, 11, 4, 12, 13, 14};

/// Both outputs have room for eight more values than there are counts, and start as zeros.
UNDERTONE_KERNEL bool planWords(std::span<const double> counts, std::int32_t* __restrict differences,
                                std::uint8_t* __restrict wordCounts) {
    const std::size_t size = counts.size();
    for (std::size_t index = 1; index < size; ++index) {
        differences[index] =
            static_cast<std::int32_t>(std::min(std::max(counts[index] - counts[index - 1], -0x1p30), 0x1p30));
    }
    // First, how many differences of each one's size a word holds.
    std::uint8_t fewest = 1;
    for (std::size_t index = 0; index < size; ++index) {
        const std::int32_t value = differences[index] ^ (differences[index] >> 31U);
        wordCounts[index] =
            static_cast<std::uint8_t>(int{value < 8} + int{value < 16} + int{value < 32} + int{value < 128} +
                                      int{value < 512} + int{value < 1 << 14U} + int{value < 1 << 29U});
        fewest = std::min(fewest, wordCounts[index]);
    }
    for (std::size_t index = 0; index < size; ++index) {
        std::uint8_t allowed = wordCounts[index];
        std::uint8_t count = 1;
#pragma GCC unroll 6
        for (std::uint8_t ahead = 1; ahead < 7; ++ahead) {
            allowed = std::min(allowed, wordCounts[index + ahead]);
            count += allowed > ahead ? 1 : 0;
        }
        wordCounts[index] = count;
    }
    return fewest > 0;
}

/// Returns the index of the next difference.
UNDERTONE_KERNEL std::size_t packFrame(const std::int32_t* differences, std::span<const std::uint8_t> wordCounts,
                                       std::size_t next, std::size_t firstWord, Byte* frame) {
    std::uint32_t codes = 0;
    for (std::size_t index = firstWord; index < frameWords && next < wordCounts.size(); ++index) {
        const std::size_t count = wordCounts[next];
        const std::uint32_t kind = layoutByCount[count];
        const WordLayout& layout = layoutTables[2][kind];
        Words values;
        Words lead;
        std::memcpy(&values, differences + next, sizeof values);
        std::memcpy(&lead, layout.lead.data(), sizeof lead);
        const SignedWords used = SignedWords{0, 1, 2, 3, 4, 5, 6, 7} < static_cast<std::int32_t>(layout.count);
        Words fields = (values << layout.spare >> lead) & reinterpret_cast<Words>(used);
        fields |= __builtin_shufflevector(fields, fields, 4, 5, 6, 7, 0, 1, 2, 3);
        fields |= __builtin_shufflevector(fields, fields, 2, 3, 0, 1, 6, 7, 4, 5);
        store<std::uint32_t>(frame + 4 * index, fields[0] | fields[1] | kind << 30U, ByteOrder::big);
        codes |= kind >> 2U << (30 - 2 * index);
        next += count;
    }
    store<std::uint32_t>(frame, codes, ByteOrder::big);
    return next;
}

}  // namespace

UNDERTONE_KERNEL Decoded decodeSteim(int level, ByteOrder order, Bytes frames, std::span<double> samples) {
    if (frames.size() < steimFrameSize) {
        return Decoded::Broken;
    }
    const std::size_t first = level == 1 ? 0 : 2;
    return order == ByteOrder::big ? decodeFrames<ByteOrder::big>(layoutTables[first], frames, samples)
                                   : decodeFrames<ByteOrder::little>(layoutTables[first + 1], frames, samples);
}

SteimPacker::SteimPacker(std::span<const double> counts)
    : counts_(counts),
      differences_(counts.size() + wordLanes),
      wordCounts_(counts.size() + wordLanes),
      fits_(planWords(counts, differences_.data(), wordCounts_.data())) {}

SteimPacker::Packed SteimPacker::pack(std::size_t first, std::span<Byte> frames) const {
    std::size_t next = first;
    std::size_t at = 0;
    for (; at + steimFrameSize <= frames.size() && next < counts_.size(); at += steimFrameSize) {
        next = packFrame(differences_.data(), std::span(wordCounts_).first(counts_.size()), next, at == 0 ? 3 : 1,
                         &frames[at]);
    }
    const HeaderEditor constants{frames, ByteOrder::big};
    constants.set<std::int32_t>(4, counts_[first]);
    constants.set<std::int32_t>(8, counts_[next - 1]);
    return {next - first, at};
}

}  // namespace undertone::miniseed
