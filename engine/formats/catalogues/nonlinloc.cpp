#include "engine/formats/catalogues/nonlinloc.h"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "engine/core/error.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/conventions.h"
#include "engine/formats/catalogues/phase_names.h"
#include "engine/formats/catalogues/precision.h"

namespace undertone {
namespace {

/// The fields of a pick's line, up to the last one that we use.
enum Field { Station, Instrument, Code, Onset, Phase, FirstMotion, Date, HourMinute, Seconds, ErrorKind, ErrorSize };
constexpr std::size_t amplitudeField = 12;
constexpr std::size_t priorWeightField = 14;

std::vector<std::string> fieldsOf(std::string line) {
    std::ranges::replace(line, '\t', ' ');
    std::vector<std::string> fields = split(line, ' ');
    std::erase(fields, "");
    return fields;
}

std::optional<Time> observedTime(const std::vector<std::string>& fields) {
    const auto clock = parseNumber(fields[HourMinute]);
    const auto seconds = parseNumber(fields[Seconds]);
    const std::string& date = fields[Date];
    if (date.size() != 8 || !clock || *clock < 0 || *clock >= 2400 || !seconds || std::abs(*seconds) > 1e5) {
        return {};
    }
    const int hourMinute = static_cast<int>(*clock);
    const auto minute = parseTime(fmt::format("{}-{}-{}T{:02}:{:02}:00Z", date.substr(0, 4), date.substr(4, 2),
                                              date.substr(6), hourMinute / 100, hourMinute % 100));
    return minute ? std::optional(minute->plusSeconds(*seconds)) : std::nullopt;
}

/// Empty for a phase that is no first arrival.
std::optional<Pick> observedPick(const std::vector<std::string>& fields, const Message& place) {
    if (fields.size() <= ErrorSize) {
        throw DataError(Message("{}: an observation has at least {} fields, and this line has {}.", place,
                                ErrorSize + 1, fields.size()));
    }
    const auto time = observedTime(fields);
    if (!time) {
        throw DataError(Message("{}: '{} {} {}' is not a time such as 20240131 1405 7.25.", place, fields[Date],
                                fields[HourMinute], fields[Seconds]));
    }
    const auto error = parseNumber(fields[ErrorSize]);
    if (!error) {
        throw DataError(Message("{}: the uncertainty '{}' is not a number.", place, fields[ErrorSize]));
    }
    const auto wave = waveOfPhase(fields[Phase]);
    if (!wave) {
        return {};
    }
    Pick pick{.station = fields[Station],
              .phase = *wave,
              .time = *time,
              .uncertainty = std::max(*error, 0.0),
              .method = "nonlinloc"};
    if (fields[FirstMotion].find_first_of("cCuU+") == 0) {
        pick.polarity = Polarity::Up;
    } else if (fields[FirstMotion].find_first_of("dD-") == 0) {
        pick.polarity = Polarity::Down;
    }
    const auto optional = [&](std::size_t field) {
        return field < fields.size() ? parseNumber(fields[field]) : std::nullopt;
    };
    if (optional(amplitudeField).value_or(0) > 0) {
        pick.amplitude = optional(amplitudeField);
    }
    pick.outlier = optional(priorWeightField) == 0;
    return pick;
}

std::string observationLine(const Pick& pick, const std::string& station) {
    // NonLinLoc's own files have four decimals, but it reads any number, and a sample can be far shorter.
    const CivilTime time = toCivil(pick.time);
    const std::string seconds = withDecimals(time.second + time.nanosecond / 1e9, 6, 3);
    return fmt::format(
        "{:<6} ?    ?    ? {:<6} {} {:04}{:02}{:02} {:02}{:02} {:>9} GAU {:9.2e} -1.00e+00 {:9.2e} -1.00e+00{}\n",
        station, letterOf(pick.phase), "?UD"[static_cast<int>(pick.polarity)], time.year, time.month, time.day,
        time.hour, time.minute, seconds, pick.uncertainty, pick.amplitude.value_or(-1), pick.outlier ? " 0" : "");
}

}  // namespace

bool looksLikeNonLinLoc(std::string_view text) {
    return std::ranges::any_of(split(text.substr(0, 8192), '\n'), [](const std::string& line) {
        const std::vector<std::string> fields = fieldsOf(line);
        return (fields.size() > ErrorKind && fields[ErrorKind] == "GAU") ||
               (fields.size() == 2 && fields[0] == "PUBLIC_ID");
    });
}

Catalog parseNonLinLoc(std::string_view text, const std::string& source, Notes& warnings) {
    Catalog catalog;
    Event event;
    const auto finishEvent = [&] {
        if (!event.picks.empty()) {
            event.name = event.name.empty() ? std::to_string(catalog.events.size() + 1) : event.name;
            catalog.events.push_back(std::exchange(event, {}));
        }
    };
    std::size_t skipped = 0;
    std::size_t number = 0;
    for (const std::string& line : split(text, '\n')) {
        ++number;
        const std::vector<std::string> fields = fieldsOf(line);
        if (fields.empty()) {
            finishEvent();
        } else if (fields[0] == "NLLOC") {
            throw DataError(Message("{} is NonLinLoc's output, not its observations. Convert it to QuakeML.", source));
        } else if (fields[0] == "PUBLIC_ID") {
            finishEvent();
            event.name = fields.size() > 1 ? nameInId(fields[1]) : "";
        } else if (!fields[0].starts_with('#')) {
            auto pick = observedPick(fields, Message("{}, line {}", source, number));
            if (pick && findPick(event, pick->station, pick->phase) == nullptr) {
                event.picks.push_back(std::move(*pick));
            } else {
                ++skipped;
            }
        }
    }
    finishEvent();
    if (skipped > 0) {
        warnings.push_back(Message("{}: picks left out, as not a station's first P or S: {}.", source, skipped));
    }
    return catalog;
}

std::string formatNonLinLoc(const Catalog& catalog, Notes& warnings) {
    std::string text;
    bool renamed = false;
    bool uncertain = false;
    for (const Event& event : catalog.events) {
        if (event.picks.empty()) {
            continue;
        }
        text += fmt::format("PUBLIC_ID {}\n", eventIdFor(event.name));
        for (const Pick& pick : event.picks) {
            std::string station = pick.station;
            std::ranges::replace_if(station, [](unsigned char letter) { return letter <= ' ' || letter == '#'; }, '_');
            renamed = renamed || station != pick.station;
            uncertain = uncertain || pick.uncertainty <= 0;
            text += observationLine(pick, station);
        }
        text += '\n';
    }
    if (renamed) {
        warnings.push_back(Message("NonLinLoc's station names hold no space or #. These were written as _."));
    }
    if (uncertain) {
        warnings.push_back(Message("Some picks have no uncertainty, and were written with 0."));
    }
    return text;
}

}  // namespace undertone
