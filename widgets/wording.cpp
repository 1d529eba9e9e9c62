#include "widgets/wording.h"

#include <algorithm>

#include <QCoreApplication>

#include "engine/core/diagnostics.h"
#include "engine/formats/input_option_table.h"
#include "widgets/text.h"

namespace undertone {
namespace {

struct WindowWords {
    Q_DECLARE_TR_FUNCTIONS(WindowWords)
};

QString quotedOption(std::string_view key) {
    const QString label = optionLabel(key);
    return WindowWords::tr("“%1”").arg(label.isEmpty() ? QString::fromStdString(std::string(key)) : label);
}

struct WindowAdvice {
    QString text;
    bool isImportOption = false;
};

WindowAdvice windowAdvice(Remedy remedy) {
    const auto importing = [](const QString& text, const auto&... keys) {
        return WindowAdvice{text.arg(quotedOption(keys)...), true};
    };
    switch (remedy) {
    case Remedy::None:
        break;
    case Remedy::GiveRate:
        return importing(WindowWords::tr("Give it as %1 in the import options."), "rate");
    case Remedy::ChooseRate:
        return importing(WindowWords::tr("In the import options, keep one with %1, or bring them all to one with %2."),
                         "select-rate", "resample");
    case Remedy::Resample:
        return importing(WindowWords::tr("%1 in File ▸ Change import options interpolates them instead."), "resample");
    case Remedy::OpenOneRecord:
        return importing(WindowWords::tr("%1 in File ▸ Change import options opens one alone."), "record");
    case Remedy::TakePart:
        return importing(WindowWords::tr("Take a part with %1 and %2, %3 or %4 in the import options."), "start", "end",
                         "record", "channels");
    case Remedy::TakeShorterTime:
        return importing(WindowWords::tr("Take a part with %1 and %2, or %3, in File ▸ Change import options."),
                         "start", "end", "record");
    case Remedy::GiveLayout:
        return importing(WindowWords::tr("Say how its traces form receivers with %1 and %2 in the import options."),
                         "layout", "components");
    case Remedy::GiveRecordTraces:
        return importing(WindowWords::tr("Say how many make a record with %1 in the import options."), "record-traces");
    case Remedy::GiveGeometryUnit:
        return importing(WindowWords::tr("Or choose %1 in the import options."), "geometry-unit");
    case Remedy::ReplaceFile:
        return {WindowWords::tr("Choose another name, or save again and agree to replace it.")};
    case Remedy::RestartBatch:
        return {WindowWords::tr("Start the batch again with “Discard an earlier batch” ticked.")};
    case Remedy::MoveOrRestartBatch:
        return {WindowWords::tr("Choose another folder, or start again with “Discard an earlier batch” ticked.")};
    case Remedy::RestoreOrRestartBatch:
        return {WindowWords::tr(
            "Restore it, choose another folder, or start again with “Discard an earlier batch” ticked.")};
    case Remedy::GiveOrigin:
        return {WindowWords::tr(
            "To put them where they belong, choose Events ▸ Load receiver positions with a table in latitude and "
            "longitude.")};
    case Remedy::ConvertCoordinates:
        return {WindowWords::tr(
            "First locate the local ones in a project of their own, after Events ▸ Load receiver positions with a "
            "table in latitude and longitude.")};
    }
    return {};
}

}  // namespace

QString optionLabel(std::string_view key) {
    const SettingList& options = inputOptionTable().settings();
    const auto found = std::ranges::find(options, key, &Setting::key);
    return found == options.end() ? QString() : axisText({.label = found->label, .unit = found->unit});
}

QString remedyText(Remedy remedy) {
    return windowAdvice(remedy).text;
}

bool advisesImportOptions(const Message& message) {
    return std::ranges::any_of(message.remedies(), [](Remedy remedy) { return windowAdvice(remedy).isImportOption; });
}

const Wording& windowWording() {
    static constexpr Wording wording{
        .translate =
            [](const std::string& english) {
                return QCoreApplication::translate("Engine", english.c_str()).toStdString();
            },
        .option = [](const std::string& key) { return quotedOption(key).toStdString(); },
        .remedy = [](Remedy remedy) { return remedyText(remedy).toStdString(); }};
    return wording;
}

}  // namespace undertone
