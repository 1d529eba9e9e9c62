#include "app/workstation/state/throttle.h"

namespace undertone {

Throttle::Throttle(std::function<void()> action, QObject* parent) : QObject(parent), action_(std::move(action)) {
    constexpr int pauseMilliseconds = 150;
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMilliseconds);
    connect(&pause_, &QTimer::timeout, this, &Throttle::flush);
}

void Throttle::request() {
    waits_ = true;
    if (!pause_.isActive()) {
        flush();
    }
}

void Throttle::flush() {
    if (std::exchange(waits_, false)) {
        pause_.start();
        action_();
    }
}

}  // namespace undertone
