#include "app/workstation/shell/language.h"

#include <QAction>
#include <QSettings>

#include "engine/detect/detect.h"
#include "engine/quality/synthetic.h"
#include "tests/app/workstation/window_fixture.h"
#include "tests/support/records.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

using LanguageTest = WindowTest;

TEST_F(LanguageTest, TheChoiceReachesTheWindowAndTheEnginesLabels) {
    const QString english = find<QAction>("manual").text();
    find<QAction>("language-zh_CN").trigger();
    loadLanguage(bench().settings());
    restart();
    EXPECT_NE(find<QAction>("manual").text(), english);
    EXPECT_EQ(engineText("Frequency"), "频率");
    EXPECT_TRUE(find<QAction>("language-zh_CN").isChecked());

    find<QAction>("language-en").trigger();
    loadLanguage(bench().settings());
    EXPECT_EQ(engineText("Frequency"), "Frequency");
}

/// What the window shows for the error that `work` throws.
QString shownError(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return engineText(error);
    }
    return {};
}

TEST_F(LanguageTest, TheEnginesMessagesAreTranslatedAroundTheirValues) {
    find<QAction>("language-es").trigger();
    loadLanguage(bench().settings());
    EXPECT_EQ(shownError([] { findDetector("this record"); }).toStdString(),
              "No existe el detector 'this record'. Elija entre: auto, stalta, radon, hosvd, migration.");
    EXPECT_EQ(
        shownError([] { denoised(synthesise({}).noisy.slice({0, 20}), "spectral-wiener"); }).toStdString(),
        "spectral-wiener no puede ejecutarse sobre este registro. Necesita al menos 64 muestras (0.032 s), pero la "
        "ventana tiene 20. Elija una más larga.");
    const std::filesystem::path empty = folder().write("J. Smith: {} %2 the file is empty", "");
    EXPECT_EQ(shownError([&] { openArchive({empty}); }).toStdString(),
              "No se puede leer " + empty.string() + ": el archivo está vacío.");
    EXPECT_EQ(engineText(Message("Apex {:g}", 0.5)).toStdString(), "Ápice 0.5");
    EXPECT_EQ(engineText(Message("Byte order")).toStdString(), "Orden de bytes");
    EXPECT_EQ(engineText(Message::verbatim("Byte order")), "Byte order");
    EXPECT_EQ(shownError([&] { openArchive({empty}, {.record = 0}); }).toStdString(),
              "«Registro» admite un número entero igual o mayor que 1, no '0'.");
    find<QAction>("language-en").trigger();
    loadLanguage(bench().settings());
}

}  // namespace
}  // namespace undertone::test
