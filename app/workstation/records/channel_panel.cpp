#include "app/workstation/records/channel_panel.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QStyledItemDelegate>
#include <QTreeView>

#include "app/workstation/records/channel_state.h"
#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"

namespace undertone {
namespace {

/// Gives rows some air.
class ChannelRows : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index).expandedTo({0, option.fontMetrics.height() + 4});
    }
};

}  // namespace

ChannelPanel::ChannelPanel(Workbench& bench, ChannelState& state)
    : bench_(bench),
      state_(state),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Checking the channels"), [&bench](const QString& error) { bench.showStatus(error); },
          this)),
      table_(new ChannelTable(this)),
      list_(new QTreeView),
      summary_(remarkLabel({})) {
    setUpList();
    addCommands();
    summary_->setObjectName("channel-summary");
    summary_->setContentsMargins(6, 0, 6, 4);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addWidget(list_, 1);
    column->addWidget(summary_);

    connect(table_, &ChannelTable::toggled, this,
            [this](std::size_t channel, ChannelTable::Column which) { toggle({channel}, which); });
    connect(table_, &ChannelTable::dataChanged, this, [this] { summary_->setText(table_->summary()); });
    connect(&state, &ChannelState::changed, this, [this] { table_->setEdits(state_.edits()); });
    connect(&bench.record(), &RecordState::opened, this, &ChannelPanel::showRecord);
    connect(&bench.record(), &RecordState::channelChanged, this, &ChannelPanel::followChannel);
    // Not as soon as the data is read, which would hold up the result.
    connect(&bench.preview(), &Preview::resultChanged, this, &ChannelPanel::assess);
}

void ChannelPanel::addRowAction(QAction* action) {
    list_->addAction(action);
}

void ChannelPanel::setUpList() {
    list_->setObjectName("channel-list");
    describe(list_, tr("Channels"), {});
    list_->setModel(table_);
    list_->setItemDelegate(new ChannelRows(list_));
    list_->setRootIsDecorated(false);
    list_->setUniformRowHeights(true);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setTextElideMode(Qt::ElideLeft);
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    QHeaderView* header = list_->header();
    QFont small = font();
    small.setPointSizeF(0.85 * QFontInfo(small).pointSizeF());
    header->setFont(small);
    header->setStretchLastSection(false);
    header->setSectionsMovable(false);
    header->setMinimumSectionSize(fontMetrics().height());
    header->setResizeContentsPrecision(0);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(ChannelTable::Name, QHeaderView::Stretch);
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& row) {
        if (row.isValid() && static_cast<std::size_t>(row.row()) != bench_.record().channel()) {
            bench_.record().setChannel(row.row());
        }
    });
}

void ChannelPanel::addCommands() {
    const auto add = [this](const QString& name, const QString& text, const QString& help, const QKeySequence& key,
                            std::function<void()> action) {
        addRowAction(bench_.addCommand({Menu::Edit, name, text, help, key, nullptr, true}, std::move(action)));
    };
    add("mute-channels", tr("&Mute channel"), tr("Mute or unmute the selected channels."), Qt::CTRL | Qt::Key_M,
        [this] { toggle(chosen(), ChannelTable::Mute); });
    add("flip-channels", tr("&Flip channel's polarity"), tr("Reverse the sign of the selected channels."),
        Qt::CTRL | Qt::Key_R, [this] { toggle(chosen(), ChannelTable::Flip); });
    add("mute-faulty", tr("Mute all faulty channels"), tr("Mute every channel that is dead, clipped, spiky or noisy."),
        {}, [this] { muteFaulty(); });
    add("restore-channels", tr("Restore all channels"), tr("Clear every mute and polarity flip."), {},
        [this] { state_.setEdits({}, tr("Restore all channels")); });
}

void ChannelPanel::showRecord() {
    runner_->cancel();
    assessed_ = {};
    table_->setChannels(bench_.record().source().archive->layout());
}

void ChannelPanel::followChannel() {
    const auto row = static_cast<int>(bench_.record().channel());
    if (list_->currentIndex().row() != row) {
        list_->selectionModel()->setCurrentIndex(table_->index(row, 0),
                                                 QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        list_->scrollTo(list_->currentIndex());
    }
}

void ChannelPanel::assess() {
    const ExcerptPtr& excerpt = bench_.preview().excerpt();
    if (excerpt && excerpt->request.archive == bench_.record().archive() && excerpt->request.range != assessed_) {
        assessed_ = excerpt->request.range;
        runner_->run([raw = excerpt->raw](const Progress& progress) { return assessChannels(raw, progress); },
                     [this](std::vector<ChannelHealth> health) { table_->setHealth(std::move(health)); });
    }
}

std::vector<std::size_t> ChannelPanel::chosen() const {
    std::vector<std::size_t> channels;
    for (const QModelIndex& row : list_->selectionModel()->selectedRows()) {
        channels.push_back(row.row());
    }
    return channels.empty() ? std::vector{bench_.record().channel()} : channels;
}

void ChannelPanel::toggle(const std::vector<std::size_t>& channels, ChannelTable::Column column) {
    const std::vector<Channel>& all = bench_.record().archive()->layout()->channels();
    const bool mutes = column == ChannelTable::Mute;
    ChannelEdits edits = state_.edits();
    std::set<std::string>& ids = mutes ? edits.muted : edits.flipped;
    const bool clears = std::ranges::all_of(channels, [&](std::size_t each) { return ids.contains(all[each].id); });
    for (const std::size_t channel : channels) {
        if (clears) {
            ids.erase(all[channel].id);
        } else {
            ids.insert(all[channel].id);
        }
    }
    const QString text = mutes ? (clears ? tr("Unmute channels") : tr("Mute channels")) : tr("Flip channels");
    state_.setEdits(edits, text);
}

void ChannelPanel::muteFaulty() {
    const std::vector<Channel>& all = bench_.record().archive()->layout()->channels();
    ChannelEdits edits = state_.edits();
    for (std::size_t channel = 0; channel < table_->health().size(); ++channel) {
        // A channel that is missing here may be sound elsewhere in the record.
        const ChannelHealth& health = table_->health()[channel];
        if (health.verdict != ChannelHealth::Verdict::Sound && health.missing < 1 && !all[channel].muted) {
            edits.muted.insert(all[channel].id);
        }
    }
    bench_.showStatus(tr("Channels muted: %1").arg(edits.muted.size() - state_.edits().muted.size()));
    state_.setEdits(edits, tr("Mute all faulty channels"));
}

}  // namespace undertone
