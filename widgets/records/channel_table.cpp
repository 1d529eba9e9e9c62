#include "widgets/records/channel_table.h"

#include <array>

#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

using Verdict = ChannelHealth::Verdict;

QString verdictText(const ChannelHealth& health) {
    constexpr double fewGaps = 0.01;
    const std::array words{health.missing > fewGaps ? ChannelTable::tr("gaps") : ChannelTable::tr("good"),
                           ChannelTable::tr("noisy"), ChannelTable::tr("spiky"), ChannelTable::tr("clipped"),
                           ChannelTable::tr("dead")};
    return words.at(static_cast<std::size_t>(health.verdict));
}

QStringList findingsOf(const ChannelHealth& health) {
    QStringList lines;
    if (health.level) {
        lines.append(
            ChannelTable::tr("Noise level: %1 times that of its neighbours").arg(numberText(*health.level, 2)));
    }
    if (health.spikes > 0) {
        lines.append(ChannelTable::tr("Spikes: %1").arg(health.spikes));
    }
    if (health.clippedSamples > 0) {
        lines.append(ChannelTable::tr("Clipped samples: %1").arg(health.clippedSamples));
    }
    if (health.missing > 0) {
        lines.append(ChannelTable::tr("Missing: %1%").arg(numberText(100 * health.missing, 2)));
    }
    return lines;
}

}  // namespace

void ChannelTable::setChannels(LayoutPtr layout) {
    beginResetModel();
    layout_ = std::move(layout);
    health_.clear();
    endResetModel();
}

void ChannelTable::setEdits(ChannelEdits edits) {
    edits_ = std::move(edits);
    refresh();
}

void ChannelTable::setHealth(std::vector<ChannelHealth> health) {
    health_ = std::move(health);
    refresh();
}

QString ChannelTable::summary() const {
    QStringList parts;
    const auto add = [&](const QString& pattern, std::size_t count) {
        if (count > 0) {
            parts.append(pattern.arg(count));
        }
    };
    const auto counted = [&](Verdict verdict) { return std::ranges::count(health_, verdict, &ChannelHealth::verdict); };
    add(tr("%1 dead"), counted(Verdict::Dead));
    add(tr("%1 clipped"), counted(Verdict::Clipped));
    add(tr("%1 spiky"), counted(Verdict::Spiky));
    add(tr("%1 noisy"), counted(Verdict::Noisy));
    if (parts.isEmpty() && !health_.empty()) {
        parts.append(tr("No faults found"));
    }
    add(tr("%1 muted"), edits_.muted.size());
    add(tr("%1 flipped"), edits_.flipped.size());
    return parts.join(", ");
}

int ChannelTable::rowCount(const QModelIndex& parent) const {
    return layout_ && !parent.isValid() ? static_cast<int>(layout_->channels().size()) : 0;
}

QVariant ChannelTable::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const Channel& channel = layout_->channels()[row];
    if (role == Qt::DisplayRole && index.column() == Name) {
        return nameOf(row);
    }
    if (role == Qt::DisplayRole && index.column() == Health && row < health_.size()) {
        return verdictText(health_[row]);
    }
    if (role == Qt::CheckStateRole && index.column() >= Mute) {
        const bool on = index.column() == Mute ? isMuted(channel) : edits_.flipped.contains(channel.id);
        return on ? Qt::Checked : Qt::Unchecked;
    }
    if (role == Qt::ToolTipRole) {
        return tipOf(row);
    }
    return role == Qt::ForegroundRole ? colourOf(row, index.column()) : QVariant();
}

QVariant ChannelTable::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
        return {};
    }
    const std::array titles{tr("Name"), tr("Health"), tr("Mute"), tr("Flip")};
    const std::array tips{tr("The receiver and its component"),
                          tr("Judged on the data around the visible time window. Point at a row for the numbers."),
                          tr("Methods and detectors treat a muted channel as dead."),
                          tr("A flipped channel is read with the opposite sign.")};
    return (role == Qt::DisplayRole ? titles : tips).at(section);
}

Qt::ItemFlags ChannelTable::flags(const QModelIndex& index) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(index);
    if (index.column() == Mute && layout_->channels()[index.row()].muted) {
        // An auxiliary trace belongs to no receiver, so it stays muted.
        return Qt::ItemIsSelectable;
    }
    return index.column() >= Mute ? usual | Qt::ItemIsUserCheckable : usual;
}

bool ChannelTable::setData(const QModelIndex& index, const QVariant& /*value*/, int role) {
    if (role == Qt::CheckStateRole) {
        emit toggled(index.row(), static_cast<Column>(index.column()));
    }
    return role == Qt::CheckStateRole;
}

QString ChannelTable::nameOf(std::size_t channel) const {
    const Channel& described = layout_->channels()[channel];
    const QString receiver = QString::fromStdString(described.receiver);
    const bool single = layout_->channels().size() == layout_->receivers().size();
    return single ? receiver : receiver + ' ' + letterOf(described.component);
}

QString ChannelTable::tipOf(std::size_t channel) const {
    const Channel& described = layout_->channels()[channel];
    QStringList lines{QString::fromStdString(described.id)};
    if (const auto& at = described.position) {
        lines.append(tr("East %1 m, north %2 m, depth %3 m")
                         .arg(fixedText(at->x, 1), fixedText(at->y, 1), fixedText(at->depth, 1)));
    }
    if (const auto& axis = described.orientation) {
        lines.append(tr("Azimuth %1°, dip %2°").arg(numberText(axis->azimuth), numberText(axis->dip)));
    }
    if (channel < health_.size()) {
        lines.append(findingsOf(health_[channel]));
    }
    return plainTip(lines.join('\n'));
}

QVariant ChannelTable::colourOf(std::size_t channel, int column) const {
    const Theme& theme = Theme::current();
    if (column != Health || channel >= health_.size()) {
        return isMuted(layout_->channels()[channel]) ? QVariant(theme.muted) : QVariant();
    }
    const Verdict verdict = health_[channel].verdict;
    return verdict == Verdict::Sound ? theme.muted : (verdict >= Verdict::Clipped ? theme.error : theme.warning);
}

void ChannelTable::refresh() {
    if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

}  // namespace undertone
