#pragma once

// Drawings and images as the bytes of files. All of it may run in a job, and throws DataError.

#include <memory>

#include <QByteArray>
#include <QString>

class QImage;
class QSizeF;

namespace undertone {

struct Drawing;

/// What a file says about itself.
struct DocumentInfo {
    QString title;
    QString recipe;  ///< A recipe file's text.
};

/// Takes its pages one at a time. The recipe is in the XMP metadata, and attached as recipe.toml.
class PdfDocument {
public:
    PdfDocument(const QSizeF& millimetres, const DocumentInfo& info);
    ~PdfDocument();

    void addPage(const Drawing& page);
    QByteArray finish();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

QByteArray encodePdf(const Drawing& drawing, const DocumentInfo& info);
/// The recipe is the description.
QByteArray encodeSvg(const Drawing& drawing, const DocumentInfo& info);
/// The recipe is the text chunk "Recipe".
QByteArray encodePng(QImage image, const DocumentInfo& info);

}  // namespace undertone
