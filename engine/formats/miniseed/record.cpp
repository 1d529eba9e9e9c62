#include "engine/formats/miniseed/record.h"

#include <array>
#include <cmath>

#include "engine/core/text.h"

namespace undertone::miniseed {
namespace {

constexpr std::size_t longestRecord = std::size_t{1} << 26U;

bool isPlausibleDay(const HeaderView& header) {
    const int year = header.get<std::uint16_t>(20);
    const int day = header.get<std::uint16_t>(22);
    return year >= 1900 && year <= 2100 && day >= 1 && day <= 366;
}

/// Returns false if the chain of blockettes is damaged.
bool applyBlockettes(const HeaderView& header, Record& record) {
    for (std::size_t at = header.get<std::uint16_t>(46); at >= fixedHeaderSize2 && at + 8 <= header.bytes.size();) {
        const int type = header.get<std::uint16_t>(at);
        if (type == 100) {
            record.rate = refinedRate(record.rate, header.get<float>(at + 4));
        } else if (type == 1000) {
            const unsigned exponent = header.get<Byte>(at + 6);
            if (exponent < 6 || exponent > 20) {
                return false;
            }
            record.payload = static_cast<Payload>(header.get<Byte>(at + 4));
            record.order = header.get<Byte>(at + 5) == 0 ? ByteOrder::little : ByteOrder::big;
            record.length = std::size_t{1} << exponent;
        } else if (type == 1001) {
            record.timingQuality = header.get<Byte>(at + 4);
            record.start.nanoseconds += header.get<std::int8_t>(at + 5) * std::int64_t{1000};
        } else {
            record.annotated = true;
        }
        const std::size_t next = header.get<std::uint16_t>(at + 2);
        at = next > at ? next : 0;
    }
    return true;
}

std::optional<Record> parseVersion2(Bytes bytes) {
    const auto isSequenceDigit = [](Byte letter) {
        return (letter >= '0' && letter <= '9') || letter == ' ' || letter == 0;
    };
    if (!std::ranges::all_of(bytes.first(6), isSequenceDigit) || (bytes[7] != ' ' && bytes[7] != 0)) {
        return {};
    }
    // Three days of 2056 read the same in both orders, but the offset of the first blockette does not.
    const bool isBig = isPlausibleDay({bytes, ByteOrder::big}) &&
                       (!isPlausibleDay({bytes, ByteOrder::little}) || bytes[46] <= bytes[47]);
    const HeaderView header{bytes, isBig ? ByteOrder::big : ByteOrder::little};
    const auto second =
        fromCivil({header.get<std::uint16_t>(20), 1, header.get<std::uint16_t>(22), bytes[24], bytes[25], bytes[26]});
    if (!second || !isPlausibleDay(header)) {
        return {};
    }
    const bool correctionApplied = (bytes[36] & 0x02U) != 0;
    const std::int64_t ticks =
        std::int64_t{header.get<std::uint16_t>(28)} + (correctionApplied ? 0 : header.get<std::int32_t>(40));
    Record record{.source = header.text(8, 12),
                  .start = {second->nanoseconds + ticks * 100'000},
                  .rate = nominalRate(header.get<std::int16_t>(32), header.get<std::int16_t>(34)),
                  .count = header.get<std::uint16_t>(30),
                  .dataOffset = header.get<std::uint16_t>(44),
                  .order = header.order,
                  .quality = static_cast<char>(bytes[6]),
                  .clockLocked = (bytes[37] & 0x20U) != 0};
    return applyBlockettes(header, record) ? std::optional(record) : std::nullopt;
}

std::optional<Record> parseVersion3(Bytes bytes) {
    const HeaderView header{bytes, ByteOrder::little};
    const int year = header.get<std::uint16_t>(8);
    const auto start = fromCivil(
        {year, 1, header.get<std::uint16_t>(10), bytes[12], bytes[13], bytes[14], header.get<std::int32_t>(4)});
    const std::size_t nameEnd = fixedHeaderSize3 + bytes[33];
    const std::size_t dataOffset = nameEnd + header.get<std::uint16_t>(34);
    const std::size_t length = dataOffset + header.get<std::uint32_t>(36);
    if (!start || year < 1900 || year > 2180 || nameEnd > bytes.size() || length > longestRecord) {
        return {};
    }
    const auto payload = static_cast<Payload>(bytes[15]);
    const auto rateOrPeriod = header.get<double>(16);
    return Record{
        .version = 3,
        .source = header.text(fixedHeaderSize3, bytes[33]),
        .extra = textOf(bytes).substr(nameEnd, dataOffset - nameEnd),
        .start = *start,
        .rate = rateOrPeriod < 0 ? -1 / rateOrPeriod : rateOrPeriod,
        .count = header.get<std::uint32_t>(24),
        .length = length,
        .dataOffset = dataOffset,
        .payload = payload,
        .order = payload == Payload::Steim1 || payload == Payload::Steim2 ? ByteOrder::big : ByteOrder::little,
        .quality = bytes[32] >= 1 && bytes[32] <= 4 ? qualityLetters[bytes[32] - 1] : 'D',
        .clockLocked = (bytes[3] & 0x04U) != 0,
        .annotated = dataOffset > nameEnd};
}

std::uint32_t plainCrc(std::uint32_t crc, Bytes bytes) {
    static constexpr auto table = [] {
        std::array<std::uint32_t, 256> values{};
        for (std::uint32_t index = 0; index < values.size(); ++index) {
            values[index] = index;
            for (int bit = 0; bit < 8; ++bit) {
                values[index] = values[index] >> 1U ^ (values[index] & 1U) * 0x82F63B78U;
            }
        }
        return values;
    }();
    for (const Byte byte : bytes) {
        crc = crc >> 8U ^ table[(crc ^ byte) & 0xFFU];
    }
    return crc;
}

#ifdef __x86_64__
[[gnu::target("sse4.2")]] std::uint32_t hardwareCrc(std::uint64_t crc, Bytes bytes) {
    for (; bytes.size() >= 8; bytes = bytes.subspan(8)) {
        crc = __builtin_ia32_crc32di(crc, load<std::uint64_t>(bytes.data(), ByteOrder::little));
    }
    return plainCrc(static_cast<std::uint32_t>(crc), bytes);
}
#endif

std::uint32_t continueCrc(std::uint32_t crc, Bytes bytes) {
#ifdef __x86_64__
    if (__builtin_cpu_supports("sse4.2")) {
        return hardwareCrc(crc, bytes);
    }
#endif
    return plainCrc(crc, bytes);
}

/// The 16-bit words of early digital networks: a mantissa, and above it the amplifier's gain.
double gainRanged(Payload payload, std::uint16_t word) {
    const int low12 = word & 0x0FFF;
    switch (payload) {
    case Payload::Geoscope16Gain3:
        return std::ldexp(low12 - 2048, -(word >> 12U & 7));
    case Payload::Geoscope16Gain4:
        return std::ldexp(low12 - 2048, -(word >> 12U));
    case Payload::Cdsn:
        return std::ldexp((word & 0x3FFF) - 8191, std::array{0, 2, 4, 7}[word >> 14U]);
    default:
        return word >> 12U > 10 ? gapSample : std::ldexp(low12 >= 2048 ? low12 - 4096 : low12, 10 - (word >> 12U));
    }
}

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

}  // namespace

ChannelCodes Record::codes() const {
    if (version == 2) {
        const auto code = [&](std::size_t offset, std::size_t width) {
            std::string text(source.substr(offset, width));
            std::erase_if(text, [](Byte letter) { return letter <= ' ' || letter > '~'; });
            return text;
        };
        return {code(10, 2), code(0, 5), code(5, 2), code(7, 3)};
    }
    // FDSN:network_station_location_band_source_subsource
    const std::string name = fieldText(source);
    const std::vector<std::string> parts = split(name.substr(name.find(':') + 1), '_');
    if (parts.size() != 6) {
        return {.station = name};
    }
    const bool isShort = parts[3].size() <= 1 && parts[4].size() <= 1 && parts[5].size() <= 1;
    return {parts[0], parts[1], parts[2], join({parts[3], parts[4], parts[5]}, isShort ? "" : "_")};
}

std::optional<Record> parseRecord(Bytes bytes) {
    if (bytes.size() >= fixedHeaderSize3 && bytes[0] == 'M' && bytes[1] == 'S' && bytes[2] == 3) {
        return parseVersion3(bytes);
    }
    if (bytes.size() >= fixedHeaderSize2 && std::ranges::count(qualityLetters, static_cast<char>(bytes[6])) > 0) {
        return parseVersion2(bytes);
    }
    return {};
}

double nominalRate(int factor, int multiplier) {
    const double above = (factor >= 0 ? factor : 1.0) * (multiplier > 0 ? multiplier : 1.0);
    return above / ((factor < 0 ? -factor : 1.0) * (multiplier < 0 ? -multiplier : 1.0));
}

double refinedRate(double nominal, float actual) {
    if (actual == nominal || !(actual > 0)) {
        return nominal;
    }
    // A float cannot hold a third, but the factors can. A short decimal such as 199.9997 is meant as it reads.
    const double decimal = decimalOf(actual);
    return actual == static_cast<float>(nominal) && std::abs(nominal * 3600 - std::round(nominal * 3600)) < 1e-9
               ? nominal
               : decimal;
}

std::uint32_t checksumOf(Bytes record) {
    constexpr std::array<Byte, 4> zeros{};
    return ~continueCrc(continueCrc(continueCrc(~0U, record.first(28)), zeros), record.subspan(32));
}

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
    if (payload == Payload::Steim1 || payload == Payload::Steim2) {
        return decodeSteim(payload == Payload::Steim1 ? 1 : 2, order, data, samples);
    }
    const auto facts = factsOf(payload);
    if (!facts || static_cast<double>(samples.size()) * facts->bytesPerSample > static_cast<double>(data.size())) {
        return Decoded::Broken;
    }
    if (const auto plain = plainEncodingOf(payload)) {
        decodeSamples(*plain, order, data.data(), samples);
        return Decoded::Whole;
    }
    for (std::size_t index = 0; index < samples.size(); ++index) {
        samples[index] = gainRanged(payload, load<std::uint16_t>(&data[2 * index], order));
    }
    return Decoded::Whole;
}

}  // namespace undertone::miniseed
