#include "engine/formats/miniseed/volume.h"

#include <array>

#include "engine/core/text.h"

namespace undertone::miniseed {
namespace {

constexpr std::size_t recordLead = 8;

/// Takes the fields of a blockette, which are text of a fixed width or ended by a tilde.
class Fields {
public:
    explicit Fields(std::string_view text) : text_(text) {}

    std::string_view take(std::size_t width) {
        const std::string_view field = text_.substr(0, width);
        text_.remove_prefix(field.size());
        return field;
    }
    std::string code(std::size_t width) { return fieldText(take(width)); }
    std::optional<double> number(std::size_t width) { return parseNumber(take(width)); }
    std::string_view variable() { return take(text_.find('~') + 1); }

private:
    std::string_view text_;
};

/// The dictionary of data formats describes each in a language of its own, but its name is as telling.
std::optional<Payload> payloadNamed(std::string_view title) {
    static constexpr std::array<std::pair<std::string_view, Payload>, 12> words{{{"steim2", Payload::Steim2},
                                                                                 {"steim", Payload::Steim1},
                                                                                 {"cdsn", Payload::Cdsn},
                                                                                 {"sro", Payload::Sro},
                                                                                 {"dwwssn", Payload::Dwwssn},
                                                                                 {"on3bit", Payload::Geoscope16Gain3},
                                                                                 {"on4bit", Payload::Geoscope16Gain4},
                                                                                 {"float", Payload::Float32},
                                                                                 {"32bit", Payload::Int32},
                                                                                 {"24bit", Payload::Int24},
                                                                                 {"16bit", Payload::Int16},
                                                                                 {"ascii", Payload::Text}}};
    std::string name = lowerCase(title);
    std::erase_if(name, [](char letter) { return letter == ' ' || letter == '-'; });
    const auto* word =
        std::ranges::find_if(words, [&](const auto& each) { return name.find(each.first) != std::string::npos; });
    return word == words.end() ? std::nullopt : std::optional(word->second);
}

class BlocketteReader {
public:
    explicit BlocketteReader(Volume& volume) : volume_(&volume) {}

    /// Reads the blockettes that are whole, and takes them off `text`. What pads a record is dropped.
    void consume(std::string& text) {
        std::string_view rest = text;
        while (rest.size() >= 7) {
            const double length = parseNumber(rest.substr(3, 4)).value_or(0);
            if (length < 7 || length > 9999) {
                rest = {};
            } else if (length > static_cast<double>(rest.size())) {
                break;
            } else {
                read(parseNumber(rest.substr(0, 3)).value_or(0),
                     Fields(rest.substr(7, static_cast<std::size_t>(length) - 7)));
                rest.remove_prefix(static_cast<std::size_t>(length));
            }
        }
        text = trim(rest).empty() ? "" : std::string(rest);
    }

private:
    void read(double type, Fields fields) {
        if (type == 30) {
            const auto payload = payloadNamed(fields.variable());
            formats_[fields.number(4).value_or(0)] = payload;
        } else if (type == 50) {
            station_ = fields.code(5);
        } else if (type == 52) {
            readChannel(fields);
        }
    }

    void readChannel(Fields& fields) {
        VolumeChannel& channel = volume_->channels[ChannelCodes{"", station_, fields.code(2), fields.code(3)}.id()];
        fields.take(7);
        fields.variable();
        fields.take(6);
        const auto latitude = fields.number(10);
        const auto longitude = fields.number(11);
        const double elevation = fields.number(7).value_or(0);
        fields.take(5);
        const auto azimuth = fields.number(5);
        const auto dip = fields.number(5);
        channel = {.payload = formats_[fields.number(4).value_or(0)].value_or(Payload::Steim1)};
        if (latitude && longitude) {
            channel.site = Site::geographic({*latitude, *longitude}, -elevation);
        }
        if (azimuth && dip) {
            channel.orientation = {*azimuth, *dip};
        }
    }

    Volume* volume_;
    std::map<double, std::optional<Payload>> formats_;
    std::string station_;
};

}  // namespace

VolumeChannel Volume::find(ChannelCodes codes) const {
    codes.network.clear();
    const auto channel = channels.find(codes.id());
    return channel == channels.end() ? VolumeChannel{} : channel->second;
}

bool isControlRecord(Bytes bytes) {
    const std::string_view text = textOf(bytes);
    return text.size() >= recordLead && text.find_first_not_of("0123456789") == 6 &&
           std::ranges::count(std::string_view("VAST "), text[6]) > 0 && (text[7] == ' ' || text[7] == '*');
}

Volume readVolume(const InputFile& file) {
    Volume volume;
    FileScanner scanner(file, 4096);
    const Bytes head = scanner.at(0, 4096);
    if (!isControlRecord(head) || head[6] != 'V') {
        return volume;
    }
    // The volume's own blockette, which need not be the first, gives the length of records as a power of two.
    Fields fields(textOf(head.subspan(recordLead)));
    while (fields.number(3).value_or(0) > 10) {
        fields.take(static_cast<std::size_t>(std::clamp(fields.number(4).value_or(0), 7.0, 9999.0)) - 7);
    }
    fields.take(8);
    const std::size_t length = std::size_t{1}
                               << static_cast<unsigned>(std::clamp(fields.number(2).value_or(12), 8.0, 16.0));
    BlocketteReader reader(volume);
    std::string pending;
    for (Bytes record; record = scanner.at(volume.headerSize, length), isControlRecord(record);
         volume.headerSize += length) {
        pending = record[7] == '*' ? pending : "";
        reader.consume(pending.append(textOf(record.subspan(recordLead))));
    }
    return volume;
}

}  // namespace undertone::miniseed
