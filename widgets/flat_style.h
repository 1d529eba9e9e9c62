#pragma once

#include <QProxyStyle>

namespace undertone {

/// Fusion, which takes every colour from the palette, with flat tabs whose selection is plain in any theme.
class FlatStyle : public QProxyStyle {
public:
    FlatStyle();

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
};

}  // namespace undertone
