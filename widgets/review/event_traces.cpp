#include "widgets/review/event_traces.h"

#include "engine/dsp/series/statistics.h"
#include "engine/pick/event_measures.h"

namespace undertone {
namespace {

Gather levelledByReceiver(const Gather& gather) {
    // This takes off the offsets, and brings samples of any unit near 1.
    const DisplayTraces plain(gather, Scaling());
    auto samples = Matrix<double>::forOverwrite(gather.channelCount(), gather.sampleCount());
    for (const Receiver& receiver : gather.layout().receivers()) {
        double level = 1e-30;
        for (const std::size_t channel : receiver.channels) {
            std::vector<float> values(plain[channel].begin(), plain[channel].end());
            std::erase_if(values, [](float value) { return std::isnan(value); });
            level = std::max<double>(level, roughQuantile(values, 0.998));
        }
        for (const std::size_t channel : receiver.channels) {
            std::ranges::transform(plain[channel], samples[channel].begin(),
                                   [level](float value) { return value / level; });
        }
    }
    return gather.withSamples(std::move(samples));
}

}  // namespace

EventTraces::EventTraces(const Gather& gather, Frame wanted, const Event& event) {
    const Gather levelled = levelledByReceiver(gather);
    std::vector<std::optional<Orientation>> directions;
    for (const Receiver& receiver : gather.layout().receivers()) {
        directions.push_back(towardSource(receiver, event));
        frames.push_back(directions.back() ? wanted : Frame::Zne);
    }
    zne = rotate(levelled, Frame::Zne);
    shown = std::make_shared<const DisplayTraces>(
        wanted == Frame::Zne ? zne
                             : rotate(levelled, wanted, [&](std::size_t receiver) { return directions[receiver]; }),
        Scaling());
}

char EventTraces::letterOfChannel(std::size_t channel) const {
    const Layout& layout = zne.layout();
    return letterIn(frames[layout.receiverOf(channel)], layout.channels()[channel].component);
}

char letterIn(Frame frame, Component component) {
    constexpr std::array<std::string_view, 3> letters{"ENZ?", "TRZ?", "TQL?"};
    return letters.at(static_cast<std::size_t>(frame)).at(static_cast<std::size_t>(component));
}

}  // namespace undertone
