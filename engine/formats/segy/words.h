#pragma once

// The words of SEG-Y's headers. Bytes count from 1, as the standard has them: in the trace header from its start,
// and in the binary header from the start of the file.

#include <cstdint>
#include <span>
#include <string_view>

#include "engine/core/message.h"
#include "engine/io/bytes.h"

namespace undertone::segy {

inline constexpr std::size_t textHeaderSize = 3200;
inline constexpr std::size_t fileHeaderSize = 3600;
inline constexpr std::size_t traceHeaderSize = 240;

struct Word {
    std::size_t byte = 1;
    std::size_t size = 2;
    bool isUnsigned = false;

    std::int64_t in(const HeaderView& header) const;
    /// A value out of the word's range becomes the nearest in it.
    void set(const HeaderEditor& header, double value) const;
};

namespace trace {
inline constexpr Word inLine{1, 4};
inline constexpr Word inFile{5, 4};
inline constexpr Word record{9, 4};
inline constexpr Word inRecord{13, 4};
inline constexpr Word ensemble{21, 4};
inline constexpr Word code{29};
inline constexpr Word elevation{41, 4};
inline constexpr Word elevationScalar{69};
inline constexpr Word coordinateScalar{71};
inline constexpr Word x{81, 4};
inline constexpr Word y{85, 4};
inline constexpr Word coordinateUnits{89};
inline constexpr Word delay{109};
inline constexpr Word samples{115, 2, true};
inline constexpr Word interval{117, 2, true};
inline constexpr Word year{157};
inline constexpr Word day{159};
inline constexpr Word hour{161};
inline constexpr Word minute{163};
inline constexpr Word second{165};
inline constexpr Word timeBasis{167};
inline constexpr Word timeScalar{215};
}  // namespace trace

namespace binary {
inline constexpr Word traces{3213, 2, true};
inline constexpr Word interval{3217, 2, true};
inline constexpr Word samples{3221, 2, true};
inline constexpr Word format{3225};
inline constexpr Word lengthUnit{3255};
inline constexpr Word extendedTraces{3261, 4};
inline constexpr Word extendedSamples{3269, 4};
inline constexpr std::size_t extendedIntervalOffset = 3272;
inline constexpr Word byteOrderMark{3297, 4};
inline constexpr Word majorRevision{3501, 1};
inline constexpr Word minorRevision{3502, 1};
inline constexpr Word fixedLength{3503};
inline constexpr Word extendedTextHeaders{3505};
inline constexpr Word extraTraceHeaders{3507, 4};
inline constexpr Word traceCount{3513, 8};
inline constexpr Word firstTraceOffset{3521, 8};
inline constexpr Word trailers{3529, 4};
}  // namespace binary

/// A negative scalar divides, and 0 stands for 1.
inline double scaled(double value, std::int64_t scalar) {
    return scalar < 0 ? value / static_cast<double>(-scalar)
                      : value * static_cast<double>(std::max<std::int64_t>(scalar, 1));
}

struct NamedWord {
    Word word;
    Phrase name;
};

/// Every word of the standard trace header, in order. Seismic Unix has words of its own from byte 181 on.
std::span<const NamedWord> traceWords();
/// The words of revision 1's binary header from 3201 to 3260.
std::span<const NamedWord> binaryWords();

}  // namespace undertone::segy
