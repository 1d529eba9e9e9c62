#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/core/geometry.h"

namespace undertone {

/// East and North also stand for the horizontals of an unoriented sensor, East lying 90° clockwise from North.
enum class Component { East, North, Vertical, Unknown };

/// 'E', 'N', 'Z' or '?'.
char letterOf(Component component);

/// What the source stored. Writers keep it where they can.
enum class SampleType { Int32, Float32, Float64 };

/// How to store what was computed from samples of `type`: counts are whole no longer.
inline SampleType processedType(SampleType type) {
    return type == SampleType::Int32 ? SampleType::Float32 : type;
}

/// The source file's own headers, carried along so that saving keeps them. Only engine/formats looks inside.
struct SourceHeader;

struct Channel {
    std::string id;        ///< NETWORK.STATION.LOCATION.CHANNEL, made up for formats that have none.
    std::string receiver;  ///< The name that geometry and picks use. A receiver's components share it.
    Component component = Component::Unknown;
    std::optional<Position> position;
    std::optional<Orientation> orientation;
    bool muted = false;  ///< Methods and detectors treat it as dead.
    std::shared_ptr<const SourceHeader> header;
};

struct Receiver {
    std::string name;
    std::vector<std::size_t> channels;  ///< Indices of its channels, in the order E, N, Z.
    std::optional<Position> position;
};

/// What a record's channels are, whatever the time window.
class Layout {
public:
    /// Receivers take the order in which their first channels come.
    Layout(std::vector<Channel> channels, double rate, std::optional<GeoPoint> origin = {});

    /// Receivers named R001, R002… with one vertical channel each, or with E, N and Z if `components` is 3.
    static std::vector<Channel> numberedChannels(std::size_t receivers, std::size_t components);

    const std::vector<Channel>& channels() const { return channels_; }
    const std::vector<Receiver>& receivers() const { return receivers_; }
    std::size_t receiverOf(std::size_t channel) const { return receiverOf_[channel]; }
    double rate() const { return rate_; }
    const std::optional<GeoPoint>& origin() const { return origin_; }

    /// Whether every receiver has exactly an E, an N and a Z channel.
    bool isThreeComponent() const;
    /// Whether every receiver has a position.
    bool hasPositions() const;
    /// The receivers that have a position.
    Geometry geometry() const;
    /// For each component present, its channels in receiver order: the sections that array methods work on.
    std::vector<std::vector<std::size_t>> sections() const;
    /// Each receiver's distance in metres along the path through the receivers; empty without positions.
    std::vector<double> distancesAlongArray() const;

private:
    std::vector<Channel> channels_;
    std::vector<Receiver> receivers_;
    std::vector<std::size_t> receiverOf_;
    double rate_;
    std::optional<GeoPoint> origin_;
};

using LayoutPtr = std::shared_ptr<const Layout>;

}  // namespace undertone
