#include "engine/pick/polarisation.h"

#include <algorithm>

#include "engine/pick/pick.h"
#include "engine/pick/sensor_axes.h"

namespace undertone {
namespace {

constexpr std::array<Orientation, 3> nominalOrientations{{{90, 0}, {0, 0}, {0, -90}}};

/// Where the three channels point after rotation, and their letters.
struct RotatedAxes {
    std::array<Orientation, 3> directions = nominalOrientations;
    std::string_view letters = "ENZ";
};

RotatedAxes rotatedAxes(Frame frame, const std::optional<Orientation>& toSource) {
    if (frame == Frame::Zne || !toSource) {
        return {};
    }
    const double away = std::fmod(toSource->azimuth + 180, 360);
    const Orientation transverse{std::fmod(away + 90, 360), 0};
    if (frame == Frame::Zrt) {
        return {{transverse, {away, 0}, nominalOrientations[2]}, "TRZ"};
    }
    return {{transverse, orientationOf(unitVector({toSource->azimuth, toSource->dip - 90})), {away, -toSource->dip}},
            "TQL"};
}

/// The layout as its components name it, whatever orientations it was given.
LayoutPtr withoutOrientations(const Layout& layout) {
    std::vector<Channel> channels = layout.channels();
    for (Channel& channel : channels) {
        if (channel.component != Component::Vertical) {
            channel.orientation.reset();
        }
    }
    return std::make_shared<const Layout>(std::move(channels), layout.rate(), layout.origin());
}

}  // namespace

std::optional<SensorAxes> sensorAxesOf(const Layout& layout, std::size_t receiver) {
    const std::vector<std::size_t>& channels = layout.receivers()[receiver].channels;
    if (channels.size() != 3) {
        return std::nullopt;
    }
    SensorAxes axes;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const Channel& channel = layout.channels()[channels[axis]];
        if (channel.component != static_cast<Component>(axis)) {
            return std::nullopt;
        }
        axes.channels[axis] = channels[axis];
        axes.directions[axis] = unitVector(channel.orientation.value_or(nominalOrientations[axis]));
    }
    return axes;
}

std::optional<Polarisation> polarisationOf(const Gather& gather, std::size_t receiver, SampleRange window) {
    const auto sensor = sensorAxesOf(gather.layout(), receiver);
    if (!sensor) {
        return std::nullopt;
    }
    std::vector<Vector3> motions;
    Vector3 total{};
    for (std::size_t sample = window.begin; sample < std::min(window.end, gather.sampleCount()); ++sample) {
        const auto [east, north, vertical] = sensor->channels;
        const Vector3 motion = sensor->motion(gather[east][sample], gather[north][sample], gather[vertical][sample]);
        if (std::isfinite(length(motion))) {
            motions.push_back(motion);
            total = total + (motion - motions.front());
        }
    }
    Matrix3 covariance{};
    for (const Vector3& motion : motions) {
        addOuter(motion - motions.front() - 1 / static_cast<double>(motions.size()) * total, 1, covariance);
    }
    const PrincipalAxes axes(covariance);
    const auto [first, second, third] = axes.values;
    if (motions.size() < 3 || !(first > 0)) {
        return std::nullopt;
    }
    const Orientation direction = orientationOf(axes.vectors[0]);
    return Polarisation{direction.azimuth, direction.dip, 1 - (second + third) / (2 * first)};
}

Orientation directionTo(const Position& receiver, const Position& source) {
    return orientationOf(vectorOf(source) - vectorOf(receiver));
}

Gather rotate(const Gather& gather, Frame frame,
              const std::function<std::optional<Orientation>(std::size_t)>& toSource) {
    const Layout& layout = gather.layout();
    Matrix<double> samples = gather.samples();
    std::vector<Channel> channels = layout.channels();
    for (std::size_t receiver = 0; receiver < layout.receivers().size(); ++receiver) {
        const auto sensor = sensorAxesOf(layout, receiver);
        if (!sensor) {
            continue;
        }
        const auto [east, north, vertical] = sensor->channels;
        const RotatedAxes target = rotatedAxes(frame, toSource ? toSource(receiver) : std::nullopt);
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::size_t index = sensor->channels[axis];
            const Vector3 direction = unitVector(target.directions[axis]);
            for (std::size_t sample = 0; sample < gather.sampleCount(); ++sample) {
                samples[index][sample] = dot(
                    direction, sensor->motion(gather[east][sample], gather[north][sample], gather[vertical][sample]));
            }
            channels[index].orientation = target.directions[axis];
            if (!channels[index].id.empty()) {
                channels[index].id.back() = target.letters[axis];
            }
        }
    }
    return {std::make_shared<const Layout>(std::move(channels), layout.rate(), layout.origin()), gather.start(),
            std::move(samples), processedType(gather.sampleType())};
}

SensorAzimuths orientFromShot(const Gather& gather, const std::vector<Pick>& picks, const Position& shot) {
    const Gather unoriented = gather.withLayout(withoutOrientations(gather.layout()));
    const std::vector<Receiver>& receivers = gather.layout().receivers();
    SensorAzimuths azimuths;
    for (const Pick& pick : picks) {
        const auto receiver = std::ranges::find(receivers, pick.station, &Receiver::name);
        if (pick.phase != Wave::P || pick.outlier || receiver == receivers.end() || !receiver->position) {
            continue;
        }
        const auto push = firstMotion(unoriented, static_cast<std::size_t>(receiver - receivers.begin()), pick.time);
        const Orientation away = directionTo(shot, *receiver->position);
        constexpr double steepest = 85;
        if (push && std::abs(push->direction.dip) < steepest && std::abs(away.dip) < steepest) {
            // An explosion pushes away from itself. Where the ray is steep enough, the vertical confirms the sign
            // even if the first swing is lost in noise.
            constexpr double clearDip = 15;
            const bool reversed = std::min(std::abs(away.dip), std::abs(push->direction.dip)) > clearDip &&
                                  away.dip * push->direction.dip < 0;
            azimuths[pick.station] = {std::fmod(away.azimuth - push->direction.azimuth + (reversed ? 540 : 360), 360),
                                      push->linearity};
        }
    }
    return azimuths;
}

LayoutPtr withSensorAzimuths(const Layout& layout, const SensorAzimuths& azimuths) {
    std::vector<Channel> channels = layout.channels();
    for (Channel& channel : channels) {
        const auto found = azimuths.find(channel.receiver);
        if (found != azimuths.end() && channel.component <= Component::North) {
            const double turn = channel.component == Component::East ? 90 : 0;
            channel.orientation = Orientation{std::fmod(found->second.azimuth + turn, 360), 0};
        }
    }
    return std::make_shared<const Layout>(std::move(channels), layout.rate(), layout.origin());
}

}  // namespace undertone
