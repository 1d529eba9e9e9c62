#pragma once

#include <vector>

#include <QCoreApplication>
#include <QDialog>

#include "engine/formats/waveforms/headers.h"

class QLineEdit;
class QPlainTextEdit;

namespace undertone {

class LatestJobRunner;
class Workbench;

/// What the file says about the selected channel. It stays open beside the window, and follows the selection.
class HeaderWindow : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(HeaderWindow)

public:
    explicit HeaderWindow(Workbench& bench);

private:
    void readHeaders();
    void showFields();

    Workbench& bench_;
    LatestJobRunner* runner_;
    QLineEdit* filter_;
    QPlainTextEdit* text_;
    std::vector<HeaderField> fields_;
};

}  // namespace undertone
