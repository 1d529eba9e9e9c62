#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "engine/core/message.h"
#include "engine/core/text.h"
#include "engine/dsp/linear_algebra/vector3.h"
#include "engine/formats/catalogues/conventions.h"
#include "engine/formats/catalogues/phase_names.h"
#include "engine/formats/catalogues/quakeml.h"
#include "engine/formats/catalogues/words.h"
#include "engine/io/xml_element.h"

namespace undertone {
namespace {

double uncertaintyOf(const XmlElement& quantity) {
    const double lower = quantity["lowerUncertainty"].number().value_or(0);
    const double upper = quantity["upperUncertainty"].number().value_or(0);
    return std::max(quantity["uncertainty"].number().value_or((lower + upper) / 2), 0.0);
}

/// The children of `parent` by the text of their own child `key`.
std::map<std::string_view, XmlElement> indexBy(const XmlElement& parent, std::string_view child, std::string_view key) {
    std::map<std::string_view, XmlElement> index;
    for (const XmlElement& element : parent.all(child)) {
        index.emplace(element[key].text(), element);
    }
    return index;
}

XmlElement preferredOrigin(const XmlElement& event) {
    for (const XmlElement& origin : event.all("origin")) {
        if (origin.attribute("publicID") == event["preferredOriginID"].text()) {
            return origin;
        }
    }
    return event["origin"];
}

ReviewStatus statusOf(const XmlElement& event, const XmlElement& origin) {
    if (const auto ours = fromWord<ReviewStatus>(event.extension("status"))) {
        return *ours;
    }
    const std::string_view evaluation = origin["evaluationStatus"].text();
    if (event["type"].text() == "not existing" || evaluation == "rejected") {
        return ReviewStatus::Rejected;
    }
    return evaluation == "confirmed" || evaluation == "reviewed" || evaluation == "final" ? ReviewStatus::Accepted
                                                                                          : ReviewStatus::New;
}

/// From the ellipsoid, or else from the horizontal ellipse or circle and the depth's uncertainty.
Covariance statedCovariance(const XmlElement& origin) {
    const XmlElement stated = origin["originUncertainty"];
    // Without a level, lengths are commonly meant as about one standard deviation.
    const double confidence = std::clamp(stated["confidenceLevel"].number().value_or(68.3), 1.0, 99.99) / 100;
    if (const XmlElement shape = stated["confidenceEllipsoid"]) {
        const auto part = [&](std::string_view name) { return shape[name].number().value_or(0); };
        return covarianceOf(
            ellipsoidOf(part("semiMajorAxisLength"), part("semiIntermediateAxisLength"), part("semiMinorAxisLength"),
                        {part("majorAxisAzimuth"), part("majorAxisPlunge"), part("majorAxisRotation")}),
            confidence);
    }
    const double radius = stated["horizontalUncertainty"].number().value_or(0);
    const double azimuth = stated["azimuthMaxHorizontalUncertainty"].number().value_or(0);
    const auto variance = [&](std::string_view name) {
        return std::pow(stated[name].number().value_or(radius), 2) / (-2 * std::log(1 - confidence));
    };
    Covariance covariance{};
    addOuter(unitVector({azimuth, 0}), variance("maxHorizontalUncertainty"), covariance);
    addOuter(unitVector({azimuth + 90, 0}), variance("minHorizontalUncertainty"), covariance);
    covariance[2][2] = std::pow(uncertaintyOf(origin["depth"]), 2);
    return covariance;
}

std::optional<double> statedRelativeMagnitude(const XmlElement& event) {
    for (const XmlElement& magnitude : event.all("magnitude")) {
        if (magnitude["type"].text() == "Mrel") {
            return magnitude["mag"]["value"].number();
        }
    }
    return {};
}

/// Empty unless Undertone made the origin or magnitude.
std::string ownMethodOf(const XmlElement& element) {
    const std::string_view id = element["methodID"].text();
    return id.starts_with(ownMethodPrefix) ? nameInId(id) : std::string();
}

Arrival arrivalOf(const XmlElement& fit, const Pick& pick) {
    return {pick.station, pick.phase, fit["timeResidual"].number().value_or(0),
            std::clamp(fit["timeWeight"].number().value_or(1), 0.0, 1.0), fit.extensionNumber("distance").value_or(0)};
}

std::vector<Magnitude> ownMagnitudes(const XmlElement& event) {
    std::vector<Magnitude> magnitudes;
    for (const XmlElement& one : event.all("magnitude")) {
        if (std::string method = ownMethodOf(one); !method.empty()) {
            magnitudes.push_back({std::string(one["type"].text()),
                                  one.required("mag").required("value").requiredNumber(),
                                  one["mag"]["uncertainty"].number(), std::move(method)});
        }
    }
    return magnitudes;
}

class CatalogReader {
public:
    void read(const XmlElement& element) {
        const XmlElement origin = preferredOrigin(element);
        Event event{.status = statusOf(element, origin)};
        std::vector<std::string> comments;
        for (const XmlElement& comment : element.all("comment")) {
            comments.emplace_back(comment["text"].text());
        }
        event.comment = join(comments, "\n");
        if (const std::string_view time = element.extension("detected"); !time.empty()) {
            event.detection = {element.timeIn(time), element.extensionNumber("score").value_or(0)};
            event.detector = element.extension("detector");
            event.clue.templateName = element.extension("template");
        }
        event.clue.falseAlarmRate = element.extensionNumber("falseAlarmsPerHour");
        if (origin) {
            event.location = location(origin);
            event.location->relativeMagnitude = statedRelativeMagnitude(element);
        }
        event.magnitudes = ownMagnitudes(element);
        otherMagnitudes +=
            element["magnitude"] && !statedRelativeMagnitude(element) && event.magnitudes.empty() ? 1 : 0;
        readPicks(element, origin, event);
        if (!event.detection && !event.location && event.picks.empty()) {
            ++emptyEvents;
            return;
        }
        const std::string name = nameInId(element.attribute("publicID"));
        event.name = name.empty() ? std::to_string(catalog.events.size() + 1) : name;
        for (int attempt = 2; !names_.insert(event.name).second; ++attempt) {
            event.name = fmt::format("{}-{}", name, attempt);
        }
        catalog.events.push_back(std::move(event));
    }

    Catalog catalog;
    std::size_t otherPicks = 0;
    std::size_t otherMagnitudes = 0;
    std::size_t emptyEvents = 0;

private:
    Position position(const XmlElement& origin) {
        const double depth = origin["depth"]["value"].number().value_or(0);
        if (const auto x = origin.extensionNumber("x"); x && !catalog.geometry.origin) {
            return {*x, origin.extensionNumber("y").value_or(0), depth};
        }
        const GeoPoint point{origin.required("latitude").required("value").requiredNumber(),
                             origin.required("longitude").required("value").requiredNumber()};
        if (std::abs(point.latitude) > 90) {
            origin["latitude"].refuse(Message("the latitude {} is not between -90 and 90.", point.latitude));
        }
        if (!catalog.geometry.origin) {
            catalog.geometry.origin = point;
        }
        return toLocal(*catalog.geometry.origin, point, depth);
    }

    Location location(const XmlElement& origin) {
        Location result{
            .time = origin.required("time").required("value").time(),
            .position = position(origin),
            .covariance = statedCovariance(origin),
            .timeUncertainty = uncertaintyOf(origin["time"]),
            .rms = origin["quality"]["standardError"].number().value_or(0),
            .gap = origin["quality"]["azimuthalGap"].number().value_or(360),
            .ambiguity =
                fromWord<Location::Ambiguity>(origin.extension("ambiguity")).value_or(Location::Ambiguity::None),
            .method = ownMethodOf(origin),
            .quality = fromWord<Quality>(origin.extension("quality")).value_or(Quality::Unknown),
            .doubts = doubtsIn(origin.extension("doubts"))};
        if (const auto east = origin.extensionNumber("otherEast")) {
            result.alternative =
                positionOf(vectorOf(result.position) + Vector3{*east, origin.extensionNumber("otherNorth").value_or(0),
                                                               origin.extensionNumber("otherDown").value_or(0)});
        }
        return result;
    }

    std::string station(const XmlElement& pick) {
        const XmlElement stream = pick.required("waveformID");
        const std::string_view code = stream.attribute("stationCode");
        std::string name(pick.extension("station").empty() ? code : pick.extension("station"));
        if (name.empty()) {
            stream.refuse(Message("this pick names no station."));
        }
        catalog.streams.try_emplace(
            name, fmt::format("{}.{}.{}.{}", stream.attribute("networkCode"), code, stream.attribute("locationCode"),
                              stream.attribute("channelCode")));
        return name;
    }

    Pick pick(const XmlElement& element, Wave phase) {
        const XmlElement time = element.required("time");
        Pick result{.station = station(element),
                    .phase = phase,
                    .time = time.required("value").time(),
                    .uncertainty = uncertaintyOf(time),
                    .polarity = fromWord<Polarity>(element["polarity"].text()).value_or(Polarity::Unknown),
                    .method = element["evaluationMode"].text() == "manual" ? Pick::manualMethod
                                                                           : nameInId(element["methodID"].text()),
                    .outlier = element["evaluationStatus"].text() == "rejected",
                    .snr = element.extensionNumber("snr")};
        if (const auto azimuth = element.extensionNumber("azimuth")) {
            result.bearing = {*azimuth, element.extensionNumber("dip").value_or(0),
                              element.extensionNumber("bearingUncertainty").value_or(0)};
        }
        return result;
    }

    /// A station keeps one pick of each wave: that which the origin uses, or else a manual one, or else the first.
    void readPicks(const XmlElement& element, const XmlElement& origin, Event& event) {
        const auto arrivals = indexBy(origin, "arrival", "pickID");
        const auto amplitudes = indexBy(element, "amplitude", "pickID");
        const auto idOf = [](const XmlElement& one) { return one.attribute("publicID"); };
        std::vector<XmlElement> picks = element.all("pick");
        if (element.extension("status").empty()) {
            std::ranges::stable_sort(picks, {}, [&](const XmlElement& one) {
                return std::pair(!arrivals.contains(idOf(one)), one["evaluationMode"].text() != "manual");
            });
        }
        std::vector<std::map<std::string_view, XmlElement>> otherArrivals;
        for (const XmlElement& other : element.all("origin")) {
            if (idOf(other) != idOf(origin) && !ownMethodOf(other).empty()) {
                event.otherLocations.push_back(location(other));
                otherArrivals.push_back(indexBy(other, "arrival", "pickID"));
            }
        }
        for (const XmlElement& one : picks) {
            const auto arrival = arrivals.find(idOf(one));
            const auto wave =
                waveOfPhase((arrival == arrivals.end() ? one["phaseHint"] : arrival->second["phase"]).text());
            if (!wave || findPick(event, station(one), *wave) != nullptr) {
                ++otherPicks;
                continue;
            }
            Pick& added = event.picks.emplace_back(pick(one, *wave));
            if (const auto amplitude = amplitudes.find(idOf(one)); amplitude != amplitudes.end()) {
                added.amplitude = amplitude->second["genericAmplitude"]["value"].number();
            }
            if (arrival != arrivals.end()) {
                event.location->arrivals.push_back(arrivalOf(arrival->second, added));
            }
            for (std::size_t index = 0; index < otherArrivals.size(); ++index) {
                if (const auto fit = otherArrivals[index].find(idOf(one)); fit != otherArrivals[index].end()) {
                    event.otherLocations[index].arrivals.push_back(arrivalOf(fit->second, added));
                }
            }
        }
    }

    std::set<std::string> names_;
};

}  // namespace

Catalog parseQuakeMl(const std::string& text, const std::string& source, Notes& warnings) {
    const XmlFile file(text, source, quakeMlExtension);
    file.requireKnownEncoding();
    if (file.root().name() != "quakeml") {
        file.root().refuse(Message("this is <{}>, not QuakeML.", file.root().name()));
    }
    CatalogReader reader;
    for (const XmlElement& event : file.root()["eventParameters"].all("event")) {
        reader.read(event);
    }
    const auto report = [&](std::size_t count, const Message& what) {
        if (count > 0) {
            warnings.push_back(Message("{}: {}: {}.", source, what, count));
        }
    };
    report(reader.otherPicks, Message("picks left out, as not a station's first P or S"));
    report(reader.otherMagnitudes, Message("magnitudes left out, since only relative ones are kept"));
    report(reader.emptyEvents, Message("events left out, with neither an origin nor a pick"));
    return std::move(reader.catalog);
}

}  // namespace undertone
