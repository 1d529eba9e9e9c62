#pragma once

#include <vector>

#include <QCoreApplication>
#include <QWidget>

#include "app/workstation/denoise/detail_tabs.h"

class QBoxLayout;
class QTimer;
class QToolBar;

namespace undertone {

class SectionPlot;
class SectionsView;
class Workbench;

/// The Raw, Recovered and Removed sections, with the plots that explain them below and the recipe beside them.
class DenoiseWorkspace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DenoiseWorkspace)

public:
    explicit DenoiseWorkspace(Workbench& bench);

    SectionPlot& rawSection() const;
    SectionPlot& recoveredSection() const;
    SectionPlot& removedSection() const;
    DetailTabs& bottomTabs() const { return *details_; }

    /// Appends a button to the workspace's tool bar.
    void addTool(QAction* action);
    /// Stacks a strip above the sections.
    void addOverview(QWidget* strip);
    /// Adds a tab below them.
    void addBottomTab(const QString& title, QWidget* view);

private:
    void arrange();

    void showRaw();
    void showResult();
    void showStaleness();
    void setVeil(const QString& text);
    void showMoveout(const std::vector<double>& times);

    Workbench& bench_;
    QBoxLayout* overviews_;
    SectionsView* sections_;
    DetailTabs* details_;
    QToolBar* tools_;
    QTimer* staleDelay_;
    QString veil_;
    bool showsMoveout_ = false;
};

}  // namespace undertone
