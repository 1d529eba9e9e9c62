#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include <QCoreApplication>
#include <QObject>

#include "engine/core/time.h"
#include "widgets/plot/plot.h"

class QAction;

namespace undertone {

class SectionPlot;
class Workbench;

/// The commands that choose the noise, and the marked window on the sections: Shift+drag marks it.
class NoiseMarker : public QObject {
    Q_DECLARE_TR_FUNCTIONS(NoiseMarker)

public:
    NoiseMarker(Workbench& bench, std::vector<SectionPlot*> sections, QWidget* workspace);

    /// While it is checked, a plain drag marks.
    QAction* markAction() const { return mark_; }

private:
    Plot::Drag beginDrag(const SectionPlot& section, const PlotPointer& pointer);
    void take(const TimeRange& window);
    void openNoiseRecord(const std::filesystem::path& file);
    void paint(QPainter& painter, const PlotFrame& frame, const SectionPlot& section) const;
    void repaint();

    Workbench& bench_;
    std::vector<SectionPlot*> sections_;
    QAction* mark_;
    std::optional<TimeRange> dragged_;
};

}  // namespace undertone
