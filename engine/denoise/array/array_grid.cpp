#include "engine/denoise/array/array_grid.h"

#include <cmath>
#include <numeric>

#include "engine/dsp/series/statistics.h"

namespace undertone {

ArrayGrid::ArrayGrid(const Conditioned& record) : record_(record) {
    // A receiver with two sensors has each component twice, so the key also counts repeats.
    std::map<std::pair<Component, int>, std::vector<std::optional<std::size_t>>> rows;
    for (std::size_t receiver = 0; receiver < receivers(); ++receiver) {
        std::map<Component, int> seen;
        for (const std::size_t index : record.layout->receivers()[receiver].channels) {
            const Component component = record.layout->channels()[index].component;
            rows.try_emplace({component, seen[component]++}, receivers()).first->second[receiver] = index;
        }
    }
    for (auto& [key, row] : rows) {
        if (std::ranges::any_of(row, [&](const auto& index) { return index && record.channels[*index].live; })) {
            channels_.push_back(std::move(row));
        }
    }
}

std::optional<std::size_t> ArrayGrid::liveChannel(std::size_t component, std::size_t receiver) const {
    const auto index = channel(component, receiver);
    return index && record_.channels[*index].live ? index : std::nullopt;
}

std::vector<std::size_t> ArrayGrid::liveChannels(std::size_t component) const {
    std::vector<std::size_t> live;
    for (std::size_t receiver = 0; receiver < receivers(); ++receiver) {
        if (const auto index = liveChannel(component, receiver)) {
            live.push_back(*index);
        }
    }
    return live;
}

std::vector<std::size_t> ArrayGrid::liveChannelsOf(std::size_t receiver) const {
    std::vector<std::size_t> live = record_.layout->receivers()[receiver].channels;
    std::erase_if(live, [this](std::size_t index) { return !record_.channels[index].live; });
    return live;
}

std::vector<std::size_t> ArrayGrid::liveReceivers() const {
    std::vector<std::size_t> live(receivers());
    std::iota(live.begin(), live.end(), 0);
    std::erase_if(live, [this](std::size_t receiver) { return liveChannelsOf(receiver).empty(); });
    return live;
}

std::vector<float> ArrayGrid::tamingDivisors(const Matrix<float>& power) const {
    std::vector<float> divisors(power.rows(), 1);
    for (std::size_t component = 0; component < components(); ++component) {
        const std::vector<std::size_t> live = liveChannels(component);
        std::vector<float> levels(live.size());
        float loudest = 0;
        for (std::size_t place = 0; place < live.size(); ++place) {
            levels[place] = std::sqrt(sum(power[live[place]]) / static_cast<float>(power.columns()));
            loudest = std::max(loudest, std::min(peak(record_.traces[live[place]]), 1.0F));
        }
        // In a clean record the levels are rounding errors, which say nothing about the channels.
        const float typical = std::max(median(levels), 1e-3F * loudest);
        for (std::size_t place = 0; place < live.size(); ++place) {
            divisors[live[place]] = levels[place] > 1.5F * typical ? levels[place] / typical : 1;
        }
    }
    return divisors;
}

Matrix<float> ArrayGrid::summedNoise(const Matrix<float>& power, std::span<const float> divisors,
                                     SampleRange receivers) const {
    Matrix<float> total(components(), power.columns());
    for (std::size_t component = 0; component < components(); ++component) {
        for (std::size_t receiver = receivers.begin; receiver < receivers.end; ++receiver) {
            if (const auto index = liveChannel(component, receiver)) {
                addScaled(power[*index], 1 / (divisors[*index] * divisors[*index]), total[component]);
            }
        }
    }
    return total;
}

ArrayAxis::ArrayAxis(const Layout& layout)
    : distances(layout.distancesAlongArray()), hasGeometry(!distances.empty() && distances.back() > 0) {
    if (!hasGeometry) {
        distances.resize(layout.receivers().size());
        std::iota(distances.begin(), distances.end(), 0);
    }
}

double ArrayAxis::crossingTime(SampleRange receivers, double velocity, double rate, double period) const {
    return (distances[receivers.end - 1] - distances[receivers.begin]) * (hasGeometry ? rate / velocity : period);
}

Notes arrayNotes(const Layout& layout) {
    if (ArrayAxis(layout).hasGeometry) {
        return {};
    }
    return {Message("There is no geometry, so the receivers are taken in their order, as an even line.")};
}

}  // namespace undertone
