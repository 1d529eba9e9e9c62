#pragma once

// Numbers in files, in either byte order. Offsets count from 0.

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

#include "engine/core/error.h"

namespace undertone {

using Byte = unsigned char;
using Bytes = std::span<const Byte>;
using ByteOrder = std::endian;

template <class T>
T byteSwapped(T value) {
    if constexpr (sizeof(T) == 2) {
        return std::bit_cast<T>(__builtin_bswap16(std::bit_cast<std::uint16_t>(value)));
    } else if constexpr (sizeof(T) == 4) {
        return std::bit_cast<T>(__builtin_bswap32(std::bit_cast<std::uint32_t>(value)));
    } else if constexpr (sizeof(T) == 8) {
        return std::bit_cast<T>(__builtin_bswap64(std::bit_cast<std::uint64_t>(value)));
    } else {
        return value;
    }
}

template <class T>
T load(const Byte* at, ByteOrder order) {
    T value;
    std::memcpy(&value, at, sizeof value);
    return order == ByteOrder::native ? value : byteSwapped(value);
}

template <class T>
void store(Byte* at, std::type_identity_t<T> value, ByteOrder order) {
    value = order == ByteOrder::native ? value : byteSwapped(value);
    std::memcpy(at, &value, sizeof value);
}

inline std::string_view textOf(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline Bytes bytesOf(std::string_view text) {
    return {reinterpret_cast<const Byte*>(text.data()), text.size()};
}

/// A header from a file. Reading past its end throws, so a parser cannot be led astray by a wrong length.
struct HeaderView {
    Bytes bytes;
    ByteOrder order = ByteOrder::big;

    Bytes part(std::size_t offset, std::size_t count) const {
        if (offset > bytes.size() || count > bytes.size() - offset) {
            throw DataError(Message("a header is cut short"));
        }
        return bytes.subspan(offset, count);
    }
    template <class T>
    T get(std::size_t offset) const {
        return load<T>(part(offset, sizeof(T)).data(), order);
    }
    std::string_view text(std::size_t offset, std::size_t count) const { return textOf(part(offset, count)); }
};

/// A header being filled in.
struct HeaderEditor {
    std::span<Byte> bytes;
    ByteOrder order = ByteOrder::big;

    template <class T, class Value>
    void set(std::size_t offset, Value value) const {
        store<T>(&bytes[offset], static_cast<T>(value), order);
    }
    /// Cuts the text, or pads it with spaces, to `width`.
    void setText(std::size_t offset, std::size_t width, std::string_view text) const {
        const auto field = bytes.subspan(offset, width);
        std::ranges::fill(field, ' ');
        std::ranges::copy(bytesOf(text.substr(0, width)), field.begin());
    }
};

}  // namespace undertone
