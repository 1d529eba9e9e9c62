#pragma once

#include <stdexcept>

#include "engine/core/message.h"

namespace undertone {

/// A fault that the user can mend. The message names the file or setting, the cause and the remedy.
class Error : public std::runtime_error {
public:
    /// From finished text, which no front end can translate.
    using std::runtime_error::runtime_error;
    explicit Error(const Message& message) : std::runtime_error(message.text()), message_(message) {}

    /// `what()` is this in the command line's English.
    Message message() const { return message_.empty() ? Message::verbatim(what()) : message_; }

private:
    Message message_;
};

/// The message of an Error, and the words of any other exception.
inline Message messageOf(const std::exception& fault) {
    const auto* error = dynamic_cast<const Error*>(&fault);
    return error != nullptr ? error->message() : Message::verbatim(fault.what());
}

/// A fault in data or files, or data that a method cannot work on.
class DataError : public Error {
public:
    using Error::Error;
};

/// A wrong call: an unknown name, a value out of range, a missing option.
class UsageError : public Error {
public:
    using Error::Error;
};

/// Unwinds work that was cancelled. It is no Error, so code that reports a fault and goes on lets it through.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "Cancelled."; }
};

}  // namespace undertone
