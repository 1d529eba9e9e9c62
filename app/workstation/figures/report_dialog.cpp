#include "app/workstation/figures/report_dialog.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

#include "app/workstation/catalog/event_panel.h"
#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/report.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_form.h"

namespace undertone {
namespace {

class ReportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ReportDialog)

public:
    explicit ReportDialog(const FigureSources& sources)
        : QDialog(sources.bench.window()),
          sources_(sources),
          bench_(sources.bench),
          title_(new QLineEdit),
          pages_(new QComboBox),
          paper_(new QComboBox),
          theme_(
              printThemeChoice(bench_.settings().value("report/grey").toBool() ? ThemeKind::Grey : ThemeKind::Light)) {
        setObjectName("report-dialog");
        setWindowTitle(tr("QC report"));
        setAttribute(Qt::WA_DeleteOnClose);
        title_->setPlaceholderText(tr("From the name of the data"));
        paper_->addItem(tr("A4"), ReportOptions::a4);
        paper_->addItem(tr("US Letter"), ReportOptions::letter);
        paper_->setCurrentIndex(bench_.settings().value("report/letter").toBool() ? 1 : 0);
        listChoices();
        arrange();
        connect(this, &QDialog::accepted, this, &ReportDialog::save);
    }

private:
    void listChoices() {
        const EventSummaries& events = sources_.project.events();
        const EventPanel& table = sources_.eventTable;
        const auto add = [this](const QString& text, std::vector<EventId> ids) {
            if (!ids.empty()) {
                pages_->addItem(text.arg(ids.size()));
                choices_.push_back(std::move(ids));
            }
        };
        add(tr("Accepted events (%1)"), chooseEvents(events, EventChoice::Accepted));
        add(tr("The strongest events (%1)"), chooseEvents(events, EventChoice::Strongest));
        add(tr("Events selected in the table (%1)"), table.chosen());
        add(tr("Events listed in the table (%1)"), table.listed());
        pages_->addItem(tr("No event"));
        choices_.emplace_back();
    }

    void arrange() {
        auto* form = new QFormLayout(this);
        form->addRow(
            remarkLabel(tr("A PDF with a summary of the data, channel health, the recipe, the map, the "
                           "catalogue, and a page for each chosen event.")));
        addFormField(*form, title_, "report-title", tr("Title"),
                     tr("Plain text for the first page and the foot of each."));
        addFormField(*form, pages_, "report-pages", tr("A page for"),
                     tr("Each page has the sections, picks, residuals and status."));
        addFormField(*form, paper_, "report-paper", tr("Paper"), tr("The size of the pages."));
        addFormField(*form, theme_, "report-style", tr("Style"), theme_->accessibleDescription());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        describe(buttons->button(QDialogButtonBox::Cancel), tr("Cancel"), {});
        describe(buttons->addButton(tr("&Save…"), QDialogButtonBox::AcceptRole), tr("Save"),
                 tr("Choose a file. The report is written while you work on."));
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        form->addRow(buttons);
        setMinimumWidth(fontMetrics().height() * 28);
    }

    void save() {
        const ReportOptions options{.title = title_->text().trimmed(),
                                    .paper = paper_->currentData().toSizeF(),
                                    .theme = static_cast<ThemeKind>(theme_->currentData().toInt()),
                                    .events = choices_.at(pages_->currentIndex())};
        bench_.settings().setValue("report/letter", options.paper == ReportOptions::letter);
        bench_.settings().setValue("report/grey", options.theme == ThemeKind::Grey);
        // The file dialog asks about replacing.
        bench_.askForFiles(
            {.kind = FileRequest::Kind::Save,
             .title = tr("Save QC report"),
             .filters = tr("PDF (*.pdf)"),
             .suggestion = suggestedFileName(bench_, "-report.pdf")},
            [sources = sources_, options](const Paths& paths) { startReport(sources, options, paths.front(), true); });
    }

    FigureSources sources_;
    Workbench& bench_;
    QLineEdit* title_;
    QComboBox* pages_;
    QComboBox* paper_;
    QComboBox* theme_;
    std::vector<std::vector<EventId>> choices_;
};

}  // namespace

void openReportDialog(const FigureSources& sources) {
    (new ReportDialog(sources))->open();
}

}  // namespace undertone
