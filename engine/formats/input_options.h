#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/error.h"

namespace undertone {

/// How the traces of a file that does not say so form receivers.
enum class TraceLayout {
    Automatic,    ///< As the file says, and otherwise Single.
    Single,       ///< Each trace is a receiver.
    Interleaved,  ///< The components of the first receiver, then those of the second.
    Blocks,       ///< One component of every receiver, then the next component.
};

/// What the files do not say, or which part of them is wanted.
struct InputOptions {
    std::optional<double> rate;  ///< In Hz, for files without one.
    std::filesystem::path geometry;
    std::optional<double> spacing;      ///< In metres: the receivers form an even line or string.
    std::string start;                  ///< An ISO 8601 time, or seconds from the record's start.
    std::string end;                    ///< Likewise.
    std::vector<std::string> channels;  ///< Patterns of the channel ids to keep; all if empty.
    std::optional<double> selectRate;   ///< Of several rates, keep the channels with this one.
    std::optional<double> resample;     ///< Bring every channel to this rate, on one grid.
    TraceLayout layout = TraceLayout::Automatic;
    std::string components;           ///< Their order in the file, such as "ZNE". Also names the channels 1, 2 and 3.
    std::optional<int> record;        ///< Of several records, keep this one, counting from 1.
    std::optional<int> recordTraces;  ///< The traces in each record of a SEG-Y or SU file.
    /// SEG-Y trace header words in other than their usual place, as "KEY=BYTE", or "KEY=BYTE:2" for two bytes.
    /// The keys are record, receiver, component, x, y and elevation.
    std::vector<std::string> headerBytes;
    std::string geometryUnit;  ///< "m", "km" or "ft", for the columns of the geometry table that name no unit.

    bool operator==(const InputOptions&) const = default;
};

/// The files open only once the user has made a choice. The message's remedy says how.
class ChoiceNeeded : public UsageError {
public:
    enum class Kind {
        Rate,          ///< Set InputOptions::rate.
        MixedRates,    ///< Set selectRate to one of `rates`, or resample.
        GeometryUnit,  ///< Set geometryUnit.
    };

    ChoiceNeeded(Kind kind, const std::string& message, std::vector<double> rates = {})
        : ChoiceNeeded(kind, Message::verbatim(message), std::move(rates)) {}
    ChoiceNeeded(Kind kind, const Message& message, std::vector<double> rates = {})
        : UsageError(message), kind_(kind), rates_(std::make_shared<const std::vector<double>>(std::move(rates))) {}
    /// Stands in for moving too, so that `rates` stays valid.
    ChoiceNeeded(const ChoiceNeeded&) = default;
    ChoiceNeeded& operator=(const ChoiceNeeded&) = default;

    Kind kind() const { return kind_; }
    /// The rates found, highest first.
    const std::vector<double>& rates() const { return *rates_; }

private:
    Kind kind_;
    std::shared_ptr<const std::vector<double>> rates_;  ///< Shared, since copying an exception must not throw.
};

}  // namespace undertone
