#include "tests/interface/input.h"

#include <cmath>

#include <QLineEdit>
#include <QSlider>
#include <QStyleOptionSlider>
#include <QTest>

#include "widgets/plot/plot.h"

namespace undertone::test {
namespace {

/// Unlike Qt Test's own mouse functions, this keeps fractions of a pixel, and the buttons held during a move.
void sendMouse(QWidget& widget, QEvent::Type type, const QPointF& pixel, Qt::MouseButton button,
               Qt::KeyboardModifiers modifiers = {}) {
    QMouseEvent event(type, pixel, widget.mapToGlobal(pixel), type == QEvent::MouseMove ? Qt::NoButton : button,
                      type == QEvent::MouseButtonRelease ? Qt::NoButton : button, modifiers);
    QApplication::sendEvent(&widget, &event);
}

void dragPixels(QWidget& widget, const QPointF& from, const QPointF& to, int moves, Qt::MouseButton button,
                Qt::KeyboardModifiers modifiers, const std::function<void()>& afterMove = {}) {
    sendMouse(widget, QEvent::MouseButtonPress, from, button, modifiers);
    for (int move = 1; move <= moves; ++move) {
        sendMouse(widget, QEvent::MouseMove, from + (to - from) * move / moves, button, modifiers);
        if (afterMove) {
            afterMove();
        }
    }
    sendMouse(widget, QEvent::MouseButtonRelease, to, button, modifiers);
}

}  // namespace

void showAt(QWidget& window, int width, int height) {
    window.resize(width, height);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        throw std::runtime_error("The window did not get the focus.");
    }
    for (int round = 0; round < 4; ++round) {
        QApplication::processEvents();
    }
}

bool waitUntil(const std::function<bool()>& done) {
    return QTest::qWaitFor(done, 120'000);
}

void hover(Plot& plot, const QPointF& point) {
    sendMouse(*plot.canvas(), QEvent::MouseMove, plot.pixelOf(point), Qt::NoButton);
}

void click(Plot& plot, const QPointF& point, Qt::KeyboardModifiers modifiers) {
    dragPixels(*plot.canvas(), plot.pixelOf(point), plot.pixelOf(point), 0, Qt::LeftButton, modifiers);
}

void doubleClick(Plot& plot, const QPointF& point) {
    sendMouse(*plot.canvas(), QEvent::MouseButtonDblClick, plot.pixelOf(point), Qt::LeftButton);
}

void drag(Plot& plot, const QPointF& from, const QPointF& to, Qt::KeyboardModifiers modifiers, Qt::MouseButton button) {
    dragPixels(*plot.canvas(), plot.pixelOf(from), plot.pixelOf(to), 3, button, modifiers);
}

void turnWheel(Plot& plot, const QPointF& point, int notches, Qt::KeyboardModifiers modifiers) {
    const QPointF pixel = plot.pixelOf(point);
    QWheelEvent event(pixel, plot.canvas()->mapToGlobal(pixel), {}, {0, 120 * notches}, Qt::NoButton, modifiers,
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(plot.canvas(), &event);
}

void dragSlider(QSlider& slider, double share, int moves, const std::function<void()>& afterMove) {
    const auto handleAt = [&](double position) {
        QStyleOptionSlider option;
        option.initFrom(&slider);
        option.minimum = slider.minimum();
        option.maximum = slider.maximum();
        option.sliderPosition = static_cast<int>(std::lround(position));
        return slider.style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, &slider).center();
    };
    dragPixels(slider, handleAt(slider.value()), handleAt(std::lerp(slider.minimum(), slider.maximum(), share)), moves,
               Qt::LeftButton, {}, afterMove);
}

void typeInto(QLineEdit& field, const QString& text) {
    field.setFocus();
    field.selectAll();
    QTest::keyClick(&field, Qt::Key_Delete);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

void pressKeys(QWidget& window, const QKeySequence& keys) {
    QTest::keySequence(window.focusWidget() != nullptr ? window.focusWidget() : &window, keys);
}

}  // namespace undertone::test
