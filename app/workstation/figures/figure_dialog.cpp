#include "app/workstation/figures/figure_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTimer>
#include <QToolButton>

#include "app/workstation/denoise/denoise_workspace.h"
#include "app/workstation/figures/figure_files.h"
#include "app/workstation/figures/views.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/figures/figure_form.h"
#include "widgets/tab_order.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr int pollMilliseconds = 40;
constexpr int previewBorder = 12;

void storeFigureStyle(QSettings& settings, const FigureStyle& style) {
    settings.setValue("figure/width", style.millimetres.width());
    settings.setValue("figure/height", style.millimetres.height());
    settings.setValue("figure/dpi", style.dpi);
    settings.setValue("figure/font", style.fontPoints);
    settings.setValue("figure/grey", style.theme == ThemeKind::Grey);
    settings.setValue("figure/columns", style.columns);
    settings.setValue("figure/lettered", style.lettered);
}

}  // namespace

FigureStyle storedFigureStyle(const QSettings& settings) {
    using Style = FigureStyle;
    const Style usual;
    const auto number = [&](const QString& key, double fallback, double least, double most) {
        bool isNumber = false;
        const double value = settings.value("figure/" + key).toDouble(&isNumber);
        return isNumber && least <= value && value <= most ? value : fallback;
    };
    return {
        .millimetres = {number("width", usual.millimetres.width(), Style::leastMillimetres, Style::mostMillimetres),
                        number("height", usual.millimetres.height(), Style::leastMillimetres, Style::mostMillimetres)},
        .dpi = qRound(number("dpi", usual.dpi, Style::leastDpi, Style::mostDpi)),
        .fontPoints = number("font", usual.fontPoints, Style::leastPoints, Style::mostPoints),
        .theme = settings.value("figure/grey").toBool() ? ThemeKind::Grey : ThemeKind::Light,
        .columns = qRound(number("columns", usual.columns, 0, Style::mostColumns)),
        .lettered = settings.value("figure/lettered", usual.lettered).toBool()};
}

FigureDialog::FigureDialog(const FigureSources& sources)
    : QDialog(sources.bench.window()),
      sources_(sources),
      bench_(sources.bench),
      views_(new QListWidget),
      form_(new FigureForm(storedFigureStyle(bench_.settings()))),
      preview_(remarkLabel({})),
      caption_(remarkLabel({})),
      save_(new QPushButton(tr("&Save…"))),
      copy_(new QPushButton(tr("&Copy"))),
      poll_(new QTimer(this)),
      workspace_(bench_.currentWorkspace()),
      tab_(sources.denoise.bottomTabs().currentWidget()) {
    setObjectName("figure-dialog");
    setWindowTitle(tr("Export figure"));
    setAttribute(Qt::WA_DeleteOnClose);
    arrange();
    listViews();
    preview_->installEventFilter(this);
    poll_->setInterval(pollMilliseconds);
    connect(poll_, &QTimer::timeout, this, &FigureDialog::advance);
    connect(form_, &FigureForm::changed, this, &FigureDialog::invalidate);
    connect(views_, &QListWidget::itemChanged, this, &FigureDialog::invalidate);
    connect(views_->model(), &QAbstractItemModel::rowsMoved, this, &FigureDialog::invalidate);
    connect(save_, &QPushButton::clicked, this, &FigureDialog::save);
    connect(copy_, &QPushButton::clicked, this, &FigureDialog::copy);
    invalidate();
}

void FigureDialog::done(int result) {
    poll_->stop();
    storeFigureStyle(bench_.settings(), form_->figureStyle());
    if (tab_) {
        sources_.denoise.bottomTabs().setCurrentWidget(tab_);
    }
    bench_.showWorkspace(workspace_);
    QDialog::done(result);
}

bool FigureDialog::eventFilter(QObject* watched, QEvent* event) {
    if (watched == preview_ && event->type() == QEvent::Resize) {
        poll_->start();
    }
    return QDialog::eventFilter(watched, event);
}

void FigureDialog::listViews() {
    const QStringList chosen = mainViewNames(sources_);
    for (const FigureView& view : figureViews(sources_)) {
        auto* item = new QListWidgetItem(view.title, views_);
        item->setData(Qt::UserRole, view.name);
        item->setCheckState(chosen.contains(view.name) ? Qt::Checked : Qt::Unchecked);
        if (!chosen.isEmpty() && view.name == chosen.front()) {
            views_->setCurrentItem(item);
        }
    }
}

void FigureDialog::arrange() {
    views_->setObjectName("figure-views");
    views_->setDragDropMode(QAbstractItemView::InternalMove);
    views_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    describe(views_, tr("Views"), tr("Tick the views to lay out as panels, and drag them into order."));
    preview_->setObjectName("figure-preview");
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setMinimumSize(300, 200);
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setForegroundRole(QPalette::WindowText);
    preview_->setAutoFillBackground(true);
    describe(preview_, tr("Preview"), tr("Zoom, gain and display are those of the window."));
    save_->setObjectName("figure-save");
    copy_->setObjectName("figure-copy");
    describe(save_, tr("Save"), tr("Save as PDF, SVG or PNG, with the recipe recorded in the file."));
    describe(copy_, tr("Copy"), tr("Copy the figure to the clipboard."));

    auto* header = new QHBoxLayout;
    header->addWidget(headingLabel(tr("Views")), 1);
    for (const int rows : {-1, 1}) {
        QToolButton* button =
            rows < 0 ? glyphButton("↑", tr("Move the view up")) : glyphButton("↓", tr("Move the view down"));
        button->setObjectName(rows < 0 ? "figure-up" : "figure-down");
        connect(button, &QToolButton::clicked, this, [this, rows] { moveView(rows); });
        header->addWidget(button);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    describe(buttons->button(QDialogButtonBox::Close), tr("Close"), {});
    buttons->addButton(copy_, QDialogButtonBox::ActionRole);
    buttons->addButton(save_, QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* whole = new QHBoxLayout(this);
    auto* settings = new QVBoxLayout;
    auto* picture = new QVBoxLayout;
    auto* foot = new QHBoxLayout;
    whole->addLayout(settings);
    whole->addLayout(picture, 1);
    settings->addLayout(header);
    settings->addWidget(views_, 1);
    settings->addWidget(form_);
    picture->addWidget(preview_, 1);
    picture->addLayout(foot);
    foot->addWidget(caption_, 1);
    foot->addWidget(buttons);
    orderTabsByLayout({this});
    resize(QSize(1200, 680).boundedTo(bench_.window()->size() * 0.92));
}

QStringList FigureDialog::chosenNames() const {
    QStringList names;
    for (int row = 0; row < views_->count(); ++row) {
        if (views_->item(row)->checkState() == Qt::Checked) {
            names.append(views_->item(row)->data(Qt::UserRole).toString());
        }
    }
    return names;
}

void FigureDialog::moveView(int rows) {
    const int from = views_->currentRow();
    if (from >= 0 && from + rows >= 0 && from + rows < views_->count()) {
        views_->insertItem(from + rows, views_->takeItem(from));
        views_->setCurrentRow(from + rows);
        invalidate();
    }
}

void FigureDialog::invalidate() {
    // A mere change of style leaves the buttons on, or the click that ends typing in a field would be lost.
    if (std::ranges::any_of(chosenNames(), [this](const QString& name) { return !revealed_.contains(name); })) {
        save_->setEnabled(false);
        copy_->setEnabled(false);
        caption_->setText(tr("Preparing the views…"));
    }
    poll_->start();
}

// Brings up the chosen views one by one behind the dialog, and lets each finish its work.
void FigureDialog::advance() {
    // A job's outcome arrives after it has left the queue, and may start another.
    const bool idle = !viewsAreBusy(bench_);
    if (!std::exchange(wasIdle_, idle) || !idle) {
        return;
    }
    QString fault;
    try {
        for (const FigureView& view : viewsNamed(sources_, chosenNames())) {
            if (!revealed_.contains(view.name)) {
                revealed_.append(view.name);
                revealWidget(sources_, view.widget);
                wasIdle_ = false;
                return;
            }
        }
        showPreview();
    } catch (const Error& error) {
        fault = engineText(error);
        preview_->setText(fault);
        caption_->clear();
    }
    poll_->stop();
    save_->setEnabled(fault.isEmpty());
    copy_->setEnabled(fault.isEmpty());
}

void FigureDialog::showPreview() {
    const Figure figure = figureOf(viewsNamed(sources_, chosenNames()));
    if (figure.empty()) {
        throw UsageError(tr("Tick the views that the figure should show.").toStdString());
    }
    FigureStyle style = form_->figureStyle();
    caption_->setText(tr("%1 × %2 pixels as a PNG").arg(style.pixels().width()).arg(style.pixels().height()));
    // Painted at twice the size, for smooth lines.
    const QSize room = (preview_->size() - QSize(2 * previewBorder, 2 * previewBorder)) * devicePixelRatio();
    const QSizeF shown = style.millimetres.scaled(room, Qt::KeepAspectRatio);
    style.dpi = std::max(qRound(2 * shown.width() / style.millimetres.width() * 25.4), 1);
    QPixmap picture = QPixmap::fromImage(
        rasteriseFigure(figure, style).scaled(shown.toSize(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    picture.setDevicePixelRatio(devicePixelRatio());
    preview_->setPixmap(picture);
}

void FigureDialog::save() {
    const auto saveAs = [sources = sources_, names = chosenNames(), style = form_->figureStyle()](const Paths& paths) {
        // The file dialog has asked about replacing.
        saveFigure(sources.bench, viewsNamed(sources, names), style, paths.front(), true);
    };
    accept();
    bench_.askForFiles({.kind = FileRequest::Kind::Save,
                        .title = tr("Save figure"),
                        .filters = tr("PDF (*.pdf);;SVG (*.svg);;PNG (*.png)"),
                        .suggestion = suggestedFileName(bench_, "-figure.pdf")},
                       saveAs);
}

void FigureDialog::copy() {
    bench_.attempt([this] { copyFigure(bench_, viewsNamed(sources_, chosenNames()), form_->figureStyle()); });
    accept();
}

}  // namespace undertone
