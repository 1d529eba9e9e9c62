#pragma once

// What a user does with the mouse and keyboard. Points on a plot are in the units of its axes.

#include <functional>
#include <ostream>
#include <stdexcept>

#include <QObject>
#include <QPointF>

class QKeySequence;
class QLineEdit;
class QSlider;

/// Lets GoogleTest show strings.
inline void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}

namespace undertone {
class Plot;
}

namespace undertone::test {

/// The descendant of that type and object name. Throws if there is none.
template <class T>
T& child(const QObject& parent, const QString& name = {}) {
    auto* found = parent.findChild<T*>(name);
    if (found == nullptr) {
        throw std::runtime_error("There is no widget named '" + name.toStdString() + "'.");
    }
    return *found;
}

/// Shows a window, gives it the focus, and lets its layout settle.
void showAt(QWidget& window, int width, int height);
/// Handles events until `done`, and returns false if that takes implausibly long.
bool waitUntil(const std::function<bool()>& done);

void hover(Plot& plot, const QPointF& point);
void click(Plot& plot, const QPointF& point, Qt::KeyboardModifiers modifiers = {});
void doubleClick(Plot& plot, const QPointF& point);
void drag(Plot& plot, const QPointF& from, const QPointF& to, Qt::KeyboardModifiers modifiers = {},
          Qt::MouseButton button = Qt::LeftButton);
void turnWheel(Plot& plot, const QPointF& point, int notches, Qt::KeyboardModifiers modifiers = {});

/// Drags the handle to a share of the way along, in `moves` moves, and calls `afterMove` after each.
void dragSlider(QSlider& slider, double share, int moves = 4, const std::function<void()>& afterMove = {});
/// Replaces the field's text, and presses Enter.
void typeInto(QLineEdit& field, const QString& text);
void pressKeys(QWidget& window, const QKeySequence& keys);

}  // namespace undertone::test
