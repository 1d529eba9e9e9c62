#include "app/workstation/records/channel_state.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QSettings>
#include <QUndoStack>
#include <QWidget>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/record_state.h"
#include "engine/core/text.h"
#include "engine/pipeline/pipeline_settings.h"
#include "widgets/text.h"

namespace undertone {
namespace {

/// From the files, and the options that decide which trace a made-up id stands for.
QString channelsKey(const OpenedRecord& record) {
    const InputOptions& options = record.options;
    QStringList parts{QString::number(static_cast<int>(options.layout)), QString::fromStdString(options.components),
                      QString::number(options.recordTraces.value_or(0)),
                      QString::fromStdString(join(options.headerBytes))};
    for (const std::filesystem::path& file : record.files) {
        parts.append(QFileInfo(pathText(file)).canonicalFilePath());
    }
    const QByteArray hash = QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha1);
    return "channels/" + QString::fromLatin1(hash.toHex());
}

std::set<std::string> recallIds(const QSettings& settings, const QString& key) {
    std::set<std::string> ids;
    for (const QString& id : settings.value(key).toStringList()) {
        ids.insert(id.toStdString());
    }
    return ids;
}

void storeIds(QSettings& settings, const QString& key, const std::set<std::string>& ids) {
    QStringList list;
    std::ranges::transform(ids, std::back_inserter(list), QString::fromStdString);
    list.isEmpty() ? settings.remove(key) : settings.setValue(key, list);
}

}  // namespace

/// Holds the edits on the other side of a change.
class ChannelState::Change : public QUndoCommand {
public:
    Change(ChannelState& state, ChannelEdits edits, const QString& text)
        : QUndoCommand(text), state_(state), key_(state.key_), other_(std::move(edits)) {}

    void undo() override { redo(); }
    void redo() override {
        setObsolete(key_ != state_.key_);
        if (!isObsolete()) {
            state_.apply(std::exchange(other_, state_.edits_));
            state_.store();
        }
    }

private:
    ChannelState& state_;
    QString key_;
    ChannelEdits other_;
};

ChannelState::ChannelState(Workbench& bench) : QObject(bench.window()), bench_(bench) {
    // The record's archive is replaced only once everyone has heard that it opened.
    connect(&bench.record(), &RecordState::opened, this, [this] {
        connect(&bench_.record(), &RecordState::archiveChanged, this, &ChannelState::recall, Qt::SingleShotConnection);
    });
}

void ChannelState::setEdits(const ChannelEdits& edits, const QString& text) {
    if (edits != edits_) {
        bench_.undoStack().push(new Change(*this, edits, text));
    }
}

void ChannelState::setPositions(const Geometry& geometry) {
    RecordState& record = bench_.record();
    record.replaceSource(withSurvey(record.source().archive, {.geometry = geometry}));
    record.replaceArchive(withChannelEdits(record.source().archive, edits_));
}

void ChannelState::recall() {
    const OpenedRecord& record = bench_.record().source();
    key_ = record.files.empty() ? QString::number(++recordsOpened_) : channelsKey(record);
    apply({recallIds(bench_.settings(), key_ + "/muted"), recallIds(bench_.settings(), key_ + "/flipped")});
    if (!edits_.empty()) {
        bench_.reportWarning(tr("Channels are as you left them: %1 muted and %2 flipped. Edit > Restore all channels "
                                "reads the files as they are.")
                                 .arg(edits_.muted.size())
                                 .arg(edits_.flipped.size()));
    }
}

void ChannelState::store() const {
    if (!bench_.record().source().files.empty()) {
        storeIds(bench_.settings(), key_ + "/muted", edits_.muted);
        storeIds(bench_.settings(), key_ + "/flipped", edits_.flipped);
    }
}

void ChannelState::apply(const ChannelEdits& edits) {
    edits_ = edits;
    RecordState& record = bench_.record();
    if (const ArchivePtr archive = withChannelEdits(record.source().archive, edits_); archive != record.archive()) {
        record.replaceArchive(archive);
    }
    emit changed();
}

}  // namespace undertone
