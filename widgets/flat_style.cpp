#include "widgets/flat_style.h"

#include <QPainter>
#include <QStyleOption>

#include "widgets/theme.h"

namespace undertone {

FlatStyle::FlatStyle() : QProxyStyle("fusion") {}

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    if (element != CE_TabBarTabShape) {
        QProxyStyle::drawControl(element, option, painter, widget);
        return;
    }
    const QRect& area = option->rect;
    const QColor accent = option->palette.highlight().color();
    const bool selected = option->state.testFlag(State_Selected);
    if (selected || option->state.testFlag(State_MouseOver)) {
        painter->fillRect(area, withAlpha(accent, selected ? 30 : 14));
    }
    if (selected) {
        painter->fillRect(area.left(), area.bottom() - 1, area.width(), 2, accent);
    }
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const QRect& area = option->rect;
    if (element == PE_FrameTabBarBase) {
        painter->fillRect(area.left(), area.bottom(), area.width(), 1, option->palette.mid());
        return;
    }
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    // Fusion's own outline is lost on a dark window.
    if (element == PE_IndicatorCheckBox || element == PE_IndicatorItemViewItemCheck) {
        painter->save();
        painter->setPen(withAlpha(option->palette.placeholderText().color(), 140));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(area.adjusted(0, 0, -1, -1));
        painter->restore();
    }
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    switch (metric) {
    case PM_TabBarTabHSpace:
        return 16;
    case PM_TabBarTabOverlap:
    case PM_TabBarTabShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

}  // namespace undertone
