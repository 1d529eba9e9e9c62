#pragma once

#include <QObject>

#include "engine/archive/channel_edits.h"

namespace undertone {

class Workbench;

/// The muted and flipped channels of the open record. Every change can be undone, and is back when the same files
/// are opened again.
class ChannelState : public QObject {
    Q_OBJECT

public:
    explicit ChannelState(Workbench& bench);

    const ChannelEdits& edits() const { return edits_; }
    /// `text` names the change in the Edit menu.
    void setEdits(const ChannelEdits& edits, const QString& text);
    /// Gives the record these positions without reading it again, so the view and the choice of noise stay.
    void setPositions(const Geometry& geometry);

signals:
    void changed();

private:
    class Change;

    void recall();
    void store() const;
    void apply(const ChannelEdits& edits);

    Workbench& bench_;
    ChannelEdits edits_;
    QString key_;  ///< Tells one record from another.
    int recordsOpened_ = 0;
};

}  // namespace undertone
