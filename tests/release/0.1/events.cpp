// Detecting, picking and locating generated events, and their tables. The tolerances leave room for better algorithms.

#include <algorithm>
#include <fstream>

#include "client.h"
#include "engine/events/detect.h"
#include "engine/events/event.h"
#include "engine/events/locate.h"
#include "engine/events/pick.h"
#include "engine/events/tables.h"
#include "engine/events/velocity_model.h"
#include "engine/quality/synthetic.h"

namespace client {
namespace {

using namespace undertone;
using std::optional;
using std::size_t;
using std::string_view;
using Picks = std::vector<Pick>;
using Events = std::vector<Event>;
using Ambiguity = Location::Ambiguity;

constexpr Position source{120, 160, 600};
constexpr double vp = 4200;
constexpr double vs = 2450;

static_assert(numbered(Wave::P, Wave::S) && numbered(Polarity::Unknown, Polarity::Up, Polarity::Down));
static_assert(numbered(Ambiguity::None, Ambiguity::Side, Ambiguity::Azimuth));
static_assert(numbered(ReviewStatus::New, ReviewStatus::Accepted, ReviewStatus::Rejected));
static_assert(typed<Time>(&Detection::time, &Pick::time, &Location::time));
static_assert(typed<double>(&Detection::score, &Bearing::azimuth, &Bearing::dip, &Bearing::uncertainty,
                            &Pick::uncertainty, &Arrival::residual, &Arrival::weight, &Arrival::distance,
                            &Location::timeUncertainty, &Location::rms, &Location::gap));
static_assert(typed<std::string>(&Pick::station, &Pick::method, &Arrival::station, &Event::name, &Event::comment));
static_assert(typed<Wave>(&Pick::phase, &Arrival::phase) && typed<Polarity>(&Pick::polarity));
static_assert(typed<optional<double>>(&Pick::snr, &Pick::amplitude, &Location::relativeMagnitude));
static_assert(typed<bool>(&Pick::outlier) && typed<optional<Bearing>>(&Pick::bearing));
static_assert(typed<const char* const>(&Pick::manualMethod, &Pick::correlationMethod));
static_assert(string_view(Pick::manualMethod) == "manual" && string_view(Pick::correlationMethod) == "xcorr");
static_assert(typed<bool() const>(&Pick::isManual) && typed<size_t() const>(&Location::picksUsed));
static_assert(std::is_same_v<Covariance, std::array<std::array<double, 3>, 3>>);
static_assert(typed<Position>(&Location::position) && typed<Covariance>(&Location::covariance));
static_assert(typed<std::vector<Arrival>>(&Location::arrivals) && typed<Ambiguity>(&Location::ambiguity));
static_assert(typed<optional<Position>>(&Location::alternative) && typed<optional<Detection>>(&Event::detection));
static_assert(typed<Picks>(&Event::picks) && typed<optional<Location>>(&Event::location));
static_assert(typed<ReviewStatus>(&Event::status));

/// An event with every member set, once in order and once by name.
Event checkEventValues() {
    const Time time{2'000'000'000};
    const Covariance covariance{{{9, 0, 0}, {0, 4, 0}, {0, 0, 1}}};
    const Pick pick{"A", Wave::S, time, 0.5, Polarity::Down, "manual", true, 4, 8, Bearing{10, 20, 3}};
    const Location location{
        time, source, covariance, 0.25, 0.125, 90, {{"A", Wave::S, 0.5, 0.75, 700}}, Ambiguity::Side, Position{1, 2, 3},
        1.5};
    Event event{"first", Detection{time, 7}, {pick}, location, ReviewStatus::Accepted, "clear"};

    expect(pick == Pick{.station = "A",
                        .phase = Wave::S,
                        .time = time,
                        .uncertainty = 0.5,
                        .polarity = Polarity::Down,
                        .method = Pick::manualMethod,
                        .outlier = true,
                        .snr = 4,
                        .amplitude = 8,
                        .bearing = Bearing{.azimuth = 10, .dip = 20, .uncertainty = 3}});
    const Arrival arrival{.station = "A", .phase = Wave::S, .residual = 0.5, .weight = 0.75, .distance = 700};
    expect(location == Location{.time = time,
                                .position = source,
                                .covariance = covariance,
                                .timeUncertainty = 0.25,
                                .rms = 0.125,
                                .gap = 90,
                                .arrivals = {arrival},
                                .ambiguity = Ambiguity::Side,
                                .alternative = Position{1, 2, 3},
                                .relativeMagnitude = 1.5});
    expect(event == Event{.name = "first",
                          .detection = Detection{.time = time, .score = 7},
                          .picks = {pick},
                          .location = location,
                          .status = ReviewStatus::Accepted,
                          .comment = "clear"});
    const auto [azimuth, dip, uncertainty] = *pick.bearing;
    expect(azimuth == 10 && dip == 20 && uncertainty == 3 && letterOf(Wave::P) == 'P' && letterOf(Wave::S) == 'S');
    expect(pick.isManual() && !Pick{}.isManual() && location.picksUsed() == 1 && event != Event{});
    return event;
}

static_assert(typed<double>(&Layer::top, &Layer::vp, &Layer::vs, &Ray::seconds, &Ray::byOffset, &Ray::byDepth,
                            &Ray::dipAtReceiver));
static_assert(typed<const std::vector<Layer>&() const>(&VelocityModel::layers));
static_assert(typed<Ray(Wave, const Position&, const Position&) const>(&VelocityModel::trace));

void checkModels() {
    VelocityModel model({{0, 5000, 2500}, {.top = 9000, .vp = 6000, .vs = 3500}});
    const auto [top, fast, slow] = model.layers().at(1);
    expect(Layer{top, fast, slow} == Layer{9000, 6000, 3500} && model == VelocityModel(model.layers()));
    const Ray ray = model.trace(Wave::P, {300, 0, 400}, {});
    const Ray wanted{0.1, 0.6 / 5000, 0.8 / 5000, 53.13};
    expect(within(ray.seconds, wanted.seconds) && within(ray.byOffset, wanted.byOffset));
    expect(within(ray.byDepth, wanted.byDepth) && within(ray.dipAtReceiver, wanted.dipAtReceiver, 0.01));
    model = VelocityModel(std::vector<Layer>{{0, 2000, 1000}});
    expect(within(model.trace(Wave::S, {300, 0, 400}, {}).seconds, 0.5));
    expect(throws<DataError>([] { return VelocityModel(std::vector<Layer>{{0, 1000, 2000}}); }));
}

static_assert(typed<std::string>(&Detector::name, &Detector::label, &Detector::help, &DetectOptions::detector,
                                 &Scan::detector));
static_assert(typed<std::vector<Parameter>>(&Detector::parameters) &&
              typed<const std::vector<Detector>&()>(&detectors));
static_assert(typed<const Detector&(string_view)>(&findDetector));
static_assert(typed<const Detector&(string_view, const Layout&)>(&detectorFor));
static_assert(typed<Values>(&DetectOptions::values, &Scan::automatic, &PickOptions::values));
static_assert(typed<Recipe>(&DetectOptions::recipe, &PickOptions::recipe) && typed<size_t>(&DetectOptions::window));
static_assert(typed<double>(&Scan::threshold, &Scan::lowestThreshold, &Scan::separation, &Scan::step));
static_assert(typed<std::vector<Detection>>(&Scan::peaks) && typed<std::vector<float>>(&Scan::statistic));
static_assert(typed<Time>(&Scan::start) && typed<Strings>(&Scan::notes));
static_assert(typed<Scan(const Archive&, const DetectOptions&, const Progress&)>(&scanRecord));
static_assert(typed<std::vector<Detection>(const Scan&, double)>(&declareEvents));

void checkDetectors(const Layout& layout) {
    for (const char* name : {"auto", "stalta", "radon", "hosvd"}) {
        const Detector& detector = findDetector(name);
        expect(std::ranges::count(detectors(), name, &Detector::name) == 1 && !detector.label.empty());
        expect(findParameter(detector.parameters, "threshold", name).minimum > 0);
        expect(findParameter(detector.parameters, "separation", name).unit == "s");
    }
    expect(detectorFor("auto", layout).name != "auto" && detectorFor("radon", layout).name == "radon");
    expect(throws<UsageError>([] { return findDetector("no-such-detector").name; }));
    const Detector own{"own", "Own", "Mine.", {}};
    expect(own.name == "own" && own.label == "Own" && own.help == "Mine.");

    const Detection weak{Time{1'000'000'000}, 5};
    const Detection strong{Time{9'000'000'000}, 20};
    const Scan scan{"stalta", 6, 4, 0.5, {weak, strong}, {1, 2}, Time{}, 0.25, {{"frequency", 30}}, {"Mine."}};
    expect(declareEvents(scan, 4) == std::vector{weak, strong} &&
           declareEvents(scan, scan.threshold) == std::vector{strong});
    expect(scan.lowestThreshold == 4 && scan.separation == 0.5 && scan.step == 0.25);
    expect(formatStatisticTable(scan).starts_with("offset_s,statistic"));
}

std::vector<Detection> checkScanning(const Archive& archive) {
    const Scan scan = scanRecord(archive);
    expect(scan.detector == detectorFor("auto", *archive.layout()).name && scan.start == archive.start());
    expect(scan.lowestThreshold <= scan.threshold && scan.separation > 0 && scan.automatic.contains("separation"));
    expect(within(scan.step * static_cast<double>(scan.statistic.size()), archive.range().seconds(), 0.5));
    std::vector<Detection> found = declareEvents(scan, scan.threshold);
    expect(found.size() == 2);
    const auto [time, peak] = found.at(0);
    expect(within(time.secondsSince(archive.start()), 4.15, 0.2) && peak >= scan.threshold);

    const Scan chosen = scanRecord(archive, {"stalta", {{"threshold", 9}}, recipeOf("detrend"), 0}, Progress());
    expect(chosen.detector == "stalta" && chosen.threshold == 9 && declareEvents(chosen, 9).size() == 2);
    expect(throws<UsageError>([&] { return scanRecord(archive, {.detector = "stalta", .values = {{"other", 1}}}); }));
    return found;
}

static_assert(typed<const std::vector<Parameter>&()>(&pickerParameters, &locatorParameters));
static_assert(typed<Picks(const Gather&, const Values&, const Gather*, optional<Time>)>(&pickGather));
static_assert(typed<SampleRange(const Archive&, Time, const Values&)>(&eventWindow));
static_assert(typed<std::vector<Picks>(const Archive&, const std::vector<Detection>&, const PickOptions&,
                                       const Progress&)>(&pickEvents));
static_assert(typed<optional<Pick>(const Gather&, size_t, Wave, Time, double)>(&pickNear));
static_assert(typed<Pick(const Gather&, Pick)>(&measurePick));
static_assert(typed<Orientation>(&FirstMotion::direction) && typed<double>(&FirstMotion::linearity));
static_assert(typed<optional<FirstMotion>(const Gather&, size_t, Time)>(&firstMotion));
static_assert(typed<Picks(const Picks&, Picks)>(&keepingManualPicks));

/// Whether most of the nine receivers have a P pick within 15 ms of the truth.
bool mostlyRight(const Picks& picks, const Geometry& geometry, double originSeconds) {
    return std::ranges::count_if(picks, [&](const Pick& pick) {
               const double onset = originSeconds + distance(source, geometry.stations.at(pick.station)) / vp;
               return pick.phase == Wave::P && within(pick.time.secondsSince({}), onset, 0.015);
           }) >= 6;
}

void checkOneReceiver(const Gather& raw) {
    const Receiver& receiver = raw.layout().receivers()[0];
    const Time onset = Time{}.plusSeconds(4 + distance(source, *receiver.position) / vp);
    const Pick snapped = pickNear(raw, 0, Wave::P, onset.plusSeconds(0.01), 0.04).value();
    expect(snapped.station == receiver.name && within(snapped.time.secondsSince(onset), 0, 0.01));
    const Pick manual = measurePick(raw, {.station = receiver.name, .time = onset, .method = Pick::manualMethod});
    expect(manual.time == onset && manual.snr > 2 && manual.amplitude > 0 && manual.bearing);
    const auto [direction, linearity] = firstMotion(raw, 0, onset).value();
    expect(linearity > 0.5 && std::abs(direction.dip) > 30);
    expect(keepingManualPicks({manual}, {{.station = receiver.name, .method = "aic"}}) == Picks{manual});
}

Picks checkPicking(const Archive& archive, const std::vector<Detection>& detections) {
    const Geometry geometry = archive.layout()->geometry();
    const std::vector<Picks> picks = pickEvents(archive, detections);
    expect(mostlyRight(picks.at(0), geometry, 4) && mostlyRight(picks.at(1), geometry, 9));
    const Values values{{"mode", 1}};
    const Parameter& mode = findParameter(pickerParameters(), "mode", "pick");
    expect(mode.parse("auto") == 0 && mode.parse("station") == 1 && mode.parse("line") == 2);
    expect(mostlyRight(pickEvents(archive, detections, {values, recipeOf("detrend")}, Progress()).at(1), geometry, 9));

    const Time time = detections[0].time;
    const Gather raw = archive.read(eventWindow(archive, time));
    expect(raw.range().contains(time) && eventWindow(archive, time, {{"span", 3}}).size() > raw.sampleCount());
    expect(mostlyRight(pickGather(raw), geometry, 4) && mostlyRight(pickGather(raw, values, &raw, time), geometry, 4));
    checkOneReceiver(raw);
    return picks[0];
}

static_assert(typed<Location(const Picks&, const Geometry&, const VelocityModel&, const Values&)>(&locate));
static_assert(typed<Time(const Location&, const VelocityModel&, Wave, const Position&)>(&predictArrival));
static_assert(typed<double>(&Ellipsoid::SemiAxis::length, &Ellipse::major, &Ellipse::minor, &Ellipse::angle));
static_assert(typed<Orientation>(&Ellipsoid::SemiAxis::direction));
static_assert(typed<std::array<Ellipsoid::SemiAxis, 3>>(&Ellipsoid::axes));
static_assert(typed<Ellipsoid(const Covariance&, double)>(&confidenceEllipsoid));
static_assert(typed<Covariance(const Ellipsoid&, double)>(&covarianceOf));
static_assert(typed<bool(const Location&, const Position&, double)>(&liesInEllipsoid));
static_assert(typed<Ellipse(const Covariance&, size_t, size_t, double)>(&confidenceEllipse));
static_assert(typed<optional<double>(const Picks&, const Geometry&, const Position&)>(&relativeMagnitude));

void checkLocating(const Picks& picked, const Geometry& geometry) {
    const VelocityModel model(std::vector<Layer>{{0, vp, vs}});
    expect(distance(locate(picked, geometry, model).position, source) < 100);

    const Location truth{.time = Time{4'000'000'000}, .position = source};
    Picks exact;
    for (const auto& [name, position] : geometry.stations) {
        for (const Wave wave : {Wave::P, Wave::S}) {
            exact.push_back({.station = name,
                             .phase = wave,
                             .time = predictArrival(truth, model, wave, position),
                             .amplitude = 1e5 / distance(source, position)});
        }
    }
    expect(findParameter(locatorParameters(), "pick-error", "locate").unit == "s");
    const auto locator = &locate;
    const Location found = locator(exact, geometry, model, {{"pick-error", 0.001}});
    expect(distance(found.position, source) < 1 && within(found.time.secondsSince(truth.time), 0, 1e-3));
    expect(found.rms < 1e-3 && found.picksUsed() == exact.size() && found.arrivals.size() == exact.size());
    expect(liesInEllipsoid(found, source) && !liesInEllipsoid(found, {}, 0.99) && found.timeUncertainty > 0);
    expect(within(relativeMagnitude(exact, geometry, source).value(), 2, 1e-6));
    expect(throws<DataError>([&] { return locate({exact[0]}, geometry, model); }));
}

void checkEllipsoids(const Covariance& covariance) {
    // The roots of the 90% points of chi-squared are 2.500 for three degrees of freedom, and 2.146 for two.
    const auto [axes] = confidenceEllipsoid(covariance);
    const auto [length, direction] = axes[0];
    expect(within(length, 3 * 2.5, 0.01) && within(direction.dip, 0, 1e-6) && within(axes[2].length, 2.5, 0.01));
    expect(within(covarianceOf(Ellipsoid{axes})[1][1], 4, 1e-6));
    expect(within(covarianceOf(confidenceEllipsoid(covariance, 0.5), 0.5)[0][0], 9, 1e-6));
    const auto [major, minor, angle] = confidenceEllipse(covariance, 0, 2);
    expect(within(major, 3 * 2.146, 0.01) && within(minor, 2.146, 0.01) && within(std::remainder(angle, 180), 0, 1e-6));
}

static_assert(polarityNames == std::array<string_view, 3>{"", "up", "down"});
static_assert(statusNames == std::array<string_view, 3>{"new", "accepted", "rejected"});
static_assert(ambiguityNames == std::array<string_view, 3>{"", "side", "azimuth"});
static_assert(typed<std::string(const Events&, Time)>(&formatEventTable, &formatPickTable));
static_assert(typed<std::string(const Events&, const optional<GeoPoint>&)>(&formatCatalogTable));
static_assert(typed<std::string(const Scan&)>(&formatStatisticTable));
static_assert(typed<std::string(const Events&)>(&formatResidualTable));
static_assert(typed<Events(const Path&, optional<Time>)>(&readEventTable, &readPickTable));
static_assert(typed<Events(const Path&, optional<GeoPoint>&)>(&readCatalogTable));
static_assert(typed<VelocityModel(const Path&)>(&readVelocityModel));

void checkTables(const Event& event, const Path& folder) {
    const auto saved = [&](const std::string& text) {
        std::ofstream(folder / "table.csv") << text;
        return folder / "table.csv";
    };
    const Event listed = readEventTable(saved(formatEventTable({event}, {}))).at(0);
    expect(listed.name == event.name && listed.detection == event.detection);
    expect(listed.status == event.status && listed.comment == event.comment);
    expect(readEventTable(saved("offset_s\n1\n"), Time{5}).at(0).detection.value().time == Time{1'000'000'005});
    expect(readPickTable(saved(formatPickTable({event}, {}))).at(0).picks == event.picks);

    for (optional<GeoPoint> origin : {optional<GeoPoint>(), optional(GeoPoint{45, 10})}) {
        const Location read =
            readCatalogTable(saved(formatCatalogTable({event}, origin)), origin).at(0).location.value();
        expect(distance(read.position, source) < 0.01 && read.time == event.location->time);
        expect(read.covariance == event.location->covariance && read.ambiguity == Ambiguity::Side);
    }
    expect(formatResidualTable({event}).find("first,A,S,0.5") != std::string::npos);
    expect(readVelocityModel(saved("depth_m,vp_m_s,vs_m_s\n0,4200,2450\n")).layers() ==
           std::vector<Layer>{{0, vp, vs}});
    expect(throws<DataError>([&] { return readPickTable(saved("station,phase,time\nA,P,soon\n")); }));
}

}  // namespace

void checkEvents(const Path& folder) {
    const Event event = checkEventValues();
    checkModels();
    checkEllipsoids(event.location->covariance);
    checkTables(event, folder);

    // Mostly an explosion, so that no receiver lies on a node of P.
    const std::array<double, 6> tensor{1, 1, 1, 0.2, 0.3, -0.2};
    const SyntheticSpec spec{
        .array = SyntheticSpec::Array::Surface,
        .receivers = 9,
        .spacing = 300,
        .rate = 500,
        .samples = 7000,
        .events = {{source, 4, tensor}, {.source = source, .originSeconds = 9, .momentTensor = tensor, .size = 1}},
        .frequency = 35,
        .vp = vp,
        .vs = vs,
        .coda = 0.1,
        .noise = SyntheticSpec::Noise::White,
        .snr = 10,
        .seed = 1};
    const ArchivePtr archive = archiveOf(synthesise(spec).noisy);
    checkDetectors(*archive->layout());
    checkLocating(checkPicking(*archive, checkScanning(*archive)), archive->layout()->geometry());
}

}  // namespace client
