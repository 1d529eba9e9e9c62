#include "widgets/review/event_table_model.h"

#include <limits>

#include "engine/core/text.h"
#include "engine/formats/catalogues/quality_text.h"
#include "widgets/review/event_filter.h"
#include "widgets/review/event_text.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

using Model = EventTableModel;

struct SortedRow {
    double key = 0;
    const std::string* text = nullptr;
    Time time;
    EventId id = 0;
};

/// Events without a value come last in either order, and equal ones go by time.
SortedRow sortedRow(EventId id, const EventSummary& event, Model::Column column, double sign) {
    SortedRow row{sign * cellValue(event, column), nullptr, event.time, id};
    if (column == Model::Name) {
        row.key = sign * parseNumber(event.name).value_or(row.key);
        row.text = &event.name;
    } else if (column == Model::Comment && !event.comment.empty()) {
        row.key = 0;
        row.text = &event.comment;
    }
    row.key = std::isnan(row.key) ? std::numeric_limits<double>::infinity() : row.key;
    return row;
}

bool precedesOnTie(const SortedRow& a, const SortedRow& b, int sign) {
    const int byText = a.text != nullptr && b.text != nullptr ? sign * a.text->compare(*b.text) : 0;
    return byText != 0 ? byText < 0 : std::pair(a.time, a.id) < std::pair(b.time, b.id);
}

struct RowOrder {
    int sign = 1;

    bool operator()(const SortedRow& a, const SortedRow& b) const {
        return a.key != b.key ? a.key < b.key : precedesOnTie(a, b, sign);
    }
};

std::int64_t dayOf(const SortedRow& row) {
    return row.time.nanoseconds / 86'400'000'000'000;
}

/// Judged by the first few, since a stray location must not decide.
bool areMostLocationsFine(const EventSummaries& events) {
    constexpr int enough = 25;
    int seen = 0;
    int fine = 0;
    for (auto next = events.begin(); next != events.end() && seen < enough; ++next) {
        if (const std::optional<Location>& location = next->second.location) {
            ++seen;
            fine += EventText::isFine(*location) ? 1 : 0;
        }
    }
    return 2 * fine > seen;
}

QVariant cellColour(const EventSummary& event, Model::Column column) {
    const Theme& theme = Theme::current();
    const bool isRejected = event.status == ReviewStatus::Rejected;
    if (column == Model::Status) {
        return isRejected ? theme.error : theme.series[2];
    }
    const bool isUntrusted = event.location && event.location->quality == Quality::D;
    if (isUntrusted && column == Model::Grade) {
        return theme.error;
    }
    return isRejected || isUntrusted ? theme.muted : QVariant();
}

}  // namespace

void EventTableModel::setEvents(const EventSummaries* events) {
    events_ = events;
    arrange();
}

void EventTableModel::update(const std::vector<EventId>& changed) {
    const std::optional<int> row = changed.size() == 1 ? rowOf(changed.front()) : std::nullopt;
    if (row && staysIn(*row)) {
        emit dataChanged(index(*row, 0), index(*row, ColumnCount - 1));
    } else {
        arrange();
    }
}

void EventTableModel::setFilter(Filter filter) {
    filter_ = std::move(filter);
    arrange();
}

void EventTableModel::setRate(double rate) {
    if (rate != std::exchange(rate_, rate)) {
        arrange();
    }
}

std::optional<int> EventTableModel::rowOf(EventId id) const {
    const auto found = std::ranges::find(ids_, id);
    return found == ids_.end() ? std::nullopt : std::optional(static_cast<int>(found - ids_.begin()));
}

int EventTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(ids_.size());
}

int EventTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant EventTableModel::data(const QModelIndex& index, int role) const {
    if (events_ == nullptr || !index.isValid() || !events_->contains(ids_.at(index.row()))) {
        return {};
    }
    const EventSummary& event = events_->at(ids_.at(index.row()));
    const auto column = static_cast<Column>(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return cellText(event, column);
    case Qt::AccessibleTextRole:
        return column == Status || column == Grade ? cellTip(event, column) : cellText(event, column);
    case Qt::ToolTipRole:
        return plainTip(cellTip(event, column));
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column == Comment                     ? Qt::AlignLeft
                                    : column == Status || column == Grade ? Qt::AlignHCenter
                                                                          : Qt::AlignRight))
            .toInt();
    case Qt::ForegroundRole:
        return cellColour(event, column);
    default:
        return {};
    }
}

QVariant EventTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const std::array<std::pair<QString, QString>, ColumnCount> headings{
        {{QString(u'✓'), tr("Status: accepted, rejected, or blank while new")},
         {tr("Event"), tr("The event's name")},
         {tr("Time"), tr("When the event was detected, or else first picked, in UTC")},
         {tr("Q", "quality"),
          tr("The location's quality, from A to D. D is not to be trusted. Point at a letter for its reasons.")},
         {tr("Score"), tr("The peak of the detector's statistic")},
         {tr("False (/h)"), tr("False alarms an hour: how often chance alone scores as high in this record")},
         {tr("P+S"), tr("The number of P and of S picks")},
         {tr("Rms (ms)"), tr("The root mean square of the residuals")},
         {tr("Error (m)"),
          tr("The longest semi-axis of the 90% ellipsoid. A question mark means that the hypocentre is ambiguous.")},
         {tr("Depth (m)"), tr("Below sea level or the local datum")},
         {tr("Rel. mag."), tr("Relative magnitude: comparable only among events on the same instruments")},
         {tr("Comment"), tr("Your note on the event")}}};
    // The last word goes below, so that a column is little wider than its numbers.
    QString heading = headings.at(section).first;
    if (const qsizetype space = heading.lastIndexOf(' '); space > 0) {
        heading[space] = '\n';
    }
    return role == Qt::DisplayRole ? heading : plainTip(headings.at(section).second);
}

void EventTableModel::sort(int column, Qt::SortOrder order) {
    // A view may ask twice for one click.
    if (const Column wanted = column < 0 ? ArrivalTime : static_cast<Column>(column);
        wanted != sortColumn_ || order != order_) {
        sortColumn_ = wanted;
        order_ = order;
        arrange();
    }
}

bool EventTableModel::staysIn(int row) const {
    const auto found = events_->find(ids_[row]);
    if (found == events_->end() || !EventMatcher(filter_)(found->second)) {
        return false;
    }
    const int sign = order_ == Qt::AscendingOrder ? 1 : -1;
    const auto rowAt = [&](int at) { return sortedRow(ids_[at], events_->at(ids_[at]), sortColumn_, sign); };
    const auto follows = [&](int at) {
        return at == 0 || at == rowCount() ||
               (RowOrder{sign}(rowAt(at - 1), rowAt(at)) && (spansDays_ || dayOf(rowAt(at - 1)) == dayOf(rowAt(at))));
    };
    return follows(row) && follows(row + 1);
}

void EventTableModel::arrange() {
    static const EventSummaries none;
    const EventMatcher matches(filter_);
    const int sign = order_ == Qt::AscendingOrder ? 1 : -1;
    std::vector<SortedRow> rows;
    rows.reserve(events_ != nullptr ? events_->size() : 0);
    for (const auto& [id, event] : events_ != nullptr ? *events_ : none) {
        if (matches(event)) {
            rows.push_back(sortedRow(id, event, sortColumn_, sign));
        }
    }
    // Rows by time are mostly in order already.
    if (const RowOrder order{sign}; !std::ranges::is_sorted(rows, order)) {
        std::ranges::sort(rows, order);
    }
    std::vector<EventId> ids(rows.size());
    std::ranges::transform(rows, ids.begin(), &SortedRow::id);
    spansDays_ = std::ranges::any_of(rows, [&](const SortedRow& row) { return dayOf(row) != dayOf(rows.front()); });
    isFine_ = rate_ > 0 ? EventText::isFine(rate_) : events_ != nullptr && areMostLocationsFine(*events_);

    if (ids != ids_) {
        beginResetModel();
        ids_ = std::move(ids);
        endResetModel();
    } else if (!ids_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

QString EventTableModel::cellText(const EventSummary& event, Column column) const {
    const double value = cellValue(event, column);
    switch (column) {
    case Status:
        return event.status == ReviewStatus::New ? QString()
                                                 : QString(event.status == ReviewStatus::Accepted ? u'✓' : u'✗');
    case Name:
        return QString::fromStdString(event.name);
    case ArrivalTime:
        return EventText::time(event.time, spansDays_, isFine_).chopped(isFine_ ? 0 : 2);
    case Grade:
        return EventText::grade(event.location ? event.location->quality : Quality::Unknown);
    case FalseAlarms:
        return EventText::falseAlarms(event.falseAlarmRate);
    case Picks:
        return QString("%1+%2").arg(event.pPicks).arg(event.sPicks);
    case Comment:
        return QString::fromStdString(event.comment).simplified();
    case Rms:
        return EventText::milliseconds(value / 1000, isFine_);
    case Error:
    case Depth:
        if (!event.location) {
            return "–";
        }
        return EventText::metres(value, *event.location) +
               (column == Error && event.location->ambiguity != Location::Ambiguity::None ? " ?" : "");
    default:
        return fixedText(value, 1);
    }
}

QString EventTableModel::cellTip(const EventSummary& event, Column column) {
    switch (column) {
    case Status:
        return EventText::status(event.status);
    case Grade:
        return event.location && event.location->quality != Quality::Unknown
                   ? engineText(describeQuality(*event.location))
                   : tr("Not graded");
    case Comment:
        return QString::fromStdString(event.comment).simplified();
    default:
        return {};
    }
}

}  // namespace undertone
