#include "engine/formats/sac/sac_header.h"

#include <charconv>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone::sac {
namespace {

constexpr std::size_t wholesOffset = 280;
constexpr std::size_t textsOffset = 440;
constexpr std::size_t textLineWidth = 24;

// A dash stands for a variable that is internal or unused.
constexpr std::string_view realNames =
    "DELTA DEPMIN DEPMAX SCALE ODELTA B E O A - T0 T1 T2 T3 T4 T5 T6 T7 T8 T9 F RESP0 RESP1 RESP2 RESP3 RESP4 RESP5 "
    "RESP6 RESP7 RESP8 RESP9 STLA STLO STEL STDP EVLA EVLO EVEL EVDP MAG USER0 USER1 USER2 USER3 USER4 USER5 USER6 "
    "USER7 USER8 USER9 DIST AZ BAZ GCARC - - DEPMEN CMPAZ CMPINC XMINIMUM XMAXIMUM YMINIMUM YMAXIMUM";
constexpr std::string_view wholeNames =
    "NZYEAR NZJDAY NZHOUR NZMIN NZSEC NZMSEC NVHDR NORID NEVID NPTS - NWFID NXSIZE NYSIZE - IFTYPE IDEP IZTYPE - IINST "
    "ISTREG IEVREG IEVTYP IQUAL ISYNTH IMAGTYP IMAGSRC - - - - - - - - LEVEN LPSPOL LOVROK LCALDA";
constexpr std::string_view textNames =
    "KSTNM KEVNM - KHOLE KO KA KT0 KT1 KT2 KT3 KT4 KT5 KT6 KT7 KT8 KT9 KF KUSER0 KUSER1 KUSER2 KCMPNM KNETWK KDATRD "
    "KINST";

std::string_view takeLine(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

}  // namespace

Header::Header() {
    reals_.fill(unset);
    wholes_.fill(unset);
    std::fill(wholes_.begin() + static_cast<std::size_t>(Whole::Leven), wholes_.end(), 0);
    for (const std::string& name : split(textNames, ' ')) {
        texts_ += name == "-" ? "        " : "-12345  ";
    }
}

bool Header::isPlausible() const {
    const int type = get(Whole::Iftype);
    return (get(Whole::Nvhdr) == 6 || get(Whole::Nvhdr) == 7) && get(Whole::Npts) >= 0 &&
           (type == unset || (type >= 0 && type < 100));
}

std::optional<Header> Header::fromBinary(Bytes bytes) {
    for (const ByteOrder order : {ByteOrder::little, ByteOrder::big}) {
        if (bytes.size() < headerSize) {
            break;
        }
        const HeaderView view{bytes, order};
        Header header;
        for (std::size_t index = 0; index < header.reals_.size(); ++index) {
            header.reals_[index] = view.get<float>(4 * index);
        }
        for (std::size_t index = 0; index < header.wholes_.size(); ++index) {
            header.wholes_[index] = view.get<std::int32_t>(wholesOffset + 4 * index);
        }
        header.texts_ = view.text(textsOffset, headerSize - textsOffset);
        header.order_ = order;
        if (header.isPlausible() && (std::ranges::count(header.reals_, unset) > 0 || header.get(Whole::Iftype) == 1)) {
            return header;
        }
    }
    return {};
}

std::optional<Header> Header::fromText(std::string_view& text) {
    Header header;
    for (std::size_t index = 0; index < header.reals_.size() + header.wholes_.size(); ++index) {
        const auto number = takeNumber(text);
        if (!number) {
            return {};
        }
        if (index < header.reals_.size()) {
            header.reals_[index] = static_cast<float>(*number);
        } else {
            header.wholes_[index - header.reals_.size()] =
                std::abs(*number) < 0x1p31 ? static_cast<std::int32_t>(*number) : unset;
        }
    }
    takeLine(text);
    for (std::size_t offset = 0; offset < header.texts_.size(); offset += textLineWidth) {
        std::string line(takeLine(text));
        line.resize(textLineWidth, ' ');
        header.texts_.replace(offset, textLineWidth, line);
    }
    return header.isPlausible() ? std::optional(header) : std::nullopt;
}

std::vector<Byte> Header::toBinary() const {
    std::vector<Byte> bytes(headerSize);
    const HeaderEditor editor{bytes, order_};
    for (std::size_t index = 0; index < reals_.size(); ++index) {
        editor.set<float>(4 * index, reals_[index]);
    }
    for (std::size_t index = 0; index < wholes_.size(); ++index) {
        editor.set<std::int32_t>(wholesOffset + 4 * index, wholes_[index]);
    }
    editor.setText(textsOffset, texts_.size(), texts_);
    return bytes;
}

std::string Header::toText() const {
    std::string text;
    for (std::size_t index = 0; index < reals_.size(); ++index) {
        text += fmt::format("{:15.7e}{}", reals_[index], index % 5 == 4 ? "\n" : "");
    }
    for (std::size_t index = 0; index < wholes_.size(); ++index) {
        text += fmt::format("{:10}{}", std::max(wholes_[index], -99'999'999), index % 5 == 4 ? "\n" : "");
    }
    for (std::size_t index = 0; index < texts_.size(); ++index) {
        text += static_cast<Byte>(texts_[index]) < ' ' ? ' ' : texts_[index];
        text += index % textLineWidth == textLineWidth - 1 ? "\n" : "";
    }
    return text;
}

std::optional<float> Header::get(Real variable) const {
    const float value = reals_[static_cast<std::size_t>(variable)];
    return value != unset && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string Header::get(Text variable) const {
    const std::string text =
        fieldText(std::string_view(texts_).substr(static_cast<std::size_t>(variable) * textWidth, textWidth));
    return text.starts_with("-12345") || text == "--" ? "" : text;
}

void Header::set(Text variable, std::string_view value) {
    std::string field(value.empty() ? "-12345" : value);
    field.resize(textWidth, ' ');
    texts_.replace(static_cast<std::size_t>(variable) * textWidth, textWidth, field);
}

std::optional<Time> Header::reference() const {
    const int year = get(Whole::Nzyear);
    const int millisecond = get(Whole::Nzmsec) == unset ? 0 : get(Whole::Nzmsec);
    const auto second = fromCivil({year >= 0 && year < 100 ? year + 1900 : year, 1, get(Whole::Nzjday),
                                   get(Whole::Nzhour), get(Whole::Nzmin), get(Whole::Nzsec)});
    return second && year < 2180 ? std::optional(second->plusSeconds(millisecond / 1000.0)) : std::nullopt;
}

void Header::setReference(Time time) {
    const CivilTime civil = toCivil(time);
    std::ranges::copy(
        std::array{civil.year, dayOfYear(time), civil.hour, civil.minute, civil.second, civil.nanosecond / 1'000'000},
        wholes_.begin());
}

std::vector<HeaderField> Header::fields() const {
    std::vector<HeaderField> fields;
    const auto addAll = [&](std::string_view names, const auto& valueAt) {
        std::size_t index = 0;
        for (const std::string& name : split(names, ' ')) {
            if (std::string value = valueAt(index++); name != "-" && !value.empty() && !value.starts_with("-12345")) {
                fields.push_back({Message::verbatim(name), std::move(value)});
            }
        }
    };
    addAll(realNames, [&](std::size_t index) { return fmt::format("{}", reals_[index]); });
    addAll(wholeNames, [&](std::size_t index) { return std::to_string(wholes_[index]); });
    // The event's name is the one text of double width.
    addAll(textNames, [&](std::size_t index) {
        return fieldText(texts_.substr(index * textWidth, index == 1 ? 2 * textWidth : textWidth));
    });
    return fields;
}

std::optional<double> takeNumber(std::string_view& text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n+"), text.size()));
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    text.remove_prefix(static_cast<std::size_t>(end - text.data()));
    return error == std::errc() ? std::optional(value) : std::nullopt;
}

Site SacFile::site(std::uint64_t /*key*/) const {
    const auto value = [&](Real variable) { return decimalOf(header_.get(variable).value_or(0)); };
    if (!header_.get(Real::Stla) || !header_.get(Real::Stlo)) {
        return {};
    }
    return Site::geographic({value(Real::Stla), value(Real::Stlo)}, value(Real::Stdp) - value(Real::Stel));
}

void SacFile::readSlice(const Slice& slice) const {
    if (samples_.empty()) {
        readPlain(headerSize, Encoding::Float32, header_.order(), slice);
    } else {
        std::copy_n(&samples_[slice.first], slice.samples.size(), slice.samples.begin());
    }
}

}  // namespace undertone::sac
