#pragma once

#include <vector>

#include <QObject>

class QSplitter;

namespace undertone {

class Workbench;

/// Brings up the table of events with some workspaces, and gives it a width of its own there: a table needs more than a
/// list.
class EventPanelWidth : public QObject {
public:
    /// The panel must have been added to the window.
    EventPanelWidth(Workbench& bench, QWidget* panel, std::vector<QWidget*> workspaces);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void setWide(bool wide);

    Workbench& bench_;
    QWidget* panel_;
    std::vector<QWidget*> workspaces_;
    QSplitter* splitter_;
    bool wide_ = false;
    int otherWidth_;  ///< The wide width while it is narrow, and the reverse.
};

}  // namespace undertone
