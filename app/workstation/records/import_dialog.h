#pragma once

#include <QCoreApplication>
#include <QDialog>

#include "app/workstation/shell/workbench.h"

class QLabel;
class QPushButton;

namespace undertone {

class ImportForm;
class LatestJobRunner;
class SectionPlot;

/// Sets the input options beside a preview that follows them, and opens the record. It deletes itself on closing.
class ImportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ImportDialog)

public:
    ImportDialog(Workbench& bench, Paths paths, const InputOptions& options);

    void accept() override;

private:
    struct Reading;

    static Reading readStart(const Paths& paths, const InputOptions& options, const Progress& progress);
    void arrange();
    void readAgain();
    void showReading(const Reading& reading);
    void showMessage(const QString& text, bool blocks);

    Workbench& bench_;
    Paths paths_;
    LatestJobRunner* runner_;
    ImportForm* form_;
    SectionPlot* section_;
    QLabel* summary_;
    QLabel* message_;
    QPushButton* open_ = nullptr;
    ArchivePtr archive_;  ///< Null unless it was opened with the options on show.
    std::optional<ChoiceNeeded::Kind> asked_;
    bool opensWhenRead_ = false;
};

/// Asks for a table of stations or StationXML.
FileRequest geometryRequest();

}  // namespace undertone
