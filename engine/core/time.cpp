#include "engine/core/time.h"

#include <chrono>

#include <fmt/core.h>

#include "engine/core/text.h"

namespace undertone {
namespace {

namespace chrono = std::chrono;

class TimeScanner {
public:
    explicit TimeScanner(std::string_view text) : rest_(text) {}

    bool done() const { return rest_.empty(); }

    bool skip(std::string_view anyOf) {
        const bool found = !done() && anyOf.find(rest_.front()) != std::string_view::npos;
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    /// Reads up to `most` digits into `value`, and returns how many there were.
    int digits(int most, int& value) {
        int count = 0;
        for (value = 0; count < most && !done() && rest_.front() >= '0' && rest_.front() <= '9'; ++count) {
            value = 10 * value + (rest_.front() - '0');
            rest_.remove_prefix(1);
        }
        return count;
    }

    bool date(CivilTime& civil) {
        return digits(4, civil.year) == 4 && skip("-/") && digits(2, civil.month) > 0 && skip("-/") &&
               digits(2, civil.day) > 0 && (chrono::year(civil.year) / civil.month / civil.day).ok();
    }

    bool timeOfDay(CivilTime& civil) {
        if (digits(2, civil.hour) == 0 || !skip(":") || digits(2, civil.minute) != 2) {
            return false;
        }
        if (skip(":") && digits(2, civil.second) != 2) {
            return false;
        }
        if (skip(".,")) {
            for (int count = digits(9, civil.nanosecond); count < 9; ++count) {
                civil.nanosecond *= 10;
            }
            while (skip("0123456789")) {
            }
        }
        return true;
    }

    /// Seconds ahead of UTC.
    std::optional<int> zone() {
        const std::string name = lowerCase(trim(rest_));
        if (name.empty() || name == "z" || name == "utc") {
            return 0;
        }
        skip(" ");
        const bool west = skip("-");
        int hours = 0;
        int minutes = 0;
        if ((!west && !skip("+")) || digits(2, hours) != 2) {
            return std::nullopt;
        }
        const bool hasMinutes = skip(":") || !done();
        if ((hasMinutes && digits(2, minutes) != 2) || hours > 23 || minutes > 59) {
            return std::nullopt;
        }
        return done() ? std::optional((west ? -60 : 60) * (60 * hours + minutes)) : std::nullopt;
    }

private:
    std::string_view rest_;
};

chrono::sys_days dayOf(Time time) {
    return chrono::floor<chrono::days>(chrono::sys_time<chrono::nanoseconds>(chrono::nanoseconds(time.nanoseconds)));
}

}  // namespace

std::optional<Time> fromCivil(const CivilTime& civil) {
    const auto within = [](int value, int low, int high) { return value >= low && value <= high; };
    if (!within(civil.year, 1678, 2261) || !within(civil.month, 1, 12) ||
        !within(civil.day, 1, civil.month == 1 ? 366 : 31) || !within(civil.hour, 0, 23) ||
        !within(civil.minute, 0, 59) || !within(civil.second, 0, 60) || !within(civil.nanosecond, 0, 999'999'999)) {
        return std::nullopt;
    }
    const auto point = chrono::sys_days(chrono::year(civil.year) / civil.month / 1) + chrono::days(civil.day - 1) +
                       chrono::hours(civil.hour) + chrono::minutes(civil.minute) + chrono::seconds(civil.second) +
                       chrono::nanoseconds(civil.nanosecond);
    return Time{point.time_since_epoch().count()};
}

CivilTime toCivil(Time time) {
    constexpr std::int64_t perDay = 86'400'000'000'000;
    const chrono::year_month_day date(dayOf(time));
    const chrono::hh_mm_ss clock(chrono::nanoseconds((time.nanoseconds % perDay + perDay) % perDay));
    return {static_cast<int>(date.year()),
            static_cast<int>(static_cast<unsigned>(date.month())),
            static_cast<int>(static_cast<unsigned>(date.day())),
            static_cast<int>(clock.hours().count()),
            static_cast<int>(clock.minutes().count()),
            static_cast<int>(clock.seconds().count()),
            static_cast<int>(clock.subseconds().count())};
}

int dayOfYear(Time time) {
    const chrono::sys_days day = dayOf(time);
    return static_cast<int>((day - chrono::sys_days(chrono::year_month_day(day).year() / 1 / 1)).count()) + 1;
}

std::string formatTime(Time time) {
    const CivilTime civil = toCivil(time);
    const bool fine = civil.nanosecond % 1000 != 0;
    return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}.{:0{}}Z", civil.year, civil.month, civil.day, civil.hour,
                       civil.minute, civil.second, fine ? civil.nanosecond : civil.nanosecond / 1000, fine ? 9 : 6);
}

std::optional<Time> parseTime(std::string_view text) {
    TimeScanner scanner(trim(text));
    CivilTime civil;
    if (!scanner.date(civil) || (scanner.skip("Tt ") && !scanner.timeOfDay(civil))) {
        return std::nullopt;
    }
    const auto ahead = scanner.zone();
    const auto local = fromCivil(civil);
    return ahead && local ? std::optional(local->plusSeconds(-*ahead)) : std::nullopt;
}

}  // namespace undertone
