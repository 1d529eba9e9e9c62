#include "app/workstation/records/import_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>

#include "app/workstation/shell/file_dialog.h"
#include "app/workstation/shell/recent_files.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/record_state.h"
#include "widgets/controls.h"
#include "widgets/records/import_form.h"
#include "widgets/section/section_plot.h"
#include "widgets/text.h"

namespace undertone {
namespace {

DisplayTracesPtr firstTraces(const Archive& archive) {
    constexpr std::size_t mostValues = 2'000'000;
    const std::size_t samples = std::clamp<std::size_t>(mostValues / archive.layout()->channels().size(), 64, 4000);
    SampleRange range = archive.coverage().front();
    range.end = std::min(range.end, range.begin + samples);
    return std::make_shared<const DisplayTraces>(archive.read(range), Scaling{.mode = Scaling::Mode::PerTrace});
}

/// The traces of files that lack a rate, at one sample a second. Null if they cannot be had.
DisplayTracesPtr tracesBySample(const Paths& paths, InputOptions options, const Progress& progress) {
    options.rate = 1;
    options.start = options.end = {};
    options.selectRate = options.resample = std::nullopt;
    try {
        return firstTraces(*openArchive(paths, options, progress));
    } catch (const Error&) {
        return nullptr;
    }
}

QString questionFor(const ChoiceNeeded& choice) {
    return choice.kind() == ChoiceNeeded::Kind::Rate ? ImportDialog::tr("The files give no sampling rate. Type it in.")
                                                     : engineText(choice);
}

QString positionsText(const Layout& layout) {
    std::vector<Position> places;
    for (const auto& [name, position] : layout.geometry().stations) {
        places.push_back(position);
    }
    if (places.empty()) {
        return ImportDialog::tr("No positions: array methods use the order of the receivers.");
    }
    const auto spanOf = [&](double Position::* axis) {
        const auto [low, high] = std::ranges::minmax(places, {}, axis);
        return Span{low.*axis, high.*axis};
    };
    const Span depth = spanOf(&Position::depth);
    return ImportDialog::tr("Positions: %1, over %2 × %3 m, at depths of %4 to %5 m")
        .arg(QString::number(places.size()), fixedText(spanOf(&Position::x).size(), 0),
             fixedText(spanOf(&Position::y).size(), 0), fixedText(depth.from, 0), fixedText(depth.to, 0));
}

QString contentsText(const Archive& archive) {
    const Layout& layout = *archive.layout();
    return ImportDialog::tr("Receivers: %1   Channels: %2   Rate: %3 Hz   Length: %4 s\nStart: %5   Segments: %6\n%7")
        .arg(QString::number(layout.receivers().size()), QString::number(layout.channels().size()),
             numberText(archive.rate(), 7), numberText(archive.range().seconds()),
             QString::fromStdString(formatTime(archive.start())), QString::number(archive.coverage().size()),
             positionsText(layout));
}

}  // namespace

struct ImportDialog::Reading {
    ArchivePtr archive;
    DisplayTracesPtr traces;
    std::optional<ChoiceNeeded> choice;
};

ImportDialog::ImportDialog(Workbench& bench, Paths paths, const InputOptions& options)
    : QDialog(bench.window()),
      bench_(bench),
      paths_(std::move(paths)),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Reading %1").arg(titleOf(paths_)),
          [this](const QString& error) { showMessage(error, true); }, this)),
      form_(new ImportForm(options)),
      section_(new SectionPlot),
      summary_(plainLabel({})),
      message_(remarkLabel({})) {
    setObjectName("import-dialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import %1").arg(titleOf(paths_)));
    arrange();
    connect(form_, &ImportForm::changed, this, &ImportDialog::readAgain);
    connect(form_, &ImportForm::geometryWanted, this, [this] {
        openFileDialog(this, bench_.settings(), geometryRequest(),
                       [this](const Paths& chosen) { form_->setGeometryFile(chosen.front()); });
    });
    readAgain();
}

void ImportDialog::accept() {
    // Enter may follow the last keystroke before the files have been read.
    opensWhenRead_ = !archive_;
    if (archive_) {
        const InputOptions options = form_->options();
        QDialog::accept();
        bench_.attempt([&] {
            bench_.record().open({.title = titleOf(paths_), .files = paths_, .options = options, .archive = archive_});
            bench_.rememberRecent(paths_, options);
        });
    }
}

ImportDialog::Reading ImportDialog::readStart(const Paths& paths, const InputOptions& options,
                                              const Progress& progress) {
    try {
        const ArchivePtr archive = openArchive(paths, options, progress);
        return {archive, firstTraces(*archive)};
    } catch (const ChoiceNeeded& choice) {
        const bool lacksRate = choice.kind() == ChoiceNeeded::Kind::Rate;
        return {.traces = lacksRate ? tracesBySample(paths, options, progress) : nullptr, .choice = choice};
    }
}

void ImportDialog::arrange() {
    const int line = fontMetrics().height();
    section_->setObjectName("import-preview");
    describe(section_, tr("Preview"), tr("The start of the record, with each trace on its own scale."));
    section_->setShowsColourBar(false);
    summary_->setObjectName("import-summary");
    summary_->setWordWrap(true);
    summary_->setAlignment(Qt::AlignTop);
    summary_->setMinimumHeight(3 * line + 2);
    message_->setObjectName("import-message");
    message_->setForegroundRole(QPalette::WindowText);
    message_->setMinimumHeight(2 * line + 2);
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto* buttons = new QDialogButtonBox;
    open_ = buttons->addButton(tr("Open"), QDialogButtonBox::AcceptRole);
    open_->setObjectName("import-open");
    open_->setDefault(true);
    describe(open_, open_->text(), tr("Open the record with these options."));
    QPushButton* cancel = buttons->addButton(tr("Cancel"), QDialogButtonBox::RejectRole);
    describe(cancel, cancel->text(), tr("Leave the window as it is."));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* grid = new QGridLayout(this);
    grid->addWidget(form_, 0, 0, 2, 1);
    grid->addWidget(section_, 0, 1);
    grid->addWidget(summary_, 1, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(message_, 1);
    foot->addWidget(buttons, 0, Qt::AlignBottom);
    grid->addLayout(foot, 2, 0, 1, 2);
    grid->setHorizontalSpacing(line);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    resize(68 * line, 38 * line);
}

void ImportDialog::readAgain() {
    archive_ = nullptr;
    opensWhenRead_ = false;
    try {
        runner_->run([paths = paths_, options = form_->options()](
                         const Progress& progress) { return readStart(paths, options, progress); },
                     [this](const Reading& reading) { showReading(reading); }, LatestJobRunner::OnNewRequest::Cancel);
        open_->setEnabled(true);
        section_->setVeil(tr("Reading…"));
        section_->replot();
    } catch (const UsageError& error) {
        runner_->cancel();
        showMessage(engineText(error), true);
    }
}

void ImportDialog::showReading(const Reading& reading) {
    archive_ = reading.archive;
    section_->setRecord(nullptr, {}, {});
    if (reading.traces) {
        const Gather& gather = reading.traces->gather();
        section_->setRecord(gather.sharedLayout(), gather.start(), gather.range());
        section_->setTraces(reading.traces);
    }
    if (reading.traces && !archive_) {
        section_->setAxes(section_->axisStyle(Qt::Horizontal), {.title = tr("Sample"), .inverted = true});
    }
    if (reading.choice) {
        showMessage(questionFor(*reading.choice), true);
        // The focus moves once for each question, so that it stays with whoever is typing.
        if (std::exchange(asked_, reading.choice->kind()) != reading.choice->kind()) {
            form_->askFor(*reading.choice);
        }
        return;
    }
    const Notes warnings = archive_->warningMessages();
    const QString more = warnings.size() > 1 ? ' ' + tr("Further warnings: %1.").arg(warnings.size() - 1) : QString();
    summary_->setText(contentsText(*archive_));
    showMessage(warnings.empty() ? QString() : engineText(warnings.front()) + more, false);
    if (opensWhenRead_ && isVisible()) {
        accept();
    }
}

void ImportDialog::showMessage(const QString& text, bool blocks) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, blocks ? Theme::current().error : Theme::current().warning);
    message_->setPalette(colours);
    message_->setText(text);
    open_->setEnabled(!blocks);
    if (blocks) {
        summary_->clear();
    }
    section_->setPlaceholder(section_->traces() ? QString() : tr("The preview appears once the options are complete."));
    section_->setVeil(blocks && section_->traces() ? tr("The options are not complete") : QString());
    section_->replot();
}

FileRequest geometryRequest() {
    return {.title = ImportDialog::tr("Open a geometry"),
            .filters = ImportDialog::tr("Tables and StationXML (*.csv *.txt *.tsv *.dat *.xml);;All files (*)")};
}

}  // namespace undertone
