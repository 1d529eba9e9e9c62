#include "engine/archive/rates.h"

#include "engine/archive/resample.h"
#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

Message describeRates(const RecordIndex& record, const std::vector<double>& rates) {
    std::vector<Message> parts;
    for (const double rate : rates) {
        const auto count = std::ranges::count_if(record.channels, [&](const StoredChannel& stored) {
            return std::ranges::any_of(stored.segments,
                                       [&](const Segment& each) { return isSameRate(each.rate, rate); });
        });
        parts.push_back(count == 1 ? Message("{:g} Hz (1 channel)", rate)
                                   : Message("{:g} Hz ({} channels)", rate, count));
    }
    return listSomeOf(parts);
}

void selectRate(RecordIndex& record, double rate) {
    const std::vector<double> rates = distinctRates(record);
    if (std::ranges::none_of(rates, [&](double each) { return isSameRate(each, rate); })) {
        throw UsageError(Message("{} {:g} matches none of the rates {}.", Message::Option{"select-rate"}, rate,
                                 describeRates(record, rates)));
    }
    for (StoredChannel& stored : record.channels) {
        std::erase_if(stored.segments, [&](const Segment& segment) { return !isSameRate(segment.rate, rate); });
    }
    std::erase_if(record.channels, [](const StoredChannel& stored) { return stored.segments.empty(); });
}

}  // namespace

std::vector<double> distinctRates(const RecordIndex& record) {
    std::map<double, std::size_t, std::greater<>> samples;
    for (const StoredChannel& stored : record.channels) {
        for (const Segment& segment : stored.segments) {
            samples[segment.rate] += segment.count;
        }
    }
    // Among rates that count as the same, that of most samples stands for all.
    std::vector<double> rates;
    for (const auto& [rate, count] : samples) {
        if (rates.empty() || !isSameRate(rate, rates.back())) {
            rates.push_back(rate);
        } else if (count > samples.at(rates.back())) {
            rates.back() = rate;
        }
    }
    return rates;
}

SampleGrid bringToOneRate(RecordIndex& record, const InputOptions& options) {
    if (options.selectRate) {
        selectRate(record, *options.selectRate);
    }
    if (options.resample) {
        const SampleGrid grid = commonGrid(record.channels, *options.resample);
        for (StoredChannel& stored : record.channels) {
            stored.segments = resampled(stored.segments, grid);
        }
        return grid;
    }
    const std::vector<double> rates = distinctRates(record);
    if (rates.size() > 1) {
        throw ChoiceNeeded(
            ChoiceNeeded::Kind::MixedRates,
            Message("The data have mixed sampling rates: {}.", describeRates(record, rates)).with(Remedy::ChooseRate),
            rates);
    }
    return commonGrid(record.channels, rates.front());
}

}  // namespace undertone
