#include "app/workstation/shell/start_page.h"

#include <QAbstractButton>
#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPainter>

#include "app/workstation/shell/recent_files.h"
#include "app/workstation/shell/shell_commands.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/text.h"
#include "widgets/theme.h"

namespace undertone {
namespace {

/// A button with a title and a line of explanation, both plain text.
class Card : public QAbstractButton {
public:
    Card(QString title, QString remark, const std::function<void()>& action)
        : title_(std::move(title)), remark_(std::move(remark)) {
        describe(this, title_, remark_);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFixedSize(fontMetrics().height() * 28, fontMetrics().height() * 2 + 20);
        connect(this, &QAbstractButton::clicked, this, action);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme& theme = Theme::current();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(underMouse() || hasFocus() ? theme.accent : theme.grid);
        painter.setBrush(theme.canvas);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        const QRect inner = rect().adjusted(12, 9, -12, -9);
        painter.setPen(theme.muted);
        painter.drawText(inner, Qt::AlignBottom, fontMetrics().elidedText(remark_, Qt::ElideMiddle, inner.width()));
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(theme.accent);
        painter.drawText(inner, Qt::AlignTop, painter.fontMetrics().elidedText(title_, Qt::ElideMiddle, inner.width()));
    }

private:
    QString title_;
    QString remark_;
};

}  // namespace

StartPage::StartPage(Workbench& bench) : bench_(bench), demos_(new QVBoxLayout), recent_(new QVBoxLayout) {
    auto* left = new QVBoxLayout;
    left->addWidget(headingLabel(tr("Open")));
    left->addWidget(new Card(tr("Files…"), tr("miniSEED, SEG-Y, SU, SAC, SEG-2, NumPy, or a project"),
                             [&bench] { askToOpen(bench, FileRequest::Kind::OpenSeveral); }));
    left->addWidget(new Card(tr("A folder…"), tr("All of its recordings, as one record"),
                             [&bench] { askToOpen(bench, FileRequest::Kind::Folder); }));
    left->addSpacing(14);
    left->addWidget(headingLabel(tr("Try a demo")));
    left->addLayout(demos_);
    left->addStretch();
    auto* right = new QVBoxLayout;
    right->addWidget(headingLabel(tr("Recent")));
    right->addLayout(recent_);
    right->addStretch();
    right->addStrut(fontMetrics().height() * 28);
    auto* columns = new QHBoxLayout;
    columns->addLayout(left);
    columns->addSpacing(24);
    columns->addLayout(right);

    auto* middle = new QVBoxLayout;
    middle->addStretch(2);
    middle->addLayout(makeBanner());
    middle->addSpacing(26);
    middle->addLayout(columns);
    middle->addSpacing(14);
    middle->addWidget(remarkLabel(tr("You can also drop files or folders anywhere on this window.")));
    middle->addStretch(3);
    auto* page = new QHBoxLayout(this);
    page->addStretch(1);
    page->addLayout(middle);
    page->addStretch(1);

    // Queued, since the card that was clicked is among those replaced.
    connect(&bench, &Workbench::recentChanged, this, &StartPage::listRecent, Qt::QueuedConnection);
    listRecent();
}

void StartPage::addDemo(QAction* action, const QString& help) {
    demos_->addWidget(new Card(action->text(), help, [action] { action->trigger(); }));
}

QBoxLayout* StartPage::makeBanner() {
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/resources/icons/undertone.svg").pixmap(QSize(64, 64), devicePixelRatio()));
    QLabel* name = plainLabel("Undertone");
    QFont large = name->font();
    large.setPointSizeF(2.4 * QFontInfo(large).pointSizeF());
    name->setFont(large);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name);
    words->addWidget(remarkLabel(tr("Recover weak microseismic events from noise, find them, and check the result.")));
    auto* banner = new QHBoxLayout;
    banner->addWidget(logo);
    banner->addSpacing(8);
    banner->addLayout(words, 1);
    return banner;
}

void StartPage::listRecent() {
    while (const QLayoutItem* item = recent_->itemAt(0)) {
        delete item->widget();
    }
    constexpr int mostCards = 6;
    for (const RecentEntry& entry : recentEntries(bench_.settings())) {
        if (recent_->count() < mostCards) {
            recent_->addWidget(new Card(titleOf(entry.paths), pathText(entry.paths.front().parent_path()),
                                        [this, entry] { bench_.open(entry.paths, entry.options); }));
        }
    }
    if (recent_->count() == 0) {
        recent_->addWidget(remarkLabel(tr("Records and projects that you open will be listed here.")));
    }
}

}  // namespace undertone
