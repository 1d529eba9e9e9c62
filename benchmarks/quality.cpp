// Prints the manual's tables of recovery quality, in Markdown.
//
//     bench-quality [methods | bias | noise | tuning]... [CASE]...

#include <cmath>
#include <cstdio>
#include <numeric>

#include <fmt/core.h>

#include "benchmarks/support/baselines.h"
#include "engine/denoise/registry.h"
#include "engine/jobs/run_recipe.h"
#include "engine/quality/cases.h"
#include "engine/quality/metrics.h"
#include "engine/quality/synthetic.h"
#include "engine/quality/tuning.h"

namespace undertone {
namespace {

using Cells = std::vector<std::string>;
constexpr std::uint64_t firstSeed = 500;

void printRow(const Cells& cells) {
    for (const std::string& cell : cells) {
        fmt::print("| {} ", cell);
    }
    fmt::print("|\n");
    std::fflush(stdout);
}

void printHeader(const Cells& cells) {
    fmt::print("\n");
    printRow(cells);
    printRow(Cells(cells.size(), "---"));
}

/// Mean SNR over enough seeds to hold about 150,000 samples. A method that refuses a case gets a dash.
void compareOn(const TestCase& test, const Cells& methods) {
    const std::size_t seeds = std::clamp<std::size_t>(150'000 / test.make(firstSeed).clean.samples().size(), 1, 40);
    std::vector<double> means(methods.size() + 3);
    for (std::uint64_t seed = firstSeed; seed < firstSeed + seeds; ++seed) {
        const CaseRecord record = test.make(seed);
        auto mean = means.begin();
        const auto add = [&](const Gather& estimate) { *mean += score(record.clean, estimate).snr / seeds; };
        for (const Gather& yardstick :
             {record.noisy, bestBandpass(record.clean, record.noisy), oracleWiener(record.clean, record.noisy)}) {
            add(yardstick);
            ++mean;
        }
        for (const std::string& method : methods) {
            try {
                add(runRecipe(record.noisy, recipeOf(method), {.noise = {.record = record.noise}}).recovered);
            } catch (const DataError&) {
                *mean = NAN;
            }
            ++mean;
        }
    }
    const double best =
        std::accumulate(means.begin() + 3, means.end(), -1e9, [](double a, double b) { return std::fmax(a, b); });
    Cells cells{test.name, std::to_string(seeds)};
    for (const double mean : means) {
        const std::string text = std::isnan(mean) ? "–" : fmt::format("{:.1f}", mean);
        cells.push_back(mean == best ? "**" + text + "**" : text);
    }
    printRow(cells);
}

void compareMethods(const std::vector<TestCase>& cases) {
    Cells methods;
    for (const Method& method : allMethods()) {
        // Winsorising is only the first half of a method.
        if (method.kind == Method::Kind::Denoiser && method.name != "winsorize") {
            methods.push_back(method.name == "mcwf" ? "winsorize,mcwf" : method.name);
        }
    }
    Cells header{"case", "seeds", "input", "best band-pass", "oracle"};
    header.insert(header.end(), methods.begin(), methods.end());
    printHeader(header);
    for (const TestCase& test : cases) {
        compareOn(test, methods);
    }
}

/// The share of the true amplitude that each component keeps.
std::vector<double> keptByComponent(const Gather& truth, const Gather& estimate) {
    std::vector<double> kept;
    for (const std::vector<std::size_t>& section : truth.layout().sections()) {
        double shared = 0;
        double whole = 0;
        for (const std::size_t channel : section) {
            const std::span<const double> trace = truth[channel];
            shared += std::inner_product(trace.begin(), trace.end(), estimate[channel].begin(), 0.0);
            whole += std::inner_product(trace.begin(), trace.end(), trace.begin(), 0.0);
        }
        kept.push_back(shared / whole);
    }
    return kept;
}

void measureBias() {
    printHeader({"input SNR, dB", "output SNR, dB", "amplitude kept", "E", "N", "Z", "at strength 0", "polarity kept",
                 "onset shift, ms"});
    for (const double snr : {-15, -10, -5, 0, 5, 10, 20}) {
        const auto [clean, noisy] = synthesise({.snr = snr, .seed = firstSeed});
        const Gather estimate = runRecipe(noisy, recipeOf("auto")).recovered;
        const Gather gentle = runRecipe(noisy, {.steps = {{"auto", {{"strength", 0}}}}}).recovered;
        const Recovery recovery = measureRecovery(clean, estimate);
        Cells cells{fmt::format("{:g}", snr), fmt::format("{:.1f}", recovery.snr),
                    fmt::format("{:.2f}", recovery.amplitude)};
        for (const double kept : keptByComponent(clean, estimate)) {
            cells.push_back(fmt::format("{:.2f}", kept));
        }
        cells.insert(cells.end(),
                     {fmt::format("{:.2f}", measureRecovery(clean, gentle).amplitude),
                      fmt::format("{:.2f}", recovery.polarity), fmt::format("{:.2f}", 1e3 * recovery.onsetShift)});
        printRow(cells);
    }
}

/// Whether at least half of the receivers reach the noise's rms, which is 1.
bool showsEvent(const Gather& gather) {
    const std::vector<Receiver>& receivers = gather.layout().receivers();
    const auto isLoud = [&](std::size_t channel) {
        return std::ranges::any_of(gather[channel], [](double value) { return std::abs(value) >= 1; });
    };
    return 2 * std::ranges::count_if(
                   receivers,
                   [&](const Receiver& receiver) { return std::ranges::any_of(receiver.channels, isLoud); }) >=
           std::ssize(receivers);
}

void measureFalseEvents() {
    constexpr std::size_t records = 100;
    printHeader({"noise alone", "records", "false events", "median energy left, dB", "most left, dB"});
    for (const char* name : {"morphology", "radon", "tensor"}) {
        const Gather like = findCase(name).make(firstSeed).clean;
        for (const auto kind : {SyntheticSpec::Noise::White, SyntheticSpec::Noise::Coloured}) {
            std::size_t events = 0;
            std::vector<double> left;
            for (std::uint64_t seed = firstSeed; seed < firstSeed + records; ++seed) {
                const Gather noise = like.withSamples(
                    makeNoise(like.channelCount(), like.sampleCount(), like.rate(), kind, like.rate() / 16, seed));
                const Gather output = runRecipe(noise, recipeOf("auto")).recovered;
                const std::span<const double> values = output.samples().flat();
                events += showsEvent(output) ? 1 : 0;
                left.push_back(
                    10 * std::log10(1e-10 + std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
                                                values.size()));
            }
            std::ranges::sort(left);
            printRow({fmt::format("{} × {}, {}", like.channelCount(), like.sampleCount(),
                                  kind == SyntheticSpec::Noise::White ? "white" : "coloured"),
                      std::to_string(records), std::to_string(events), fmt::format("{:.0f}", left[records / 2]),
                      fmt::format("{:.0f}", left.back())});
        }
    }
}

/// The same search on a planted event and on the truth, both scored against the truth.
void checkTuning() {
    printHeader({"record", "method", "defaults", "tuned", "tuned on the truth", "shortfall"});
    const auto [clean, noisy] = synthesise({.receivers = 10, .samples = 1200, .seed = firstSeed});
    const std::vector<std::pair<std::string, CaseRecord>> records{{"event with a coda", {clean, noisy}},
                                                                  {"radon", findCase("radon").make(firstSeed)},
                                                                  {"tensor", findCase("tensor").make(firstSeed)}};
    for (const auto& [name, record] : records) {
        const Trial planted = plantEvent(record.noisy, {}, {});
        const Trial known{.clean = record.clean, .noisy = {record.noisy}};
        for (const char* method : {"bandpass", "spectral-wiener", "morphology", "auto"}) {
            const Recipe recipe = recipeOf(method);
            const Tuned ideal = tune(known, recipe, tunableKnobs(recipe));
            const double blind = runTrial(known, tune(planted, recipe, tunableKnobs(recipe)).recipe).snr;
            Cells cells{name, method};
            for (const double snr : {ideal.before.snr, blind, ideal.after.snr, ideal.after.snr - blind}) {
                cells.push_back(fmt::format("{:.1f}", snr));
            }
            printRow(cells);
        }
    }
}

void printTables(const Cells& words) {
    const Cells tables{"methods", "bias", "noise", "tuning"};
    std::vector<TestCase> cases;
    for (const std::string& word : words) {
        if (std::ranges::count(tables, word) == 0) {
            cases.push_back(findCase(word));
        }
    }
    const auto wants = [&](const char* table) { return words.empty() || std::ranges::count(words, table) > 0; };
    if (wants("methods") || !cases.empty()) {
        compareMethods(cases.empty() ? allCases() : cases);
    }
    if (wants("bias")) {
        measureBias();
    }
    if (wants("noise")) {
        measureFalseEvents();
    }
    if (wants("tuning")) {
        checkTuning();
    }
}

}  // namespace
}  // namespace undertone

int main(int argc, char** argv) {
    try {
        undertone::printTables({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        return 2;
    }
}
