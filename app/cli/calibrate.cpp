#include <algorithm>
#include <iterator>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/cli/model_arguments.h"
#include "app/cli/stage_arguments.h"
#include "app/cli/survey_arguments.h"
#include "engine/core/text.h"
#include "engine/formats/catalogues/fit_tables.h"
#include "engine/formats/catalogues/model_file.h"
#include "engine/pipeline/correction_fit.h"
#include "engine/pipeline/shot_fit.h"

namespace undertone {
namespace {

struct CalibrateCall {
    std::vector<std::filesystem::path> files;
    SurveyArguments survey;
    ModelArguments model;
    std::filesystem::path shots;
    bool ignoresShotTimes = false;
    bool anisotropy = false;
    std::optional<double> layerChange;
    bool stations = false;
    std::filesystem::path residuals;
    StageArguments stages;
    TableOutput output;
};

void requireOneCalibration(const CalibrateCall& call) {
    if (call.stations == !call.shots.empty()) {
        throw UsageError("Give either --shots FILE to fit the velocities, or --station-corrections to fit those.");
    }
    if (call.stations && (call.ignoresShotTimes || call.anisotropy || call.layerChange)) {
        throw UsageError("--anisotropy, --layer-change and --ignore-shot-times go with --shots.");
    }
}

void printMisfitChange(const std::vector<ResidualChange>& residuals) {
    fmt::print("\n{:<11}{:>7}{:>13}{:>10}{:>16}{:>10}\n", "misfit (ms)", "picks", "rms before", "after",
               "median before", "after");
    for (const Wave wave : {Wave::P, Wave::S}) {
        if (const auto [picks, before, after] = misfitOf(residuals, wave); picks > 0) {
            fmt::print("{:<11}{:>7}{:>13.4g}{:>10.4g}{:>16.4g}{:>10.4g}\n", letterOf(wave), picks, 1000 * before.rms,
                       1000 * after.rms, 1000 * before.median, 1000 * after.median);
        }
    }
}

void printFittedLayers(const VelocityModel& start, const ShotFit& fit) {
    fmt::print("\n{:>11}{:>12}{:>8}{:>7}{:>12}{:>8}{:>7}\n", "top (m)", "vp before", "after", "+-", "vs before",
               "after", "+-");
    for (std::size_t index = 0; index < start.layers().size(); ++index) {
        const Layer& was = start.layers()[index];
        const Layer& now = fit.model.layers()[index];
        fmt::print("{:>11g}{:>12.0f}{:>8.0f}{:>7.0f}{:>12.0f}{:>8.0f}{:>7.0f}", now.top, was.vp, now.vp,
                   now.vp * fit.uncertainties[index].vp, was.vs, now.vs, now.vs * fit.uncertainties[index].vs);
        if (const LayerDetail& detail = fit.model.details()[index]; detail.isAnisotropic()) {
            fmt::print("   epsilon {:.3f}, delta {:.3f}, gamma {:.3f}", detail.epsilon, detail.delta, detail.gamma);
        }
        fmt::print("\n");
    }
}

void printShotMisses(const std::vector<ShotMiss>& misses) {
    const auto metres = [](const std::optional<double>& miss) { return miss ? fmt::format("{:.4g}", *miss) : "-"; };
    fmt::print("\n{:<20}{:>24}{:>10}\n", "shot", "mislocated by (m) before", "after");
    for (const ShotMiss& miss : misses) {
        fmt::print("{:<20}{:>24}{:>10}\n", miss.event, metres(miss.before), metres(miss.after));
    }
}

std::vector<ResidualChange> calibrateVelocities(const CalibrateCall& call, const std::vector<Event>& events,
                                                const PipelineSettings& settings) {
    std::vector<Shot> shots = readShotTable(call.shots, settings.geometry.origin, call.survey.geometryUnit());
    for (Shot& shot : shots) {
        shot.time = call.ignoresShotTimes ? std::nullopt : shot.time;
    }
    const ShotFitOptions options{call.anisotropy, call.layerChange.value_or(ShotFitOptions().layerChange)};
    const ShotFit fit = fitToShots(shots, events, settings, options, ProgressBar("Fitting").progress());
    warn(fit.notes);
    call.output.write(formatModelTable(fit.model));
    fmt::print("Fitted the velocities to {}\n", counted(fit.misses.size(), "shot"));
    printMisfitChange(fit.residuals);
    printFittedLayers(settings.model.value(), fit);
    printShotMisses(fit.misses);
    return fit.residuals;
}

std::vector<ResidualChange> calibrateStations(const CalibrateCall& call, const std::vector<Event>& events,
                                              const PipelineSettings& settings) {
    const CorrectionFit fit = fitCorrections(events, settings, ProgressBar("Fitting").progress());
    warn(fit.notes);
    call.output.write(formatCorrectionTable(fit.corrections));
    fmt::print("Fitted the corrections of {} to {}, in {}\n", counted(fit.corrections.size(), "station"),
               counted(fit.events, "event"), counted(static_cast<std::size_t>(fit.rounds), "round"));
    printMisfitChange(fit.residuals);
    return fit.residuals;
}

void runCalibrate(CalibrateCall& call) {
    call.files = call.survey.reclaimPicks(call.files);
    requireOneCalibration(call);
    PipelineSettings settings;
    settings.stages = call.stages.chosen();
    call.stages.resolve(settings.stages);
    std::vector<std::filesystem::path> inputs = call.model.inputs();
    inputs.insert(inputs.end(), call.files.begin(), call.files.end());
    std::ranges::copy(call.survey.inputs(), std::back_inserter(inputs));
    inputs.push_back(call.shots);
    call.output.check(inputs);
    const TableOutput residualTable = call.output.companion(call.residuals, inputs);

    const Catalog catalog = readJoinedCatalogs(call.files, {}, ProgressBar("Reading").progress());
    settings.geometry = call.survey.geometryFor(catalog.events, catalog.geometry);
    call.model.applyTo(settings);
    const auto residuals = (call.stations ? calibrateStations : calibrateVelocities)(call, catalog.events, settings);
    if (!call.residuals.empty()) {
        residualTable.write(formatResidualChangeTable(residuals));
    }
}

}  // namespace

void addCalibrateCommand(Arguments& program) {
    const auto call = std::make_shared<CalibrateCall>();
    Arguments command =
        program.subcommand("calibrate", "Fit a velocity model to shots, or station corrections to a catalogue",
                           [call] { runCalibrate(*call); });
    command.add({"CATALOG", "", "Picks, in any files that `catalog` reads"}, call->files);
    call->model.addTo(command, true);
    call->output.addTo(command, "OUT.csv", "The fitted model, or the corrections");
    command.add({"--residuals", "FILE", "Also write each pick's residual before and after"}, call->residuals);
    call->stages.addMainTo(command, StageKind::Locate);

    Arguments shots = command.group("Velocities");
    shots.add(
        {"--shots", "FILE", "Fit the velocities to these events: event, x_m, y_m, depth_m, and time if it is known"},
        call->shots);
    shots.add({"--ignore-shot-times", "", "Fit the firing times too, whatever the table says"}, call->ignoresShotTimes);
    shots.add({"--anisotropy", "", "Also fit Thomsen's epsilon, delta and gamma"}, call->anisotropy);
    shots.add({"--layer-change", "PERCENT",
               fmt::format("How far a layer is expected to depart from the change of the whole model (default {:g}); 0 "
                           "changes all alike",
                           ShotFitOptions().layerChange)},
              call->layerChange);
    command.group("Stations")
        .add({"--station-corrections", "", "Fit station corrections to the events' residuals"}, call->stations);
    call->survey.addTo(command);
    command.setExamples(
        "  undertone-cli calibrate picks.csv --geometry stations.csv --model model.csv --shots shots.csv -o "
        "fitted.csv\n"
        "  undertone-cli calibrate site.undertone --model model.csv --station-corrections -o corrections.csv");
}

}  // namespace undertone
