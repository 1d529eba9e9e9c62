#pragma once

// Samples that are stored one after another, each in the same number of bytes.

#include <cstddef>
#include <functional>
#include <limits>
#include <span>
#include <string_view>

#include "engine/core/layout.h"
#include "engine/io/bytes.h"

namespace undertone {

inline constexpr double gapSample = std::numeric_limits<double>::quiet_NaN();

enum class Encoding {
    Int8,
    Int16,
    Int24,
    Int32,
    Int64,
    UInt8,
    UInt16,
    UInt24,
    UInt32,
    UInt64,
    Float16,
    Float32,
    Float64,
    Float80,
    IbmFloat
};

std::size_t sizeOf(Encoding encoding);
std::string_view nameOf(Encoding encoding);
std::string_view nameOf(ByteOrder order);
/// The narrowest sample type that holds it.
SampleType typeOf(Encoding encoding);
Encoding encodingOf(SampleType type);

/// The shortest decimal number that rounds to `value`: what its writer most likely meant.
double decimalOf(float value);

/// Fills `samples` from `bytes`. An infinity is no measurement, and becomes a gap.
void decodeSamples(Encoding encoding, ByteOrder order, const Byte* bytes, std::span<double> samples);

/// For Int32, every sample must be a count.
void encodeSamples(SampleType type, ByteOrder order, std::span<const double> samples, Byte* bytes);

bool hasGap(std::span<const double> samples);

/// Whether `type` holds every sample exactly. Int32 holds no gap.
bool holdsExactly(SampleType type, std::span<const double> samples);

/// parallelFor for work that must change no sample, however small: denormal numbers stay as they are.
void parallelForExact(std::size_t count, const std::function<void(std::size_t)>& body);

}  // namespace undertone
