#include "app/workstation/review/processing_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QScrollArea>
#include <QTabWidget>

#include "app/workstation/review/model_editor.h"
#include "app/workstation/review/processing.h"
#include "app/workstation/review/project_state.h"
#include "app/workstation/workbench.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/locate/locate.h"
#include "engine/pick/pick.h"
#include "widgets/controls.h"
#include "widgets/parameter_panel.h"
#include "widgets/text.h"
#include "widgets/theme.h"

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

ProcessingDialog::ProcessingDialog(Workbench& bench, ProjectState& state, Processing& processing, Stage stage)
    : QDialog(bench.window()),
      bench_(bench),
      state_(state),
      processing_(processing),
      settings_(state.settings()),
      startedAtDetect_(stage == Detect),
      tabs_(new QTabWidget),
      model_(new ModelEditor([this] { loadModel(); })),
      fault_(remarkLabel({})) {
    setObjectName("processingDialog");
    setWindowTitle(tr("Detect, pick and locate"));
    setAttribute(Qt::WA_DeleteOnClose);
    tabs_->setAccessibleName(tr("Stage"));
    tabs_->addTab(detectPage(), tr("Detect"));
    tabs_->addTab(pageOf({remarkLabel(tr("Picking again keeps manual picks, and leaves accepted and rejected events "
                                         "as they are.")),
                          panelFor(pickerParameters(), settings_.pickerValues)}),
                  tr("Pick"));
    tabs_->addTab(locatePage(), tr("Locate"));

    auto* recipe = new QCheckBox(tr("Detect on the recovered data, and let it guide the picks"));
    recipe->setObjectName("usesRecipe");
    describe(recipe, recipe->text(),
             tr("Runs the Denoise workspace's recipe first. It finds weaker events, and takes longer."));
    recipe->setChecked(settings_.usesRecipe);
    connect(recipe, &QCheckBox::toggled, this, [this](bool on) { settings_.usesRecipe = on; });
    QPalette colours;
    colours.setColor(QPalette::PlaceholderText, Theme::current().error);
    fault_->setPalette(colours);
    fault_->hide();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    describe(buttons->button(QDialogButtonBox::Cancel), tr("Cancel"), tr("Leave the settings as they were"));
    const auto nameButton = [this, run = buttons->button(QDialogButtonBox::Ok)] {
        run->setText(std::array{tr("Detect"), tr("Pick again"), tr("Locate all")}.at(stageToRun()));
        describe(run, run->text(), tr("Keep the settings, and run this stage and those after it"));
    };
    connect(tabs_, &QTabWidget::currentChanged, this, nameButton);
    tabs_->setCurrentIndex(stage);
    nameButton();

    auto* column = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{tabs_, recipe, fault_, buttons}) {
        column->addWidget(part);
    }
    resize(30 * fontMetrics().height(), 32 * fontMetrics().height());
}

void ProcessingDialog::accept() {
    const bool started = attempt([this] {
        settings_.model = model_->model();
        const auto adjust = [chosen = settings_](ProjectSettings& settings) {
            ProjectSettings next = chosen;
            std::tie(next.geometry, next.streams, next.azimuths) =
                std::tie(settings.geometry, settings.streams, settings.azimuths);
            settings = std::move(next);
        };
        if (stageToRun() == Detect) {
            processing_.detect(adjust);
        } else if (stageToRun() == Pick) {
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

ProcessingDialog::Stage ProcessingDialog::stageToRun() const {
    const bool nothingToRework = startedAtDetect_ && state_.events().empty();
    return nothingToRework ? Detect : static_cast<Stage>(tabs_->currentIndex());
}

QWidget* ProcessingDialog::detectPage() {
    auto* choice = new QComboBox;
    choice->setObjectName("detector");
    describe(choice, tr("Detector"), tr("How events are told from noise"));
    for (const Detector& detector : detectors()) {
        choice->addItem(engineText(detector.label), QString::fromStdString(detector.name));
    }
    choice->setCurrentIndex(std::max(choice->findData(QString::fromStdString(settings_.detector)), 0));
    QLabel* help = remarkLabel({});
    ParameterPanel* panel = panelFor({}, settings_.detectorValues);
    const auto showDetector = [this, help, panel](int index) {
        const Detector& detector = detectors().at(index);
        const bool ranLast = state_.scan() && detector.name == state_.settings().detector;
        if (std::exchange(settings_.detector, detector.name) != detector.name) {
            settings_.detectorValues.clear();
        }
        help->setText(engineText(detector.help));
        panel->setParameters(detector.parameters, rate());
        panel->setValues(settings_.detectorValues);
        panel->setAutomatic(ranLast ? state_.scan()->automatic : Values());
    };
    connect(choice, &QComboBox::currentIndexChanged, this, showDetector);
    showDetector(choice->currentIndex());
    return pageOf({choice, help, panel,
                   remarkLabel(tr("Afterwards you can drag the threshold on the overview. Events that you have "
                                  "accepted, rejected, commented on or picked by hand always stay."))});
}

QWidget* ProcessingDialog::locatePage() {
    model_->setModel(settings_.model);
    const auto placed = static_cast<int>(settings_.geometry.stations.size());
    return pageOf(
        {remarkLabel(placed == 0 ? tr("No receiver has a position yet. Choose Events ▸ Load receiver positions.")
                                 : tr("Receivers with a position: %1.").arg(placed)),
         headingLabel(tr("Velocity model")), model_, panelFor(locatorParameters(), settings_.locatorValues)});
}

ParameterPanel* ProcessingDialog::panelFor(const std::vector<Parameter>& parameters, Values& values) {
    auto* panel = new ParameterPanel;
    panel->setParameters(parameters, rate());
    panel->setValues(values);
    connect(panel, &ParameterPanel::edited, this, [panel, &values](const ParameterEdit& edit) {
        edit.applyTo(values);
        panel->setValues(values);
    });
    return panel;
}

void ProcessingDialog::loadModel() {
    bench_.askForFiles({FileRequest::Kind::Open, tr("Velocity model"), tr("Tables (*.csv *.txt);;All files (*)")},
                       [dialog = QPointer(this)](const Paths& paths) {
                           if (dialog) {
                               dialog->attempt([&] { dialog->model_->setModel(readVelocityModel(paths.front())); });
                           }
                       });
}

bool ProcessingDialog::attempt(const std::function<void()>& action) {
    try {
        action();
        fault_->hide();
        return true;
    } catch (const std::exception& error) {
        fault_->setText(engineText(error));
        fault_->show();
        return false;
    }
}

double ProcessingDialog::rate() const {
    constexpr double anyRate = 1e6;
    return state_.archive() ? state_.archive()->rate() : anyRate;
}

}  // namespace undertone
