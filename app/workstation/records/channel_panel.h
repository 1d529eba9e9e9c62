#pragma once

#include <cstddef>
#include <vector>

#include <QCoreApplication>
#include <QWidget>

#include "widgets/records/channel_table.h"

class QLabel;
class QTreeView;

namespace undertone {

class ChannelState;
class LatestJobRunner;
class Workbench;

/// The list of channels with their health, and the commands that mute and flip them.
class ChannelPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ChannelPanel)

public:
    ChannelPanel(Workbench& bench, ChannelState& state);

    /// Puts an action in the list's context menu.
    void addRowAction(QAction* action);

private:
    void setUpList();
    void addCommands();
    void showRecord();
    void followChannel();
    void assess();
    std::vector<std::size_t> chosen() const;
    void toggle(const std::vector<std::size_t>& channels, ChannelTable::Column column);
    void muteFaulty();

    Workbench& bench_;
    ChannelState& state_;
    LatestJobRunner* runner_;
    ChannelTable* table_;
    QTreeView* list_;
    QLabel* summary_;
    SampleRange assessed_;
};

}  // namespace undertone
