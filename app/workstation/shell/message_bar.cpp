#include "app/workstation/shell/message_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

#include "widgets/controls.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {

MessageBar::MessageBar() : text_(plainLabel({})), button_(new QPushButton) {
    text_->setObjectName("message");
    text_->setWordWrap(true);
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    button_->setObjectName("message-remedy");
    describe(button_, tr("Remedy"), tr("Do what the message advises."));
    // The action may dismiss the bar, and with it the offer.
    connect(button_, &QPushButton::clicked, this, [this] { Offer(shownOffer()).act(); });
    QToolButton* close = glyphButton("×", tr("Dismiss this message"));
    connect(close, &QToolButton::clicked, this, &MessageBar::dismiss);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 3, 4, 3);
    row->addWidget(text_, 1);
    row->addWidget(button_, 0, Qt::AlignTop);
    row->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void MessageBar::showError(const QString& text, Offer offer) {
    errorOffer_ = std::move(offer);
    error_ = text;
    refresh();
}

void MessageBar::addWarning(const QString& text, Offer offer) {
    if (offer.act) {
        warningOffer_ = std::move(offer);
    }
    if (!warnings_.contains(text)) {
        warnings_.append(text);
    }
    refresh();
}

void MessageBar::dismiss() {
    error_.clear();
    warnings_.clear();
    errorOffer_ = warningOffer_ = {};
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
    const Offer& offer = shownOffer();
    if (offer.act) {
        button_->setText(offer.text);
        describe(button_, offer.text, offer.help);
    }
    button_->setVisible(offer.act != nullptr);
    setVisible(!all.isEmpty());
    update();
}

}  // namespace undertone
