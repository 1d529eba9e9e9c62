#pragma once

// What the engine tells the user, as data. Each front end words it: in its language, and with its own flags or buttons.

#include <compare>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace undertone {

/// Advice that differs between front ends.
enum class Remedy {
    None,
    GiveRate,
    ChooseRate,  ///< Keep one of several rates, or resample.
    Resample,
    OpenOneRecord,
    TakePart,  ///< Less time or fewer channels.
    TakeShorterTime,
    GiveLayout,
    GiveRecordTraces,
    GiveGeometryUnit,
    ReplaceFile,
    RestartBatch,
    MoveOrRestartBatch,
    RestoreOrRestartBatch,
    GiveOrigin,          ///< Say where on the Earth local coordinates lie.
    ConvertCoordinates,  ///< Likewise, for a catalogue that is to join another.
};

/// A front end's own words.
struct Wording {
    /// The template in the user's language. Both have %1, %2… for the places.
    std::string (*translate)(const std::string& english);
    std::string (*option)(const std::string& key);
    /// A whole sentence, which follows the message.
    std::string (*remedy)(Remedy remedy);
};

/// An English template, its values, and perhaps a remedy. It is immutable, and copying never throws.
class Message {
public:
    /// A literal with `Count` places such as {} or {:g}, and no other braces.
    template <std::size_t Count>
    struct Pattern {
        static_assert(Count <= 9, "Translations number the places with one digit.");

        consteval Pattern(const char* literal) : text(literal) {
            std::size_t places = 0;
            for (const char* at = literal; *at != 0; ++at) {
                places += *at == '{' ? 1 : 0;
                if ((*at == '{' && at[1] != '}' && at[1] != ':') || (*at == '%' && at[1] >= '1' && at[1] <= '9')) {
                    templateHasAMalformedPlace();
                }
            }
            if (places != Count) {
                placesAndValuesDifferInNumber();
            }
        }

        const char* text;
    };

    /// An option by its key. The command line words "rate" as --rate, and the window as the label of its field.
    struct Option {
        std::string_view key;
    };

    enum class Kind { Verbatim, Template, Option, List };
    struct Parts;

    Message() = default;
    /// A value is text, a path, a number, a char, an Option, a Message, or a vector of them, which commas part.
    template <class... Values>
    explicit Message(Pattern<sizeof...(Values)> pattern, const Values&... values)
        : Message(filledIn(pattern.text, {valueOf(values)...})) {}

    /// The user's text or the system's words, which are never translated or searched for places.
    static Message verbatim(std::string_view text);
    /// Those of `items` that are not empty.
    static Message joined(const std::vector<Message>& items, std::string_view separator);
    /// With `parts`, for storing.
    static Message fromParts(Parts parts);
    const Parts& parts() const;

    [[nodiscard]] Message with(Remedy remedy) const;
    /// Its own and those of its values, each once. All are worded at the end, so a clause may carry one too.
    std::vector<Remedy> remedies() const;

    bool empty() const { return !parts_; }
    /// In the command line's English.
    std::string text() const;
    std::string text(const Wording& wording) const;

    bool operator==(const Message& other) const { return std::is_eq(*this <=> other); }
    std::strong_ordering operator<=>(const Message& other) const;

private:
    struct Value;

    // Never defined: the compiler names them when it refuses a template.
    static void templateHasAMalformedPlace();
    static void placesAndValuesDifferInNumber();

    template <class T>
    static Value valueOf(const T& value);
    static Message filledIn(std::string_view pattern, std::initializer_list<Value> values);

    std::shared_ptr<const Parts> parts_;
};

struct Message::Parts {
    Kind kind = Kind::Verbatim;
    std::string text;             ///< The words, the template with %1, %2…, the key, or the separator.
    std::vector<Message> values;  ///< A number is verbatim text, as its place formats it.
    Remedy remedy = Remedy::None;
};

struct Message::Value {
    enum class Type { Words, Signed, Unsigned, Real };

    Type type = Type::Words;
    Message words{};
    std::uint64_t whole = 0;
    double real = 0;
};

template <class T>
Message::Value Message::valueOf(const T& value) {
    if constexpr (std::is_same_v<T, Message>) {
        return {.words = value};
    } else if constexpr (std::is_same_v<T, std::vector<Message>>) {
        return {.words = joined(value, ", ")};
    } else if constexpr (std::is_same_v<T, Option>) {
        return {.words = fromParts({.kind = Kind::Option, .text = std::string(value.key), .values = {}})};
    } else if constexpr (std::is_same_v<T, char>) {
        return {.words = verbatim({&value, 1})};
    } else if constexpr (std::is_integral_v<T>) {
        return {.type = std::is_signed_v<T> ? Value::Type::Signed : Value::Type::Unsigned,
                .whole = static_cast<std::uint64_t>(value)};
    } else if constexpr (std::is_floating_point_v<T>) {
        return {.type = Value::Type::Real, .real = static_cast<double>(value)};
    } else if constexpr (requires { value.native(); }) {
        return {.words = verbatim(value.string())};
    } else {
        return {.words = verbatim(value)};
    }
}

/// Marks words in a constant table for translation: `Phrase("Field record")`. `Message(phrase)` then words them.
using Phrase = Message::Pattern<0>;

using Notes = std::vector<Message>;

/// Each in the command line's English.
std::vector<std::string> textsOf(const Notes& notes);
Notes verbatimNotes(const std::vector<std::string>& texts);

}  // namespace undertone
