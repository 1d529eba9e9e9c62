#include "widgets/figures/drawing.h"

#include <cmath>
#include <utility>

#include <QGuiApplication>
#include <QPaintEngine>
#include <QPainter>
#include <QScreen>

namespace undertone {
namespace {

/// Noise compresses to about 1.5 bytes a pixel, so this keeps a page under 5 MB.
constexpr double mostPixels = 2.6e6;
/// What a line of no width, one pixel on any device, becomes on paper.
constexpr double hairline = 0.6;

/// A PDF holds a translucent line as its outline, at many times the size.
QColor onWhite(const QColor& colour) {
    const auto blend = [alpha = colour.alphaF()](float part) { return std::lerp(1.0F, part, alpha); };
    return QColor::fromRgbF(blend(colour.redF()), blend(colour.greenF()), blend(colour.blueF()));
}

}  // namespace

void limitPictures(Drawing& drawing, int dpi) {
    std::vector<std::pair<QImage*, QSizeF>> wanted;
    double pixels = 0;
    for (Drawing::Mark& mark : drawing.marks) {
        if (auto* picture = std::get_if<Drawing::Picture>(&mark.what)) {
            const QSizeF size = (picture->area.size() * dpi / Drawing::dotsPerInch).boundedTo(picture->image.size());
            wanted.emplace_back(&picture->image, size);
            pixels += size.width() * size.height();
        }
    }
    const double share = std::sqrt(mostPixels / std::max(pixels, mostPixels));
    for (const auto& [image, size] : wanted) {
        // Averaging would pale the oscillations, and make colours that are not on the bar.
        *image =
            image->scaled((size * share).toSize().expandedTo({1, 1}), Qt::IgnoreAspectRatio, Qt::FastTransformation);
    }
}

class DrawingRecorder::Engine : public QPaintEngine {
public:
    explicit Engine(double dotsPerUnit)
        : QPaintEngine(AllFeatures), toDots_(QTransform::fromScale(dotsPerUnit, dotsPerUnit)) {}

    std::vector<Drawing::Mark> take() { return std::exchange(marks_, {}); }

    Type type() const override { return User; }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    // Each mark asks the painter for its state.
    void updateState(const QPaintEngineState& /*state*/) override {}

    void drawPath(const QPainterPath& path) override { addShape(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.setFillRule(mode == WindingMode ? Qt::WindingFill : Qt::OddEvenFill);
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode) {
            path.closeSubpath();
        }
        addShape(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

    void drawImage(const QRectF& area, const QImage& image, const QRectF& part,
                   Qt::ImageConversionFlags /*flags*/) override {
        marks_.push_back({Drawing::Picture{placing().mapRect(area), image.copy(part.toRect())}, clip()});
    }

    void drawPixmap(const QRectF& area, const QPixmap& pixmap, const QRectF& part) override {
        drawImage(area, pixmap.toImage(), part, Qt::AutoColor);
    }

    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        QFont font = item.font();
        const QFontInfo actual(font);
        const int pixels = actual.pixelSize();
        font.setFamily(actual.family());
        font.setPixelSize(pixels);
        const QTransform place = QTransform::fromTranslate(start.x(), start.y()) * placing();
        marks_.push_back({Drawing::Text{place, item.text(), font, onWhite(painter()->pen().color())}, clip()});
    }

private:
    QTransform placing() const { return painter()->combinedTransform() * toDots_; }

    QRect clip() const {
        return painter()->hasClipping() ? placing().mapRect(painter()->clipBoundingRect()).toRect() : QRect();
    }

    void addShape(const QPainterPath& given, const QBrush& brush) {
        QPainterPath path = placing().map(given);
        for (int index = 0; index < path.elementCount(); ++index) {
            const QPainterPath::Element corner = path.elementAt(index);
            path.setElementPositionAt(index, std::round(corner.x), std::round(corner.y));
        }
        QPen pen = painter()->pen();
        const double scale = pen.isCosmetic() ? toDots_.m11() : std::sqrt(std::abs(placing().determinant()));
        pen.setWidthF(std::max(std::round((pen.widthF() > 0 ? pen.widthF() : hairline) * scale), 1.0));
        pen.setCosmetic(false);
        pen.setColor(onWhite(pen.color()));
        if (!path.isEmpty()) {
            marks_.push_back({Drawing::Shape{path, pen, brush}, clip()});
        }
    }

    QTransform toDots_;
    std::vector<Drawing::Mark> marks_;
};

DrawingRecorder::DrawingRecorder(const QSizeF& millimetres, double unit)
    : millimetres_(millimetres), unit_(unit), engine_(std::make_unique<Engine>(unit * Drawing::dotsPerMillimetre)) {}

DrawingRecorder::~DrawingRecorder() = default;

Drawing DrawingRecorder::take() {
    return {millimetres_, engine_->take()};
}

QPaintEngine* DrawingRecorder::paintEngine() const {
    return engine_.get();
}

int DrawingRecorder::metric(PaintDeviceMetric which) const {
    switch (which) {
    case PdmWidth:
        return qRound(millimetres_.width() / unit_);
    case PdmHeight:
        return qRound(millimetres_.height() / unit_);
    case PdmWidthMM:
        return qRound(millimetres_.width());
    case PdmHeightMM:
        return qRound(millimetres_.height());
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return qRound(QGuiApplication::primaryScreen()->logicalDotsPerInchY());
    case PdmDepth:
        return 32;
    case PdmDevicePixelRatioScaled:
        return qRound(devicePixelRatioFScale());
    default:
        return 1;
    }
}

}  // namespace undertone
