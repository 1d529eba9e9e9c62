#include <cstdio>

#include <QApplication>
#include <gtest/gtest.h>

#include "widgets/theme.h"

namespace {

void passMessage(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
    if (!text.startsWith("This plugin does not support") && !text.contains("XDG_RUNTIME_DIR")) {
        std::fprintf(stderr, "%s\n", qPrintable(text));
    }
}

}  // namespace

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qInstallMessageHandler(passMessage);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    undertone::applyTheme(undertone::ThemeKind::Light);
    return RUN_ALL_TESTS();
}
