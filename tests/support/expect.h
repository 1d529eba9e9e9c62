#pragma once

#include <string>
#include <string_view>

#include <gtest/gtest.h>

#include "engine/core/message.h"

namespace undertone::test {

inline testing::AssertionResult contains(std::string_view text, std::string_view part) {
    if (text.find(part) != std::string_view::npos) {
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "'" << part << "' is not in: " << text;
}

inline testing::AssertionResult contains(const Message& message, std::string_view part) {
    return contains(message.text(), part);
}

inline testing::AssertionResult contains(const Notes& notes, std::string_view part) {
    return contains(Message::joined(notes, " "), part);
}

/// Whether `call` throws `Exception` with `words` in its message.
template <class Exception, class Call>
testing::AssertionResult refuses(const Call& call, std::string_view words) {
    try {
        call();
    } catch (const Exception& error) {
        return contains(error.what(), words);
    }
    return testing::AssertionFailure() << "nothing was thrown";
}

}  // namespace undertone::test
