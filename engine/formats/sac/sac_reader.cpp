#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/formats/sac/sac.h"
#include "engine/formats/sac/sac_header.h"
#include "engine/formats/waveforms/grouping.h"
#include "engine/io/text_file.h"

namespace undertone {
namespace sac {
namespace {

struct Contents {
    Header header;
    std::vector<double> samples;  ///< Of an alphanumeric file.
    std::size_t present = 0;
};

Contents readContents(const InputFile& file) {
    if (const auto header = Header::fromBinary(file.readSome(0, headerSize))) {
        return {*header, {}, (file.size() - headerSize) / sizeof(float)};
    }
    if (file.size() > largestTextFile) {
        throw DataError(Message("alphanumeric SAC is read up to 1 GiB"));
    }
    const std::vector<Byte> bytes = file.readSome(0, file.size());
    std::string_view text = textOf(bytes);
    Contents contents{Header::fromText(text).value_or(Header())};
    while (const auto number = takeNumber(text)) {
        contents.samples.push_back(std::isfinite(*number) ? *number : gapSample);
    }
    contents.present = contents.samples.size();
    return contents;
}

/// SAC counts a sensor's inclination from straight up.
std::optional<Orientation> orientationIn(const Header& header) {
    const auto azimuth = header.get(Real::Cmpaz);
    const auto inclination = header.get(Real::Cmpinc);
    return azimuth && inclination ? std::optional(Orientation{decimalOf(*azimuth), decimalOf(*inclination) - 90})
                                  : std::nullopt;
}

/// Where the header has no names, files such as "w07.z.sac" are told apart by their own.
ChannelCodes codesIn(const Header& header, const std::filesystem::path& path) {
    std::vector<std::string> parts = split(fieldText(path.filename().string()), '.');
    if (parts.size() > 1 && lowerCase(parts.back()).starts_with("sac")) {
        parts.pop_back();
    }
    ChannelCodes codes{header.get(Text::Knetwk), header.get(Text::Kstnm), header.get(Text::Khole),
                       header.get(Text::Kcmpnm)};
    const bool endsInCode = parts.size() > 1 && parts.back().size() <= 3;
    if (codes.channel.empty()) {
        const auto orientation = orientationIn(header);
        codes.channel = endsInCode    ? parts.back()
                        : orientation ? fmt::format("{:.0f}/{:.0f}", orientation->azimuth, orientation->dip)
                                      : "";
    }
    if (codes.station.empty()) {
        codes.station = join({parts.begin(), parts.end() - (endsInCode ? 1 : 0)}, "_");
    }
    return codes;
}

/// Version 7 repeats the interval and the begin time as doubles after the samples.
void setTiming(const InputFile& file, const Contents& contents, Segment& segment) {
    const Header& header = contents.header;
    const float interval = header.get(Real::Delta).value_or(0);
    double begin = decimalOf(header.get(Real::B).value_or(0));
    segment.rate = interval > 0 ? rateOfInterval(interval) : 0;
    const std::vector<Byte> footer = file.readSome(headerSize + sizeof(float) * segment.count, 16);
    if (header.get(Whole::Nvhdr) == 7 && contents.samples.empty() && footer.size() == 16) {
        const HeaderView view{footer, header.order()};
        const auto exact = view.get<double>(0);
        segment.rate =
            exact != interval && static_cast<float>(exact) == interval && exact > 0 ? 1 / exact : segment.rate;
        begin = static_cast<float>(view.get<double>(8)) == header.get(Real::B) ? view.get<double>(8) : begin;
    }
    const Time reference = header.reference().value_or(Time{});
    if (std::abs(begin) > 4e9 || std::abs(reference.secondsSince({}) + begin) > 7e9) {
        throw DataError(Message("its begin time B of {:g} s is out of range", begin));
    }
    segment.start = reference.plusSeconds(begin);
}

}  // namespace
}  // namespace sac

bool isSac(const InputFile& /*file*/, Bytes head) {
    std::string_view text = textOf(head);
    return sac::Header::fromBinary(head) || sac::Header::fromText(text);
}

FileIndex indexSac(const IndexRequest& request) {
    using namespace sac;
    Contents contents = readContents(*request.input);
    const Header& header = contents.header;
    const auto claimed = static_cast<std::size_t>(std::max(header.get(Whole::Npts), 0));
    if (claimed == 0) {
        return {.warnings = {Message("it has no samples")}};
    }
    const int type = header.get(Whole::Iftype);
    const bool isUneven = header.get(Whole::Leven) == 0 && contents.present >= 2 * claimed;
    if (type == 2 || type == 3 || type == 51 || isUneven) {
        throw DataError(Message("it is a spectrum or unevenly sampled, not an evenly sampled time series"));
    }
    if (claimed > 2 * contents.present) {
        throw DataError(Message("its header claims {} samples, but the file holds {}. It is damaged or cut short",
                                claimed, contents.present));
    }
    FileIndex index{.named = true};
    if (claimed > contents.present) {
        index.warnings.push_back(
            Message("the file is cut short, after {} of its {} samples", contents.present, claimed));
    }
    Segment segment{.count = std::min(claimed, contents.present)};
    setTiming(*request.input, contents, segment);
    segment.file = std::make_shared<SacFile>(request.input, header, std::move(contents.samples));
    index.channels.push_back(
        {{.id = codesIn(header, request.input->path()).id(), .orientation = orientationIn(header)}, {segment}});
    return index;
}

}  // namespace undertone
