#pragma once

// Steim compression: differences of counts, packed into frames of sixteen 32-bit words. A frame's first word has a
// two-bit code for each word. The second and third word of a record hold its first and last sample.

#include <cstdint>
#include <vector>

#include "engine/io/bytes.h"

namespace undertone::miniseed {

inline constexpr std::size_t steimFrameSize = 64;

enum class Decoded {
    Whole,
    Unverified,  ///< The last sample is not the one that the record states.
    Broken,
};

/// `level` is 1 or 2.
Decoded decodeSteim(int level, ByteOrder order, Bytes frames, std::span<double> samples);

/// Packs counts into records of big-endian Steim-2 frames.
class SteimPacker {
public:
    explicit SteimPacker(std::span<const double> counts);

    /// False if a difference needs more than the 30 bits that Steim-2 has.
    bool fits() const { return fits_; }

    struct Packed {
        std::size_t samples = 0;
        std::size_t bytes = 0;
    };
    /// Fills `frames`, which must be zeros, with as many counts from `first` on as they hold.
    Packed pack(std::size_t first, std::span<Byte> frames) const;

private:
    std::span<const double> counts_;
    std::vector<std::int32_t> differences_;
    std::vector<std::uint8_t> wordCounts_;  ///< How many differences a word that starts with each one can hold.
    bool fits_;
};

}  // namespace undertone::miniseed
