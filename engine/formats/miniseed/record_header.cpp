#include "engine/formats/miniseed/record_header.h"

#include <cmath>

#include <fmt/core.h>

namespace undertone::miniseed {
namespace {

constexpr int largestFactor = 32767;
constexpr std::size_t dataOnlyBlockette = 48;
constexpr std::size_t extensionBlockette = 56;
constexpr std::size_t rateBlockette = 64;

/// Two factors whose product is near `value`, or else a numerator and a negated denominator. `value` is 1 or more.
std::pair<int, int> factorsOf(double value) {
    std::pair<int, int> best{largestFactor, largestFactor};
    double bestError = std::numeric_limits<double>::infinity();
    const bool multiplies = value > largestFactor;
    for (int second = 1; second <= largestFactor && bestError > 1e-15 * value; ++second) {
        const double first = std::round(multiplies ? value / second : value * second);
        const double error = std::abs((multiplies ? first * second : first / second) - value);
        if (first <= largestFactor && error < bestError) {
            best = {static_cast<int>(first), multiplies || second == 1 ? second : -second};
            bestError = error;
        } else if (first > largestFactor && !multiplies) {
            break;
        }
    }
    return best;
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

RateFields::RateFields(double rate) {
    const auto [first, second] = factorsOf(rate >= 1 ? rate : 1 / rate);
    factor = rate >= 1 ? first : -first;
    multiplier = rate >= 1 || second == 1 ? second : -second;
    if (std::abs(decimalOf(static_cast<float>(rate)) - rate) < std::abs(nominalRate(factor, multiplier) - rate)) {
        actual = static_cast<float>(rate);
    }
}

double RateFields::rate() const {
    return refinedRate(nominalRate(factor, multiplier), actual.value_or(0));
}

RecordStamp::RecordStamp(const ChannelCodes& codes, const Record& model, std::size_t recordLength)
    : version_(model.version) {
    if (version_ == 2) {
        prepareVersion2(codes, model, recordLength);
    } else {
        prepareVersion3(codes, model);
    }
}

void RecordStamp::prepareVersion2(const ChannelCodes& codes, const Record& model, std::size_t recordLength) {
    const RateFields rate(model.rate);
    header_.resize(rate.actual ? 2 * steimFrameSize : steimFrameSize);
    const HeaderEditor header{header_, ByteOrder::big};
    header.setText(0, 8, fmt::format("000000{}", model.quality));
    header.setText(8, 5, codes.station);
    header.setText(13, 2, codes.location);
    header.setText(15, 3, codes.channel);
    header.setText(18, 2, codes.network);
    header.set<std::int16_t>(32, rate.factor);
    header.set<std::int16_t>(34, rate.multiplier);
    header.set<Byte>(37, model.clockLocked ? 0x20 : 0);
    header.set<Byte>(39, rate.actual ? 3 : 2);
    header.set<std::uint16_t>(44, header_.size());
    header.set<std::uint16_t>(46, dataOnlyBlockette);
    header.set<std::uint16_t>(dataOnlyBlockette, 1000);
    header.set<std::uint16_t>(dataOnlyBlockette + 2, extensionBlockette);
    header.set<Byte>(dataOnlyBlockette + 5, 1);
    header.set<Byte>(dataOnlyBlockette + 6, std::countr_zero(recordLength));
    header.set<std::uint16_t>(extensionBlockette, 1001);
    header.set<Byte>(extensionBlockette + 4, model.timingQuality.value_or(0));
    if (rate.actual) {
        header.set<std::uint16_t>(extensionBlockette + 2, rateBlockette);
        header.set<std::uint16_t>(rateBlockette, 100);
        header.set<float>(rateBlockette + 4, *rate.actual);
    }
}

void RecordStamp::prepareVersion3(const ChannelCodes& codes, const Record& model) {
    const std::string name = sourceIdOf(codes).substr(0, 255);
    const std::string extra =
        model.timingQuality ? fmt::format(R"({{"FDSN":{{"Time":{{"Quality":{}}}}}}})", *model.timingQuality) : "";
    header_.resize(fixedHeaderSize3 + name.size() + extra.size());
    const HeaderEditor header{header_, ByteOrder::little};
    header.setText(0, 3, "MS\3");
    header.set<Byte>(3, model.clockLocked ? 0x04 : 0);
    const double period = 1 / model.rate;
    header.set<double>(16, model.rate < 1 && 1 / period == model.rate ? -period : model.rate);
    header.set<Byte>(32, qualityLetters.find(model.quality) + 1);
    header.set<Byte>(33, name.size());
    header.set<std::uint16_t>(34, extra.size());
    header.setText(fixedHeaderSize3, name.size() + extra.size(), name + extra);
}

std::size_t RecordStamp::complete(std::span<Byte> record, Time start, std::size_t count, Payload payload,
                                  std::size_t dataSize) const {
    std::ranges::copy(header_, record.begin());
    const HeaderEditor header{record, plainOrder()};
    // Version 2 ends at microseconds, to which this rounds.
    start.nanoseconds += version_ == 2 ? 500 : 0;
    const CivilTime civil = toCivil(start);
    const std::size_t date = version_ == 2 ? 20 : 8;
    header.set<std::uint16_t>(date, civil.year);
    header.set<std::uint16_t>(date + 2, dayOfYear(start));
    header.set<Byte>(date + 4, civil.hour);
    header.set<Byte>(date + 5, civil.minute);
    header.set<Byte>(date + 6, civil.second);
    if (version_ == 2) {
        header.set<std::uint16_t>(28, civil.nanosecond / 100'000);
        header.set<std::uint16_t>(30, count);
        header.set<Byte>(dataOnlyBlockette + 4, payload);
        header.set<Byte>(extensionBlockette + 5, civil.nanosecond / 1000 % 100);
        header.set<Byte>(extensionBlockette + 7, payload == Payload::Steim2 ? dataSize / steimFrameSize : 0);
        return record.size();
    }
    header.set<std::uint32_t>(4, civil.nanosecond);
    header.set<Byte>(15, payload);
    header.set<std::uint32_t>(24, count);
    header.set<std::uint32_t>(36, dataSize);
    header.set<std::uint32_t>(28, checksumOf(record.first(header_.size() + dataSize)));
    return header_.size() + dataSize;
}

}  // namespace undertone::miniseed
