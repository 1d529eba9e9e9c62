#include "app/workstation/shell/language.h"

#include <array>
#include <utility>
#include <vector>

#include <QActionGroup>
#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QMenu>
#include <QPointer>
#include <QSettings>
#include <QTranslator>

#include "app/workstation/shell/workbench.h"

namespace undertone {
namespace {

struct Language {
    Q_DECLARE_TR_FUNCTIONS(Language)

public:
    const char* code;
    const char* name;  ///< In the language itself, so that it can be found from any other.
};

constexpr std::array<Language, 3> languages{
    {{"en", "English"}, {"es", "Español (traducido por un modelo)"}, {"zh_CN", "简体中文（模型翻译）"}}};

/// The first of the system's languages that we have.
QString systemLanguage() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        for (const Language& language : languages) {
            if (QLocale(name).language() == QLocale(language.code).language()) {
                return language.code;
            }
        }
    }
    return languages.front().code;
}

}  // namespace

void loadLanguage(const QSettings& settings) {
    QCoreApplication* application = QCoreApplication::instance();
    // The application owns them, and may have gone since the last call.
    static std::vector<QPointer<QTranslator>> installed;
    for (const QPointer<QTranslator>& translator : std::exchange(installed, {})) {
        delete translator.data();
    }
    const QString code = settings.value("language", systemLanguage()).toString();
    const auto install = [&](QTranslator* translator, const QString& stem) {
        installed.emplace_back(translator);
        if (translator->load(stem + code)) {
            QCoreApplication::installTranslator(translator);
        }
    };
    if (code != languages.front().code) {
        install(new QTranslator(application), ":/translations/undertone_");
    }
    // Qt's own, for its dialogs and buttons.
    install(new QTranslator(application), QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_");
}

void installLanguage(Workbench& bench) {
    QMenu* menu = bench.menu(Menu::View)->addMenu(Language::tr("Lan&guage"));
    auto* group = new QActionGroup(menu);
    const auto add = [&](const QString& code, const QString& name) {
        QAction* action = menu->addAction(name, menu, [&bench, code] {
            if (code.isEmpty()) {
                bench.settings().remove("language");
            } else {
                bench.settings().setValue("language", code);
            }
            bench.reportWarning(Language::tr("The language changes when Undertone next starts."));
        });
        action->setObjectName("language-" + code);
        action->setCheckable(true);
        action->setChecked(code == bench.settings().value("language").toString());
        group->addAction(action);
    };
    add({}, Language::tr("As the system"));
    for (const Language& language : languages) {
        add(language.code, language.name);
    }
}

}  // namespace undertone
