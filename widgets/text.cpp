#include "widgets/text.h"

#include <cmath>

#include <QCoreApplication>
#include <QFile>

#include "engine/core/diagnostics.h"
#include "engine/core/error.h"
#include "widgets/wording.h"

namespace undertone {

QString engineText(const std::string& text) {
    return QCoreApplication::translate("Engine", text.c_str());
}

QString engineText(const Message& message) {
    return QString::fromStdString(message.text(windowWording()));
}

QString engineText(const std::exception& fault) {
    return engineText(messageOf(fault));
}

QString axisText(const Axis& axis) {
    const QString label = engineText(axis.label);
    return axis.unit.empty() ? label : QString("%1 (%2)").arg(label, engineText(axis.unit));
}

QString numberText(double value, int digits) {
    if (!std::isfinite(value)) {
        return "–";
    }
    const bool large = std::abs(value) >= std::pow(10, digits - 1) && std::abs(value) < 1e7;
    return large ? QString::number(value, 'f', 0) : QString::number(value, 'g', digits);
}

QString fixedText(double value, int decimals) {
    return std::isfinite(value) ? QString::number(value, 'f', decimals) : "–";
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QString pathText(const std::filesystem::path& path) {
    return QFile::decodeName(path.c_str());
}

std::filesystem::path toPath(const QString& text) {
    return QFile::encodeName(text).toStdString();
}

}  // namespace undertone
