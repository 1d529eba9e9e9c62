#pragma once

#include <stdexcept>

namespace undertone {

/// A fault that the user can mend. The message names the file or setting, the cause and the remedy.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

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
