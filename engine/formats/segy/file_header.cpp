#include "engine/formats/segy/file_header.h"

#include <array>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone::segy {
namespace {

/// Code page 37's bytes for the printable ASCII characters, from the space on.
constexpr std::string_view ebcdic =
    "\x40\x5A\x7F\x7B\x5B\x6C\x50\x7D\x4D\x5D\x5C\x4E\x6B\x60\x4B\x61\xF0\xF1\xF2\xF3\xF4\xF5\xF6\xF7"
    "\xF8\xF9\x7A\x5E\x4C\x7E\x6E\x6F\x7C\xC1\xC2\xC3\xC4\xC5\xC6\xC7\xC8\xC9\xD1\xD2\xD3\xD4\xD5\xD6"
    "\xD7\xD8\xD9\xE2\xE3\xE4\xE5\xE6\xE7\xE8\xE9\xBA\xE0\xBB\xB0\x6D\x79\x81\x82\x83\x84\x85\x86\x87"
    "\x88\x89\x91\x92\x93\x94\x95\x96\x97\x98\x99\xA2\xA3\xA4\xA5\xA6\xA7\xA8\xA9\xC0\x4F\xD0\xA1";

constexpr std::size_t cardWidth = 80;

constexpr std::array<std::pair<int, Encoding>, 13> formatCodes{{{1, Encoding::IbmFloat},
                                                                {2, Encoding::Int32},
                                                                {3, Encoding::Int16},
                                                                {5, Encoding::Float32},
                                                                {6, Encoding::Float64},
                                                                {7, Encoding::Int24},
                                                                {8, Encoding::Int8},
                                                                {9, Encoding::Int64},
                                                                {10, Encoding::UInt32},
                                                                {11, Encoding::UInt16},
                                                                {12, Encoding::UInt64},
                                                                {15, Encoding::UInt24},
                                                                {16, Encoding::UInt8}}};

std::string asAscii(Bytes bytes) {
    // The two codes share no letters, so the one that gives more of them and of spaces is the file's.
    const auto high = std::ranges::count_if(bytes, [](Byte byte) { return byte >= 0x80 || byte == 0x40; });
    const auto low =
        std::ranges::count_if(bytes, [](Byte byte) { return byte >= 0x20 && byte < 0x80 && byte != 0x40; });
    std::string text(textOf(bytes));
    for (char& letter : text) {
        if (high > low) {
            const std::size_t place = ebcdic.find(letter);
            letter = static_cast<char>(' ' + (place == std::string_view::npos ? 0 : place));
        }
        letter = letter == 0 ? ' ' : letter;
    }
    return text;
}

/// The extended textual headers are counted, or else end with a stanza that says so.
std::size_t countExtendedText(const InputFile& file, const HeaderView& header, int revision) {
    const std::int64_t stated = binary::extendedTextHeaders.in(header);
    const std::size_t room = std::min<std::uint64_t>((file.size() - fileHeaderSize) / textHeaderSize, 32767);
    const auto isText = [&] {
        const std::vector<Byte> first = file.readSome(fileHeaderSize, traceHeaderSize);
        return std::ranges::count(first, 0) < 20;
    };
    // In revision 0 the word is unassigned, so it counts only if text does follow.
    if (stated == 0 || stated < -1 || (revision == 0 && (room == 0 || !isText()))) {
        return 0;
    }
    if (stated > static_cast<std::int64_t>(room)) {
        throw DataError(Message("its header claims {} extended textual headers, more than the file holds", stated));
    }
    if (stated > 0) {
        return static_cast<std::size_t>(stated);
    }
    for (std::size_t count = 0; count < room; ++count) {
        std::string text = lowerCase(asAscii(file.readSome(fileHeaderSize + count * textHeaderSize, textHeaderSize)));
        std::erase(text, ' ');
        if (text.find("((seg:endtext))") != std::string::npos) {
            return count + 1;
        }
    }
    throw DataError(Message("its extended textual headers never end"));
}

void applyRevision2(const InputFile& file, const HeaderView& header, FileHeader& result) {
    if (const std::int64_t samples = binary::extendedSamples.in(header); samples > 0) {
        result.samples = static_cast<std::size_t>(samples);
    }
    if (const auto interval = header.get<double>(binary::extendedIntervalOffset); interval > 0) {
        result.interval = interval;
    }
    // Revision 2.1 cut this word to its first two bytes.
    const std::int64_t shortCount = Word{binary::extraTraceHeaders.byte, 2, true}.in(header);
    const bool isShort = shortCount != 0 || binary::minorRevision.in(header) == 1;
    result.extraHeaders =
        static_cast<std::size_t>(isShort ? shortCount : binary::extraTraceHeaders.in(header) & 0xFFFF);
    const auto offset = static_cast<std::uint64_t>(binary::firstTraceOffset.in(header));
    if (offset > file.size()) {
        throw DataError(Message("its header puts the first trace past the end of the file"));
    }
    result.begin = std::max(result.begin, offset);
    result.statedTraces = static_cast<std::uint64_t>(binary::traceCount.in(header));
    const auto trailers = static_cast<std::uint64_t>(std::max<std::int64_t>(binary::trailers.in(header), 0));
    result.end -= trailers * textHeaderSize <= result.end - result.begin ? trailers * textHeaderSize : 0;
}

/// How well a file reads as Seismic Unix in one byte order; 0 if not at all.
int fitAsSu(const InputFile& file, const HeaderView& first) {
    const auto size = static_cast<std::uint64_t>(trace::samples.in(first)) * 4 + traceHeaderSize;
    if (size == traceHeaderSize || size > file.size()) {
        return 0;
    }
    const bool repeats = lengthRepeats(file, 0, size);
    const bool tiles = file.size() % size == 0;
    if (!repeats && !tiles) {
        return 0;
    }
    // A count such as 257 reads the same either way, but small numbers do not stay small.
    const auto isSmall = [&](const Word& word) {
        return word.in(first) > 0 && word.in(first) < std::int64_t{1} << (4 * word.size);
    };
    const auto small = std::ranges::count_if(traceWords(), isSmall, &NamedWord::word);
    return (repeats ? 400 : 0) + (tiles ? 200 : 0) + static_cast<int>(small) +
           (trace::interval.in(first) % 25 == 0 ? 1 : 0);
}

}  // namespace

std::optional<ByteOrder> segyByteOrder(Bytes head) {
    for (const ByteOrder order : {ByteOrder::big, ByteOrder::little}) {
        const std::int64_t code = head.size() < fileHeaderSize ? 0 : binary::format.in({head, order});
        if (code >= 1 && code <= 16) {
            return order;
        }
    }
    return {};
}

std::optional<ByteOrder> suByteOrder(const InputFile& file, Bytes head) {
    // Most of a trace header is zeros, and text has none.
    if (head.size() < traceHeaderSize || std::ranges::count(head.first(traceHeaderSize), 0) < 40) {
        return {};
    }
    const int little = fitAsSu(file, {head, ByteOrder::little});
    const int big = fitAsSu(file, {head, ByteOrder::big});
    if (little == 0 && big == 0) {
        return {};
    }
    return big > little ? ByteOrder::big : ByteOrder::little;
}

bool lengthRepeats(const InputFile& file, std::uint64_t first, std::uint64_t stride) {
    const std::vector<Byte> words = file.readSome(first + trace::samples.byte - 1, 4);
    return words != std::vector<Byte>(words.size()) &&
           words == file.readSome(first + stride + trace::samples.byte - 1, 4);
}

FileHeader readFileHeader(const InputFile& file) {
    FileHeader result{.bytes = file.readSome(0, fileHeaderSize), .end = file.size()};
    const HeaderView header{result.bytes, segyByteOrder(result.bytes).value_or(ByteOrder::big)};
    const std::int64_t code = binary::format.in(header);
    const auto* format = std::ranges::find(formatCodes, code, &std::pair<int, Encoding>::first);
    if (format == formatCodes.end()) {
        throw DataError(Message("it is SEG-Y with sample format {}, which is obsolete or unknown", code));
    }
    // Some little-endian files swap the revision's two bytes as if they were one word.
    const bool swapped =
        header.order == ByteOrder::little && binary::minorRevision.in(header) > binary::majorRevision.in(header);
    const std::int64_t revision = (swapped ? binary::minorRevision : binary::majorRevision).in(header);
    result.order = header.order;
    result.encoding = format->second;
    result.revision = revision <= 2 ? static_cast<int>(revision) : 0;
    result.samples = static_cast<std::size_t>(binary::samples.in(header));
    result.interval = static_cast<double>(binary::interval.in(header));
    result.isFixedLength = result.revision > 0 && binary::fixedLength.in(header) == 1;
    result.metresPerUnit = binary::lengthUnit.in(header) == 2 ? 0.3048 : 1;
    result.extendedText = countExtendedText(file, header, result.revision);
    result.begin = fileHeaderSize + result.extendedText * textHeaderSize;
    if (result.revision == 2) {
        applyRevision2(file, header, result);
    }
    return result;
}

int formatCodeOf(Encoding encoding) {
    return std::ranges::find(formatCodes, encoding, &std::pair<int, Encoding>::second)->first;
}

std::string decodeCards(Bytes bytes) {
    std::vector<std::string> cards;
    for (const std::string& line : split(asAscii(bytes), '\n')) {
        for (std::size_t at = 0; at < line.size(); at += cardWidth) {
            cards.push_back(fieldText(line.substr(at, cardWidth)));
        }
    }
    return std::string(trim(join(cards, "\n")));
}

std::vector<Byte> encodeCards(const std::vector<std::string>& lines) {
    std::vector<Byte> bytes(textHeaderSize);
    for (std::size_t card = 0; card < textHeaderSize / cardWidth; ++card) {
        HeaderEditor{bytes}.setText(card * cardWidth, cardWidth,
                                    fmt::format("C{:2} {}", card + 1, card < lines.size() ? lines[card] : ""));
    }
    for (Byte& byte : bytes) {
        byte = static_cast<Byte>(ebcdic[byte >= ' ' && byte <= '~' ? byte - ' ' : '?' - ' ']);
    }
    return bytes;
}

}  // namespace undertone::segy
