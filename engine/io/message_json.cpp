#include "engine/io/message_json.h"

#include <array>

#include <nlohmann/json.hpp>

#include "engine/core/remedies.h"

namespace undertone {
namespace {

/// The key that holds a message's text says its kind. In the order of Message::Kind.
constexpr std::array messageKindKeys{"verbatim", "template", "option", "separator"};

}  // namespace

void to_json(nlohmann::json& out, const Message& message) {
    const auto& [kind, text, values, remedy] = message.parts();
    if (kind == Message::Kind::Verbatim && remedy == Remedy::None) {
        out = text;
        return;
    }
    out = nlohmann::json::object();
    out[messageKindKeys.at(static_cast<std::size_t>(kind))] = text;
    if (!values.empty()) {
        out["values"] = values;
    }
    if (remedy != Remedy::None) {
        out["remedy"] = remedyName(remedy);
    }
}

void from_json(const nlohmann::json& in, Message& message) {
    if (!in.is_object()) {
        message = Message::verbatim(in.get<std::string>());
        return;
    }
    std::size_t kind = messageKindKeys.size() - 1;
    while (kind > 0 && !in.contains(messageKindKeys.at(kind))) {
        --kind;
    }
    message = Message::fromParts({.kind = static_cast<Message::Kind>(kind),
                                  .text = in.at(messageKindKeys.at(kind)).get<std::string>(),
                                  .values = in.value("values", Notes()),
                                  .remedy = remedyNamed(in.value("remedy", std::string()))});
}

}  // namespace undertone
