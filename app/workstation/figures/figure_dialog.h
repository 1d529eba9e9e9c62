#pragma once

#include <QCoreApplication>
#include <QDialog>
#include <QPointer>

#include "app/workstation/figures/figure_sources.h"
#include "widgets/figures/figure.h"

class QLabel;
class QListWidget;
class QPushButton;
class QSettings;
class QTimer;

namespace undertone {

class FigureForm;

/// The style that the dialog was last left with, but for the title.
FigureStyle storedFigureStyle(const QSettings& settings);

/// Chooses views and a style, previews the figure, and saves or copies it. It deletes itself when it closes.
class FigureDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(FigureDialog)

public:
    explicit FigureDialog(const FigureSources& sources);

    void done(int result) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void listViews();
    void arrange();
    QStringList chosenNames() const;
    void moveView(int rows);
    void invalidate();
    void advance();
    void showPreview();
    void save();
    void copy();

    FigureSources sources_;
    Workbench& bench_;
    QListWidget* views_;
    FigureForm* form_;
    QLabel* preview_;
    QLabel* caption_;
    QPushButton* save_;
    QPushButton* copy_;
    QTimer* poll_;
    QStringList revealed_;
    bool wasIdle_ = false;
    /// What the window showed before views were brought up.
    QWidget* workspace_;
    QPointer<QWidget> tab_;
};

}  // namespace undertone
