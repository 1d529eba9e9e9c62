#pragma once

#include <optional>
#include <vector>

#include <QAbstractTableModel>
#include <QCoreApplication>

#include "engine/store/project.h"

namespace undertone {

/// Events as sorted, filtered rows. It holds only their ids, and sorts plain numbers, so 100,000 rows stay quick.
class EventTableModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(EventTableModel)

public:
    enum Column {
        Status,
        Name,
        ArrivalTime,
        Grade,
        Score,
        FalseAlarms,
        Picks,
        Rms,
        Error,
        Depth,
        Magnitude,
        Comment,
        ColumnCount
    };

    struct Filter {
        /// Words to find in the name or comment, and bounds such as "score>5 rms<2 quality<D".
        QString text;
        std::vector<ReviewStatus> statuses;  ///< All if empty.
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// The events stay the caller's, who calls `update` after every change to them. Null for none.
    void setEvents(const EventSummaries* events);
    /// These were added, changed or removed. One event that keeps its row costs nothing.
    void update(const std::vector<EventId>& changed);
    void setFilter(Filter filter);
    /// Of the record, which tells how finely to give times before any event is located. 0 if it is unknown.
    void setRate(double rate);

    /// By row.
    const std::vector<EventId>& ids() const { return ids_; }
    std::optional<int> rowOf(EventId id) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    /// Whether the row's event still passes the filter, and still belongs between its neighbours.
    bool staysIn(int row) const;
    void arrange();
    QString cellText(const EventSummary& event, Column column) const;
    static QString cellTip(const EventSummary& event, Column column);

    const EventSummaries* events_ = nullptr;
    Filter filter_;
    Column sortColumn_ = ArrivalTime;
    Qt::SortOrder order_ = Qt::AscendingOrder;
    std::vector<EventId> ids_;
    bool spansDays_ = false;
    double rate_ = 0;
    bool isFine_ = false;
};

}  // namespace undertone
