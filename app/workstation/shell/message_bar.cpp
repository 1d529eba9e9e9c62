#include "app/workstation/shell/message_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

#include "widgets/controls.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {

MessageBar::MessageBar() : text_(plainLabel({})) {
    text_->setObjectName("message");
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QToolButton* close = glyphButton("×", tr("Dismiss this message"));
    connect(close, &QToolButton::clicked, this, &MessageBar::dismiss);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 3, 4, 3);
    row->addWidget(text_, 1);
    row->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void MessageBar::showError(const QString& text) {
    error_ = text;
    refresh();
}

void MessageBar::addWarning(const QString& text) {
    if (!warnings_.contains(text)) {
        warnings_.append(text);
    }
    refresh();
}

void MessageBar::dismiss() {
    error_.clear();
    warnings_.clear();
    refresh();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    const QColor colour = error_.isEmpty() ? Theme::current().warning : Theme::current().error;
    QPainter painter(this);
    painter.fillRect(rect(), withAlpha(colour, 36));
    painter.fillRect(0, 0, 4, height(), colour);
}

void MessageBar::refresh() {
    constexpr qsizetype mostLines = 3;
    constexpr qsizetype mostInTip = 40;
    const QStringList all = error_.isEmpty() ? warnings_ : QStringList(error_) + warnings_;
    QStringList shown = all.mid(0, mostLines);
    if (all.size() > mostLines) {
        shown.back() = tr("… and %1 more. Point here to read them.").arg(all.size() - mostLines + 1);
    }
    text_->setText(shown.join('\n'));
    text_->setToolTip(all.size() > mostLines ? plainTip(all.mid(0, mostInTip).join('\n')) : QString());
    setVisible(!all.isEmpty());
    update();
}

}  // namespace undertone
