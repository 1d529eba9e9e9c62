#include "engine/archive/common_rate.h"

#include <algorithm>

#include <fmt/core.h>

#include "engine/archive/record_index.h"
#include "engine/core/text.h"
#include "engine/formats/waveforms/grouping.h"

namespace undertone {

void RateSurvey::add(const RecordIndex& record, const std::vector<std::string>& patterns) {
    for (const StoredChannel& stored : record.channels) {
        if (!isChannelKept(patterns, stored.channel.id)) {
            continue;
        }
        double last = 0;
        for (const Segment& segment : stored.segments) {
            if (segment.rate != last) {
                add(stored.channel.id, segment.rate);
            }
            last = segment.rate;
        }
    }
}

void RateSurvey::add(const std::string& channelId, double rate) {
    const ChannelCodes codes = ChannelCodes::of(channelId);
    double& highest = highest_[codes.network + "." + codes.station];
    highest = std::max(highest, rate);
    rates_.insert(rate);
}

void RateSurvey::add(const RateSurvey& other) {
    for (const auto& [station, rate] : other.highest_) {
        highest_[station] = std::max(highest_[station], rate);
    }
    rates_.insert(other.rates_.begin(), other.rates_.end());
}

bool RateSurvey::isMixed() const {
    return std::ranges::adjacent_find(rates_, [](double low, double high) { return !isSameRate(low, high); }) !=
           rates_.end();
}

double RateSurvey::commonRate() const {
    // A station this much slower than most records something else, such as long periods or the weather.
    constexpr double tooSlow = 10;
    std::vector<double> rates;
    std::ranges::transform(highest_, std::back_inserter(rates), [](const auto& station) { return station.second; });
    std::ranges::sort(rates);
    std::erase_if(rates, [middle = rates.at(rates.size() / 2)](double rate) { return rate * tooSlow < middle; });
    // Of two middle rates the lower, whose band more stations have.
    return rates[(rates.size() - 1) / 2];
}

Message RateSurvey::note() const {
    std::vector<std::string> rates;
    double last = 0;
    for (const double rate : rates_) {
        if (rates.empty() || !isSameRate(rate, last)) {
            rates.push_back(fmt::format("{:g}", rate));
        }
        last = rate;
    }
    return Message(
               "The data have mixed sampling rates ({} Hz), and were resampled to the median station's {:g} Hz. "
               "You can choose otherwise.",
               join(rates), commonRate())
        .with(Remedy::ChooseRate);
}

bool leavesRateOpen(const InputOptions& options) {
    return !options.resample && !options.selectRate;
}

}  // namespace undertone
