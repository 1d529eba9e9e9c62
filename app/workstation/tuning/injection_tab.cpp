#include "app/workstation/tuning/injection_tab.h"

#include <cmath>

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include "app/workstation/shell/workbench.h"
#include "app/workstation/state/latest_job_runner.h"
#include "app/workstation/state/preview.h"
#include "app/workstation/state/recipe_state.h"
#include "app/workstation/state/record_state.h"
#include "app/workstation/tuning/injection_state.h"
#include "engine/dsp/series/moments.h"
#include "engine/jobs/stream_recipe.h"
#include "widgets/controls.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/text.h"
#include "widgets/tuning/recovery_table.h"

namespace undertone {
namespace {

constexpr const char* snrKey = "injected-snr";
constexpr const char* frequencyKey = "injected-frequency";

struct Scored {
    Recovery before;
    Recovery after;
    Diagnostic trace;
    Notes notes;
};

std::vector<Parameter> injectionParameters(bool generated) {
    std::vector<Parameter> parameters{
        {.key = snrKey,
         .label = InjectionTab::tr("Injected SNR").toStdString(),
         .help = InjectionTab::tr("The event's energy over that of the noise, in the whole window. If left automatic, "
                                  "the record's own event keeps its amplitude, and any other is injected at 0 dB.")
                     .toStdString(),
         .unit = "dB",
         .minimum = -30,
         .maximum = 20}};
    if (generated) {
        parameters.push_back(
            {.key = frequencyKey,
             .label = InjectionTab::tr("Frequency").toStdString(),
             .help = InjectionTab::tr(
                         "The generated event's dominant frequency. If left automatic, it is that of the record.")
                         .toStdString(),
             .unit = "Hz",
             .minimum = 1,
             .maximum = 20'000,
             .logarithmic = true});
    }
    return parameters;
}

Curve traceCurve(const QString& label, const Gather& gather, std::size_t channel, Curve::Style style) {
    Curve curve{.label = label.toStdString(), .style = style};
    const double offset = Moments::of(gather[channel]).mean();
    for (std::size_t sample = 0; sample < gather.sampleCount(); ++sample) {
        curve.x.push_back(static_cast<double>(sample) / gather.rate());
        curve.y.push_back(gather[channel][sample] - offset);
    }
    return curve;
}

Scored scoreRecipe(LazyTrial& injected, const Recipe& recipe, std::size_t channel, const Progress& progress) {
    const Trial& trial = injected.get(progress);
    const Recovery after = runTrial(trial, recipe, &injected.cache(), progress);
    const Gather recovered =
        runRecipe(trial.noisy.front(), recipe, {.noise = trial.noise, .cache = &injected.cache()}, progress.silent())
            .recovered;
    channel = std::min(channel, recovered.channelCount() - 1);
    return {
        .before = runTrial(trial, {}),
        .after = after,
        .trace = {.key = "injected",
                  .title = InjectionTab::tr("The injected event on the selected trace").toStdString(),
                  .x = Axis::time(),
                  .y = {.label = InjectionTab::tr("Amplitude").toStdString()},
                  .curves = {traceCurve(InjectionTab::tr("Noisy"), trial.noisy.front(), channel, Curve::Style::Faint),
                             traceCurve(InjectionTab::tr("Recovered"), recovered, channel, Curve::Style::Line),
                             traceCurve(InjectionTab::tr("Injected"), trial.clean, channel, Curve::Style::Dashed)}},
        .notes = trial.notes};
}

}  // namespace

InjectionTab::InjectionTab(Workbench& bench, InjectionState& state)
    : bench_(bench),
      state_(state),
      runner_(new LatestJobRunner(
          bench.jobs(), tr("Scoring the recipe"), [this](const QString& error) { showNothing(error); }, this)),
      sources_(new QComboBox),
      settings_(new ParameterPanel),
      metrics_(new RecoveryTable),
      notes_(remarkLabel({})),
      trace_(new DiagnosticView) {
    setObjectName("injection");
    arrange();
    connect(sources_, &QComboBox::activated, this, [this](int index) { choose(static_cast<Source>(index)); });
    connect(settings_, &ParameterPanel::edited, this, [this](const ParameterEdit& edit) {
        PlantSpec spec = state_.spec();
        (edit.key == snrKey ? spec.snr : spec.frequency) = edit.value;
        state_.setSpec(std::move(spec));
    });
    connect(trace_, &DiagnosticView::pointed, this,
            [this](const DataCursor&, const QString& readout) { bench_.showReadout(readout); });
    connect(&bench.record(), &RecordState::opened, this,
            [this] { inject(state_.spec().event, source_, state_.spec().chosen); });
    connect(&state, &InjectionState::trialChanged, this, &InjectionTab::rescore);
    connect(&bench.recipe(), &RecipeState::recipeChanged, this, &InjectionTab::rescore);
    connect(&bench.record(), &RecordState::channelChanged, this, &InjectionTab::rescore);
}

void InjectionTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    rescore();
}

void InjectionTab::arrange() {
    sources_->setObjectName("injected-event");
    describe(
        sources_, tr("Event to inject"),
        tr("A known event is injected into this record's own noise, so that the recipe can be scored. An event that "
           "you choose should be strong, and recorded on the same channels."));
    sources_->addItems({tr("Inject the record's own event"), tr("Inject a generated event"),
                        tr("Inject what is in view"), tr("Inject an event from a file…")});
    trace_->setObjectName("planted-trace");
    notes_->setObjectName("injection-notes");
    auto* choices = new QVBoxLayout;
    choices->addWidget(sources_);
    choices->addWidget(settings_);
    choices->addStretch();
    auto* results = new QVBoxLayout;
    results->addWidget(metrics_);
    results->addWidget(notes_);
    results->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 0, 0);
    row->setSpacing(14);
    for (QVBoxLayout* column : {choices, results}) {
        column->setSpacing(4);
        row->addLayout(column);
    }
    row->addWidget(trace_, 1);
}

void InjectionTab::choose(Source source) {
    // The list shows what is injected, even if choosing a file is given up.
    sources_->setCurrentIndex(static_cast<int>(source_));
    const ExcerptPtr& excerpt = bench_.preview().excerpt();
    if (source == Source::File) {
        bench_.askForFiles({.title = tr("Open a strong event")},
                           [this](const Paths& paths) { readEvent(paths.front()); });
    } else if (source != Source::InView) {
        inject(source == Source::Own ? PlantSpec::Event::Own : PlantSpec::Event::Generated, source);
    } else if (excerpt) {
        inject(PlantSpec::Event::Chosen, source, excerpt->raw.slice(excerpt->raw.samplesIn(bench_.record().window())));
    }
}

void InjectionTab::inject(PlantSpec::Event event, Source source, std::optional<Gather> chosen) {
    source_ = source;
    sources_->setCurrentIndex(static_cast<int>(source));
    sources_->setItemText(static_cast<int>(Source::InView),
                          source == Source::InView ? tr("Inject the chosen window") : tr("Inject what is in view"));
    settings_->setParameters(injectionParameters(source == Source::Generated), bench_.record().archive()->rate());
    state_.setSpec({.event = event,
                    .chosen = std::move(chosen),
                    .snr = state_.spec().snr,
                    .frequency = source == Source::Generated ? state_.spec().frequency : std::nullopt});
}

void InjectionTab::readEvent(const std::filesystem::path& path) {
    InputOptions options = bench_.record().source().options;
    options.start = options.end = {};
    options.record.reset();
    options.rate = options.rate.value_or(bench_.record().archive()->rate());
    bench_.run(
        {.title = tr("Reading %1").arg(pathText(path.filename())), .slot = "injected-event"},
        [path, options](const Progress& progress) {
            const ArchivePtr archive = openArchive({path}, options, progress);
            return archive->read({0, blockLength(*archive->layout())});
        },
        [this](Gather event) { inject(PlantSpec::Event::Chosen, Source::File, std::move(event)); });
}

void InjectionTab::showSpec() {
    Values values;
    ParameterEdit{snrKey, state_.spec().snr}.applyTo(values);
    ParameterEdit{frequencyKey, state_.spec().frequency}.applyTo(values);
    settings_->setValues(values);
}

void InjectionTab::rescore() {
    const LazyTrialPtr& trial = state_.trial();
    if (!trial || !isVisible()) {
        runner_->cancel();
    }
    if (!isVisible()) {
        return;
    }
    showSpec();
    if (!trial) {
        showNothing(tr("Injecting…"));
        return;
    }
    trace_->setVeil(tr("Scoring…"));
    metrics_->setEnabled(false);
    const double offset = bench_.preview().excerpt()->raw.start().secondsSince(bench_.record().archive()->start());
    runner_->run([trial, recipe = bench_.recipe().recipe(), channel = bench_.record().channel()](
                     const Progress& progress) { return scoreRecipe(*trial, recipe, channel, progress); },
                 [this, offset](Scored scored) {
                     metrics_->showRecovery(scored.before, scored.after);
                     metrics_->setEnabled(true);
                     settings_->setAutomatic({{snrKey, static_cast<double>(std::lround(10 * scored.before.snr)) / 10}});
                     notes_->setText(scored.notes.empty() ? QString() : engineText(scored.notes.front()));
                     trace_->setVeil(runner_->isBusy() ? tr("Scoring…") : QString());
                     trace_->setDiagnostic(std::move(scored.trace), offset);
                 });
}

void InjectionTab::showNothing(const QString& reason) {
    metrics_->showRecovery({}, {});
    notes_->clear();
    trace_->clear(reason);
}

}  // namespace undertone
