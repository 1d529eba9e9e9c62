#pragma once

#include <vector>

#include <QWidget>

#include "engine/store/project.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QTableView;

namespace undertone {

class EventTableModel;
class ProjectState;
class Workbench;

/// The table of events with its filter, and the current event's comment.
class EventPanel : public QWidget {
    Q_OBJECT

public:
    EventPanel(Workbench& bench, ProjectState& state);

    /// The events that pass the filter, in the table's order.
    const std::vector<EventId>& listed() const;
    /// The selected rows, or else the current event.
    std::vector<EventId> chosen() const;

    /// Moves by rows, as far as there are any.
    void step(int rows);
    /// Gives the chosen events a status, and moves on to the row after them unless it is New.
    void setStatusOfChosen(ReviewStatus status);
    void deleteChosen();
    void sortByNext();
    void reverseOrder();
    void focusComment();
    void focusFilter();

signals:
    void listChanged();
    /// The user has finished here, and the keys should go back to the workspace.
    void focusReleased();
    /// The user wants to see the current event.
    void activated();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Says so if a large edit is being stored: the table may not yet show what a key would act on.
    bool mustWait() const;
    void setUpTable();
    void applyFilter();
    void sizeColumns();
    void showList();
    void showFooter();
    void showCurrent();
    void storeComment();
    /// The row after `ids`, or else the one before; 0 if there is neither.
    EventId successorOf(const std::vector<EventId>& ids) const;

    Workbench& bench_;
    ProjectState& state_;
    EventTableModel* model_;
    QLineEdit* filter_;
    QComboBox* statuses_;
    QTableView* table_;
    QLineEdit* comment_;
    QLabel* footer_;
    EventId commented_ = 0;  ///< The event whose comment is on show.
    bool following_ = false;
    bool sized_ = false;
};

}  // namespace undertone
