#pragma once

#include <optional>

#include <QCoreApplication>
#include <QWidget>

#include "engine/core/time.h"

class QLabel;
class QTimer;

namespace undertone {

class EventLoader;
class EventSection;
class Hodogram;
class PickEditor;
class ProjectState;
class ReceiverPlot;
class Workbench;

/// The current event's section with its picks, and above it the current receiver enlarged, with its hodogram.
class ReviewWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ReviewWorkspace)

public:
    ReviewWorkspace(Workbench& bench, ProjectState& state, QWidget* overview);

    PickEditor& editor() const { return *editor_; }
    EventLoader& loader() const { return *loader_; }
    EventSection& section() const { return *section_; }
    ReceiverPlot& receiverPlot() const { return *receiver_; }
    Hodogram& hodogram() const { return *hodogram_; }
    QWidget& overview() const { return *overview_; }

    /// These act on the enlarged receiver while a phase is armed, and otherwise on the section.
    void zoom(double factor);
    void scroll(double share);
    void turnGain(double notches);
    void resetView();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void layOut();
    void connectPlots();
    void showTraces(bool anotherEvent);
    void showPicks();
    void showSummary();
    void showReadout(std::size_t receiver, Time time);
    void centreReceiver();
    bool isUpToDate() const;
    QString placeholder() const;
    QString receiverCaption() const;

    Workbench& bench_;
    ProjectState& state_;
    PickEditor* editor_;
    EventLoader* loader_;
    QWidget* overview_;
    QLabel* title_;
    QLabel* summary_;
    ReceiverPlot* receiver_;
    Hodogram* hodogram_;
    EventSection* section_;
    QLabel* hint_;
    QTimer* veilDelay_;
    std::optional<double> enlargedSeconds_;  ///< As the user has zoomed it.
    bool centring_ = false;
};

}  // namespace undertone
