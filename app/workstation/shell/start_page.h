#pragma once

#include <QCoreApplication>
#include <QWidget>

class QBoxLayout;

namespace undertone {

class Workbench;

/// What the window shows until something is open: files, demos and recent work.
class StartPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StartPage)

public:
    explicit StartPage(Workbench& bench);

    void addDemo(QAction* action, const QString& help);

private:
    QBoxLayout* makeBanner();
    void listRecent();

    Workbench& bench_;
    QBoxLayout* demos_;
    QBoxLayout* recent_;
};

}  // namespace undertone
