#include "engine/formats/waveforms/grouping.h"

#include <array>
#include <map>
#include <numbers>
#include <set>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"

namespace undertone {
namespace {

using Group = std::vector<Channel*>;

/// A channel code as the sensor's part and one last letter. "EW2", of a KiK-net station, is sensor "2", letter E.
std::pair<std::string, char> splitCode(std::string_view channelCode) {
    static constexpr std::array<std::pair<std::string_view, char>, 12> words{{{"EAST", 'E'},
                                                                              {"NORTH", 'N'},
                                                                              {"VERTICAL", 'Z'},
                                                                              {"VERT", 'Z'},
                                                                              {"EW", 'E'},
                                                                              {"E-W", 'E'},
                                                                              {"NS", 'N'},
                                                                              {"N-S", 'N'},
                                                                              {"UD", 'Z'},
                                                                              {"U-D", 'Z'},
                                                                              {"UP", 'Z'},
                                                                              {"V", 'V'}}};
    std::string code = upperCase(channelCode);
    for (const auto& [word, letter] : words) {
        if (code.ends_with(word)) {
            return {code.substr(0, code.size() - word.size()), letter};
        }
        if (word.size() == 2 && code.size() == 3 && code.starts_with(word) && std::isdigit(code[2] & 0x7F) != 0) {
            return {code.substr(2), letter};
        }
    }
    return code.empty() ? std::pair(code, ' ') : std::pair(code.substr(0, code.size() - 1), code.back());
}

/// `letters` are those of all the sensor's channels, since a digit's meaning depends on its company.
Component componentAmong(char letter, std::string_view letters, const InputOptions& options) {
    const auto has = [&](char other) { return letters.find(other) != std::string_view::npos; };
    if (letter >= '1' && letter <= '3') {
        const auto digit = static_cast<std::size_t>(letter - '1');
        if (!options.components.empty() && !has('Z')) {
            const std::vector<Component> order = componentOrder(options);
            return digit < order.size() ? order[digit] : Component::Unknown;
        }
        // With a 3, the order is that of a recorder's inputs. Otherwise 2 lies clockwise from 1, as E does from N.
        return componentOfLetter((has('3') ? "ZNE" : "NE?")[digit]);
    }
    if ((letter == 'U' || letter == 'V') && !(has('U') && has('V')) && !has('Z')) {
        return Component::Vertical;
    }
    if ((letter == 'R' || letter == 'T') && !has('E') && !has('N')) {
        return letter == 'R' ? Component::North : Component::East;
    }
    return componentOfLetter(letter);
}

/// Gives each oriented channel the axis that it lies nearest to, the closest fit first, and no axis twice.
void applyOrientations(const Group& sensor) {
    if (!std::ranges::all_of(sensor, [](const Channel* channel) { return channel->orientation.has_value(); })) {
        return;
    }
    constexpr double degree = std::numbers::pi / 180;
    std::multimap<double, std::pair<Channel*, Component>, std::greater<>> fits;
    for (Channel* channel : sensor) {
        const auto [azimuth, dip] = *channel->orientation;
        const double level = std::cos(dip * degree);
        fits.insert({std::abs(std::sin(dip * degree)), {channel, Component::Vertical}});
        fits.insert({std::abs(level * std::cos(azimuth * degree)), {channel, Component::North}});
        fits.insert({std::abs(level * std::sin(azimuth * degree)), {channel, Component::East}});
    }
    std::map<Channel*, Component> chosen;
    std::set<Component> taken;
    for (const auto& [fit, choice] : fits) {
        if (fit > 0.3 && !chosen.contains(choice.first) && taken.insert(choice.second).second) {
            chosen.insert(choice);
        }
    }
    // Parallel axes are a slip in the metadata, and then the letters are the better guide.
    if (chosen.size() == sensor.size()) {
        for (const auto& [channel, component] : chosen) {
            channel->component = component;
        }
    }
}

/// Sets the components of the channels at one network, station and location, and names its receivers.
void groupSite(const Group& site, const std::string& name, const InputOptions& options) {
    std::map<std::string, Group> sensors;
    std::map<std::string, std::string> letters;
    for (Channel* channel : site) {
        const auto [sensor, letter] = splitCode(ChannelCodes::of(channel->id).channel);
        sensors[sensor].push_back(channel);
        letters[sensor] += letter;
    }
    std::set<Component> components;
    for (const auto& [code, sensor] : sensors) {
        for (std::size_t index = 0; index < sensor.size(); ++index) {
            sensor[index]->component = componentAmong(letters[code][index], letters[code], options);
        }
        applyOrientations(sensor);
        for (const Channel* channel : sensor) {
            components.insert(channel->component);
        }
    }
    // A vertical and its horizontals may be of different make, as EHZ with ELE and ELN.
    const bool isOneReceiver = components.size() == site.size() && !components.contains(Component::Unknown);
    const auto main = std::ranges::max_element(sensors, {}, [](const auto& entry) { return entry.second.size(); });
    for (const auto& [code, sensor] : sensors) {
        for (Channel* channel : sensor) {
            channel->receiver = isOneReceiver || code == main->first ? name : fmt::format("{}.{}", name, code);
        }
    }
}

/// A dead trace has lost its component code. Gives it the one that fits if the others follow a regular pattern.
bool completePattern(const Group& traces, const std::function<std::size_t(std::size_t)>& slotOf) {
    std::array<Component, 3> slots{Component::Unknown, Component::Unknown, Component::Unknown};
    for (std::size_t index = 0; index < traces.size(); ++index) {
        Component& slot = slots[slotOf(index)];
        if (const Component component = traces[index]->component; component != Component::Unknown) {
            if (slot != Component::Unknown && slot != component) {
                return false;
            }
            slot = component;
        }
    }
    constexpr std::array all{Component::East, Component::North, Component::Vertical};
    if (!std::ranges::is_permutation(slots, all)) {
        return false;
    }
    for (std::size_t index = 0; index < traces.size(); ++index) {
        traces[index]->component = slots[slotOf(index)];
    }
    return true;
}

void applyLayout(const Group& traces, const InputOptions& options) {
    const std::vector<Component> order = componentOrder(options);
    const std::size_t receivers = traces.size() / order.size();
    if (options.layout == TraceLayout::Automatic) {
        const auto interleaved = [](std::size_t index) { return index % 3; };
        const auto inBlocks = [&](std::size_t index) { return index / (traces.size() / 3); };
        if (traces.size() % 3 == 0 && !completePattern(traces, interleaved)) {
            completePattern(traces, inBlocks);
        }
        return;
    }
    if (options.layout != TraceLayout::Single && traces.size() % order.size() != 0) {
        throw UsageError(Message("{} traces do not make receivers of {} components. Check {} and {}.", traces.size(),
                                 order.size(), Message::Option{"layout"}, Message::Option{"components"}));
    }
    for (std::size_t index = 0; index < traces.size(); ++index) {
        traces[index]->component = options.layout == TraceLayout::Single        ? Component::Unknown
                                   : options.layout == TraceLayout::Interleaved ? order[index % order.size()]
                                                                                : order[index / receivers];
    }
}

}  // namespace

ChannelCodes ChannelCodes::of(std::string_view id) {
    const std::vector<std::string> parts = split(id, '.');
    return parts.size() == 4 ? ChannelCodes{parts[0], parts[1], parts[2], parts[3]}
                             : ChannelCodes{.station = std::string(id)};
}

std::string ChannelCodes::id() const {
    std::vector<std::string> parts{network, station, location, channel};
    for (std::string& part : parts) {
        std::ranges::replace(part, '.', '_');
    }
    return join(parts, ".");
}

Component componentOfLetter(char letter) {
    switch (letter) {
    case 'E':
    case 'X':
        return Component::East;
    case 'N':
    case 'Y':
        return Component::North;
    case 'Z':
        return Component::Vertical;
    default:
        return Component::Unknown;
    }
}

std::vector<Component> componentOrder(const InputOptions& options) {
    std::vector<Component> order;
    for (const char letter : upperCase(options.components.empty() ? "ENZ" : options.components)) {
        const Component component = componentOfLetter(letter);
        if (component == Component::Unknown || std::ranges::count(order, component) > 0) {
            throw UsageError(Message("{} takes the letters E, N and Z, or X, Y and Z, each at most once; not '{}'.",
                                     Message::Option{"components"}, options.components));
        }
        order.push_back(component);
    }
    return order;
}

void groupByPlace(std::vector<StoredChannel>& channels, const InputOptions& options) {
    Group traces;
    std::size_t auxiliaries = 0;
    for (StoredChannel& stored : channels) {
        if (stored.channel.muted) {
            stored.channel.receiver = fmt::format("A{:03}", ++auxiliaries);
            stored.channel.id = fmt::format("XX.{}..AUX", stored.channel.receiver);
        } else {
            traces.push_back(&stored.channel);
        }
    }
    applyLayout(traces, options);
    // The nth trace of each component is the nth receiver's, whether they are interleaved or in blocks.
    std::map<std::pair<std::string, Component>, std::size_t> seen;
    for (Channel* trace : traces) {
        if (trace->component == Component::Unknown) {
            trace->component = Component::Vertical;
        }
        const std::size_t count = ++seen[{trace->receiver, trace->component}];
        if (trace->receiver.empty()) {
            trace->receiver = fmt::format("R{:03}", count);
        } else if (count > 1) {
            trace->receiver += fmt::format("-{}", count);
        }
        trace->id = fmt::format("XX.{}..GP{}", trace->receiver, letterOf(trace->component));
    }
}

void groupByCode(std::vector<StoredChannel>& channels, const InputOptions& options) {
    // By station, then network, then location. A name carries only the codes that it needs to be unique.
    std::map<std::string, std::map<std::string, std::map<std::string, Group>>> stations;
    for (StoredChannel& stored : channels) {
        if (stored.channel.muted) {
            continue;
        }
        const ChannelCodes codes = ChannelCodes::of(stored.channel.id);
        stations[upperCase(codes.station)][codes.network][codes.location].push_back(&stored.channel);
    }
    for (const auto& [station, networks] : stations) {
        for (const auto& [network, locations] : networks) {
            for (const auto& [location, site] : locations) {
                std::string name = station.empty() ? "R001" : ChannelCodes::of(site.front()->id).station;
                name = networks.size() > 1 ? fmt::format("{}.{}", network, name) : name;
                name = locations.size() > 1 && !location.empty() ? fmt::format("{}.{}", name, location) : name;
                groupSite(site, name, options);
            }
        }
    }
    std::ranges::stable_sort(
        channels,
        [](const Channel& a, const Channel& b) {
            return a.receiver == b.receiver ? a.component < b.component : naturallyBefore(a.receiver, b.receiver);
        },
        &StoredChannel::channel);
}

}  // namespace undertone
