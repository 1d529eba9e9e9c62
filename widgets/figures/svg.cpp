// Drawings as SVG.
//
// QSvgGenerator cannot do this in Qt 6.4, the oldest that we support. It writes SVG Tiny 1.2, which has no clipping,
// and drops the painter's clip without a word, so a zoomed plot would run over its axes and its neighbours.

#include <QHash>
#include <QXmlStreamWriter>

#include "widgets/figures/documents.h"
#include "widgets/figures/drawing.h"
#include "widgets/figures/encoding.h"

namespace undertone {
namespace {

/// With a palette if it has few enough colours, as a picture through a colour map has. That halves its PNG.
QImage withPalette(const QImage& image) {
    const QImage full = image.convertToFormat(QImage::Format_ARGB32);
    QImage indexed(full.size(), QImage::Format_Indexed8);
    QList<QRgb> palette;
    QHash<QRgb, qsizetype> places;
    for (int y = 0; y < full.height(); ++y) {
        const auto* colours = reinterpret_cast<const QRgb*>(full.constScanLine(y));
        uchar* indices = indexed.scanLine(y);
        for (int x = 0; x < full.width(); ++x) {
            const qsizetype place = places.value(colours[x], palette.size());
            if (place == 256) {
                return image;
            }
            if (place == palette.size()) {
                places.insert(colours[x], place);
                palette.append(colours[x]);
            }
            indices[x] = static_cast<uchar>(place);
        }
    }
    indexed.setColorTable(palette);
    return indexed;
}

QString numberList(const QList<double>& numbers) {
    QStringList texts;
    for (const double number : numbers) {
        texts.append(QString::number(number, 'g', 7));
    }
    return texts.join(' ');
}

/// In relative steps, which are short.
QString pathData(const QPainterPath& path) {
    QString data;
    QPoint from;
    char command = 0;
    for (int index = 0; index < path.elementCount();) {
        const QPainterPath::Element first = path.elementAt(index);
        const char next = first.isMoveTo() ? 'm' : (first.isLineTo() ? 'l' : 'c');
        data += QLatin1Char(next == command && next != 'm' ? ' ' : next);
        command = next;
        QPoint to;
        for (int point = 0; point < (first.isCurveTo() ? 3 : 1); ++point) {
            to = QPointF(path.elementAt(index++)).toPoint();
            data += QLatin1String(point > 0 ? " " : "") + QString::number(to.x() - from.x()) + ',' +
                    QString::number(to.y() - from.y());
        }
        from = to;
    }
    return path.elementCount() > 2 && from == QPointF(path.elementAt(0)).toPoint() ? data + 'z' : data;
}

class SvgMarks {
public:
    explicit SvgMarks(QXmlStreamWriter& xml) : xml_(xml) {}

    void clipTo(const QRect& clip) {
        if (clip == clip_) {
            return;
        }
        if (!std::exchange(clip_, clip).isNull()) {
            xml_.writeEndElement();
        }
        if (!clip.isNull()) {
            const QString name = QString("clip%1").arg(++clips_);
            xml_.writeStartElement("clipPath");
            xml_.writeAttribute("id", name);
            startBox("rect", clip);
            xml_.writeEndElement();
            xml_.writeStartElement("g");
            xml_.writeAttribute("clip-path", "url(#" + name + ")");
        }
    }

    void operator()(const Drawing::Shape& shape) const {
        xml_.writeEmptyElement("path");
        if (shape.brush.style() != Qt::NoBrush) {
            xml_.writeAttribute("fill", shape.brush.color().name());
            xml_.writeAttribute("fill-rule", shape.path.fillRule() == Qt::WindingFill ? "nonzero" : "evenodd");
            if (!shape.brush.isOpaque()) {
                xml_.writeAttribute("fill-opacity", QString::number(shape.brush.color().alphaF(), 'g', 3));
            }
        }
        if (shape.pen.style() != Qt::NoPen) {
            writeStroke(shape.pen);
        }
        xml_.writeAttribute("d", pathData(shape.path));
    }

    void operator()(const Drawing::Picture& picture) const {
        startBox("image", picture.area);
        xml_.writeAttribute("preserveAspectRatio", "none");
        xml_.writeAttribute("xlink:href", "data:image/png;base64," +
                                              QString::fromLatin1(pngBytes(withPalette(picture.image)).toBase64()));
    }

    void operator()(const Drawing::Text& text) const {
        const QTransform& at = text.place;
        xml_.writeStartElement("text");
        xml_.writeAttribute("transform",
                            "matrix(" + numberList({at.m11(), at.m12(), at.m21(), at.m22(), at.dx(), at.dy()}) + ")");
        xml_.writeAttribute("font-family", text.font.family() + ", sans-serif");
        xml_.writeAttribute("font-size", QString::number(text.font.pixelSize()));
        xml_.writeAttribute("font-weight", text.font.bold() ? "bold" : "normal");
        xml_.writeAttribute("fill", text.colour.name());
        xml_.writeAttribute("xml:space", "preserve");
        xml_.writeCharacters(xmlCharacters(text.text));
        xml_.writeEndElement();
    }

    void startBox(const QString& element, const QRectF& box) const {
        xml_.writeEmptyElement(element);
        xml_.writeAttribute("x", QString::number(box.x()));
        xml_.writeAttribute("y", QString::number(box.y()));
        xml_.writeAttribute("width", QString::number(box.width()));
        xml_.writeAttribute("height", QString::number(box.height()));
    }

private:
    void writeStroke(const QPen& pen) const {
        xml_.writeAttribute("stroke", pen.color().name());
        xml_.writeAttribute("stroke-width", QString::number(pen.widthF()));
        if (pen.capStyle() != Qt::FlatCap) {
            xml_.writeAttribute("stroke-linecap", pen.capStyle() == Qt::RoundCap ? "round" : "square");
        }
        if (pen.style() != Qt::SolidLine) {
            QList<double> dashes = pen.dashPattern();
            std::ranges::for_each(dashes, [&](double& length) { length *= pen.widthF(); });
            xml_.writeAttribute("stroke-dasharray", numberList(dashes));
        }
    }

    QXmlStreamWriter& xml_;
    QRect clip_;
    int clips_ = 0;
};

}  // namespace

QByteArray encodeSvg(const Drawing& drawing, const DocumentInfo& info) {
    const QSizeF dots = drawing.millimetres * Drawing::dotsPerMillimetre;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(0);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeAttribute("xmlns", "http://www.w3.org/2000/svg");
    xml.writeAttribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    xml.writeAttribute("width", QString::number(drawing.millimetres.width()) + "mm");
    xml.writeAttribute("height", QString::number(drawing.millimetres.height()) + "mm");
    xml.writeAttribute("viewBox", numberList({0, 0, dots.width(), dots.height()}));
    xml.writeAttribute("fill", "none");
    xml.writeAttribute("stroke-linejoin", "bevel");
    xml.writeTextElement("title", xmlCharacters(info.title));
    xml.writeTextElement("desc", xmlCharacters(info.recipe));

    SvgMarks marks(xml);
    marks.startBox("rect", {QPointF(), dots});
    xml.writeAttribute("fill", "#ffffff");
    for (const Drawing::Mark& mark : drawing.marks) {
        marks.clipTo(mark.clip);
        std::visit(marks, mark.what);
    }
    xml.writeEndDocument();
    if (xml.hasError()) {
        failToEncode("SVG");
    }
    return bytes;
}

}  // namespace undertone
