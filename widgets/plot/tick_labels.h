#pragma once

#include <functional>

#include <qwt_scale_draw.h>

namespace undertone {

/// An axis whose end labels are nudged inwards. Qwt lets them overhang and moves the canvas to make room, so that
/// it would tremble in a pan and stand out of line with its neighbours.
class TickLabels : public QwtScaleDraw {
public:
    explicit TickLabels(std::function<QString(double)> text);

    QwtText label(double value) const override;
    double extent(const QFont& font) const override;

protected:
    void drawLabel(QPainter* painter, double value) const override;

private:
    std::function<QString(double)> text_;
};

}  // namespace undertone
