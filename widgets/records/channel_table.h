#pragma once

#include <vector>

#include <QAbstractTableModel>

#include "engine/archive/channel_edits.h"
#include "engine/quality/health.h"

namespace undertone {

/// A row for each channel of a record. It reports clicks on the boxes, and shows what it is given.
class ChannelTable : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Name, Health, Mute, Flip, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// The channels before any edits.
    void setChannels(LayoutPtr layout);
    void setEdits(ChannelEdits edits);
    /// One entry for each channel, or none while it is not known.
    void setHealth(std::vector<ChannelHealth> health);
    const std::vector<ChannelHealth>& health() const { return health_; }
    /// "1 dead, 4 noisy, 2 muted".
    QString summary() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void toggled(std::size_t channel, undertone::ChannelTable::Column column);

private:
    bool isMuted(const Channel& channel) const { return channel.muted || edits_.muted.contains(channel.id); }
    QString nameOf(std::size_t channel) const;
    QString tipOf(std::size_t channel) const;
    QVariant colourOf(std::size_t channel, int column) const;
    void refresh();

    LayoutPtr layout_;
    ChannelEdits edits_;
    std::vector<ChannelHealth> health_;
};

}  // namespace undertone
