#include "engine/formats/seg2/seg2.h"

#include <array>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone {
namespace {

constexpr std::size_t descriptorSize = 32;
/// The format that packs four samples into five words: their exponents, and then each one's mantissa.
constexpr int packedFormat = 3;

struct Keywords {
    std::vector<HeaderField> fields;

    /// Each string starts with its length. Its first word is the keyword.
    static Keywords parse(const HeaderView& block) {
        Keywords keywords;
        for (std::size_t at = 0; at + 2 <= block.bytes.size();) {
            const std::size_t length = block.get<std::uint16_t>(at);
            if (length <= 2 || length > block.bytes.size() - at) {
                break;
            }
            const std::string text = fieldText(block.text(at + 2, length - 2));
            const std::size_t space = std::min(text.find(' '), text.size());
            keywords.fields.push_back(
                {Message::verbatim(upperCase(text.substr(0, space))), std::string(trim(text.substr(space)))});
            at += length;
        }
        return keywords;
    }

    std::string text(std::string_view keyword) const {
        const auto field = std::ranges::find(fields, Message::verbatim(keyword), &HeaderField::name);
        return field == fields.end() ? "" : upperCase(field->value);
    }

    /// Some instruments write decimal commas.
    std::vector<double> numbers(std::string_view keyword) const {
        std::string value = text(keyword);
        std::ranges::replace(value, ',', '.');
        std::vector<double> result;
        for (const std::string& word : split(value, ' ')) {
            if (const auto number = parseNumber(word)) {
                result.push_back(*number);
            }
        }
        return result;
    }

    double number(std::string_view keyword) const {
        const std::vector<double> all = numbers(keyword);
        return all.empty() ? 0 : all.front();
    }
};

/// The date is DD/MMM/YYYY, though some instruments number the month or put the year first.
std::optional<Time> acquisitionTime(const Keywords& file, const std::string& suffix) {
    std::string date = file.text("ACQUISITION_DATE" + suffix);
    std::ranges::replace_if(date, [](char letter) { return letter == '-' || letter == '.' || letter == ' '; }, '/');
    std::vector<std::string> parts = split(date, '/');
    const std::vector<std::string> clock = split(file.text("ACQUISITION_TIME" + suffix), ':');
    if (parts.size() != 3 || clock.size() != 3) {
        return {};
    }
    if (parts[0].size() == 4) {
        std::swap(parts[0], parts[2]);
    }
    const auto whole = [](const std::string& text) {
        return static_cast<int>(std::clamp(parseNumber(text).value_or(-1), -1.0, 9999.0));
    };
    const std::vector<std::string> months = split("JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC", ' ');
    const auto named = std::ranges::find(months, parts[1].substr(0, 3));
    const int month = named != months.end() ? static_cast<int>(named - months.begin()) + 1 : whole(parts[1]);
    const int year = whole(parts[2]) + (parts[2].size() != 2 ? 0 : whole(parts[2]) < 60 ? 2000 : 1900);
    const auto minute = fromCivil({year, month, whole(parts[0]), whole(clock[0]), whole(clock[1])});
    const double seconds =
        parseNumber(clock[2]).value_or(-1) + file.number("ACQUISITION_TIME_MICROSECONDS" + suffix) / 1e6;
    return minute && seconds >= 0 && seconds <= 61 ? std::optional(minute->plusSeconds(seconds)) : std::nullopt;
}

struct Seg2Trace {
    std::uint64_t offset = 0;  ///< Of its descriptor, which its keywords and then its samples follow.
    std::size_t headerSize = 0;
    int format = 0;
    double gain = 1;

    Encoding encoding() const {
        return std::array{Encoding::Int16, Encoding::Int32, Encoding::Int16, Encoding::Float32,
                          Encoding::Float64}[static_cast<std::size_t>(format - 1)];
    }
};

class Seg2File final : public TraceFile {
public:
    Seg2File(std::shared_ptr<const InputFile> input, ByteOrder order, Keywords keywords)
        : TraceFile(std::move(input)), order_(order), keywords_(std::move(keywords)) {}

    /// Returns its key.
    std::uint64_t add(const Seg2Trace& trace) {
        traces_.push_back(trace);
        return traces_.size() - 1;
    }
    Keywords keywordsOf(const Seg2Trace& trace) const {
        return Keywords::parse(
            {input().readSome(trace.offset + descriptorSize, trace.headerSize - descriptorSize), order_});
    }

    std::string format() const override { return "SEG-2"; }
    double gain(std::uint64_t key) const override { return traces_[key].gain; }

    std::vector<HeaderField> describe(std::uint64_t key) const override {
        std::vector<HeaderField> fields = keywordsOf(traces_[key]).fields;
        fields.insert(fields.end(), keywords_.fields.begin(), keywords_.fields.end());
        return fields;
    }

    Site site(std::uint64_t key) const override {
        std::vector<double> location = keywordsOf(traces_[key]).numbers("RECEIVER_LOCATION");
        if (location.empty() || std::ranges::any_of(location, [](double value) { return std::abs(value) > 1e9; })) {
            return {};
        }
        location.resize(3);
        const std::string units = keywords_.text("UNITS");
        const double metres = units == "FEET" ? 0.3048 : units == "INCHES" ? 0.0254 : units == "CENTIMETERS" ? 0.01 : 1;
        return {Position{location[0] * metres, location[1] * metres, 0 - location[2] * metres}};
    }

protected:
    void readSlice(const Slice& slice) const override {
        const Seg2Trace& trace = traces_[slice.key];
        if (trace.format != packedFormat) {
            readPlain(trace.offset + trace.headerSize, trace.encoding(), order_, slice);
            return;
        }
        const std::size_t skipped = slice.first % 4;
        std::vector<Byte> bytes((skipped + slice.samples.size() + 3) / 4 * 10);
        input().read(trace.offset + trace.headerSize + slice.first / 4 * 10, bytes);
        for (std::size_t index = 0; index < slice.samples.size(); ++index) {
            const Byte* group = &bytes[(skipped + index) / 4 * 10];
            const std::size_t place = (skipped + index) % 4;
            const int mantissa = load<std::int16_t>(group + 2 + 2 * place, order_);
            // The mantissa is in ones' complement.
            slice.samples[index] = std::ldexp(mantissa < 0 ? mantissa + 1 : mantissa,
                                              load<std::uint16_t>(group, order_) >> (4 * place) & 0xF);
        }
    }

private:
    ByteOrder order_;
    Keywords keywords_;
    std::vector<Seg2Trace> traces_;
};

Channel channelOf(const Keywords& keywords) {
    const std::string direction = keywords.text("REGISTRATION_DIRECTION");
    const std::string type = keywords.text("TRACE_TYPE");
    return {.component = direction.size() == 1 ? componentOfLetter(direction.front()) : Component::Unknown,
            .muted = type == "UPHOLE" || type == "TEST_DATA"};
}

/// Returns false if the file ends within the trace.
bool addSeg2Trace(const std::shared_ptr<Seg2File>& file, std::uint64_t offset, ByteOrder order, Time stamp,
                  FileIndex& index) {
    const std::vector<Byte> bytes = file->input().readSome(offset, descriptorSize);
    if (bytes.size() < descriptorSize) {
        return false;
    }
    const HeaderView descriptor{bytes, order};
    Seg2Trace trace{offset, descriptor.get<std::uint16_t>(2), descriptor.get<Byte>(12)};
    if (descriptor.get<std::uint16_t>(0) != 0x4422 || trace.headerSize < descriptorSize || trace.format < 1 ||
        trace.format > 5) {
        throw DataError(Message("the descriptor of trace {} is damaged", index.channels.size() + 1));
    }
    const std::uint64_t room = file->input().size() - std::min(file->input().size(), offset + trace.headerSize);
    const std::size_t present = trace.format == packedFormat ? room / 10 * 4 : room / sizeOf(trace.encoding());
    const std::size_t claimed = descriptor.get<std::uint32_t>(8);
    if (claimed > std::max<std::uint64_t>(descriptor.get<std::uint32_t>(4), file->input().size())) {
        throw DataError(
            Message("trace {} claims {} samples, more than the file holds", index.channels.size() + 1, claimed));
    }
    if (std::min(claimed, present) > 0) {
        const Keywords keywords = file->keywordsOf(trace);
        const double interval = keywords.number("SAMPLE_INTERVAL");
        const double gain = keywords.number("DESCALING_FACTOR");
        trace.gain = gain != 0 && std::abs(gain) < 1e30 ? gain : 1;
        // Counts times a factor are whole no longer, and floats would lose the lowest bits of long ones.
        const SampleType scaledType =
            trace.encoding() == Encoding::Int32 ? SampleType::Float64 : processedType(typeOf(trace.encoding()));
        index.channels.push_back({channelOf(keywords),
                                  {{.file = file,
                                    .key = file->add(trace),
                                    .start = stamp.plusSeconds(std::clamp(keywords.number("DELAY"), -1e6, 1e6)),
                                    .rate = interval > 0 ? rateOfInterval(static_cast<float>(interval)) : 0,
                                    .count = std::min(claimed, present),
                                    .type = trace.gain == 1 ? typeOf(trace.encoding()) : scaledType}}});
    }
    return claimed <= present;
}

}  // namespace

bool isSeg2(const InputFile& /*file*/, Bytes head) {
    // The block's id, and revision 1.
    using namespace std::string_view_literals;
    return textOf(head).starts_with("\x55\x3A\x01\x00"sv) || textOf(head).starts_with("\x3A\x55\x00\x01"sv);
}

FileIndex indexSeg2(const IndexRequest& request) {
    const std::vector<Byte> head = request.input->readSome(0, 1U << 19U);
    const HeaderView header{head, head.front() == 0x55 ? ByteOrder::little : ByteOrder::big};
    const std::size_t count = header.get<std::uint16_t>(6);
    const std::size_t keywordsAt = descriptorSize + std::max<std::size_t>(header.get<std::uint16_t>(4), 4 * count);
    if (keywordsAt > head.size()) {
        throw DataError(Message("its header claims {} traces, more than the file holds", count));
    }
    const std::size_t keywordsEnd =
        std::clamp<std::size_t>(header.get<std::uint32_t>(descriptorSize), keywordsAt, head.size());
    const Keywords keywords = Keywords::parse({header.part(keywordsAt, keywordsEnd - keywordsAt), header.order});
    const auto inUtc = acquisitionTime(keywords, "_UTC");
    const auto stamp = inUtc ? inUtc : acquisitionTime(keywords, "");
    const auto file = std::make_shared<Seg2File>(request.input, header.order, keywords);
    FileIndex index{.timed = stamp.has_value()};
    bool isWhole = true;
    for (std::size_t trace = 0; trace < count; ++trace) {
        isWhole = addSeg2Trace(file, header.get<std::uint32_t>(descriptorSize + 4 * trace), header.order,
                               stamp.value_or(Time{}), index) &&
                  isWhole;
    }
    if (!isWhole) {
        index.warnings.push_back(
            Message("the file is cut short, with {} of its {} traces", index.channels.size(), count));
    }
    groupByPlace(index.channels, request.options);
    return index;
}

}  // namespace undertone
