#pragma once

// A method is a plain function from a MethodInput and its own settings struct to a MethodResult, and a table of its
// parameters. It sees conditioned traces: offsets, amplitude units and gaps are dealt with around it.

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/core/diagnostics.h"
#include "engine/core/error.h"
#include "engine/core/memo.h"
#include "engine/core/parameters.h"
#include "engine/core/progress.h"
#include "engine/dsp/noise/noise_model.h"

namespace undertone {

/// The array would suit the method, but too few of its receivers carry a signal here.
class Outage : public DataError {
public:
    using DataError::DataError;
};

struct MethodInput {
    const Conditioned& record;
    const NoiseModel& noise;
    /// Lasts as long as the record and its noise stay the same. A value's variant names every setting that it depends
    /// on.
    const Memo& memo;
    Progress progress;
    std::optional<DiagnosticRequest> diagnostics;

    const Traces& traces() const { return record.traces; }
    const Layout& layout() const { return *record.layout; }
    double rate() const { return layout().rate(); }
    std::size_t channelCount() const { return traces().rows(); }
    std::size_t sampleCount() const { return traces().columns(); }
    bool isLive(std::size_t channel) const { return record.channels[channel].live; }

    /// For a method that changes the traces in place. Every thread takes part in the copying.
    Traces copyOfTraces() const;

    /// These throw a DataError that says what the method needs and what the record has.
    void requireSamples(std::size_t least) const;
    void requireReceivers(std::size_t least) const;
};

struct MethodResult {
    Traces traces;     ///< Shaped and scaled as the input's. Dead channels are zeroed afterwards, unless rebuilt.
    Values automatic;  ///< What the method chose for each automatic parameter.
    std::vector<Diagnostic> diagnostics;
    Notes notes;                               ///< What the user should know, such as that geometry was missing.
    std::vector<std::size_t> rebuiltChannels;  ///< Dead channels that were filled in from their neighbours.
};

struct Method {
    enum class Kind { Denoiser, Everyday };

    std::string name;
    std::string label;
    std::string help;
    Kind kind = Kind::Denoiser;

    // makeMethod fills these in.
    std::vector<Parameter> parameters;
    std::function<MethodResult(const MethodInput&, const Values&)> run;
};

template <class Settings>
Method makeMethod(Method method, MethodResult (*function)(const MethodInput&, const Settings&),
                  const ParameterTable<Settings>& table) {
    method.parameters = table.parameters();
    method.run = [function, table, name = method.name](const MethodInput& input, const Values& values) {
        return function(input, table.settings(values, name));
    };
    return method;
}

}  // namespace undertone
