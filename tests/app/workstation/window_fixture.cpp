#include "tests/app/workstation/window_fixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QTimer>

#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "engine/quality/synthetic.h"
#include "widgets/text.h"

namespace undertone::test {

Gather smallEvent() {
    return synthesise({.receivers = 6, .samples = 1000, .snr = 0}).noisy;
}

WindowTest::WindowTest() {
    // Qt's file dialog keeps settings of its own.
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, pathText(folder_ / "config"));
    start();
}

WindowTest::~WindowTest() = default;

void WindowTest::openGather(const Gather& gather, std::string_view methods) const {
    bench().recipe().resetRecipe(recipeOf(methods));
    bench().record().open({.title = "test", .archive = archiveOf(gather)});
    settle();
}

void WindowTest::trigger(const QString& name) const {
    for (QAction* action : window().findChildren<QAction*>(name)) {
        if (action->isVisible() && action->isEnabled()) {
            action->trigger();
            settle();
            return;
        }
    }
    throw std::runtime_error("There is no enabled command named '" + name.toStdString() + "'.");
}

void WindowTest::press(const QKeySequence& keys) const {
    pressKeys(window(), keys);
    settle();
}

void WindowTest::chooseFile(const std::filesystem::path& path) const {
    auto& dialog = find<QFileDialog>();
    child<QLineEdit>(dialog, "fileNameEdit").setText(pathText(path));
    QTimer::singleShot(0, &dialog, [&dialog] {
        if (const auto* replace = dialog.findChild<QMessageBox*>()) {
            replace->button(QMessageBox::Yes)->click();
        }
    });
    static_cast<QDialog&>(dialog).accept();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    window().activateWindow();
    settle();
}

void WindowTest::restart() {
    window().close();
    workstation_.reset();
    settings_.reset();
    start();
}

void WindowTest::start() {
    settings_ = std::make_unique<QSettings>(pathText(folder_ / "config/undertone.ini"), QSettings::IniFormat);
    workstation_ = std::make_unique<Workstation>(*settings_);
    QObject::connect(&bench(), &Workbench::errorReported, [this](const QString& text) { errors_.append(text); });
    showAt(window(), 1366, 768);
}

}  // namespace undertone::test
