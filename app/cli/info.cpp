#include <set>
#include <utility>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/options/input_arguments.h"
#include "engine/archive/summary.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/headers.h"

namespace undertone {
namespace {

struct InfoCall {
    std::vector<std::filesystem::path> files;
    InputOptions input;
    bool json = false;
    bool statistics = false;
    bool headers = false;
};

nlohmann::ordered_json traceAsJson(const TraceSummary& trace, const std::optional<GeoPoint>& origin, bool withHeaders) {
    nlohmann::ordered_json entry{{"id", trace.channel.id},
                                 {"start", formatTime(trace.start)},
                                 {"rate", trace.rate},
                                 {"samples", trace.samples},
                                 {"receiver", trace.channel.receiver},
                                 {"component", std::string(1, letterOf(trace.channel.component))},
                                 {"format", trace.format}};
    if (const auto& position = trace.channel.position) {
        const GeoPoint point = origin ? toGeographic(*origin, *position) : GeoPoint{};
        entry[origin ? "latitude" : "x_m"] = origin ? point.latitude : position->x;
        entry[origin ? "longitude" : "y_m"] = origin ? point.longitude : position->y;
        entry["depth_m"] = position->depth;
    }
    if (const auto& figures = trace.statistics) {
        entry.update({{"sum", figures->sum},
                      {"min", figures->minimum},
                      {"max", figures->maximum},
                      {"mean", figures->mean},
                      {"std", figures->deviation},
                      {"missing", figures->missing}});
    }
    for (const HeaderField& field : withHeaders ? headersOf(trace.channel) : std::vector<HeaderField>{}) {
        entry["headers"][field.name.text()] = field.value;
    }
    return entry;
}

void printInfoJson(const FileSummary& summary, bool withHeaders) {
    fmt::print("{{\"traces\": [");
    for (const TraceSummary& trace : summary.traces) {
        fmt::print("{}\n  {}", &trace == summary.traces.data() ? "" : ",",
                   traceAsJson(trace, summary.origin, withHeaders)
                       .dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    }
    fmt::print("\n]}}\n");
}

void printTotals(const std::vector<TraceSummary>& traces) {
    std::set<std::string> formats;
    std::set<std::string> channels;
    std::set<std::string> receivers;
    std::set<std::string> placed;
    TimeRange range{traces.front().start, traces.front().start};
    for (const TraceSummary& trace : traces) {
        formats.insert(trace.format);
        channels.insert(trace.channel.id);
        receivers.insert(trace.channel.receiver);
        if (trace.channel.position) {
            placed.insert(trace.channel.receiver);
        }
        range = {std::min(range.from, trace.start),
                 std::max(range.to, trace.start.plusSeconds(static_cast<double>(trace.samples) / trace.rate))};
    }
    fmt::print(
        "Format     {}\nChannels   {}, in {} segment{}\nReceivers  {}, {} with a position\nTime       {:g} s from "
        "{}\n\n",
        join({formats.begin(), formats.end()}), channels.size(), traces.size(), traces.size() == 1 ? "" : "s",
        receivers.size(), placed.size(), range.seconds(), formatTime(range.from));
}

void printTraces(const std::vector<TraceSummary>& traces) {
    const std::size_t width =
        std::ranges::max(traces, {}, [](const auto& trace) { return trace.channel.id.size(); }).channel.id.size();
    fmt::print("{:{}}  comp  {:30} {:>11} {:>11}", "id", width, "start", "rate (Hz)", "samples");
    fmt::print("{}\n", traces.front().statistics
                           ? fmt::format("{:>13}{:>13}{:>13}{:>13}{:>9}", "min", "max", "mean", "std", "missing")
                           : "");
    for (const TraceSummary& trace : traces) {
        fmt::print("{:{}}  {:4}  {:30} {:11.9g} {:11}", trace.channel.id, width, letterOf(trace.channel.component),
                   formatTime(trace.start), trace.rate, trace.samples);
        if (const auto& figures = trace.statistics) {
            fmt::print("{:13.6g}{:13.6g}{:13.6g}{:13.6g}{:9}", figures->minimum, figures->maximum, figures->mean,
                       figures->deviation, figures->missing);
        }
        fmt::print("\n");
    }
}

void printHeaders(const std::vector<TraceSummary>& traces) {
    const SourceHeader* last = nullptr;
    for (const TraceSummary& trace : traces) {
        if (std::exchange(last, trace.channel.header.get()) == trace.channel.header.get()) {
            continue;
        }
        fmt::print("\n");
        for (const HeaderField& field : headersOf(trace.channel)) {
            const bool isBlock = field.value.find('\n') != std::string::npos;
            fmt::print("{}:{}{}\n", field.name.text(), isBlock ? '\n' : ' ', field.value);
        }
    }
}

void runInfo(const InfoCall& call) {
    const FileSummary summary = [&] {
        const ProgressBar bar("Reading");
        return summariseFiles(call.files, call.input, call.statistics, bar.progress());
    }();
    warn(summary.warnings);
    if (call.json) {
        printInfoJson(summary, call.headers);
    } else if (summary.traces.empty()) {
        fmt::print("There are no waveforms.\n");
    } else {
        printTotals(summary.traces);
        printTraces(summary.traces);
        if (call.headers) {
            printHeaders(summary.traces);
        }
    }
}

}  // namespace

void addInfoCommand(Arguments& program) {
    const auto call = std::make_shared<InfoCall>();
    Arguments command =
        program.subcommand("info", "List the continuous segments that files hold", [call] { runInfo(*call); });
    command.add({"FILE", "", "Files or folders", true}, call->files);
    command.add({"--json", "", "Print JSON"}, call->json);
    command.add({"--stats", "", "Add the sum, range, mean and standard deviation of the values as stored"},
                call->statistics);
    command.add({"--headers", "", "Add what the files' headers say of each channel"}, call->headers);
    addInputOptions(command, call->input);
    command.setExamples("  undertone-cli info day/ --stats\n  undertone-cli info shot.sgy --channels R001 --headers");
}

}  // namespace undertone
