// A Butterworth band-pass: the baseline that every denoiser is compared with.

#include "engine/core/message.h"
#include "engine/denoise/method.h"
#include "engine/dsp/filters/iir.h"

namespace undertone {
namespace {

struct BandpassSettings {
    std::optional<double> low;
    std::optional<double> high;
    int order = 4;
    bool causal = false;
};

MethodResult bandpass(const MethodInput& input, const BandpassSettings& settings) {
    const double nyquist = input.rate() / 2;
    MethodResult result{.traces = input.copyOfTraces()};
    if (!settings.high) {
        result.automatic["high"] =
            std::min(std::max(2.5 * input.noise.dominantFrequency(), 2 * settings.low.value_or(0)), nyquist);
    }
    const double high = settings.high ? *settings.high : result.automatic["high"];
    if (!settings.low) {
        result.automatic["low"] = std::min(input.noise.dominantFrequency() / 4, high / 2);
    }
    const double low = settings.low ? *settings.low : result.automatic["low"];
    if (low >= std::min(high, nyquist)) {
        throw UsageError(Message(
            "bandpass: 'low' ({:g} Hz) must lie below 'high' ({:g} Hz) and below the Nyquist frequency ({:g} Hz).", low,
            high, nyquist));
    }
    filterRows(result.traces, butterworthBand(low, high, settings.order, input.rate()),
               settings.causal ? Phase::Causal : Phase::Zero, input.progress);
    return result;
}

}  // namespace

Method bandpassMethod() {
    using S = BandpassSettings;
    return makeMethod<S>(
        {.name = "bandpass",
         .label = "Band-pass",
         .help = "Zero-phase Butterworth band-pass.",
         .kind = Method::Kind::Everyday},
        bandpass,
        {{&S::low,
          {.key = "low",
           .label = "Low corner",
           .help = "Frequencies below this are removed. Automatic: a quarter of the dominant frequency.",
           .unit = "Hz",
           .minimum = 0.01,
           .maximum = 1e5,
           .logarithmic = true}},
         {&S::high,
          {.key = "high",
           .label = "High corner",
           .help =
               "Frequencies above this are removed; at Nyquist, none are. Automatic: 2.5 times the dominant frequency.",
           .unit = "Hz",
           .minimum = 0.1,
           .maximum = 1e5,
           .logarithmic = true}},
         {&S::order,
          {.key = "order",
           .label = "Order",
           .help = "Higher orders cut more steeply and ring for longer.",
           .minimum = 1,
           .maximum = 8}},
         {&S::causal,
          {.key = "causal",
           .label = "Causal",
           .help = "Filter forwards only. Arrivals are delayed, but nothing comes before an onset.",
           .advanced = true}}});
}

}  // namespace undertone
