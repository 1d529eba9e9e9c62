#include "engine/formats/waveforms/sample_codec.h"

#include <array>
#include <cfenv>
#include <charconv>
#include <cmath>
#include <limits>

#include "engine/core/kernel.h"
#include "engine/core/parallel.h"

namespace undertone {
namespace {

struct EncodingFacts {
    std::string_view name;
    std::size_t size;
    SampleType type;
};

constexpr std::array<EncodingFacts, 15> encodingFacts{{
    {"8-bit integer", 1, SampleType::Int32},
    {"16-bit integer", 2, SampleType::Int32},
    {"24-bit integer", 3, SampleType::Int32},
    {"32-bit integer", 4, SampleType::Int32},
    {"64-bit integer", 8, SampleType::Float64},
    {"8-bit unsigned integer", 1, SampleType::Int32},
    {"16-bit unsigned integer", 2, SampleType::Int32},
    {"24-bit unsigned integer", 3, SampleType::Int32},
    {"32-bit unsigned integer", 4, SampleType::Float64},
    {"64-bit unsigned integer", 8, SampleType::Float64},
    {"16-bit IEEE float", 2, SampleType::Float32},
    {"32-bit IEEE float", 4, SampleType::Float32},
    {"64-bit IEEE float", 8, SampleType::Float64},
    {"80-bit extended float", 16, SampleType::Float64},
    {"32-bit IBM float", 4, SampleType::Float32},
}};

/// The fraction times a power of 16 is exact in a double, whether or not the fraction is normalised.
double fromIbm(std::uint32_t word) {
    const std::uint64_t sign = std::uint64_t{word >> 31U} << 63U;
    const std::uint64_t exponent = ((word >> 24U) & 0x7FU) * 4 + (1023 - 64 * 4 - 24);
    return static_cast<std::int32_t>(word & 0xFFFFFFU) * std::bit_cast<double>(sign | exponent << 52U);
}

double fromHalf(std::uint16_t word) {
    const int exponent = (word >> 10U) & 0x1F;
    const int fraction = word & 0x3FF;
    const double size = exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(fraction + 0x400, exponent - 25);
    return exponent == 0x1F ? gapSample : (word >> 15U) != 0 ? -size : size;
}

template <class T>
double fromPlain(T value) {
    if constexpr (std::is_floating_point_v<T>) {
        return std::abs(value) <= std::numeric_limits<T>::max() ? value : gapSample;
    } else {
        return static_cast<double>(value);
    }
}

/// One loop for each byte order, so that both vectorise.
template <class T, double (*Convert)(T) = fromPlain<T>>
void decodeWords(ByteOrder order, const Byte* __restrict bytes, std::span<double> samples) {
    if (order == ByteOrder::big) {
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = Convert(load<T>(bytes + index * sizeof(T), ByteOrder::big));
        }
    } else {
        for (std::size_t index = 0; index < samples.size(); ++index) {
            samples[index] = Convert(load<T>(bytes + index * sizeof(T), ByteOrder::little));
        }
    }
}

void decodeTriples(bool isSigned, ByteOrder order, const Byte* bytes, std::span<double> samples) {
    const std::size_t high = order == ByteOrder::big ? 0 : 2;
    for (double& sample : samples) {
        const int value = bytes[high] << 16U | bytes[1] << 8U | bytes[2 - high];
        sample = isSigned && value >= 0x800000 ? value - 0x1000000 : value;
        bytes += 3;
    }
}

/// The x86 long double, padded to 16 bytes.
void decodeExtended(ByteOrder order, const Byte* bytes, std::span<double> samples) {
    const bool isBig = order == ByteOrder::big;
    for (double& sample : samples) {
        const auto top = load<std::uint16_t>(bytes + (isBig ? 6 : 8), order);
        const auto fraction = static_cast<double>(load<std::uint64_t>(bytes + (isBig ? 8 : 0), order));
        sample = fromPlain(std::ldexp((top >> 15U) != 0 ? -fraction : fraction, (top & 0x7FFF) - 16383 - 63));
        bytes += 16;
    }
}

template <class T>
void encodeWords(ByteOrder order, std::span<const double> samples, Byte* __restrict bytes) {
    if (order == ByteOrder::big) {
        for (std::size_t index = 0; index < samples.size(); ++index) {
            store<T>(bytes + index * sizeof(T), static_cast<T>(samples[index]), ByteOrder::big);
        }
    } else {
        for (std::size_t index = 0; index < samples.size(); ++index) {
            store<T>(bytes + index * sizeof(T), static_cast<T>(samples[index]), ByteOrder::little);
        }
    }
}

}  // namespace

std::size_t sizeOf(Encoding encoding) {
    return encodingFacts[static_cast<std::size_t>(encoding)].size;
}

std::string_view nameOf(Encoding encoding) {
    return encodingFacts[static_cast<std::size_t>(encoding)].name;
}

std::string_view nameOf(ByteOrder order) {
    return order == ByteOrder::big ? "big-endian" : "little-endian";
}

double decimalOf(float value) {
    std::array<char, 32> text{};
    double decimal = value;
    std::from_chars(text.data(), std::to_chars(text.data(), text.data() + text.size(), value).ptr, decimal);
    return decimal;
}

SampleType typeOf(Encoding encoding) {
    return encodingFacts[static_cast<std::size_t>(encoding)].type;
}

Encoding encodingOf(SampleType type) {
    if (type == SampleType::Int32) {
        return Encoding::Int32;
    }
    return type == SampleType::Float32 ? Encoding::Float32 : Encoding::Float64;
}

UNDERTONE_KERNEL void decodeSamples(Encoding encoding, ByteOrder order, const Byte* bytes, std::span<double> samples) {
    switch (encoding) {
    case Encoding::Int8:
        return decodeWords<std::int8_t>(order, bytes, samples);
    case Encoding::Int16:
        return decodeWords<std::int16_t>(order, bytes, samples);
    case Encoding::Int32:
        return decodeWords<std::int32_t>(order, bytes, samples);
    case Encoding::Int64:
        return decodeWords<std::int64_t>(order, bytes, samples);
    case Encoding::UInt8:
        return decodeWords<std::uint8_t>(order, bytes, samples);
    case Encoding::UInt16:
        return decodeWords<std::uint16_t>(order, bytes, samples);
    case Encoding::UInt32:
        return decodeWords<std::uint32_t>(order, bytes, samples);
    case Encoding::UInt64:
        return decodeWords<std::uint64_t>(order, bytes, samples);
    case Encoding::Int24:
    case Encoding::UInt24:
        return decodeTriples(encoding == Encoding::Int24, order, bytes, samples);
    case Encoding::Float16:
        return decodeWords<std::uint16_t, fromHalf>(order, bytes, samples);
    case Encoding::Float32:
        return decodeWords<float>(order, bytes, samples);
    case Encoding::Float64:
        return decodeWords<double>(order, bytes, samples);
    case Encoding::Float80:
        return decodeExtended(order, bytes, samples);
    case Encoding::IbmFloat:
        return decodeWords<std::uint32_t, fromIbm>(order, bytes, samples);
    }
}

UNDERTONE_KERNEL void encodeSamples(SampleType type, ByteOrder order, std::span<const double> samples, Byte* bytes) {
    switch (type) {
    case SampleType::Int32:
        return encodeWords<std::int32_t>(order, samples, bytes);
    case SampleType::Float32:
        return encodeWords<float>(order, samples, bytes);
    case SampleType::Float64:
        return encodeWords<double>(order, samples, bytes);
    }
}

UNDERTONE_KERNEL bool hasGap(std::span<const double> samples) {
    std::size_t gaps = 0;
    for (const double sample : samples) {
        gaps += std::isnan(sample) ? 1 : 0;
    }
    return gaps > 0;
}

UNDERTONE_KERNEL bool holdsExactly(SampleType type, std::span<const double> samples) {
    std::size_t misfits = 0;
    if (type == SampleType::Int32) {
        for (const double sample : samples) {
            const double inRange = sample >= -0x1p31 && sample < 0x1p31 ? sample : 0;
            misfits += static_cast<std::int32_t>(inRange) != sample ? 1 : 0;
        }
    } else if (type == SampleType::Float32) {
        for (const double sample : samples) {
            misfits += std::abs(static_cast<float>(sample) - sample) > 0 ? 1 : 0;
        }
    }
    return misfits == 0;
}

void parallelForExact(std::size_t count, const std::function<void(std::size_t)>& body) {
    parallelFor(count, [&](std::size_t index) {
        std::fenv_t outer{};
        std::fegetenv(&outer);
        std::fesetenv(FE_DFL_ENV);
        body(index);
        std::fesetenv(&outer);
    });
}

}  // namespace undertone
