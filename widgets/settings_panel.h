#pragma once

#include <filesystem>
#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "engine/core/settings.h"

namespace undertone {

class ParameterPanel;

/// Lets the user choose a file, and calls its argument with it.
using FileChooser = std::function<void(std::function<void(const std::filesystem::path&)>)>;

/// Controls for typed settings: sliders for the numbers, and a line of text for each of the others. Controls are named
/// after their keys.
class SettingsPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SettingsPanel)

public:
    /// Frequencies end at the Nyquist frequency of `rate`.
    SettingsPanel(SettingList settings, SettingValues values, double rate, FileChooser chooseFile);

    const SettingValues& values() const { return values_; }
    /// What the stage chose for the numbers that are left to it.
    void setAutomatic(const Values& automatic);

private:
    QWidget* lineFor(const Setting& setting);

    SettingList settings_;
    SettingValues values_;
    FileChooser chooseFile_;
    ParameterPanel* numbers_;
};

}  // namespace undertone
