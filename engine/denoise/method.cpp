#include "engine/denoise/method.h"

#include "engine/core/parallel.h"

namespace undertone {

Traces MethodInput::copyOfTraces() const {
    Traces copy = Traces::forOverwrite(channelCount(), sampleCount());
    parallelFor(channelCount(),
                [&](std::size_t channel) { std::ranges::copy(traces()[channel], copy[channel].begin()); });
    return copy;
}

void MethodInput::requireSamples(std::size_t least) const {
    if (sampleCount() < least) {
        throw DataError(Message("It needs at least {} samples ({:g} s), but the window has {}. Choose a longer one.",
                                least, static_cast<double>(least) / rate(), sampleCount()));
    }
}

void MethodInput::requireReceivers(std::size_t least) const {
    const auto live = std::ranges::count_if(layout().receivers(), [this](const Receiver& receiver) {
        return std::ranges::any_of(receiver.channels, [this](std::size_t channel) { return isLive(channel); });
    });
    if (layout().receivers().size() < least) {
        throw DataError(Message(
            "It needs at least {} live receivers, but the record has {}. spectral-wiener works on single traces.",
            least, live));
    }
    if (static_cast<std::size_t>(live) < least) {
        throw Outage(Message("It needs at least {} live receivers.", least));
    }
}

}  // namespace undertone
