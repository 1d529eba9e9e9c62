#include "engine/formats/miniseed/version3.h"

#include <array>

#include <fmt/core.h>

namespace undertone::miniseed {
namespace {

constexpr std::size_t longestRecord = std::size_t{1} << 26U;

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

/// Version 3 sets a channel's band, source and subsource apart.
std::string sourceIdOf(ChannelCodes codes) {
    for (std::string* code : {&codes.network, &codes.station, &codes.location}) {
        std::ranges::replace(*code, '_', '-');
    }
    std::string& channel = codes.channel;
    if (std::ranges::count(channel, '_') != 2) {
        std::ranges::replace(channel, '_', '-');
        const std::size_t last = std::max<std::size_t>(channel.size(), 1) - 1;
        const std::size_t band = last >= 2 ? 1 : 0;
        channel =
            fmt::format("{}_{}_{}", channel.substr(0, band), channel.substr(band, last - band), channel.substr(last));
    }
    return fmt::format("FDSN:{}_{}_{}_{}", codes.network, codes.station, codes.location, channel);
}

}  // namespace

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
    return Record{.version = 3,
                  .source = header.text(fixedHeaderSize3, bytes[33]),
                  .extra = textOf(bytes).substr(nameEnd, dataOffset - nameEnd),
                  .start = *start,
                  .rate = rateOrPeriod < 0 ? -1 / rateOrPeriod : rateOrPeriod,
                  .count = header.get<std::uint32_t>(24),
                  .length = length,
                  .dataOffset = dataOffset,
                  .payload = payload,
                  .order = version3Order(payload),
                  .quality = bytes[32] >= 1 && bytes[32] <= 4 ? qualityLetters[bytes[32] - 1] : 'D',
                  .clockLocked = (bytes[3] & 0x04U) != 0,
                  .annotated = dataOffset > nameEnd};
}

std::uint32_t checksumOf(Bytes record) {
    constexpr std::array<Byte, 4> zeros{};
    return ~continueCrc(continueCrc(continueCrc(~0U, record.first(28)), zeros), record.subspan(32));
}

std::vector<Byte> version3Header(const ChannelCodes& codes, const Record& model) {
    const std::string name = sourceIdOf(codes).substr(0, 255);
    const std::string extra =
        model.timingQuality ? fmt::format(R"({{"FDSN":{{"Time":{{"Quality":{}}}}}}})", *model.timingQuality) : "";
    std::vector<Byte> bytes(fixedHeaderSize3 + name.size() + extra.size());
    const HeaderEditor header{bytes, ByteOrder::little};
    header.setText(0, 3, "MS\3");
    header.set<Byte>(3, model.clockLocked ? 0x04 : 0);
    const double period = 1 / model.rate;
    header.set<double>(16, model.rate < 1 && 1 / period == model.rate ? -period : model.rate);
    header.set<Byte>(32, qualityLetters.find(model.quality) + 1);
    header.set<Byte>(33, name.size());
    header.set<std::uint16_t>(34, extra.size());
    header.setText(fixedHeaderSize3, name.size() + extra.size(), name + extra);
    return bytes;
}

void completeVersion3(std::span<Byte> record, Time start, std::size_t count, Payload payload, std::size_t dataSize) {
    const HeaderEditor header{record, ByteOrder::little};
    const CivilTime civil = toCivil(start);
    header.set<std::uint32_t>(4, civil.nanosecond);
    header.set<std::uint16_t>(8, civil.year);
    header.set<std::uint16_t>(10, dayOfYear(start));
    header.set<Byte>(12, civil.hour);
    header.set<Byte>(13, civil.minute);
    header.set<Byte>(14, civil.second);
    header.set<Byte>(15, payload);
    header.set<std::uint32_t>(24, count);
    header.set<std::uint32_t>(36, dataSize);
    header.set<std::uint32_t>(28, checksumOf(record));
}

}  // namespace undertone::miniseed
