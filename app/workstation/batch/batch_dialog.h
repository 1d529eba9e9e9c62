#pragma once

#include <functional>

#include <QCoreApplication>
#include <QDialog>

#include "app/workstation/shell/workbench.h"
#include "engine/batch/batch.h"
#include "engine/store/project.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace undertone {

class ChannelState;

struct BatchRequest {
    std::filesystem::path folder;
    BatchSpec spec;
    std::filesystem::path model;  ///< If set, this table takes the place of the spec's model.
    bool restart = false;
};

/// Asks what to apply the window's settings to, and where the results go. It deletes itself on closing.
class BatchDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(BatchDialog)

public:
    /// `settings` say where the receivers are, and how events are detected, picked and located.
    BatchDialog(Workbench& bench, const ChannelState& channels, PipelineSettings settings);

    BatchRequest request() const;

private:
    void addInputs();
    void addSteps();
    void addOutput();
    QCheckBox* makeBox(const QString& name, const QString& text, const QString& help, bool checked);
    QLineEdit* makeField(const QString& name, const QString& label, const QString& help, const QString& placeholder);
    QWidget* makeChooser(const QString& name, const QString& text, const FileRequest& request,
                         const std::function<void(const Paths&)>& then);
    void addRow(const QString& label, std::initializer_list<QWidget*> widgets);
    void setInputs(const Paths& paths);
    /// Empty if the batch can start.
    QString whatLacks() const;
    void showChoices();

    Workbench& bench_;
    const ChannelState& channels_;
    PipelineSettings settings_;
    Paths inputs_;
    QFormLayout* form_;
    QLineEdit* inputNames_ = nullptr;
    QLineEdit* start_ = nullptr;
    QLineEdit* end_ = nullptr;
    QCheckBox* eachFile_ = nullptr;
    QCheckBox* denoise_ = nullptr;
    QCheckBox* save_ = nullptr;
    QComboBox* format_ = nullptr;
    QCheckBox* detect_ = nullptr;
    QCheckBox* pick_ = nullptr;
    QCheckBox* locate_ = nullptr;
    QLineEdit* model_ = nullptr;
    QLineEdit* folder_ = nullptr;
    QCheckBox* restart_ = nullptr;
    QLabel* hint_ = nullptr;
    QPushButton* run_ = nullptr;
};

}  // namespace undertone
