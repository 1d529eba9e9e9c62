#include "tests/engine/store/sample_project.h"

namespace undertone::test {
namespace {

Time sampleTime(double seconds) {
    return parseTime("2024-01-31T23:59:58Z")->plusSeconds(seconds);
}

Event locatedEvent() {
    return {
        .name = "1",
        .detection = Detection{sampleTime(1.25), 12.5},
        .picks = {{"A1", Wave::P, sampleTime(1.2505), 0.002, Polarity::Up, "aic", false, 8.5, 1200, Bearing{37, 52, 4}},
                  {"A1", Wave::S, sampleTime(1.4375), 0.004, Polarity::Unknown, "manual"},
                  {"=A2", Wave::P, sampleTime(1.2625), 0.003, Polarity::Down, "xcorr", true},
                  {"Forêt-nord", Wave::S, sampleTime(2.0125), 0.01, Polarity::Unknown, "aic"}},
        .location = Location{.time = sampleTime(1),
                             .position = {240, 320, 1720},
                             .covariance = {{{90, 20, -10}, {20, 60, 15}, {-10, 15, 200}}},
                             .timeUncertainty = 0.003,
                             .rms = 0.0015,
                             .gap = 210,
                             .arrivals = {{"A1", Wave::P, 0.001, 1, 1050},
                                          {"A1", Wave::S, -0.002, 0.5, 1050},
                                          {"=A2", Wave::P, 0.02, 0, 1020}},
                             .ambiguity = Location::Ambiguity::Side,
                             .alternative = Position{-240, -320, 1720},
                             .relativeMagnitude = 3.1},
        .status = ReviewStatus::Accepted,
        .comment = "=1+1, \"clear\" <S> & P'\nsecond line"};
}

StageChoices sampleStages() {
    StageChoices stages;
    stages.set(StageKind::Detect, {{"stalta", {{"threshold", "6"}}}});
    stages.set(StageKind::Pick, {{"onset"}});
    stages.set(StageKind::Locate, {{"geiger", {{"velocity-error", "2"}}}});
    stages.set(StageKind::Source, {{"relative"}});
    return stages;
}

}  // namespace

ProjectContent sampleProject() {
    return {
        .recordings = {.options = {.rate = 2000,
                                   .spacing = 15,
                                   .start = "0.5",
                                   .channels = {"*Z", "*N"},
                                   .layout = TraceLayout::Blocks,
                                   .components = "ZNE",
                                   .record = 2},
                       .start = sampleTime(0),
                       .edits = {{"UU.A1.00.GPE"}, {"UU.A1.00.GPN", "UU.A1.00.GPZ"}}},
        .recipe = {"Frozen", {{"bandpass", {{"low", 20}, {"high", 300}}}, {"wiener", {}, true}}},
        .settings = {.geometry = {{{"A1", {0, 0, 750}}, {"=A2", {0, 0, 780}}, {"Forêt-nord", {-900, 1500, -120}}},
                                  GeoPoint{38.5, -112.9}},
                     .streams = {{"A1", "UU.A1.00.GPZ"}},
                     .azimuths = {{"A1", {123, 0.97}}},
                     .model = VelocityModel({{0, 3000, 1700}, {900, 4200, 2450}}),
                     .stages = sampleStages(),
                     .usesRecipe = true},
        .scan = std::make_shared<const Scan>(Scan{.detector = "stalta",
                                                  .threshold = 6,
                                                  .lowestThreshold = 3,
                                                  .separation = 0.5,
                                                  .peaks = {{sampleTime(1.25), 12.5}, {sampleTime(70), 6.5}},
                                                  .statistic = {1, 12.5F, 0, 6.5F},
                                                  .start = sampleTime(0),
                                                  .step = 20,
                                                  .automatic = {{"separation", 0.5}}}),
        .events = {locatedEvent(),
                   {.name = "2", .detection = Detection{sampleTime(70), 6.5}, .status = ReviewStatus::Rejected},
                   {.name = "shot 3/β", .picks = {{"A1", Wave::P, sampleTime(200), 0.001, Polarity::Up, "manual"}}}}};
}

Event eventWithSeveralOrigins() {
    Event event = locatedEvent();
    event.detector = "template";
    event.clue.templateName = "event 7";
    event.location->method = "first";
    Location second = *event.location;
    second.method = "second";
    second.position.depth += 30;
    second.arrivals.pop_back();
    event.location->relativeMagnitude.reset();
    setLocation(event, second);
    event.magnitudes = {{"Mw", -0.75, 0.125, "spectrum"}, {"ML", -1.25, {}, "wood-anderson"}};
    return event;
}

Catalog sampleCatalog() {
    ProjectContent content = sampleProject();
    return {content.events, content.settings.geometry, content.settings.streams, content.recordings.start};
}

}  // namespace undertone::test
