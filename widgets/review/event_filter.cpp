#include "widgets/review/event_filter.h"

#include <limits>

#include <QRegularExpression>

#include "engine/core/text.h"
#include "engine/pick/event_measures.h"

namespace undertone {
namespace {

bool occursIn(const std::string& text, const QString& word) {
    // Nearly all text is ASCII, which can be searched without being converted.
    const bool isAscii = std::ranges::all_of(text, [](char byte) { return (byte & 0x80) == 0; });
    return isAscii ? QLatin1String(text.data(), std::ssize(text)).contains(word, Qt::CaseInsensitive)
                   : QString::fromStdString(text).contains(word, Qt::CaseInsensitive);
}

/// A quality's letter counts by its place in the alphabet.
std::optional<double> boundLimit(const QString& text, EventTableModel::Column column) {
    if (column != EventTableModel::Grade) {
        return parseNumber(QString(text).replace(',', '.').toStdString());
    }
    const qsizetype place = text.size() == 1 ? QString("ABCD").indexOf(text.toUpper()) : -1;
    return place < 0 ? std::nullopt : std::optional(static_cast<double>(Quality::A) + static_cast<double>(place));
}

}  // namespace

double cellValue(const EventSummary& event, EventTableModel::Column column) {
    constexpr double none = std::numeric_limits<double>::quiet_NaN();
    const std::optional<Location>& location = event.location;
    switch (column) {
    case EventTableModel::Status:
        return static_cast<double>(event.status);
    case EventTableModel::ArrivalTime:
        return event.time.secondsSince({});
    case EventTableModel::Grade:
        return location && location->quality != Quality::Unknown ? static_cast<double>(location->quality) : none;
    case EventTableModel::FalseAlarms:
        return event.falseAlarmRate.value_or(none);
    case EventTableModel::Score:
        return event.score.value_or(0) > 0 ? *event.score : none;
    case EventTableModel::Picks:
        return static_cast<double>(event.pPicks + event.sPicks);
    case EventTableModel::Rms:
        return location ? 1000 * location->rms : none;
    case EventTableModel::Error:
        return location ? locationError(location->covariance) : none;
    case EventTableModel::Depth:
        return location ? location->position.depth : none;
    case EventTableModel::Magnitude:
        return location ? location->relativeMagnitude.value_or(none) : none;
    default:
        return none;
    }
}

EventMatcher::EventMatcher(const EventTableModel::Filter& filter) : statuses_(filter.statuses) {
    static const QRegularExpression bound(
        R"((q|score|picks|rms|error|depth|mag|false)[\w/]*\s*([<>]=?|=)\s*([a-d]\b|-?[\d.,]+(?:e-?\d*)?|-?))",
        QRegularExpression::CaseInsensitiveOption);
    // In the order of their columns.
    static const QStringList keys{"q", "score", "false", "picks", "rms", "error", "depth", "mag"};
    for (const QRegularExpressionMatch& match : bound.globalMatch(filter.text)) {
        const auto column =
            static_cast<EventTableModel::Column>(EventTableModel::Grade + keys.indexOf(match.captured(1).toLower()));
        // A bound that is still being typed filters nothing.
        if (const auto limit = boundLimit(match.captured(3), column)) {
            const QString sign = match.captured(2);
            bounds_.push_back({column, *limit, sign.contains('<'), sign.contains('='), sign.contains('>')});
        }
    }
    words_ = QString(filter.text).remove(bound).split(' ', Qt::SkipEmptyParts);
}

bool EventMatcher::operator()(const EventSummary& event) const {
    const auto holds = [&](const Bound& bound) {
        const double value = cellValue(event, bound.column);
        return (bound.below && value < bound.limit) || (bound.at && value == bound.limit) ||
               (bound.above && value > bound.limit);
    };
    const auto occurs = [&](const QString& word) {
        return occursIn(event.name, word) || occursIn(event.comment, word);
    };
    return (statuses_.empty() || std::ranges::count(statuses_, event.status) > 0) &&
           std::ranges::all_of(bounds_, holds) && std::ranges::all_of(words_, occurs);
}

}  // namespace undertone
