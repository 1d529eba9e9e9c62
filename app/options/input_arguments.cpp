#include "app/options/input_arguments.h"

#include <cmath>

#include <fmt/core.h>

#include "engine/core/parallel.h"
#include "engine/core/text.h"

namespace undertone {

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
    input.addEach({"--threads", "N", "Threads to use (default: one per core)"}, [](const std::string& text) {
        const double count = parseNumber(text).value_or(0);
        if (count < 1 || count > 4096 || count != std::round(count)) {
            throw UsageError(fmt::format("--threads takes a whole number from 1 to 4096, not '{}'.", text));
        }
        setThreadCount(static_cast<std::size_t>(count));
    });
}

}  // namespace undertone
