#pragma once

#include <memory>
#include <variant>
#include <vector>

#include <QFont>
#include <QImage>
#include <QPainterPath>
#include <QPen>
#include <QTransform>

namespace undertone {

/// One page as a list of marks. It refers to no widget, so a job can turn it into a file.
struct Drawing {
    /// Places are whole dots: finer than any press, and short when written out.
    static constexpr int dotsPerInch = 1200;
    static constexpr double dotsPerMillimetre = dotsPerInch / 25.4;

    struct Shape {
        QPainterPath path;
        QPen pen;
        QBrush brush;
    };
    struct Picture {
        QRectF area;
        QImage image;
    };
    struct Text {
        QTransform place;  ///< Takes the origin to the start of the baseline.
        QString text;
        QFont font;  ///< Sized in pixels, before `place`.
        QColor colour;
    };
    struct Mark {
        std::variant<Shape, Picture, Text> what;
        QRect clip;  ///< Null for none.
    };

    QSizeF millimetres;
    std::vector<Mark> marks;
};

/// Thins the pictures to at most `dpi`, and further if together they would take more than a few megabytes.
void limitPictures(Drawing& drawing, int dpi);

/// A device whose painter makes a Drawing. It claims the screen's resolution, so fonts measure as in widgets.
class DrawingRecorder : public QPaintDevice {
public:
    /// `unit` is the millimetres in one unit of the painter.
    DrawingRecorder(const QSizeF& millimetres, double unit);
    ~DrawingRecorder() override;

    /// What was painted since the last call.
    Drawing take();
    QPaintEngine* paintEngine() const override;

protected:
    int metric(PaintDeviceMetric which) const override;

private:
    class Engine;

    QSizeF millimetres_;
    double unit_;
    std::unique_ptr<Engine> engine_;
};

}  // namespace undertone
