#pragma once

#include <functional>

#include <QTimer>

namespace undertone {

/// Lets a secondary view follow a drag a few times a second, which leaves the frames to the main one.
class Throttle : public QObject {
    Q_OBJECT

public:
    Throttle(std::function<void()> action, QObject* parent);

    /// Acts at once, unless it has just done so. Then it acts when the pause is over.
    void request();
    /// Acts now on a request that waits.
    void flush();

private:
    std::function<void()> action_;
    QTimer pause_;
    bool waits_ = false;
};

}  // namespace undertone
