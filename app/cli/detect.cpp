#include "engine/detect/detect.h"

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "app/options/input_arguments.h"
#include "engine/formats/catalogues/tables.h"

namespace undertone {
namespace {

struct DetectCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    std::string detector = "auto";
    StageSettings stage;
    std::filesystem::path statistic;
    TableOutput output;
};

Scan scanFiles(const DetectCall& call) {
    const ProgressBar bar("Detecting");
    const ArchivePtr archive = openArchive(call.files, call.input, bar.progress().part(0, 0.05));

    const Detector& detector = detectorFor(call.detector, *archive->layout());
    const DetectOptions options{detector.name, call.stage.values(detector.parameters, "detect"),
                                call.stage.recipe("detect")};
    Scan scan = scanRecord(*archive, options, bar.progress().part(0.05, 1));
    warn(archive->warnings());
    return scan;
}

void runDetect(const DetectCall& call) {
    findDetector(call.detector);
    std::vector<std::filesystem::path> inputs = call.files;
    inputs.insert(inputs.end(), {call.input.geometry, call.stage.denoising.recipe});
    call.output.check(inputs);
    const TableOutput statistic = call.output.companion(call.statistic, inputs);

    const Scan scan = scanFiles(call);
    warn(scan.notes);
    std::vector<Event> events;
    for (const Detection& detection : declareEvents(scan, scan.threshold)) {
        events.push_back({.name = std::to_string(events.size() + 1), .detection = detection});
    }
    call.output.write(formatEventTable(events, scan.start));
    if (!call.statistic.empty()) {
        statistic.write(formatStatisticTable(scan));
    }
    std::string chosen;
    for (const auto& [key, value] : scan.automatic) {
        chosen += fmt::format(", {}={:.3g}", key, value);
    }
    fmt::print("{} ({}, threshold={:g}{})\n", counted(events.size(), "event"), scan.detector, scan.threshold, chosen);
}

}  // namespace

void addDetectCommand(Arguments& program) {
    const auto call = std::make_shared<DetectCall>();
    Arguments command =
        program.subcommand("detect", "Find events in a continuous record", [call] { runDetect(*call); });
    command.add({"FILE", "", "Files or folders that make one record", true}, call->files);
    call->output.addTo(command, "events.csv", "The table of events");
    command.add({"-m,--method", "DETECTOR", "One of those listed below (default: auto)"}, call->detector);
    command.add({"--statistic", "FILE", "Also write the statistic over time, to choose a threshold by"},
                call->statistic);
    call->stage.addTo(command);
    call->stage.addRecipeTo(command, "Denoise with these methods first");
    addInputOptions(command, call->input);
    std::string help =
        "  undertone-cli detect day/ --geometry stations.csv -o events.csv\n"
        "  undertone-cli detect well.sgy -m radon --spacing 15 --set threshold=9 -o events.csv\n\nDetectors:";
    for (const Detector& detector : detectors()) {
        help += fmt::format("\n  {}: {}{}", detector.name, detector.help,
                            detector.name == "auto" ? "" : parameterHelp(detector.parameters));
    }
    command.setExamples(help);
}

}  // namespace undertone
