#include "engine/io/xml_element.h"

#include <algorithm>

#include "engine/core/error.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

std::string_view localName(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

/// The namespace of a name with a prefix, as the nearest declaration gives it.
std::string_view namespaceOf(std::string_view name, pugi::xml_node node) {
    const std::string declaration = "xmlns:" + std::string(name.substr(0, name.find(':')));
    while (!node.empty() && node.attribute(declaration.c_str()).empty()) {
        node = node.parent();
    }
    return node.attribute(declaration.c_str()).value();
}

}  // namespace

std::string_view XmlElement::name() const {
    return localName(node_.name());
}

XmlElement XmlElement::operator[](std::string_view child) const {
    return {*file_, node_.find_child([&](pugi::xml_node node) { return localName(node.name()) == child; })};
}

XmlElement XmlElement::required(std::string_view child) const {
    const XmlElement found = (*this)[child];
    if (!found) {
        refuse(Message("this <{}> has no <{}>.", name(), child));
    }
    return found;
}

std::vector<XmlElement> XmlElement::all(std::string_view child) const {
    std::vector<XmlElement> found;
    for (const pugi::xml_node node : node_) {
        if (localName(node.name()) == child) {
            found.emplace_back(*file_, node);
        }
    }
    return found;
}

std::string_view XmlElement::text() const {
    return trim(node_.text().get());
}

double XmlElement::requiredNumber() const {
    const auto value = number();
    if (!value) {
        refuse(Message("this <{}> holds no number.", name()));
    }
    return *value;
}

std::string_view XmlElement::extension(std::string_view key) const {
    for (const pugi::xml_attribute one : node_.attributes()) {
        if (localName(one.name()) == key && namespaceOf(one.name(), node_) == file_->extension_) {
            return one.value();
        }
    }
    return {};
}

std::optional<double> XmlElement::numberIn(std::string_view text, std::string_view what) const {
    const auto value = parseNumber(text);
    // The schema allows NaN and INF, which programs write for a value that they lack.
    if (!value && !text.empty() && lowerCase(text) != "nan" && !lowerCase(text).ends_with("inf")) {
        refuse(Message("the {} '{}' is not a number.", what, text));
    }
    return value;
}

Time XmlElement::timeIn(std::string_view text) const {
    const auto value = parseTime(text);
    if (!value) {
        refuse(Message("'{}' is not a time such as 2024-01-31T14:05:07.25Z.", text));
    }
    return *value;
}

void XmlElement::refuse(const Message& why) const {
    file_->refuseAt(node_.offset_debug(), why);
}

XmlFile::XmlFile(std::string_view text, std::string source, std::string_view extension)
    : text_(text), source_(std::move(source)), extension_(extension) {
    if (const auto result = document_.load_buffer(text.data(), text.size(),
                                                  pugi::parse_default | pugi::parse_declaration, pugi::encoding_utf8);
        !result) {
        refuseAt(result.offset, Message("this is not valid XML ({}).", lowerCase(result.description())));
    }
}

void XmlFile::requireKnownEncoding() const {
    const std::string declared = upperCase(document_.child("xml").attribute("encoding").as_string("UTF-8"));
    if (!declared.starts_with("UTF") && declared != "ISO-8859-1" && declared != "WINDOWS-1252" &&
        std::ranges::any_of(text_, [](unsigned char byte) { return byte > 127; })) {
        refuseAt(0, Message("the encoding {} cannot be read. Save the file as UTF-8.", declared));
    }
}

void XmlFile::refuseAt(std::ptrdiff_t offset, const Message& why) const {
    const auto line = 1 + std::ranges::count(text_.substr(0, std::max<std::ptrdiff_t>(offset, 0)), '\n');
    throw DataError(Message("{}, line {}: {}", source_, line, why));
}

}  // namespace undertone
