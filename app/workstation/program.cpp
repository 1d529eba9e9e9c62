#include "app/workstation/program.h"

#include <cstdio>

#include <QApplication>
#include <QIcon>
#include <QSettings>
#include <QTemporaryDir>
#include <QWidget>

#include "app/options/input_arguments.h"
#include "app/options/recipe_arguments.h"
#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/figures.h"
#include "app/workstation/shell/demos.h"
#include "app/workstation/shell/language.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/workstation.h"
#include "engine/core/text.h"
#include "engine/core/version.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

struct Call {
    Paths files;
    InputOptions input;
    RecipeArguments recipe;
    NoiseArguments noise;
    FigureArguments figures;
    bool demo = false;
    std::string theme;
    std::filesystem::path screenshot;
    bool force = false;

    bool isUnattended() const { return !screenshot.empty() || figures.given(); }
};

void declare(Arguments& arguments, Call& call) {
    arguments.add({"FILE", "", "Recordings or folders, which open as one record, or a project"}, call.files);
    arguments.add({"--demo", "", "Open a generated event"}, call.demo);
    call.recipe.addTo(arguments);
    call.noise.addTo(arguments);
    arguments.add({"--theme", "light|dark", "The colours of this run (default: as last chosen)"}, call.theme);
    arguments.add({"--screenshot", "OUT.png", "Save a picture of the finished window and exit; needs no display"},
                  call.screenshot);
    call.figures.addTo(arguments);
    arguments.add({"--force", "", "Replace an existing output"}, call.force);
    addInputOptions(arguments, call.input);
    arguments.setExamples(
        "  undertone --demo\n"
        "  undertone event.sgy -m wiener\n"
        "  undertone das.npy --rate 2000 --spacing 1 --screenshot das.png");
}

void validate(const Call& call) {
    if (call.demo && !call.files.empty()) {
        throw UsageError("Give either files or --demo, not both.");
    }
    if (!call.theme.empty() && call.theme != "light" && call.theme != "dark") {
        throw UsageError("There is no theme '" + call.theme + "'. Choose from: light, dark.");
    }
    if (!call.screenshot.empty()) {
        if (lowerCase(call.screenshot.extension().string()) != ".png") {
            throw UsageError("--screenshot writes PNG, so its file's name must end in .png.");
        }
        requireNotInput(call.screenshot, call.files);
        requireWritable(call.screenshot, call.force);
    }
    if (call.figures.given()) {
        call.figures.validate(call.files, call.force);
    }
}

/// Off screen, Qt warns of the desktop features that it misses, which nobody needs there.
void passSeriousMessages(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type == QtCriticalMsg || type == QtFatalMsg) {
        std::fprintf(stderr, "%s\n", qPrintable(text));
    }
}

void choosePlatform(const Call& call) {
    if (call.isUnattended()) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler(passSeriousMessages);
    }
#ifdef Q_OS_LINUX
    // Qt would abort, with a message about plugins.
    if (std::ranges::all_of(std::array{"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"}, qEnvironmentVariableIsEmpty)) {
        throw DataError("There is no display to open the window on. Use --screenshot OUT.png, or undertone-cli.");
    }
#endif
}

void openInputs(Workbench& bench, const Call& call) {
    if (!call.noise.file.empty() || !call.noise.window.empty()) {
        const auto chooseNoise = [&bench, &call] {
            bench.run(
                {.title = QCoreApplication::translate("Program", "Reading the noise")},
                [&call, archive = bench.record().archive()](const Progress&) {
                    return call.noise.resolve(*archive, call.input);
                },
                [&bench, &call](NoiseChoice noise) { bench.recipe().resetNoise(std::move(noise), call.noise.file); });
        };
        QObject::connect(&bench.record(), &RecordState::opened, &bench, chooseNoise, Qt::SingleShotConnection);
    }
    if (call.demo) {
        openDemo(bench);
    } else {
        bench.open(call.files, call.input);
    }
}

void finishUnattended(Workstation& workstation, const Call& call, const QString& error) {
    Workbench& bench = workstation.bench();
    bench.waitUntilSettled();
    if (const QString& fault = error.isEmpty() ? bench.preview().error() : error; !fault.isEmpty()) {
        throw DataError(fault.toStdString());
    }
    if (!call.screenshot.empty()) {
        const DocumentInfo info = documentInfo(bench, bench.record().source().title, bench.recipe().recipe());
        writeDocument(call.screenshot, encodePng(bench.window()->grab().toImage(), info), call.force);
    }
    if (call.figures.given()) {
        call.figures.run(workstation.figureSources(), call.force);
    }
}

}  // namespace

int runWorkstation(int argc, char** argv) {
    Call call;
    Arguments arguments("undertone", "A workstation to recover, find and review microseismic events.");
    declare(arguments, call);
    if (!arguments.parse(argc, argv)) {
        return 0;
    }
    validate(call);
    const Recipe recipe = call.recipe.resolve();
    choosePlatform(call);

    int programNameOnly = 1;
    const QApplication application(programNameOnly, argv);
    QApplication::setApplicationName("Undertone");
    QApplication::setApplicationVersion(QString::fromStdString(std::string(version())));
    QApplication::setDesktopFileName("undertone");
    QApplication::setWindowIcon(QIcon(":/resources/icons/undertone.svg"));

    // An unattended run looks the same for everyone, and leaves the user's settings alone.
    std::optional<QTemporaryDir> scratch;
    QSettings settings = call.isUnattended() ? QSettings(scratch.emplace().filePath("settings"), QSettings::IniFormat)
                                             : QSettings("undertone", "undertone");
    loadLanguage(settings);
    QString error;
    Workstation workstation(settings);
    Workbench& bench = workstation.bench();
    bench.setUnattended(call.isUnattended());
    QObject::connect(&bench, &Workbench::errorReported, &bench, [&error](const QString& text) { error = text; });
    if (!call.theme.empty()) {
        applyTheme(call.theme == "dark" ? ThemeKind::Dark : ThemeKind::Light);
    }
    bench.recipe().resetRecipe(recipe);
    if (!(call.recipe.methods.empty() && call.recipe.recipe.empty()) && !call.files.empty()) {
        bench.recipe().keepThroughNextOpen();
    }
    openInputs(bench, call);
    if (!call.isUnattended()) {
        bench.window()->show();
        return QApplication::exec();
    }
    bench.window()->resize(1366, 768);
    bench.window()->show();
    finishUnattended(workstation, call, error);
    return 0;
}

}  // namespace undertone
