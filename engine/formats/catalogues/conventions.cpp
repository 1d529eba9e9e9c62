#include "engine/formats/catalogues/conventions.h"

#include <charconv>

#include <fmt/core.h>

#include "engine/dsp/linear_algebra/vector3.h"

namespace undertone {
namespace {

constexpr std::string_view eventIdStart = "smi:local/undertone/event/";

/// The two directions across the major axis before the roll: level and to its right, then below it.
std::array<Vector3, 2> acrossAxes(const Orientation& major) {
    return {unitVector({major.azimuth + 90, 0}), unitVector({major.azimuth, major.dip + 90})};
}

}  // namespace

std::string escapeForId(std::string_view name) {
    std::string escaped;
    for (const char letter : name) {
        const bool plain = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
                           (letter >= '0' && letter <= '9') || letter == '-' || letter == '.' || letter == '_';
        escaped += plain ? std::string(1, letter) : fmt::format("~{:02X}", static_cast<unsigned char>(letter));
    }
    return escaped;
}

std::string eventIdFor(std::string_view name) {
    return std::string(eventIdStart) + escapeForId(name);
}

std::string nameInId(std::string_view id) {
    if (!id.starts_with("smi:local/undertone/")) {
        id = id.substr(0, id.find('&'));
        return std::string(id.substr(id.find_last_of("/=") + 1));
    }
    id.remove_prefix(id.rfind('/') + 1);
    std::string name;
    for (std::size_t at = 0; at < id.size(); ++at) {
        unsigned char byte = id[at];
        if (byte == '~' && at + 2 < id.size()) {
            std::from_chars(id.data() + at + 1, id.data() + at + 3, byte, 16);
            at += 2;
        }
        name += static_cast<char>(byte);
    }
    return name;
}

TaitBryanAngles anglesOf(const Ellipsoid& ellipsoid) {
    const Orientation& major = ellipsoid.axes[0].direction;
    const auto [right, below] = acrossAxes(major);
    const Vector3 minor = unitVector(ellipsoid.axes[2].direction);
    const double rotation = std::atan2(dot(minor, below), dot(minor, right)) / radiansPerDegree;
    return {major.azimuth, major.dip, std::fmod(rotation + 360, 180)};
}

Ellipsoid ellipsoidOf(double major, double intermediate, double minor, const TaitBryanAngles& angles) {
    const Orientation direction{angles.azimuth, angles.plunge};
    const auto [right, below] = acrossAxes(direction);
    const double cosine = std::cos(angles.rotation * radiansPerDegree);
    const double sine = std::sin(angles.rotation * radiansPerDegree);
    return {{{{major, direction},
              {intermediate, orientationOf(cosine * below - sine * right)},
              {minor, orientationOf(cosine * right + sine * below)}}}};
}

}  // namespace undertone
