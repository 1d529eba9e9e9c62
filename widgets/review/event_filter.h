#pragma once

#include <vector>

#include <QStringList>

#include "widgets/review/event_table_model.h"

namespace undertone {

/// In the column's unit; NaN where the event has none, or the column holds text.
double cellValue(const EventSummary& event, EventTableModel::Column column);

/// Tells the events that pass a filter of the table.
class EventMatcher {
public:
    explicit EventMatcher(const EventTableModel::Filter& filter);

    bool operator()(const EventSummary& event) const;

private:
    struct Bound {
        EventTableModel::Column column;
        double limit;
        bool below;
        bool at;
        bool above;
    };

    std::vector<ReviewStatus> statuses_;
    std::vector<Bound> bounds_;
    QStringList words_;
};

}  // namespace undertone
