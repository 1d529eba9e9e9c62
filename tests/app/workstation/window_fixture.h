#pragma once

#include <filesystem>
#include <memory>
#include <string_view>

#include <QStringList>
#include <gtest/gtest.h>

#include "app/workstation/workstation.h"
#include "tests/interface/input.h"
#include "tests/support/files.h"

namespace undertone::test {

/// A small generated event: 6 receivers of 3 components, 1,000 samples at 2 kHz.
Gather smallEvent();

/// The whole window, shown at 1366 × 768, with settings and a folder of its own.
class WindowTest : public testing::Test {
public:
    ~WindowTest() override;

protected:
    WindowTest();

    Workstation& workstation() const { return *workstation_; }
    Workbench& bench() const { return workstation_->bench(); }
    DenoiseWorkspace& denoise() const { return workstation_->denoise(); }
    QWidget& window() const { return *bench().window(); }
    const ScratchFolder& folder() const { return folder_; }
    /// Every error that the window has reported.
    const QStringList& errors() const { return errors_; }
    template <class T>
    T& find(const QString& name = {}) const {
        return child<T>(window(), name);
    }

    // Each of these returns once the window has settled.
    void settle() const { bench().waitUntilSettled(); }
    /// Makes a gather the record, with `methods` as the recipe.
    void openGather(const Gather& gather, std::string_view methods = "bandpass") const;
    /// Triggers the visible menu entry of that name. Throws if there is none, or it is disabled.
    void trigger(const QString& name) const;
    void press(const QKeySequence& keys) const;
    /// Answers the file dialog that is open.
    void chooseFile(const std::filesystem::path& path) const;
    /// Closes the window, and opens a new one with the same settings.
    void restart();

private:
    void start();

    ScratchFolder folder_;
    std::unique_ptr<QSettings> settings_;
    QStringList errors_;
    std::unique_ptr<Workstation> workstation_;
};

}  // namespace undertone::test
