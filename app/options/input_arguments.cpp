#include "app/options/input_arguments.h"

#include <cmath>

#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

TraceLayout layoutNamed(const std::string& text) {
    const std::vector<std::string> names{"auto", "single", "interleaved", "blocks"};
    const auto name = std::ranges::find(names, lowerCase(text));
    if (name == names.end()) {
        throw UsageError(fmt::format("--layout takes one of {}; not '{}'.", join(names), text));
    }
    return static_cast<TraceLayout>(name - names.begin());
}

}  // namespace

void addInputOptions(const Arguments& arguments, InputOptions& options) {
    Arguments input = arguments.group("Input options");
    input.add({"--rate", "HZ", "Sampling rate, for files that have none"}, options.rate);
    input.add({"--geometry", "FILE", "Receiver positions: a table or StationXML"}, options.geometry);
    input.add({"--spacing", "METRES", "Receiver spacing of an even line or string"}, options.spacing);
    input.add({"--start", "TIME", "Start here: an ISO 8601 time, or seconds into the record"}, options.start);
    input.add({"--end", "TIME", "End here, likewise"}, options.end);
    input.addEach({"--channels", "PATTERNS", "Keep only these channel ids; * and ? match anything"},
                  [&options](const std::string& text) {
                      std::ranges::move(split(text, ','), std::back_inserter(options.channels));
                  });
    input.add({"--record", "N", "Of several records or stretches of data, keep only the Nth"}, options.record);
    input.add({"--select-rate", "HZ", "Of mixed sampling rates, keep the channels with this one"}, options.selectRate);
    input.add({"--resample", "HZ", "Bring every channel to this rate, on one grid"}, options.resample);
    input.addEach({"--layout", "LAYOUT", "How unnamed traces form receivers: single, interleaved or blocks"},
                  [&options](const std::string& text) { options.layout = layoutNamed(text); });
    input.add({"--components", "ORDER", "The order of components in the file, or of channels 1, 2, 3, such as ZNE"},
              options.components);
    input.add({"--record-traces", "N", "Traces in each record of a SEG-Y or SU file"}, options.recordTraces);
    input.addEach({"--header-bytes", "KEY=BYTE[:2]",
                   "Where SEG-Y trace headers keep record, receiver, component, x, y or elevation"},
                  [&options](const std::string& text) {
                      std::ranges::move(split(text, ','), std::back_inserter(options.headerBytes));
                  });
    input.add({"--geometry-unit", "UNIT", "m, km or ft, for columns of the geometry table that name none"},
              options.geometryUnit);
    input.addEach({"--threads", "N", "Threads to use (default: one per core)"}, [](const std::string& text) {
        const double count = parseNumber(text).value_or(0);
        if (count < 1 || count > 4096 || count != std::round(count)) {
            throw UsageError(fmt::format("--threads takes a whole number from 1 to 4096, not '{}'.", text));
        }
        setThreadCount(static_cast<std::size_t>(count));
    });
}

}  // namespace undertone
