#pragma once

#include <string>
#include <vector>

#include <QCoreApplication>
#include <QWidget>

#include "app/workstation/state/preview_result.h"

class QTreeWidget;
class QTreeWidgetItem;

namespace undertone {

class LatestJobRunner;
class SectionsView;
class Workbench;
struct ResultMetrics;

/// Runs several methods on the same window, and shows their sections and metrics.
class CompareWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CompareWorkspace)

public:
    /// It adds itself to the window, and turns to `denoise` when a method becomes the recipe.
    CompareWorkspace(Workbench& bench, QWidget* denoise);

    SectionsView& sections() const { return *sections_; }
    /// Those that are ticked. An empty name stands for the current recipe.
    std::vector<std::string> chosenMethods() const;

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void hideEvent(QHideEvent* /*event*/) override { stop(); }

private:
    enum Column { Name, Time, TrueSnr, WindowSnr, Removed, Leakage, Remark };

    /// A row of the table: the current recipe, or one method at its defaults.
    struct Candidate {
        QTreeWidgetItem* row = nullptr;
        std::string method;  ///< Empty for the current recipe.
        /// What was last run, and what came of it.
        PreviewRequest request;
        DisplayTracesPtr recovered;
        DisplayTracesPtr removed;
        QString error;

        bool isChosen() const;
    };

    void setUpTable();
    void addCommands();
    PreviewRequest requestFor(const Candidate& candidate) const;
    void refresh();
    void stop();
    void runNext();
    void finishRun(const PreviewResultPtr& result, const QString& error);
    void showMetrics(QTreeWidgetItem& row, const ResultMetrics& metrics);
    void showSections();
    void adoptSelected();

    Workbench& bench_;
    QWidget* denoise_;
    SectionsView* sections_;
    QTreeWidget* table_;
    QAction* showRemoved_ = nullptr;
    LatestJobRunner* runner_;
    std::vector<Candidate> candidates_;
    Candidate* running_ = nullptr;
};

}  // namespace undertone
