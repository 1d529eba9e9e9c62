#pragma once

#include <functional>
#include <utility>

#include <QEvent>
#include <QWidget>

namespace undertone {

/// Puts off a widget's update for as long as the widget is hidden. It belongs to the widget.
class WhenVisible : public QObject {
public:
    WhenVisible(QWidget* widget, std::function<void()> update)
        : QObject(widget), widget_(widget), update_(std::move(update)) {
        widget->installEventFilter(this);
    }

    void request() {
        due_ = !widget_->isVisible();
        if (!due_) {
            update_();
        }
    }

    /// For a slow update: it gets a turn of the event loop to itself, and serves all requests made until then.
    void requestSoon() {
        if (!std::exchange(posted_, true)) {
            const auto serve = [this] {
                posted_ = false;
                request();
            };
            QMetaObject::invokeMethod(this, serve, Qt::QueuedConnection);
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Show && std::exchange(due_, false)) {
            update_();
        }
        return false;
    }

private:
    QWidget* widget_;
    std::function<void()> update_;
    bool due_ = false;
    bool posted_ = false;
};

}  // namespace undertone
