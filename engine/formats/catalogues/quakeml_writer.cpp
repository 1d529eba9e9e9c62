#include <algorithm>

#include <fmt/core.h>
#include <pugixml.hpp>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/core/version.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/formats/catalogues/conventions.h"
#include "engine/formats/catalogues/quakeml.h"
#include "engine/formats/catalogues/quality_text.h"
#include "engine/formats/catalogues/words.h"

namespace undertone {
namespace {

constexpr double metresPerDegree = 111194.93;  // On the sphere of 6,371 km that seismologists use.

/// At most `most` characters of UTF-8 text, without the control characters that XML forbids.
std::string xmlText(std::string_view text, std::size_t most = std::string::npos) {
    std::string kept;
    for (const unsigned char byte : text) {
        if ((byte & 0xC0U) != 0x80U && most-- == 0) {
            break;
        }
        kept += byte < ' ' && byte != '\n' && byte != '\t' ? ' ' : static_cast<char>(byte);
    }
    return kept;
}

/// An element being written.
class Tag {
public:
    explicit Tag(pugi::xml_node node) : node_(node) {}

    Tag add(const char* name) { return Tag(node_.append_child(name)); }
    Tag add(const char* name, std::string_view text) {
        Tag child = add(name);
        child.node_.text() = xmlText(text).c_str();
        return child;
    }
    Tag add(const char* name, double value) { return add(name, fmt::format("{}", value)); }
    Tag addResource(const char* name, const std::string& id) { return add(name).set("publicID", id); }
    template <class T>
    void addQuantity(const char* name, const T& value, double uncertainty = 0) {
        Tag quantity = add(name);
        quantity.add("value", value);
        if (uncertainty > 0) {
            quantity.add("uncertainty", uncertainty);
        }
    }
    Tag& set(const char* name, std::string_view text) {
        node_.append_attribute(name) = xmlText(text).c_str();
        return *this;
    }
    Tag& set(const char* name, double value) { return set(name, fmt::format("{}", value)); }

private:
    pugi::xml_node node_;
};

class TextSink : public pugi::xml_writer {
public:
    void write(const void* data, std::size_t size) override { text.append(static_cast<const char*>(data), size); }

    std::string text;
};

class EventWriter {
public:
    EventWriter(const Catalog& catalog, const Event& event)
        : catalog_(catalog), event_(event), id_(eventIdFor(event.name)) {}

    void write(Tag parent) const {
        Tag tag = parent.addResource("event", id_);
        tag.set("undertone:status", wordFor(event_.status));
        if (event_.detection) {
            tag.set("undertone:detected", formatTime(event_.detection->time))
                .set("undertone:score", event_.detection->score);
            writeDetector(tag);
        }
        if (const auto rate = event_.clue.falseAlarmRate) {
            tag.set("undertone:falseAlarmsPerHour", *rate);
        }
        writeType(tag);
        if (!event_.comment.empty()) {
            tag.add("comment").add("text", event_.comment);
        }
        for (const Pick& pick : event_.picks) {
            writePick(tag, pick);
        }
        if (event_.location) {
            tag.add("preferredOriginID", id_ + "/origin");
            writeOrigin(tag, *event_.location, "");
            writeRelativeMagnitude(tag, *event_.location);
        }
        int number = 1;
        for (const Location& other : event_.otherLocations) {
            writeOrigin(tag, other, fmt::format("/{}", ++number));
        }
        number = 1;
        for (const Magnitude& magnitude : event_.magnitudes) {
            writeMagnitude(tag, magnitude, fmt::format("/{}", ++number));
        }
    }

private:
    std::string idOf(const char* kind, const std::string& station, Wave phase) const {
        return fmt::format("{}/{}/{}/{}", id_, kind, escapeForId(station), letterOf(phase));
    }

    static void writeMethod(Tag tag, const std::string& method) {
        if (!method.empty()) {
            tag.add("methodID", std::string(ownMethodPrefix) + escapeForId(method));
        }
    }

    void writeStream(Tag parent, const Pick& pick) const {
        constexpr std::size_t longestCode = 8;
        const auto stream = catalog_.streams.find(pick.station);
        std::vector<std::string> codes = split(stream == catalog_.streams.end() ? "" : stream->second, '.');
        if (codes.size() != 4) {
            codes = {"", pick.station, "", ""};
        }
        const std::string station = xmlText(codes[1], longestCode);
        Tag tag = parent.add("waveformID");
        tag.set("networkCode", xmlText(codes[0], longestCode)).set("stationCode", station);
        if (!codes[3].empty()) {
            tag.set("locationCode", xmlText(codes[2], longestCode)).set("channelCode", xmlText(codes[3], longestCode));
        }
        if (station != pick.station) {
            parent.set("undertone:station", pick.station);
        }
    }

    /// A reviewer's verdict wins over the grade.
    void writeType(Tag event) const {
        if (event_.status == ReviewStatus::Rejected) {
            event.add("type", "not existing");
        } else if (event_.status == ReviewStatus::New && event_.location && event_.location->quality == Quality::D) {
            event.add("typeCertainty", "suspected");
        }
    }

    /// QuakeML has no element for a grade, and other programs show the comment.
    static void writeGrade(Tag origin, const Location& location) {
        if (location.quality != Quality::Unknown) {
            origin.set("undertone:quality", wordFor(location.quality));
            origin.add("comment").add("text", describeQuality(location).text());
        }
        if (!location.doubts.empty()) {
            origin.set("undertone:doubts", wordsFor(location.doubts));
        }
    }

    void writeDetector(Tag tag) const {
        if (!event_.detector.empty()) {
            tag.set("undertone:detector", event_.detector);
        }
        if (!event_.clue.templateName.empty()) {
            tag.set("undertone:template", event_.clue.templateName);
        }
    }

    void writePick(Tag event, const Pick& pick) const {
        const std::string id = idOf("pick", pick.station, pick.phase);
        Tag tag = event.addResource("pick", id);
        tag.addQuantity("time", formatTime(pick.time), pick.uncertainty);
        writeStream(tag, pick);
        tag.add("phaseHint", wordFor(pick.phase));
        tag.add("polarity", wordFor(pick.polarity));
        tag.add("evaluationMode", pick.isManual() ? "manual" : "automatic");
        writeMethod(tag, pick.method);
        if (pick.outlier) {
            tag.add("evaluationStatus", "rejected");
        }
        if (pick.snr) {
            tag.set("undertone:snr", *pick.snr);
        }
        if (pick.bearing) {
            tag.set("undertone:azimuth", pick.bearing->azimuth)
                .set("undertone:dip", pick.bearing->dip)
                .set("undertone:bearingUncertainty", pick.bearing->uncertainty);
        }
        if (pick.amplitude) {
            Tag amplitude = event.addResource("amplitude", idOf("amplitude", pick.station, pick.phase));
            amplitude.addQuantity("genericAmplitude", *pick.amplitude);
            amplitude.add("unit", "other");
            amplitude.add("pickID", id);
        }
    }

    void writePosition(Tag tag, const Location& location) const {
        const Position& position = location.position;
        const GeoPoint point = toGeographic(catalog_.geometry.origin.value_or(GeoPoint()), position);
        const auto deviation = [&](std::size_t axis) { return std::sqrt(location.covariance[axis][axis]); };
        tag.addQuantity("latitude", point.latitude, deviation(1) / metresPerDegree);
        tag.addQuantity("longitude", point.longitude,
                        deviation(0) / metresPerDegree / std::cos(point.latitude * radiansPerDegree));
        tag.addQuantity("depth", position.depth, deviation(2));
        if (!catalog_.geometry.origin) {
            tag.add("referenceSystemID", "smi:local/undertone/local-metres-about-0N-0E");
            tag.set("undertone:x", position.x).set("undertone:y", position.y);
        }
        if (location.ambiguity != Location::Ambiguity::None) {
            tag.set("undertone:ambiguity", wordFor(location.ambiguity));
        }
        if (const auto& other = location.alternative) {
            tag.set("undertone:otherEast", other->x - position.x)
                .set("undertone:otherNorth", other->y - position.y)
                .set("undertone:otherDown", other->depth - position.depth);
        }
    }

    static void writeUncertainty(Tag tag, const Covariance& covariance) {
        const Ellipse plan = confidenceEllipse(covariance, 1, 0);
        tag.add("preferredDescription", "confidence ellipsoid");
        tag.add("confidenceLevel", 90);
        tag.add("minHorizontalUncertainty", plan.minor);
        tag.add("maxHorizontalUncertainty", plan.major);
        tag.add("azimuthMaxHorizontalUncertainty", std::fmod(plan.angle + 180, 180));
        const Ellipsoid ellipsoid = confidenceEllipsoid(covariance);
        const TaitBryanAngles angles = anglesOf(ellipsoid);
        Tag shape = tag.add("confidenceEllipsoid");
        shape.add("semiMajorAxisLength", ellipsoid.axes[0].length);
        shape.add("semiIntermediateAxisLength", ellipsoid.axes[1].length);
        shape.add("semiMinorAxisLength", ellipsoid.axes[2].length);
        shape.add("majorAxisAzimuth", angles.azimuth);
        shape.add("majorAxisPlunge", angles.plunge);
        shape.add("majorAxisRotation", angles.rotation);
    }

    void writeArrival(Tag origin, const Arrival& arrival, const Position& source, const std::string& suffix) const {
        Tag tag = origin.addResource("arrival", idOf("arrival", arrival.station, arrival.phase) + suffix);
        tag.set("undertone:distance", arrival.distance);
        tag.add("pickID", idOf("pick", arrival.station, arrival.phase));
        tag.add("phase", wordFor(arrival.phase));
        tag.add("timeResidual", arrival.residual);
        tag.add("timeWeight", arrival.weight);
        if (const auto station = catalog_.geometry.stations.find(arrival.station);
            station != catalog_.geometry.stations.end()) {
            const Vector3 path = vectorOf(station->second) - vectorOf(source);
            tag.add("azimuth", orientationOf(path).azimuth);
            tag.add("distance", std::hypot(path[0], path[1]) / metresPerDegree);
        }
    }

    /// `suffix` keeps the ids of an event's further origins apart.
    void writeOrigin(Tag event, const Location& location, const std::string& suffix) const {
        constexpr std::array<std::string_view, 3> evaluations{"preliminary", "reviewed", "rejected"};
        Tag tag = event.addResource("origin", id_ + "/origin" + suffix);
        tag.addQuantity("time", formatTime(location.time), location.timeUncertainty);
        writePosition(tag, location);
        writeMethod(tag, location.method);
        writeGrade(tag, location);
        tag.add("evaluationMode", std::ranges::any_of(event_.picks, &Pick::isManual) ? "manual" : "automatic");
        tag.add("evaluationStatus", evaluations.at(static_cast<std::size_t>(event_.status)));
        Tag quality = tag.add("quality");
        quality.add("standardError", location.rms);
        quality.add("azimuthalGap", location.gap);
        if (!location.arrivals.empty()) {
            quality.add("associatedPhaseCount", std::to_string(location.arrivals.size()));
            quality.add("usedPhaseCount", std::to_string(location.picksUsed()));
        }
        if (location.covariance != Covariance()) {
            writeUncertainty(tag.add("originUncertainty"), location.covariance);
        }
        for (const Arrival& arrival : location.arrivals) {
            if (findPick(event_, arrival.station, arrival.phase) != nullptr) {
                writeArrival(tag, arrival, location.position, suffix);
            }
        }
    }

    void writeMagnitude(Tag event, const Magnitude& magnitude, const std::string& suffix) const {
        Tag tag = event.addResource("magnitude", id_ + "/magnitude" + suffix);
        tag.addQuantity("mag", magnitude.value, magnitude.uncertainty.value_or(0));
        tag.add("type", magnitude.type);
        writeMethod(tag, magnitude.method);
    }

    void writeRelativeMagnitude(Tag event, const Location& location) const {
        if (location.relativeMagnitude) {
            event.add("preferredMagnitudeID", id_ + "/magnitude");
            Tag magnitude = event.addResource("magnitude", id_ + "/magnitude");
            magnitude.addQuantity("mag", *location.relativeMagnitude);
            magnitude.add("type", "Mrel");
            magnitude.add("originID", id_ + "/origin");
            magnitude.add("comment").add("text", "Relative: comparable only among events on the same instruments.");
        }
    }

    const Catalog& catalog_;
    const Event& event_;
    std::string id_;
};

}  // namespace

std::string formatQuakeMl(const Catalog& catalog, Notes& warnings) {
    if (!catalog.geometry.origin && hasLocations(catalog)) {
        warnings.push_back(
            Message("QuakeML takes latitude and longitude, so the local coordinates were placed about 0° N, 0° E.")
                .with(Remedy::GiveOrigin));
    }
    TextSink sink;
    sink.text = fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<q:quakeml xmlns="http://quakeml.org/xmlns/bed/1.2" xmlns:q="http://quakeml.org/xmlns/quakeml/1.2" xmlns:undertone="{}">
  <eventParameters publicID="smi:local/undertone/catalog">
    <creationInfo>
      <author>Undertone {}</author>
    </creationInfo>
)",
                            quakeMlExtension, version());
    // One event at a time, since a tree takes several times the memory of its text.
    for (const Event& event : catalog.events) {
        pugi::xml_document document;
        EventWriter(catalog, event).write(Tag(document.root()));
        document.first_child().print(sink, "  ", pugi::format_default, pugi::encoding_utf8, 2);
    }
    sink.text += "  </eventParameters>\n</q:quakeml>\n";
    return std::move(sink.text);
}

}  // namespace undertone
