#include "app/workstation/records/header_window.h"

#include <QBoxLayout>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {

HeaderWindow::HeaderWindow(Workbench& bench)
    : QDialog(bench.window()),
      bench_(bench),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Reading the headers"),
          [this](const QString& error) {
              fields_.clear();
              text_->setPlainText(error);
          },
          this)),
      filter_(new QLineEdit),
      text_(new QPlainTextEdit) {
    setObjectName("header-window");
    setAttribute(Qt::WA_DeleteOnClose);
    filter_->setObjectName("header-filter");
    filter_->setPlaceholderText(tr("Filter"));
    describe(filter_, tr("Filter"), tr("Show only the fields whose name or value holds this text."));
    text_->setObjectName("header-text");
    describe(text_, tr("Headers"), tr("What the file says about this channel's first trace, and about itself."));
    text_->setReadOnly(true);
    text_->setWordWrapMode(QTextOption::WrapAnywhere);
    // Textual headers are laid out in columns.
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setStyleHint(QFont::Monospace);
    text_->setFont(fixed);
    auto* column = new QVBoxLayout(this);
    column->addWidget(filter_);
    column->addWidget(text_);
    resize(text_->fontMetrics().horizontalAdvance('0') * 92, fontMetrics().height() * 36);

    connect(filter_, &QLineEdit::textChanged, this, &HeaderWindow::showFields);
    connect(&bench.record(), &RecordState::channelChanged, this, &HeaderWindow::readHeaders);
    readHeaders();
}

void HeaderWindow::readHeaders() {
    const Channel channel = bench_.record().archive()->layout()->channels()[bench_.record().channel()];
    setWindowTitle(tr("Headers of %1").arg(QString::fromStdString(channel.id)));
    runner_->run([channel](const Progress&) { return headersOf(channel); },
                 [this](std::vector<HeaderField> fields) {
                     fields_ = std::move(fields);
                     showFields();
                 });
}

void HeaderWindow::showFields() {
    qsizetype longest = 0;
    for (const HeaderField& field : fields_) {
        longest = std::max(longest, engineText(field.name).size());
    }
    QStringList lines;
    for (const HeaderField& field : fields_) {
        const QString name = engineText(field.name);
        const QString value = QString::fromStdString(field.value);
        const QString line =
            value.contains('\n') ? '\n' + name + '\n' + value : name.leftJustified(longest + 2) + value;
        if (line.contains(filter_->text().trimmed(), Qt::CaseInsensitive)) {
            lines.append(line);
        }
    }
    text_->setPlaceholderText(fields_.empty() ? tr("This record came from no file, so it has no headers.")
                                              : tr("No field matches the filter."));
    // The same fields stay in view from channel to channel.
    const int scrolled = text_->verticalScrollBar()->value();
    text_->setPlainText(lines.join('\n'));
    text_->verticalScrollBar()->setValue(scrolled);
}

}  // namespace undertone
