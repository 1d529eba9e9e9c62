#include "engine/formats/npy/npy.h"

#include <array>
#include <numeric>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/grouping.h"
#include "engine/formats/waveforms/trace_writer.h"

namespace undertone {
namespace {

constexpr std::string_view npyMagic = "\x93NUMPY";
constexpr std::string_view npyFormat = "NumPy .npy";

struct ArrayHeader {
    std::string text;
    std::uint64_t dataOffset = 0;
    Encoding encoding = Encoding::Float32;
    ByteOrder order = ByteOrder::little;
    bool fortranOrder = false;
    std::vector<std::size_t> shape;
    std::size_t traces = 1;
};

/// The text that follows `key` and its colon in the header's dictionary.
std::string_view valueAfter(std::string_view dictionary, std::string_view key) {
    const std::size_t colon = dictionary.find(':', dictionary.find(key));
    if (colon == std::string_view::npos) {
        throw DataError(Message("its header has no '{}'", key));
    }
    return trim(dictionary.substr(colon + 1));
}

void parseType(std::string_view value, ArrayHeader& header) {
    static constexpr std::array<std::pair<std::string_view, Encoding>, 12> types{{{"b1", Encoding::UInt8},
                                                                                  {"i1", Encoding::Int8},
                                                                                  {"i2", Encoding::Int16},
                                                                                  {"i4", Encoding::Int32},
                                                                                  {"i8", Encoding::Int64},
                                                                                  {"u1", Encoding::UInt8},
                                                                                  {"u2", Encoding::UInt16},
                                                                                  {"u4", Encoding::UInt32},
                                                                                  {"u8", Encoding::UInt64},
                                                                                  {"f2", Encoding::Float16},
                                                                                  {"f4", Encoding::Float32},
                                                                                  {"f8", Encoding::Float64}}};
    const bool isText = value.starts_with('\'') || value.starts_with('"');
    std::string_view name = isText ? value.substr(1, value.find(value.front(), 1) - 1) : "structured";
    header.order = name.starts_with('>') ? ByteOrder::big : ByteOrder::little;
    name.remove_prefix(std::min(name.find_first_not_of("<>|="), name.size()));
    const auto* type = std::ranges::find(types, name, &std::pair<std::string_view, Encoding>::first);
    if (type == types.end() && name != "f16") {
        throw DataError(
            Message("its values are of type '{}', and only real numbers are samples", fieldText(name.substr(0, 20))));
    }
    header.encoding = type == types.end() ? Encoding::Float80 : type->second;
}

std::vector<std::size_t> parseShape(std::string_view value) {
    if (!value.starts_with('(')) {
        throw DataError(Message("its header has no shape"));
    }
    std::vector<std::size_t> shape;
    for (const std::string& part : split(value.substr(1, value.find(')') - 1), ',')) {
        // Python 2 wrote long integers with an L.
        const auto length = parseNumber(part.substr(0, part.find('L')));
        if (length && *length >= 0 && *length < 1e18) {
            shape.push_back(static_cast<std::size_t>(*length));
        } else if (!trim(part).empty()) {
            throw DataError(Message("the shape in its header is damaged"));
        }
    }
    if (shape.empty() || shape.size() > 3) {
        throw DataError(Message("it has {} dimensions. A record is (trace, sample) or (receiver, component, sample)",
                                shape.size()));
    }
    return shape;
}

ArrayHeader readArrayHeader(const InputFile& file) {
    const std::vector<Byte> lead = file.readSome(0, 12);
    const HeaderView view{lead, ByteOrder::little};
    const bool isVersion1 = view.get<Byte>(6) == 1;
    const std::size_t begin = isVersion1 ? 10 : 12;
    const std::size_t length = isVersion1 ? view.get<std::uint16_t>(8) : view.get<std::uint32_t>(8);
    if (length > 65535 || begin + length > file.size()) {
        throw DataError(Message("its header is cut short"));
    }
    ArrayHeader header{.text = std::string(textOf(file.readSome(begin, length))), .dataOffset = begin + length};
    parseType(valueAfter(header.text, "descr"), header);
    header.fortranOrder = valueAfter(header.text, "fortran_order").starts_with("True");
    header.shape = parseShape(valueAfter(header.text, "shape"));
    return header;
}

class NpyFile final : public TraceFile {
public:
    NpyFile(std::shared_ptr<const InputFile> input, ArrayHeader header)
        : TraceFile(std::move(input)), header_(std::move(header)) {}

    std::string format() const override { return std::string(npyFormat); }
    std::vector<HeaderField> describe(std::uint64_t key) const override {
        return {{Message("Trace"), std::to_string(key + 1)},
                {Message("Encoding"), std::string(nameOf(header_.encoding))},
                {Message("Array header"), fieldText(header_.text)}};
    }

    void read(std::span<const Slice> slices) const override {
        if (!header_.fortranOrder || header_.traces == 1) {
            TraceFile::read(slices);
            return;
        }
        // Time runs slowest in the file, so each stretch of it is read once for all traces.
        const std::size_t begin = std::ranges::min(slices, {}, &Slice::first).first;
        std::size_t end = begin;
        for (const Slice& slice : slices) {
            end = std::max(end, slice.first + slice.samples.size());
        }
        const std::size_t step = std::max<std::size_t>(65536 / header_.traces, 8);
        parallelForExact((end - begin + step - 1) / step, [&](std::size_t task) {
            readAcross({begin + task * step, std::min(begin + (task + 1) * step, end)}, slices);
        });
    }

protected:
    void readSlice(const Slice& slice) const override {
        const std::uint64_t traceSize = header_.shape.back() * sizeOf(header_.encoding);
        readPlain(header_.dataOffset + slice.key * traceSize, header_.encoding, header_.order, slice);
    }

private:
    void readAcross(SampleRange times, std::span<const Slice> slices) const {
        auto block = Matrix<double>::forOverwrite(times.size(), header_.traces);
        readPlain(header_.dataOffset, header_.encoding, header_.order,
                  {.first = times.begin * header_.traces, .samples = block.flat()});
        const std::size_t components = header_.traces / header_.shape.front();
        for (const Slice& slice : slices) {
            const std::size_t column = slice.key / components + slice.key % components * header_.shape.front();
            const std::size_t end = std::min(times.end, slice.first + slice.samples.size());
            for (std::size_t time = std::max(times.begin, slice.first); time < end; ++time) {
                slice.samples[time - slice.first] = block[time - times.begin][column];
            }
        }
    }

    ArrayHeader header_;
};

/// The samples that the file holds of each trace: all of them, unless it was cut short.
std::size_t samplesPresent(const ArrayHeader& header, std::uint64_t values, std::size_t trace) {
    const std::size_t length = header.shape.back();
    return std::min(length, header.fortranOrder ? values / header.traces : values - std::min(values, trace * length));
}

InputOptions layoutOptions(const ArrayHeader& header, InputOptions options) {
    if (header.shape.size() == 3 && header.shape[1] != 1 && options.layout == TraceLayout::Automatic) {
        if (header.shape[1] != componentOrder(options).size()) {
            throw DataError(Message("its shape is ({}, {}, {}), not (receiver, 3 components, sample)", header.shape[0],
                                    header.shape[1], header.shape[2])
                                .with(Remedy::GiveLayout));
        }
        options.layout = TraceLayout::Interleaved;
    }
    return options;
}

class NpyWriter final : public TraceWriter {
public:
    explicit NpyWriter(const OutputPlan& plan) : TraceWriter(plan, shapeFor(plan)) {}

protected:
    std::vector<Byte> fileHeader(SampleType type) const override {
        const Layout& layout = *plan().layout;
        const std::string traces = layout.isThreeComponent() ? fmt::format("{}, 3", layout.receivers().size())
                                                             : std::to_string(layout.channels().size());
        const char* name = std::array{"i4", "f4", "f8"}[static_cast<std::size_t>(type)];
        std::vector<Byte> bytes(128, '\n');
        const HeaderEditor header{bytes, ByteOrder::little};
        header.setText(0, 6, npyMagic);
        header.set<std::uint16_t>(6, 1);
        header.set<std::uint16_t>(8, bytes.size() - 10);
        header.setText(10, bytes.size() - 11,
                       fmt::format("{{'descr': '<{}', 'fortran_order': False, 'shape': ({}, {}), }}", name, traces,
                                   plan().sampleCount));
        return bytes;
    }

    Notes losses() const override {
        const auto& header = plan().layout->channels().front().header;
        const bool hadHeaders = header && header->segments.front().file->format() != npyFormat;
        if (!hadHeaders && plan().start == Time{}) {
            return {};
        }
        return {Message("an array keeps no names, headers, rate ({} Hz) or start ({})", plan().layout->rate(),
                        formatTime(plan().start))};
    }

private:
    static Shape shapeFor(const OutputPlan& plan) {
        Shape shape{.channels = std::vector<std::size_t>(plan.layout->channels().size()),
                    .records = {{0, plan.sampleCount}},
                    .types = {plan.type}};
        std::iota(shape.channels.begin(), shape.channels.end(), 0);
        if (plan.layout->isThreeComponent()) {
            auto next = shape.channels.begin();
            for (const Receiver& receiver : plan.layout->receivers()) {
                next = std::ranges::copy(receiver.channels, next).out;
            }
        }
        if (plan.type == SampleType::Int32) {
            shape.types.push_back(SampleType::Float64);
        }
        return shape;
    }
};

}  // namespace

bool isNpy(const InputFile& /*file*/, Bytes head) {
    return textOf(head).starts_with(npyMagic);
}

FileIndex indexNpy(const IndexRequest& request) {
    ArrayHeader header = readArrayHeader(*request.input);
    const std::uint64_t present = (request.input->size() - header.dataOffset) / sizeOf(header.encoding);
    const double claimed = std::accumulate(header.shape.begin(), header.shape.end(), 1.0, std::multiplies<double>());
    if (claimed == 0) {
        return {.warnings = {Message("the array is empty")}};
    }
    // A copy that broke off has most of its values. With less, the header cannot be trusted for the record's size.
    if (claimed > 2 * static_cast<double>(present)) {
        throw DataError(Message("its header claims {:.0f} values, but the file holds {}. It is damaged or cut short",
                                claimed, present));
    }
    header.traces = header.shape.size() == 1 ? 1 : header.shape[0] * (header.shape.size() == 3 ? header.shape[1] : 1);
    if (header.traces > mostChannels) {
        throw DataError(Message("{}. If time runs along the first axis, transpose the array", tooManyChannels()));
    }
    FileIndex index{.channels = std::vector<StoredChannel>(header.traces), .timed = false};
    groupByPlace(index.channels, layoutOptions(header, request.options));
    const auto file = std::make_shared<NpyFile>(request.input, header);
    for (std::size_t trace = 0; trace < header.traces; ++trace) {
        index.channels[trace].segments = {{.file = file,
                                           .key = trace,
                                           .count = samplesPresent(header, present, trace),
                                           .type = typeOf(header.encoding)}};
    }
    if (header.shape.back() <= 64 && header.traces > 100 * header.shape.back()) {
        index.warnings.push_back(Message("it has {} traces of only {} samples. Time must run along the last axis",
                                         header.traces, header.shape.back()));
    }
    if (claimed > static_cast<double>(present)) {
        std::erase_if(index.channels, [](const StoredChannel& stored) { return stored.segments.front().count == 0; });
        index.warnings.push_back(Message("the file is cut short, after {} of its {:.0f} values", present, claimed));
    }
    return index;
}

std::unique_ptr<FormatWriter> makeNpyWriter(const OutputPlan& plan) {
    return std::make_unique<NpyWriter>(plan);
}

}  // namespace undertone
