#pragma once

#include <optional>

#include <QObject>

#include "engine/store/project.h"
#include "widgets/review/event_traces.h"

namespace undertone {

class ProjectState;
class WhenVisible;
class Workbench;

/// Keeps the current event's waveforms ready to draw, reading, denoising and rotating them in jobs.
class EventLoader : public QObject {
    Q_OBJECT

public:
    struct Loaded {
        EventId id = 0;  ///< 0 if nothing is loaded.
        Time zero;       ///< What its time axes count from.
        Gather raw;
        std::optional<Gather> recovered;  ///< Kept while raw is shown, so that flipping is instant.
        EventTraces traces;
        bool showsRecovered = false;
        QString fault;  ///< Why there is no data, or why it is raw although recovered was wanted.
    };

    /// It works only while `view` is visible.
    EventLoader(Workbench& bench, ProjectState& state, QWidget* view);

    const Loaded& loaded() const { return loaded_; }
    bool isBusy() const { return busy_; }
    bool wantsRecovered() const { return wantsRecovered_; }
    void setWantsRecovered(bool wants);
    void setFrame(Frame frame);

signals:
    void started();
    void changed(bool anotherEvent);

private:
    void load();
    void finish(Loaded loaded);

    Workbench& bench_;
    ProjectState& state_;
    WhenVisible* update_;
    Loaded loaded_;
    Frame frame_ = Frame::Zne;
    bool wantsRecovered_ = false;
    bool rawIsStale_ = true;
    bool recoveredIsStale_ = true;
    bool busy_ = false;
    std::uint64_t requests_ = 0;
};

}  // namespace undertone
