#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <QWidget>

#include "engine/core/time.h"

class QBoxLayout;
class QScrollBar;

namespace undertone {

class PlotRow;
class SectionPlot;
class Workbench;
struct SectionPoint;

/// A row of sections of the open record. They share its window and selected channel, the display settings and a
/// cursor, and scroll through a long record. Their traces are the owner's to set.
class SectionsView : public QWidget {
    Q_OBJECT

public:
    SectionsView(Workbench& bench, std::size_t count);

    void setCount(std::size_t count);
    const std::vector<SectionPlot*>& sections() const { return sections_; }
    void showCursor(std::optional<Time> time, std::optional<std::size_t> channel);

signals:
    /// Both are empty when the pointer leaves.
    void cursorMoved(std::optional<undertone::Time> time, std::optional<std::size_t> channel);

private:
    void addSection();
    void followState();
    void followWindow();
    void publishReceivers();
    void scrollTo(int position);
    void point(const SectionPlot& section, const SectionPoint& place);

    Workbench& bench_;
    QBoxLayout* layout_;
    PlotRow* row_;
    QScrollBar* scrollBar_;
    std::vector<SectionPlot*> sections_;
    bool following_ = false;
};

}  // namespace undertone
