#pragma once

// What the writers of PDF, SVG and PNG share.

#include <QByteArray>
#include <QString>

class QImage;

namespace undertone {

[[noreturn]] void failToEncode(const QString& format);
/// XML has no way to write control characters, not even escaped.
QString xmlCharacters(QString text);
QByteArray pngBytes(const QImage& image);

}  // namespace undertone
