#pragma once

#include <exception>
#include <filesystem>
#include <string>

#include <QString>

namespace undertone {

struct Axis;
class Message;

/// A label, title, help text or choice from the engine, in the user's language.
QString engineText(const std::string& text);
/// An error, warning or note from the engine, likewise, with fields and menus in place of the command line's flags.
QString engineText(const Message& message);
QString engineText(const std::exception& fault);

/// "Time (s)".
QString axisText(const Axis& axis);

/// A number to `digits` significant figures, without an exponent where it is of ordinary size. NaN gives a dash.
QString numberText(double value, int digits = 4);
/// A number with a fixed count of decimals. NaN gives a dash.
QString fixedText(double value, int decimals);

/// A tooltip that wraps, and shows `text` as it is even if it looks like markup.
QString plainTip(const QString& text);

QString pathText(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& text);

}  // namespace undertone
