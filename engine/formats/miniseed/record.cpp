#include "engine/formats/miniseed/record.h"

#include <array>

#include "engine/core/text.h"
#include "engine/formats/miniseed/library.h"
#include "engine/formats/miniseed/rate.h"
#include "engine/formats/miniseed/version3.h"

namespace undertone::miniseed {
namespace {

bool isPlausibleDay(const HeaderView& header) {
    const int year = header.get<std::uint16_t>(20);
    const int day = header.get<std::uint16_t>(22);
    return MS_ISVALIDYEARDAY(year, day);
}

/// A copy of a version 2 header that libmseed can be trusted with. Given the file's own, it reads past a blockette at
/// the end of its buffer, overruns the heap on a short blockette 2000, and stops at a type that it does not know.
struct SafeHeader {
    alignas(fsdh_s) std::array<Byte, MINRECLEN> bytes{};
    std::int64_t daysLater = 0;  ///< How far the record's date lies after the copy's.
    bool annotated = false;      ///< Blockettes were left out.
};

/// Keeps blockettes 100, 1000 and 1001, linked anew. Empty if the length of the record is impossible.
std::optional<SafeHeader> safeCopyOf(const HeaderView& header) {
    constexpr std::array<std::uint16_t, 3> kept{100, 1000, 1001};
    constexpr std::size_t usedBytes = 8;
    SafeHeader copy;
    std::array<Bytes, kept.size()> found;
    for (std::size_t at = header.get<std::uint16_t>(46);
         at >= fixedHeaderSize2 && at + usedBytes <= header.bytes.size();) {
        const auto type = header.get<std::uint16_t>(at);
        if (const Byte exponent = header.bytes[at + 6]; type == 1000 && (exponent < 6 || exponent > 20)) {
            return {};
        }
        if (const auto place = std::ranges::find(kept, type); place != kept.end()) {
            found[static_cast<std::size_t>(place - kept.begin())] = header.part(at, usedBytes);
        } else {
            copy.annotated = true;
        }
        const std::size_t next = header.get<std::uint16_t>(at + 2);
        at = next > at ? next : 0;
    }
    const HeaderEditor editor{copy.bytes, header.order};
    std::ranges::copy(header.bytes.first(fixedHeaderSize2), copy.bytes.begin());
    std::size_t link = 46;
    std::size_t end = fixedHeaderSize2;
    copy.bytes[39] = 0;
    for (std::size_t index = 0; index < kept.size(); ++index) {
        if (!found[index].empty()) {
            std::ranges::copy(found[index], &copy.bytes[end]);
            editor.set<std::uint16_t>(link, end);
            link = end + 2;
            end += ms_blktlen(kept[index], nullptr, 0);
            ++copy.bytes[39];
        }
    }
    editor.set<std::uint16_t>(link, 0);
    // libmseed tells the byte order by the date alone. Day 2 is plausible in only one order, whatever the year.
    copy.daysLater = header.get<std::uint16_t>(22) - 2;
    editor.set<std::uint16_t>(22, 2);
    return copy;
}

/// Valid until the thread's next call.
const MSRecord* parsed(SafeHeader& header) {
    thread_local LibraryRecord kept = newLibraryRecord();
    // On failure msr_parse frees the record.
    MSRecord* record = kept.release();
    const int status = msr_parse(reinterpret_cast<char*>(header.bytes.data()), MINRECLEN, &record, MINRECLEN, 0, 0);
    kept.reset(record);
    if (status != MS_NOERROR) {
        // Every other cause has been ruled out.
        throw std::bad_alloc();
    }
    return record;
}

std::optional<Record> parseVersion2(Bytes bytes) {
    // Three days of 2056 read the same in both orders, but the offset of the first blockette does not.
    const bool isBig = isPlausibleDay({bytes, ByteOrder::big}) &&
                       (!isPlausibleDay({bytes, ByteOrder::little}) || bytes[46] <= bytes[47]);
    const HeaderView header{bytes, isBig ? ByteOrder::big : ByteOrder::little};
    auto copy = isPlausibleDay(header) ? safeCopyOf(header) : std::nullopt;
    if (!copy) {
        return {};
    }
    const MSRecord* fields = parsed(*copy);
    const double nominal = nominalRate(fields->fsdh->samprate_fact, fields->fsdh->samprate_mult);
    Record record{.source = header.text(8, 12),
                  .start = {fields->starttime * 1000 + copy->daysLater * 86'400'000'000'000},
                  .rate = refinedRate(nominal, fields->Blkt100 != nullptr ? fields->Blkt100->samprate : 0),
                  .count = fields->fsdh->numsamples,
                  .dataOffset = fields->fsdh->data_offset,
                  .order = header.order,
                  .quality = fields->dataquality,
                  .clockLocked = (fields->fsdh->io_flags & clockLockedFlag2) != 0,
                  .annotated = copy->annotated};
    if (fields->Blkt1000 != nullptr) {
        record.length = static_cast<std::size_t>(fields->reclen);
        record.payload = static_cast<Payload>(fields->Blkt1000->encoding);
        record.order = fields->Blkt1000->byteorder == 0 ? ByteOrder::little : ByteOrder::big;
    }
    if (fields->Blkt1001 != nullptr) {
        record.timingQuality = fields->Blkt1001->timing_qual;
    }
    return record;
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
    if (bytes.size() >= fixedHeaderSize2 && MS_ISVALIDHEADER(bytes.data())) {
        return parseVersion2(bytes);
    }
    return {};
}

}  // namespace undertone::miniseed
