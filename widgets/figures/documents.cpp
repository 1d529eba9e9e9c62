#include "widgets/figures/documents.h"

#include <optional>

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include "engine/core/version.h"
#include "widgets/figures/drawing.h"
#include "widgets/figures/encoding.h"

namespace undertone {
namespace {

QString creatorName() {
    return "Undertone " + QString::fromStdString(std::string(version()));
}

QByteArray xmpOf(const DocumentInfo& info) {
    const auto entry = [](const QString& name, const QString& text) {
        return QString(R"(<dc:%1><rdf:Alt><rdf:li xml:lang="x-default">%2</rdf:li></rdf:Alt></dc:%1>)")
            .arg(name, xmlCharacters(text).toHtmlEscaped());
    };
    return QString(R"(<?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?><x:xmpmeta xmlns:x="adobe:ns:meta/">)"
                   R"(<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">)"
                   R"(<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/">%1%2)"
                   R"(</rdf:Description></rdf:RDF></x:xmpmeta><?xpacket end="r"?>)")
        .arg(entry("title", info.title), entry("description", info.recipe))
        .toUtf8();
}

struct PdfMarks {
    QPainter& painter;

    void operator()(const Drawing::Shape& shape) const {
        painter.setPen(shape.pen);
        painter.setBrush(shape.brush);
        painter.drawPath(shape.path);
    }
    void operator()(const Drawing::Picture& picture) const { painter.drawImage(picture.area, picture.image); }
    void operator()(const Drawing::Text& text) const {
        // A strategy of its own keeps the font apart in Qt's cache. Otherwise plots would be told its size in
        // points on this device, and derive tiny fonts from that.
        QFont font = text.font;
        font.setStyleStrategy(static_cast<QFont::StyleStrategy>(font.styleStrategy() | QFont::PreferOutline));
        painter.setTransform(text.place);
        painter.setFont(font);
        painter.setPen(text.colour);
        painter.drawText(QPointF(), text.text);
        painter.resetTransform();
    }
};

}  // namespace

struct PdfDocument::Parts {
    QBuffer bytes;
    std::optional<QPdfWriter> writer;
    QPainter painter;
    bool hasPage = false;
};

PdfDocument::PdfDocument(const QSizeF& millimetres, const DocumentInfo& info) : parts_(std::make_unique<Parts>()) {
    parts_->bytes.open(QIODevice::WriteOnly);
    QPdfWriter& writer = parts_->writer.emplace(&parts_->bytes);
    writer.setResolution(Drawing::dotsPerInch);
    writer.setPageSize(QPageSize(millimetres, QPageSize::Millimeter, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    writer.setTitle(info.title);
    writer.setCreator(creatorName());
    writer.setDocumentXmpMetadata(xmpOf(info));
    writer.addFileAttachment("recipe.toml", info.recipe.toUtf8());
    if (!parts_->painter.begin(&writer)) {
        failToEncode("PDF");
    }
    parts_->painter.setRenderHint(QPainter::LosslessImageRendering);
}

PdfDocument::~PdfDocument() = default;

void PdfDocument::addPage(const Drawing& page) {
    if (std::exchange(parts_->hasPage, true) && !parts_->writer->newPage()) {
        failToEncode("PDF");
    }
    QPainter& painter = parts_->painter;
    QRect clip;
    for (const Drawing::Mark& mark : page.marks) {
        if (mark.clip != std::exchange(clip, mark.clip)) {
            painter.setClipRect(clip, clip.isNull() ? Qt::NoClip : Qt::ReplaceClip);
        }
        std::visit(PdfMarks{painter}, mark.what);
    }
    painter.setClipping(false);
}

QByteArray PdfDocument::finish() {
    if (!parts_->painter.end()) {
        failToEncode("PDF");
    }
    return parts_->bytes.data();
}

QByteArray encodePdf(const Drawing& drawing, const DocumentInfo& info) {
    PdfDocument document(drawing.millimetres, info);
    document.addPage(drawing);
    return document.finish();
}

QByteArray encodePng(QImage image, const DocumentInfo& info) {
    image.setText("Title", info.title);
    image.setText("Software", creatorName());
    image.setText("Recipe", info.recipe);
    return pngBytes(image);
}

}  // namespace undertone
