#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <pugixml.hpp>

#include "engine/core/message.h"
#include "engine/core/time.h"

namespace undertone {

class XmlFile;

/// An element being read, or none: what an absent element holds is absent too. Names are matched without their
/// namespace prefixes. Faults are thrown as a DataError that names the file and the line.
class XmlElement {
public:
    XmlElement(const XmlFile& file, pugi::xml_node node) : file_(&file), node_(node) {}

    explicit operator bool() const { return !node_.empty(); }
    std::string_view name() const;
    XmlElement parent() const { return {*file_, node_.parent()}; }
    XmlElement operator[](std::string_view child) const;
    XmlElement required(std::string_view child) const;
    std::vector<XmlElement> all(std::string_view child) const;

    std::string_view text() const;
    std::optional<double> number() const { return numberIn(text(), name()); }
    double requiredNumber() const;
    Time time() const { return timeIn(text()); }

    std::string_view attribute(const char* key) const { return node_.attribute(key).value(); }
    /// An attribute of the file's extension namespace.
    std::string_view extension(std::string_view key) const;
    std::optional<double> extensionNumber(std::string_view key) const { return numberIn(extension(key), key); }
    Time timeIn(std::string_view text) const;

    [[noreturn]] void refuse(const Message& why) const;

private:
    std::optional<double> numberIn(std::string_view text, std::string_view what) const;

    const XmlFile* file_;
    pugi::xml_node node_;
};

class XmlFile {
public:
    /// `text` is UTF-8, and must outlive this. `extension` is the namespace that XmlElement::extension looks in.
    XmlFile(std::string_view text, std::string source, std::string_view extension = {});

    /// Refuses a declared code page that decoding as Unicode or Western European has garbled.
    void requireKnownEncoding() const;
    XmlElement root() const { return {*this, document_.document_element()}; }

private:
    friend class XmlElement;
    [[noreturn]] void refuseAt(std::ptrdiff_t offset, const Message& why) const;

    std::string_view text_;
    std::string source_;
    std::string_view extension_;
    pugi::xml_document document_;
};

}  // namespace undertone
