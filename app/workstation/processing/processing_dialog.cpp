#include "app/workstation/processing/processing_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

#include "app/workstation/processing/form_parts.h"
#include "app/workstation/processing/model_form.h"
#include "app/workstation/processing/processing.h"
#include "app/workstation/project/project_state.h"
#include "app/workstation/shell/workbench.h"
#include "widgets/controls.h"
#include "widgets/review/stage_form.h"

namespace undertone {
namespace {

QWidget* pageOf(std::initializer_list<QWidget*> parts) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    for (QWidget* part : parts) {
        column->addWidget(part);
    }
    column->addStretch();
    auto* page = new QScrollArea;
    page->setFrameShape(QFrame::NoFrame);
    page->setFocusPolicy(Qt::NoFocus);
    page->setWidgetResizable(true);
    page->setWidget(content);
    return page;
}

}  // namespace

ProcessingDialog::ProcessingDialog(Workbench& bench, ProjectState& state, Processing& processing, StageKind stage)
    : QDialog(bench.window()),
      bench_(bench),
      state_(state),
      processing_(processing),
      settings_(state.settings()),
      startedAtDetect_(stage == StageKind::Detect),
      tabs_(new QTabWidget),
      model_(new ModelForm(bench, state, [this] { return chosenStages(); })),
      fault_(new FaultLabel) {
    setObjectName("processingDialog");
    setWindowTitle(tr("Detect, pick and locate"));
    setAttribute(Qt::WA_DeleteOnClose);
    tabs_->setAccessibleName(tr("Stage"));
    tabs_->addTab(detectPage(), tr("Detect"));
    tabs_->addTab(pageOf({remarkLabel(tr("Picking again keeps manual picks, and leaves accepted and rejected events "
                                         "as they are.")),
                          formFor(StageKind::Pick)}),
                  tr("Pick"));
    tabs_->addTab(locatePage(), tr("Locate"));
    tabs_->addTab(pageOf({formFor(StageKind::Source)}), tr("Size"));

    auto* recipe = new QCheckBox(tr("Detect on the recovered data, and let it guide the picks"));
    recipe->setObjectName("usesRecipe");
    describe(recipe, recipe->text(),
             tr("Runs the Denoise workspace's recipe first. It finds weaker events, and takes longer."));
    recipe->setChecked(settings_.usesRecipe);
    connect(recipe, &QCheckBox::toggled, this, [this](bool on) { settings_.usesRecipe = on; });

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    describe(buttons->button(QDialogButtonBox::Cancel), tr("Cancel"), tr("Leave the settings as they were"));
    const auto nameButton = [this, run = buttons->button(QDialogButtonBox::Ok)] {
        run->setText(
            std::array{tr("Detect"), tr("Pick again"), tr("Locate all")}.at(static_cast<std::size_t>(stageToRun())));
        describe(run, run->text(), tr("Store the settings, and run this stage and those after it"));
    };
    connect(tabs_, &QTabWidget::currentChanged, this, nameButton);
    tabs_->setCurrentIndex(static_cast<int>(stage));
    nameButton();

    auto* column = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{tabs_, recipe, fault_, buttons}) {
        column->addWidget(part);
    }
    resize(60 * fontMetrics().height(), 40 * fontMetrics().height());
}

void ProcessingDialog::accept() {
    const bool started = fault_->attempt([this] {
        model_->applyTo(settings_);
        settings_.stages = chosenStages();
        const auto adjust = [chosen = settings_](PipelineSettings& settings) {
            PipelineSettings next = chosen;
            std::tie(next.geometry, next.streams, next.azimuths) =
                std::tie(settings.geometry, settings.streams, settings.azimuths);
            settings = std::move(next);
        };
        if (stageToRun() == StageKind::Detect) {
            processing_.detect(adjust);
        } else if (stageToRun() == StageKind::Pick) {
            std::vector<EventId> ids;
            for (const auto& [id, event] : state_.events()) {
                if (event.status == ReviewStatus::New) {
                    ids.push_back(id);
                }
            }
            processing_.pickAgain(ids, adjust);
        } else {
            processing_.locateAll(adjust);
        }
    });
    if (started) {
        QDialog::accept();
    }
}

/// Sources are measured whenever events are located.
StageKind ProcessingDialog::stageToRun() const {
    const bool nothingToReprocess = startedAtDetect_ && state_.events().empty();
    return nothingToReprocess ? StageKind::Detect
                              : std::min(static_cast<StageKind>(tabs_->currentIndex()), StageKind::Locate);
}

QWidget* ProcessingDialog::detectPage() {
    StageForm* form = formFor(StageKind::Detect);
    if (state_.scan()) {
        form->showAutomatic(settings_.stages.one(StageKind::Detect).name, state_.scan()->automatic);
    }
    return pageOf({form, remarkLabel(tr("Afterwards you can drag the threshold on the overview. Events that you have "
                                        "accepted, rejected, commented on or picked by hand always stay."))});
}

QWidget* ProcessingDialog::locatePage() {
    const auto placed = static_cast<int>(settings_.geometry.stations.size());
    return pageOf(
        {remarkLabel(placed == 0 ? tr("No receiver has a position yet. Choose Events ▸ Load receiver positions.")
                                 : tr("Receivers with a position: %1.").arg(placed)),
         headingLabel(tr("Velocity model")), model_, headingLabel(tr("Locator")), formFor(StageKind::Locate)});
}

StageForm* ProcessingDialog::formFor(StageKind kind) {
    const auto chooseFile = [this](const std::function<void(const std::filesystem::path&)>& then) {
        bench_.askForFiles({.title = tr("Choose a file")}, [then](const Paths& paths) { then(paths.front()); });
    };
    return forms_[kind] = new StageForm(slotOf(kind), settings_.stages.all(kind), rate(), chooseFile);
}

StageChoices ProcessingDialog::chosenStages() const {
    StageChoices stages = settings_.stages;
    for (const auto& [kind, form] : forms_) {
        stages.set(kind, form->chosen());
    }
    return stages;
}

double ProcessingDialog::rate() const {
    constexpr double anyRate = 1e6;
    return state_.archive() ? state_.archive()->rate() : anyRate;
}

}  // namespace undertone
