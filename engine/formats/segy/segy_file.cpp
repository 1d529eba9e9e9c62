#include "engine/formats/segy/segy_file.h"

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone::segy {
namespace {

/// Coordinate units 2 to 4 are seconds of arc, degrees, and degrees, minutes and seconds as DDDMMSS.
double degreesOf(double value, std::int64_t units) {
    if (units != 4) {
        return units == 2 ? value / 3600 : value;
    }
    return std::trunc(value / 10000) + std::trunc(std::fmod(value, 10000) / 100) / 60 + std::fmod(value, 100) / 3600;
}

void describeWords(std::span<const NamedWord> words, const HeaderView& header, std::size_t lastByte,
                   std::vector<HeaderField>& fields) {
    for (const auto& [word, name] : words) {
        if (word.byte <= lastByte && word.in(header) != 0) {
            fields.push_back({Message("{} ({}-{})", Message(name), word.byte, word.byte + word.size - 1),
                              std::to_string(word.in(header))});
        }
    }
}

}  // namespace

WordPlaces WordPlaces::of(const std::vector<std::string>& settings) {
    WordPlaces places;
    for (const std::string& setting : settings) {
        const std::size_t equals = setting.find('=');
        const std::string key = lowerCase(trim(setting.substr(0, equals)));
        const std::vector<std::string> parts = split(setting.substr(equals + 1), ':');
        const double byte = parseNumber(parts.front()).value_or(0);
        const double size = parts.size() == 1 ? 4 : parseNumber(parts.back()).value_or(0);
        if (parts.size() > 2 || (size != 2 && size != 4) || byte < 1 || byte + size > traceHeaderSize + 1 ||
            byte != std::round(byte)) {
            throw UsageError(Message("{} takes KEY=BYTE or KEY=BYTE:2, within bytes 1 to 240; not '{}'.",
                                     Message::Option{"header-bytes"}, setting));
        }
        const Word word{static_cast<std::size_t>(byte), static_cast<std::size_t>(size)};
        if (key == "record" || key == "receiver" || key == "component") {
            (key == "record" ? places.record : key == "receiver" ? places.receiver : places.component) = word;
        } else if (key == "x" || key == "y" || key == "elevation") {
            (key == "x" ? places.x : key == "y" ? places.y : places.elevation) = word;
        } else {
            throw UsageError(Message("{} knows record, receiver, component, x, y and elevation; not '{}'.",
                                     Message::Option{"header-bytes"}, key));
        }
    }
    return places;
}

std::optional<Time> stampOf(const HeaderView& header) {
    const auto value = [&](const Word& word) { return static_cast<int>(word.in(header)); };
    int year = value(trace::year);
    if (year >= 0 && year < 100) {
        year += year < 60 ? 2000 : 1900;
    }
    if (value(trace::year) == 0 || year < 1900 || year > 2170) {
        return {};
    }
    return fromCivil({year, 1, value(trace::day), value(trace::hour), value(trace::minute), value(trace::second)});
}

std::int64_t timeScalarOf(const HeaderView& header, int revision) {
    const std::int64_t scalar = revision > 0 ? trace::timeScalar.in(header) : 1;
    const std::int64_t size = std::abs(scalar);
    return size == 10 || size == 100 || size == 1000 || size == 10000 ? scalar : 1;
}

Time startOf(const HeaderView& header, int revision) {
    const auto stamp = stampOf(header);
    const double delay = scaled(static_cast<double>(trace::delay.in(header)), timeScalarOf(header, revision));
    Time start = stamp.value_or(Time{}).plusSeconds(delay / 1000);
    // The first extension header, which ends in its name, has the stamp's nanoseconds.
    if (stamp && header.bytes.size() >= 2 * traceHeaderSize &&
        decodeCards(header.part(2 * traceHeaderSize - 8, 8)) == "SEG00001") {
        start.nanoseconds += Word{traceHeaderSize + 141, 4}.in(header);
    }
    return start;
}

std::string SegyFile::format() const {
    return header_.isSu() ? "Seismic Unix" : fmt::format("SEG-Y revision {}", header_.revision);
}

std::vector<HeaderField> SegyFile::describe(std::uint64_t key) const {
    constexpr std::size_t mostTextShown = 20;
    std::vector<HeaderField> fields{{Message("Encoding"), std::string(nameOf(header_.encoding))},
                                    {Message("Byte order"), std::string(nameOf(header_.order))}};
    describeWords(traceWords(), {traceHeaders(key), header_.order}, header_.isSu() ? 180 : traceHeaderSize, fields);
    if (!header_.isSu()) {
        describeWords(binaryWords(), {header_.bytes, header_.order}, fileHeaderSize, fields);
        fields.push_back({Message("Textual header"), decodeCards(Bytes(header_.bytes).first(textHeaderSize))});
    }
    for (std::size_t index = 0; index < std::min(header_.extendedText, mostTextShown); ++index) {
        fields.push_back({Message("Extended textual header {}", index + 1),
                          decodeCards(input().readSome(fileHeaderSize + index * textHeaderSize, textHeaderSize))});
    }
    return fields;
}

Site SegyFile::site(std::uint64_t key) const {
    const std::vector<Byte> bytes = traceHeaders(key);
    const HeaderView header{bytes, header_.order};
    const auto value = [&](const Word& word, const Word& scalar) {
        return scaled(static_cast<double>(word.in(header)), scalar.in(header));
    };
    const double x = value(places_.x, trace::coordinateScalar);
    const double y = value(places_.y, trace::coordinateScalar);
    const double depth = 0 - value(places_.elevation, trace::elevationScalar) * header_.metresPerUnit;
    const std::int64_t units = trace::coordinateUnits.in(header);
    if (units < 2 || units > 4) {
        return {Position{x * header_.metresPerUnit, y * header_.metresPerUnit, depth}};
    }
    return Site::geographic({degreesOf(y, units), degreesOf(x, units)}, depth);
}

}  // namespace undertone::segy
