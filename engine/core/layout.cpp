#include "engine/core/layout.h"

#include <algorithm>

#include <fmt/core.h>

#include "engine/core/error.h"

namespace undertone {

char letterOf(Component component) {
    return "ENZ?"[static_cast<int>(component)];
}

Layout::Layout(std::vector<Channel> channels, double rate, std::optional<GeoPoint> origin)
    : channels_(std::move(channels)), rate_(rate), origin_(origin) {
    if (!std::isfinite(rate) || rate <= 0) {
        throw DataError(Message("The sampling rate must be above 0 Hz, but is {}.", rate));
    }
    std::map<std::string_view, std::size_t> indices;
    for (std::size_t index = 0; index < channels_.size(); ++index) {
        const Channel& channel = channels_[index];
        const auto [entry, isNew] = indices.try_emplace(channel.receiver, receivers_.size());
        if (isNew) {
            receivers_.push_back({.name = channel.receiver});
        }
        Receiver& receiver = receivers_[entry->second];
        receiver.channels.push_back(index);
        if (!receiver.position) {
            receiver.position = channel.position;
        }
        receiverOf_.push_back(entry->second);
    }
    for (Receiver& receiver : receivers_) {
        std::ranges::stable_sort(receiver.channels, {}, [&](std::size_t index) { return channels_[index].component; });
    }
}

std::vector<Channel> Layout::numberedChannels(std::size_t receivers, std::size_t components) {
    std::vector<Channel> channels;
    for (std::size_t index = 0; index < receivers * components; ++index) {
        const Component component = components == 3 ? static_cast<Component>(index % 3) : Component::Vertical;
        const std::string name = fmt::format("R{:03}", index / components + 1);
        channels.push_back(
            {.id = fmt::format("XX.{}..GP{}", name, letterOf(component)), .receiver = name, .component = component});
    }
    return channels;
}

bool Layout::isThreeComponent() const {
    return !receivers_.empty() && std::ranges::all_of(receivers_, [&](const Receiver& receiver) {
        return std::ranges::equal(receiver.channels,
                                  std::initializer_list{Component::East, Component::North, Component::Vertical}, {},
                                  [&](std::size_t index) { return channels_[index].component; });
    });
}

bool Layout::hasPositions() const {
    return !receivers_.empty() &&
           std::ranges::all_of(receivers_, [](const Receiver& receiver) { return receiver.position.has_value(); });
}

Geometry Layout::geometry() const {
    Geometry result{.origin = origin_};
    for (const Receiver& receiver : receivers_) {
        if (receiver.position) {
            result.stations[receiver.name] = *receiver.position;
        }
    }
    return result;
}

std::vector<std::vector<std::size_t>> Layout::sections() const {
    std::vector<std::vector<std::size_t>> result(static_cast<std::size_t>(Component::Unknown) + 1);
    for (const Receiver& receiver : receivers_) {
        for (const std::size_t index : receiver.channels) {
            result[static_cast<std::size_t>(channels_[index].component)].push_back(index);
        }
    }
    std::erase_if(result, [](const auto& section) { return section.empty(); });
    return result;
}

std::vector<double> Layout::distancesAlongArray() const {
    if (!hasPositions()) {
        return {};
    }
    std::vector<double> distances(receivers_.size());
    for (std::size_t index = 1; index < receivers_.size(); ++index) {
        distances[index] =
            distances[index - 1] + distance(*receivers_[index - 1].position, *receivers_[index].position);
    }
    return distances;
}

}  // namespace undertone
