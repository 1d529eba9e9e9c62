#include <cmath>

#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/input_arguments.h"
#include "app/options/recipe_arguments.h"
#include "engine/archive/rates.h"
#include "engine/io/table.h"
#include "engine/quality/metrics.h"

namespace undertone {
namespace {

struct ScoreCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    std::filesystem::path truth;
    std::string signalWindow;
    std::string noiseWindow;
};

Gather readWhole(const std::vector<std::filesystem::path>& files, const InputOptions& options) {
    const ArchivePtr archive = openArchive(files, options);
    Gather gather = archive->readAll();
    warn(archive->warnings());
    return gather;
}

SampleRange windowIn(const Gather& gather, const std::string& text, const std::string& option, SampleRange found) {
    if (text.empty()) {
        return found;
    }
    const SampleRange range = gather.samplesIn(parseWindow(text, gather.start(), option));
    if (range.size() < 2) {
        throw UsageError(
            fmt::format("{} {} lies outside the record, which is {:g} s long.", option, text, gather.seconds()));
    }
    return range;
}

void scoreByWindows(const ScoreCall& call, const Gather& gather) {
    const SnrWindows found = findSnrWindows(gather);
    const SampleRange signal = windowIn(gather, call.signalWindow, "--signal-window", found.signal);
    const SampleRange noise = windowIn(gather, call.noiseWindow, "--noise-window", found.noise);
    const auto seconds = [&](std::size_t sample) {
        return fmt::format("{:g}", static_cast<double>(sample) / gather.rate());
    };
    const std::vector<double> ratios = windowSnr(gather, signal, noise);
    std::string table = csvRow({"channel", "snr_db", "signal_from_s", "signal_to_s", "noise_from_s", "noise_to_s"});
    for (std::size_t channel = 0; channel < ratios.size(); ++channel) {
        table += csvRow({gather.layout().channels()[channel].id,
                         std::isfinite(ratios[channel]) ? fmt::format("{:.2f}", ratios[channel]) : "",
                         seconds(signal.begin), seconds(signal.end), seconds(noise.begin), seconds(noise.end)});
    }
    fmt::print("{}", table);
}

void runScore(const ScoreCall& call) {
    if (!call.truth.empty() && !(call.signalWindow.empty() && call.noiseWindow.empty())) {
        throw UsageError("Give either --truth or windows, not both. --start and --end choose a part to compare.");
    }
    const Gather gather = readWhole(call.files, call.input);
    if (call.truth.empty()) {
        scoreByWindows(call, gather);
        return;
    }
    const Gather truth = readWhole({call.truth}, call.input);
    const Score result = score(truth, gather);
    if (!isSameRate(truth.rate(), gather.rate())) {
        warn(fmt::format("The truth is sampled at {:g} Hz, but the estimate at {:g} Hz.", truth.rate(), gather.rate()));
    }
    if (std::isnan(result.mse)) {
        warn("Every sample is a gap in the truth or in the estimate. Compare a window that both cover.");
    }
    fmt::print("snr_db,psnr_db,correlation,mse,mae\n{:.3f},{:.3f},{:.5f},{:.6g},{:.6g}\n", result.snr, result.psnr,
               result.correlation, result.mse, result.mae);
}

}  // namespace

void addScoreCommand(Arguments& program) {
    const auto call = std::make_shared<ScoreCall>();
    Arguments command =
        program.subcommand("score", "Measure a record against a known signal, or by signal and noise windows",
                           [call] { runScore(*call); });
    command.add({"FILE", "", "Files or folders that make one record", true}, call->files);
    command.add({"--truth", "FILE", "The known signal: prints SNR, PSNR, correlation, MSE and MAE"}, call->truth);
    command.add({"--signal-window", "FROM:TO", "Seconds that hold the event (default: the loudest tenth)"},
                call->signalWindow);
    command.add({"--noise-window", "FROM:TO", "Seconds that hold noise alone (default: the quietest tenth)"},
                call->noiseWindow);
    addInputOptions(command, call->input);
    command.setExamples(
        "  undertone-cli score recovered.sgy --truth clean.sgy\n"
        "  undertone-cli score recovered.sgy --signal-window 0.2:0.4 --noise-window 0:0.1");
}

}  // namespace undertone
