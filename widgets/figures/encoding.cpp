#include "widgets/figures/encoding.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>

#include "engine/core/error.h"

namespace undertone {

void failToEncode(const QString& format) {
    throw DataError(QCoreApplication::translate("Documents", "The %1 could not be made. Try a smaller size.")
                        .arg(format)
                        .toStdString());
}

QString xmlCharacters(QString text) {
    for (QChar& character : text) {
        if ((character < u' ' && character != u'\n' && character != u'\t') || character.unicode() >= 0xfffe) {
            character = u' ';
        }
    }
    return text;
}

QByteArray pngBytes(const QImage& image) {
    QBuffer png;
    if (!image.save(&png, "PNG")) {
        failToEncode("PNG");
    }
    return png.data();
}

}  // namespace undertone
