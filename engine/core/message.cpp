#include "engine/core/message.h"

#include <algorithm>
#include <tuple>

#include <fmt/core.h>

#include "engine/core/remedies.h"

namespace undertone {
namespace {

/// A place that does not suit its number must not hide the fault that is being reported.
template <class Number>
Message formattedNumber(std::string_view place, Number number) {
    try {
        return Message::verbatim(fmt::format(fmt::runtime(place), number));
    } catch (const std::runtime_error&) {
        return Message::verbatim(fmt::format("{}", number));
    }
}

std::string wordedWithoutRemedies(const Message& message, const Wording& wording) {
    const auto& [kind, text, values, remedy] = message.parts();
    std::string result;
    switch (kind) {
    case Message::Kind::Verbatim:
        return text;
    case Message::Kind::Option:
        return wording.option(text);
    case Message::Kind::List:
        for (const Message& item : values) {
            result += (&item == values.data() ? "" : text) + wordedWithoutRemedies(item, wording);
        }
        break;
    case Message::Kind::Template:
        // In one pass, so that a value which itself holds %1 stays as it is.
        const std::string pattern = wording.translate(text);
        for (std::size_t at = 0; at < pattern.size(); ++at) {
            const std::size_t place = pattern[at] == '%' ? static_cast<std::size_t>(pattern[at + 1] - '1') : SIZE_MAX;
            if (place < values.size()) {
                result += wordedWithoutRemedies(values[place], wording);
                ++at;
            } else {
                result += pattern[at];
            }
        }
        break;
    }
    return result;
}

void gatherRemedies(const Message::Parts& parts, std::vector<Remedy>& found) {
    for (const Message& value : parts.values) {
        gatherRemedies(value.parts(), found);
    }
    if (parts.remedy != Remedy::None && std::ranges::count(found, parts.remedy) == 0) {
        found.push_back(parts.remedy);
    }
}

}  // namespace

Message Message::verbatim(std::string_view text) {
    return fromParts({.text = std::string(text)});
}

Message Message::joined(const std::vector<Message>& items, std::string_view separator) {
    Parts list{.kind = Kind::List, .text = std::string(separator), .values = items};
    std::erase(list.values, Message());
    return list.values.empty() ? Message() : fromParts(std::move(list));
}

Message Message::fromParts(Parts parts) {
    Message message;
    if (!parts.text.empty() || !parts.values.empty() || parts.remedy != Remedy::None) {
        message.parts_ = std::make_shared<const Parts>(std::move(parts));
    }
    return message;
}

const Message::Parts& Message::parts() const {
    static const Parts none;
    return parts_ ? *parts_ : none;
}

Message Message::filledIn(std::string_view pattern, std::initializer_list<Value> values) {
    Parts parts{.kind = Kind::Template};
    for (const Value& value : values) {
        const std::size_t open = pattern.find('{');
        const std::string_view place = pattern.substr(open, pattern.find('}', open) - open + 1);
        switch (value.type) {
        case Value::Type::Words:
            parts.values.push_back(value.words);
            break;
        case Value::Type::Signed:
            parts.values.push_back(formattedNumber(place, static_cast<std::int64_t>(value.whole)));
            break;
        case Value::Type::Unsigned:
            parts.values.push_back(formattedNumber(place, value.whole));
            break;
        case Value::Type::Real:
            parts.values.push_back(formattedNumber(place, value.real));
            break;
        }
        parts.text += fmt::format("{}%{}", pattern.substr(0, open), parts.values.size());
        pattern.remove_prefix(open + place.size());
    }
    parts.text += pattern;
    return fromParts(std::move(parts));
}

Message Message::with(Remedy remedy) const {
    Parts changed = parts();
    changed.remedy = remedy;
    return fromParts(std::move(changed));
}

std::vector<Remedy> Message::remedies() const {
    std::vector<Remedy> found;
    gatherRemedies(parts(), found);
    return found;
}

std::string Message::text() const {
    return text(commandLineWording());
}

std::string Message::text(const Wording& wording) const {
    std::string result = wordedWithoutRemedies(*this, wording);
    for (const Remedy remedy : remedies()) {
        result += (result.empty() ? "" : " ") + wording.remedy(remedy);
    }
    return result;
}

std::strong_ordering Message::operator<=>(const Message& other) const {
    const auto keyOf = [](const Parts& of) { return std::tie(of.text, of.kind, of.values, of.remedy); };
    return keyOf(parts()) <=> keyOf(other.parts());
}

std::vector<std::string> textsOf(const Notes& notes) {
    std::vector<std::string> texts(notes.size());
    std::ranges::transform(notes, texts.begin(), [](const Message& note) { return note.text(); });
    return texts;
}

Notes verbatimNotes(const std::vector<std::string>& texts) {
    Notes notes(texts.size());
    std::ranges::transform(texts, notes.begin(), Message::verbatim);
    return notes;
}

}  // namespace undertone
