#include "engine/quality/health.h"

#include <cmath>
#include <iterator>
#include <map>

#include "engine/core/parallel.h"
#include "engine/dsp/filters/spikes.h"
#include "engine/dsp/series/statistics.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone {
namespace {

constexpr double noisyLevel = 3;
constexpr double deadLevel = 0.01;
/// Spikes that come more seldom than one in so many samples do not spoil a channel.
constexpr std::size_t samplesPerSpike = 10'000;
/// Channels on either side that a level is compared with. Along a fibre, the level drifts.
constexpr std::size_t peerReach = 10;
constexpr std::size_t fewestPeers = 3;

struct Findings {
    ChannelHealth health;
    double background = 0;  ///< A robust deviation, which events barely raise.
    double swing = 0;       ///< The farthest from the median.
};

/// The samples in flat tops at the highest or lowest value. Whole counts make flat tops too, but creep up to them.
std::size_t countClipped(std::span<const double> trace) {
    constexpr std::ptrdiff_t shortestTop = 3;
    constexpr double leastJump = 4;
    const auto [lowest, highest] = std::ranges::minmax(trace);
    double finestStep = highest - lowest;
    for (std::size_t sample = 1; sample < trace.size(); ++sample) {
        const double step = std::abs(trace[sample] - trace[sample - 1]);
        finestStep = step > 0 ? std::min(finestStep, step) : finestStep;
    }
    std::size_t count = 0;
    for (auto begin = trace.begin(); begin != trace.end();) {
        const double value = *begin;
        const auto end = std::find_if(begin, trace.end(), [value](double each) { return each != value; });
        // Padding lies at the ends, and a recorder that has stalled does so for longer.
        const bool isTop = (value == lowest || value == highest) && end - begin >= shortestTop &&
                           end - begin < std::ssize(trace) / 10 && begin != trace.begin() && end != trace.end();
        if (isTop && std::abs(value - begin[-1]) + std::abs(value - *end) > 2 * leastJump * finestStep) {
            count += end - begin;
        }
        begin = end;
    }
    return count;
}

Findings examine(std::span<const double> samples) {
    std::vector<double> present;
    std::ranges::copy_if(samples, std::back_inserter(present), [](double value) { return std::isfinite(value); });
    if (present.empty()) {
        return {.health = {.missing = 1}};
    }
    const double middle = median(present);
    const auto [lowest, highest] = std::ranges::minmax(present);
    Findings found{.health = {.missing = 1 - static_cast<double>(present.size()) / static_cast<double>(samples.size())},
                   .swing = std::max(highest - middle, middle - lowest)};
    if (found.swing > 0) {
        std::vector<float> trace(present.size());
        std::ranges::transform(present, trace.begin(),
                               [&](double value) { return static_cast<float>((value - middle) / found.swing); });
        found.background = found.swing * robustDeviation(trace);
        found.health.spikes = countSpikes(trace);
        found.health.clippedSamples = countClipped(present);
    }
    return found;
}

/// Channels whose levels can be compared: those with one channel code, which stands for a kind of sensor, and one
/// component.
std::map<std::pair<std::string, Component>, std::vector<std::size_t>> comparableChannels(const Layout& layout) {
    std::map<std::pair<std::string, Component>, std::vector<std::size_t>> groups;
    for (std::size_t index = 0; index < layout.channels().size(); ++index) {
        const Channel& channel = layout.channels()[index];
        groups[{ChannelCodes::of(channel.id).channel, channel.component}].push_back(index);
    }
    return groups;
}

/// A receiver's name less its number: SKG for SKG08.
std::string seriesOf(const Channel& channel) {
    return channel.receiver.substr(0, channel.receiver.find_last_not_of("0123456789") + 1);
}

/// The backgrounds about a channel of a section, or none if too few channels have any.
std::vector<double> backgroundsNear(const std::vector<Findings>& findings, const std::vector<std::size_t>& section,
                                    std::size_t channel) {
    const auto place = static_cast<std::size_t>(std::ranges::lower_bound(section, channel) - section.begin());
    std::vector<double> levels;
    for (std::size_t peer = place - std::min(place, peerReach); peer <= place + peerReach && peer < section.size();
         ++peer) {
        if (const double level = findings[section[peer]].background; level > 0) {
            levels.push_back(level);
        }
    }
    return levels.size() < fewestPeers ? std::vector<double>() : levels;
}

ChannelHealth judge(const Findings& found, const std::vector<double>& peers, std::size_t samples) {
    using Verdict = ChannelHealth::Verdict;
    ChannelHealth health = found.health;
    if (!peers.empty()) {
        health.level = found.background / median(peers);
    }
    // Against the quieter neighbours, since a whole family of sensors may have a far lower gain than the rest.
    if (found.swing == 0 || found.background < deadLevel * quantile(peers, 0.25)) {
        health.verdict = Verdict::Dead;
    } else if (health.clippedSamples > 0) {
        health.verdict = Verdict::Clipped;
    } else if (health.spikes * samplesPerSpike >= samples) {
        health.verdict = Verdict::Spiky;
    } else if (health.level.value_or(1) > noisyLevel) {
        health.verdict = Verdict::Noisy;
    }
    return health;
}

}  // namespace

std::vector<ChannelHealth> assessChannels(const Gather& gather, const Progress& progress) {
    std::vector<Findings> findings(gather.channelCount());
    parallelFor(findings.size(), [&](std::size_t channel) { findings[channel] = examine(gather[channel]); }, progress);
    std::vector<ChannelHealth> health(findings.size());
    const std::vector<Channel>& channels = gather.layout().channels();
    for (const auto& [kind, section] : comparableChannels(gather.layout())) {
        // Instruments of very different gain can share a channel code, but tend to be numbered in separate series.
        std::map<std::string, std::vector<std::size_t>> series;
        for (const std::size_t channel : section) {
            series[seriesOf(channels[channel])].push_back(channel);
        }
        for (const auto& [name, members] : series) {
            const std::vector<std::size_t>& peers = members.size() >= fewestPeers ? members : section;
            for (const std::size_t channel : members) {
                health[channel] =
                    judge(findings[channel], backgroundsNear(findings, peers, channel), gather.sampleCount());
            }
        }
    }
    return health;
}

}  // namespace undertone
