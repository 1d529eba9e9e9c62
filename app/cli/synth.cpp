#include <fmt/core.h>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/event_arguments.h"
#include "engine/core/notes.h"
#include "engine/core/parameters.h"
#include "engine/dsp/noise/random.h"
#include "engine/formats/catalogues/tables.h"
#include "engine/formats/waveforms/writer.h"
#include "engine/io/atomic_file.h"
#include "engine/quality/cases.h"
#include "engine/quality/swarm.h"
#include "engine/quality/synthetic.h"

namespace undertone {
namespace {

struct SynthCall {
    std::filesystem::path noisy;
    std::filesystem::path clean;
    std::filesystem::path noise;
    bool overwrite = false;
    std::string name;
    int seed = 1;
    // All of these shape the generator's own record, so a named case takes none.
    std::string array;
    std::string noiseKind;
    std::optional<int> receivers;
    std::optional<int> events;
    std::optional<double> spacing;
    std::optional<double> rate;
    std::optional<double> seconds;
    std::optional<double> frequency;
    std::optional<double> coda;
    std::optional<double> snr;
    bool isSwarm = false;
    std::optional<double> bValue;
    std::optional<double> spread;
    // The truth, which only the generator knows.
    std::filesystem::path catalog;
    std::filesystem::path picks;
    std::filesystem::path stations;
    std::filesystem::path model;

    std::vector<std::filesystem::path> truthFiles() const {
        std::vector files{catalog, picks, stations, model};
        std::erase(files, "");
        return files;
    }

    bool shapesRecord() const {
        return !array.empty() || !noiseKind.empty() || receivers || events || spacing || rate || seconds || frequency ||
               coda || snr || isSwarm || !truthFiles().empty();
    }
};

template <class Enum>
Enum choiceOf(const std::string& option, const std::string& text, const std::vector<std::string>& choices,
              Enum otherwise) {
    const Parameter parameter{.key = option,
                              .maximum = static_cast<double>(choices.size()),
                              .choices = choices,
                              .kind = Parameter::Kind::Choice,
                              .defaultValue = 0};
    return text.empty() ? otherwise : static_cast<Enum>(*parameter.parse(text));
}

/// One event in each equal slot of the record, scattered about the first in place, size and mechanism.
std::vector<SyntheticEvent> spacedEvents(const SyntheticSpec& spec, const SyntheticEvent& first, std::size_t count) {
    const double slot = static_cast<double>(spec.samples) / spec.rate / static_cast<double>(count);
    std::vector<SyntheticEvent> events(count, first);
    Random random(spec.seed);
    for (std::size_t index = 0; index < count && count > 1; ++index) {
        SyntheticEvent& event = events[index];
        event.originSeconds = slot * (static_cast<double>(index) + random.uniform(0.2, 0.5));
        event.source = {first.source.x + 60 * random.normal(), first.source.y + 60 * random.normal(),
                        first.source.depth + 30 * random.normal()};
        event.size = std::exp(0.4 * random.normal());
        for (double& moment : event.momentTensor) {
            moment += 0.3 * random.normal();
        }
    }
    return events;
}

SyntheticSpec syntheticSpecOf(const SynthCall& call) {
    constexpr double mostValues = 2e8;
    SyntheticSpec spec{.seed = static_cast<std::uint64_t>(call.seed)};
    SyntheticEvent event;
    spec.array = choiceOf("--array", call.array, {"well", "surface"}, spec.array);
    if (spec.array == SyntheticSpec::Array::Surface) {
        spec = {.array = spec.array,
                .receivers = 36,
                .spacing = 150,
                .rate = 500,
                .samples = 750,
                .frequency = 35,
                .seed = spec.seed};
        event.source = {120, 160, 900};
    }
    spec.noise = choiceOf("--noise", call.noiseKind, {"white", "coloured", "geophone"}, spec.noise);
    SwarmSpec swarm{.centre = event.source};
    const int events = call.events.value_or(call.isSwarm ? static_cast<int>(swarm.events) : 1);
    // A swarm gets one event's time for each, so that about a third of them begin within the one before.
    const double seconds = call.seconds.value_or(static_cast<double>(spec.samples) / spec.rate *
                                                 (call.isSwarm ? events + 2.0 : std::max(1.0, 3.0 * events - 2)));
    const int receivers = call.receivers.value_or(static_cast<int>(spec.receivers));
    spec.rate = call.rate.value_or(spec.rate);
    if (receivers < 1 || seconds <= 0 || spec.rate <= 0 || events < 0 || events > 100'000) {
        throw UsageError("--receivers, --seconds and --rate must be above zero, and --events from 0 to 100000.");
    }
    if (3.0 * receivers * seconds * spec.rate > mostValues) {
        throw UsageError(
            fmt::format("The record is made in memory, so it can have at most {:g} samples in all.", mostValues));
    }
    spec.receivers = static_cast<std::size_t>(receivers);
    spec.samples = static_cast<std::size_t>(std::llround(seconds * spec.rate));
    spec.spacing = call.spacing.value_or(spec.spacing);
    spec.frequency = call.frequency.value_or(spec.frequency);
    spec.coda = call.coda.value_or(spec.coda);
    // The few large events of a swarm hold most of its energy.
    spec.snr = call.snr.value_or(call.isSwarm ? 10 : spec.snr);
    if (call.isSwarm) {
        swarm.events = static_cast<std::size_t>(events);
        swarm.bValue = call.bValue.value_or(swarm.bValue);
        swarm.spread = call.spread.value_or(swarm.spread);
        fillWithSwarm(spec, swarm);
    } else {
        spec.events = spacedEvents(spec, event, static_cast<std::size_t>(events));
    }
    return spec;
}

CaseRecord generate(const SyntheticSpec& spec) {
    const SyntheticRecord record = synthesise(spec);
    return {record.clean, record.noisy};
}

void writeTruth(const SynthCall& call, const SyntheticSpec& spec) {
    const Catalog truth = trueCatalog(spec);
    std::string stations = "station,x_m,y_m,depth_m\n";
    for (const auto& [name, place] : truth.geometry.stations) {
        stations += fmt::format("{},{},{},{}\n", name, place.x, place.y, place.depth);
    }
    for (const auto& [path, text] : {std::pair(call.catalog, formatCatalogTable(truth.events, {})),
                                     {call.picks, formatPickTable(truth.events, Time())},
                                     {call.stations, stations},
                                     {call.model, fmt::format("depth_m,vp_m_s,vs_m_s\n0,{},{}\n", spec.vp, spec.vs)}}) {
        if (!path.empty()) {
            TableOutput{path, call.overwrite}.write(text);
        }
    }
}

void requireSynthOutputs(const SynthCall& call) {
    std::vector outputs{call.noisy, call.clean, call.noise};
    for (const std::filesystem::path& path : outputs) {
        if (!path.empty()) {
            requireWritable(path, call.overwrite);
        }
    }
    for (const std::filesystem::path& path : call.truthFiles()) {
        TableOutput{path, call.overwrite}.check({});
        outputs.push_back(path);
    }
    requireDistinct(outputs);
}

void runSynth(const SynthCall& call) {
    if (!call.name.empty() && call.shapesRecord()) {
        throw UsageError(
            "A named case has its own shape and noise: of the generator's options, --case takes only --seed.");
    }
    if (!call.isSwarm && (call.bValue || call.spread)) {
        throw UsageError("--b-value and --spread shape a swarm, so they need --swarm.");
    }
    requireSynthOutputs(call);
    const SyntheticSpec spec = syntheticSpecOf(call);
    const CaseRecord record =
        call.name.empty() ? generate(spec) : findCase(call.name).make(static_cast<std::uint64_t>(call.seed));
    if (!call.noise.empty() && !record.noise) {
        throw UsageError("This record comes with no noise record. --events 0 with another --seed makes one.");
    }
    std::vector<std::string> warnings;
    for (const auto& [path, gather] : {std::pair(call.noisy, record.noisy),
                                       {call.clean, record.clean},
                                       {call.noise, record.noise.value_or(Gather())}}) {
        if (!path.empty()) {
            appendNew(warnings, writeGather(path, gather, {.overwrite = call.overwrite}));
        }
    }
    if (!call.truthFiles().empty()) {
        writeTruth(call, spec);
    }
    warn(warnings);
    fmt::print("{} channels of {} samples at {:g} Hz\n", record.noisy.channelCount(), record.noisy.sampleCount(),
               record.noisy.rate());
}

}  // namespace

void addSynthCommand(Arguments& program) {
    const auto call = std::make_shared<SynthCall>();
    Arguments command =
        program.subcommand("synth", "Generate a noisy record with a known signal", [call] { runSynth(*call); });
    command.add({"-o,--output", "OUT", "The noisy record; the suffix names the format", true}, call->noisy);
    command.add({"--clean", "OUT", "Also write the signal alone"}, call->clean);
    command.add({"--noise-output", "OUT", "Also write the case's noise record, if it has one"}, call->noise);
    command.add({"--force", "", "Replace existing outputs"}, call->overwrite);
    command.add({"--seed", "N", "The same seed gives the same record (default: 1)"}, call->seed);
    command.add({"--case", "NAME", "One of the cases listed below, in place of the generator"}, call->name);
    Arguments shape = command.group("Generator options");
    shape.add({"--array", "KIND", "well or surface, of 3-C receivers (default: well)"}, call->array);
    shape.add({"--receivers", "N", "Default: 20 in a well, 36 on the surface"}, call->receivers);
    shape.add({"--spacing", "METRES", "Default: 15 in a well, 150 on the surface"}, call->spacing);
    shape.add({"--rate", "HZ", "Default: 2000 in a well, 500 on the surface"}, call->rate);
    shape.add({"--frequency", "HZ", "The P wave's dominant frequency. Default: 90 in a well, 35 on the surface"},
              call->frequency);
    shape.add({"--events", "N", "Moment-tensor events, spread through the record (default: 1, or 30 in a swarm)"},
              call->events);
    shape.add({"--seconds", "S", "The record's length (default: enough for the events)"}, call->seconds);
    shape.add({"--coda", "RATIO", "The coda's amplitude relative to the direct arrival (default: 0.25)"}, call->coda);
    shape.add({"--noise", "KIND", "white, coloured or geophone (default: coloured)"}, call->noiseKind);
    shape.add({"--snr", "DB", "The signal-to-noise energy ratio of the whole record (default: -3, or 10 in a swarm)"},
              call->snr);
    shape.add({"--swarm", "", "Events at random times, so that they overlap, with random sizes and mechanisms"},
              call->isSwarm);
    shape.add({"--b-value", "B", "The Gutenberg-Richter slope of the swarm's sizes (default: 1)"}, call->bValue);
    shape.add({"--spread", "METRES", "One standard deviation of the swarm along each axis (default: 60)"},
              call->spread);
    shape.add({"--catalog-output", "FILE", "Also write the true catalogue"}, call->catalog);
    shape.add({"--picks-output", "FILE", "Also write the true onsets of P and S"}, call->picks);
    shape.add({"--stations-output", "FILE", "Also write the receivers' positions"}, call->stations);
    shape.add({"--model-output", "FILE", "Also write the velocity model"}, call->model);
    std::string help =
        "  undertone-cli synth -o noisy.sgy --clean clean.sgy\n"
        "  undertone-cli synth --array surface --events 12 --snr -10 -o weak.mseed\n"
        "  undertone-cli synth --swarm -o swarm.mseed --catalog-output true.csv --stations-output "
        "stations.csv\n\nCases:";
    for (const TestCase& known : allCases()) {
        help += fmt::format("\n  {:<22}{}", known.name, known.help);
    }
    command.setExamples(help);
}

}  // namespace undertone
