#include "engine/io/text_file.h"

#include <array>
#include <cerrno>
#include <memory>
#include <optional>

#include <iconv.h>

#include "engine/core/text.h"
#include "engine/io/atomic_file.h"
#include "engine/io/input_file.h"

namespace undertone {
namespace {

using namespace std::string_view_literals;

/// Empty unless all of `bytes` is valid in `encoding`.
std::optional<std::string> toUtf8(std::string_view bytes, const char* encoding) {
    iconv_t handle = ::iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(handle) == -1) {
        return {};
    }
    const std::unique_ptr<void, int (*)(iconv_t)> owner(handle, ::iconv_close);
    std::string text;
    std::array<char, 4096> buffer{};
    char* source = const_cast<char*>(bytes.data());
    for (std::size_t left = bytes.size(); left > 0;) {
        char* target = buffer.data();
        std::size_t room = buffer.size();
        if (::iconv(handle, &source, &left, &target, &room) == static_cast<std::size_t>(-1) && errno != E2BIG) {
            return {};
        }
        text.append(buffer.data(), target);
    }
    return text;
}

/// The wide encodings show in their byte-order mark, or in the zero bytes of a first letter that is ASCII.
const char* likelyEncoding(std::string_view bytes) {
    const auto isZero = [&](std::size_t index) { return index < bytes.size() && bytes[index] == 0; };
    if (isZero(0) && isZero(1)) {
        return "UTF-32BE";
    }
    if (isZero(2) && isZero(3)) {
        return "UTF-32LE";
    }
    if (bytes.starts_with("\xFE\xFF") || isZero(0)) {
        return "UTF-16BE";
    }
    return bytes.starts_with("\xFF\xFE") || isZero(1) ? "UTF-16LE" : "UTF-8";
}

std::string withPlainLineEnds(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t index = 0; index < text.size(); ++index) {
        if (text[index] != '\r') {
            plain += text[index];
        } else if (!text.substr(index + 1).starts_with('\n')) {
            plain += '\n';
        }
    }
    return plain;
}

}  // namespace

std::string decodeText(std::string_view bytes) {
    // Latin-1 takes the five bytes that Windows-1252 leaves undefined.
    for (const char* encoding : {likelyEncoding(bytes), "WINDOWS-1252", "ISO-8859-1"}) {
        if (const auto text = toUtf8(bytes, encoding)) {
            constexpr std::string_view mark = "\xEF\xBB\xBF"sv;
            return withPlainLineEnds(std::string_view(*text).substr(text->starts_with(mark) ? mark.size() : 0));
        }
    }
    throw AccessError(Message("The C library's character set converters are not installed."));
}

std::string readTextFile(const std::filesystem::path& path) {
    const InputFile file(path);
    if (file.size() > largestTextFile) {
        throw DataError(Message("{} is larger than 1 GiB, the most that is read as text.", path));
    }
    std::string text = decodeText(textOf(file.readSome(0, file.size())));
    // Old editors end a file with Ctrl+Z, and some pad it with zeros.
    text.erase(text.find_last_not_of("\0\x1A"sv) + 1);
    if (text.find('\0') != std::string::npos) {
        throw DataError(text.starts_with("PK")
                            ? Message("{} is not a text file. If it is a spreadsheet, save it as CSV.", path)
                            : Message("{} is not a text file.", path));
    }
    return text;
}

Notes encodingWarnings(const std::filesystem::path& path) {
    const std::vector<Byte> bytes = InputFile(path).readSome(0, largestTextFile);
    const std::string_view text = textOf(bytes);
    if (trim(text).starts_with('<') || toUtf8(text, likelyEncoding(text))) {
        return {};
    }
    return {Message("{} is not UTF-8, and was read as Windows-1252. If names look wrong, save it as UTF-8.", path)};
}

void writeTextFile(const std::filesystem::path& path, std::string_view text, bool overwrite) {
    AtomicFile file(path, overwrite);
    file.append(bytesOf(text));
    file.commit();
}

}  // namespace undertone
