#include <gtest/gtest.h>

#include "engine/locate/locate.h"
#include "engine/pick/event_measures.h"
#include "engine/quality/synthetic.h"
#include "tests/interface/input.h"
#include "tests/support/records.h"
#include "widgets/review/detection_overview.h"
#include "widgets/review/event_map.h"
#include "widgets/review/event_section.h"
#include "widgets/review/event_table_model.h"
#include "widgets/review/hodogram.h"
#include "widgets/review/map_plot.h"

namespace undertone::test {
namespace {

Time secondsIn(double seconds) {
    return Time().plusSeconds(seconds);
}

TEST(EventTable, SortsAndFiltersAHundredThousandEvents) {
    EventSummaries events;
    for (EventId id = 1; id <= 100'000; ++id) {
        events.emplace_hint(events.end(), id,
                            EventSummary{std::to_string(id), secondsIn(static_cast<double>(id)), 1 + id % 1000});
    }
    events[7].score.reset();
    events[10].comment = "Ringing on level 3";
    events[999].status = ReviewStatus::Rejected;
    EventTableModel model;
    model.setEvents(&events);
    model.sort(EventTableModel::Score, Qt::DescendingOrder);
    EXPECT_EQ(model.ids().front(), 999);
    EXPECT_EQ(model.ids().back(), 7);

    model.setFilter({"score >= 1000 rms<", {ReviewStatus::New}});
    EXPECT_EQ(model.rowCount(), 99);
    model.setFilter({"level RINGING"});
    EXPECT_EQ(model.ids(), std::vector<EventId>{10});
    model.setFilter({"score<3"});
    model.sort(EventTableModel::Name, Qt::AscendingOrder);
    EXPECT_EQ(model.index(3, EventTableModel::Name).data().toString(), "2000");
}

TEST(EventTable, AnEditedEventKeepsItsRowUntilItBelongsElsewhere) {
    EventSummaries events;
    for (EventId id = 1; id <= 3; ++id) {
        events[id] = {.time = secondsIn(10.0 * id)};
    }
    EventTableModel model;
    model.setEvents(&events);
    model.setFilter({.statuses = {ReviewStatus::New}});
    int rowsRedrawn = 0;
    QObject::connect(&model, &EventTableModel::dataChanged, [&](const QModelIndex& first, const QModelIndex& last) {
        rowsRedrawn += last.row() - first.row() + 1;
    });
    events[2].time = secondsIn(21);
    model.update({2});
    EXPECT_EQ(rowsRedrawn, 1);
    events[2].time = secondsIn(31);
    model.update({2});
    EXPECT_EQ(model.ids(), (std::vector<EventId>{1, 3, 2}));
    events[3].status = ReviewStatus::Accepted;
    model.update({3});
    EXPECT_EQ(model.ids(), (std::vector<EventId>{1, 2}));
}

TEST(EventTable, TheErrorIsTheEllipsoidsLongestAxis) {
    for (const Covariance& covariance :
         {Covariance{{{4, 0, 0}, {0, 4, 0}, {0, 0, 4}}}, Covariance{{{9, 0, 0}, {0, 9, 0}, {0, 0, 1}}},
          Covariance{{{50, 7, -3}, {7, 9, 1}, {-3, 1, 20}}}}) {
        EXPECT_NEAR(locationError(covariance), confidenceEllipsoid(covariance).axes[0].length, 1e-6);
    }
}

TEST(EventTable, GivesAndFiltersQualityAndFalseAlarms) {
    EventSummaries events;
    events[1] = {.location = Location{.quality = Quality::A}, .falseAlarmRate = 2e-5};
    events[2] = {.location = Location{.quality = Quality::D, .doubts = {Doubt::WideGap}}, .falseAlarmRate = 0.5};
    events[3] = {};
    EventTableModel model;
    model.setEvents(&events);
    const QModelIndex grade = model.index(1, EventTableModel::Grade);
    EXPECT_EQ(grade.data().toString(), "D");
    EXPECT_TRUE(grade.data(Qt::ToolTipRole).toString().contains("not to be trusted: wide azimuthal gap"));
    EXPECT_EQ(model.index(0, EventTableModel::FalseAlarms).data().toString(), "2e-5");
    EXPECT_EQ(model.index(2, EventTableModel::FalseAlarms).data().toString(), "–");
    for (const auto& [text, ids] : std::map<QString, std::vector<EventId>>{
             {"quality<D", {1}}, {"q = d", {2}}, {"false<1e-3", {1}}, {"quality< depth=0", {1, 2}}}) {
        model.setFilter({text});
        EXPECT_EQ(model.ids(), ids) << text.toStdString();
    }
}

TEST(EventTable, KeepsTheDigitsOfARockSample) {
    EventSummaries events;
    events[1] = {.time = {119'941}, .location = Location{.position = {1.7, 0, 0.07005}, .rms = 123e-9}};
    EventTableModel model;
    model.setEvents(&events);
    EXPECT_EQ(model.index(0, EventTableModel::ArrivalTime).data().toString(), "00:00:00.000119941");
    EXPECT_EQ(model.index(0, EventTableModel::Rms).data().toString(), "0.000123");
    EXPECT_EQ(model.index(0, EventTableModel::Depth).data().toString(), "0.07005");
}

TEST(DetectionOverview, LabelsTheThresholdWithItsFalseAlarmRate) {
    Scan scan{
        .detector = "migration", .threshold = 5, .lowestThreshold = 2, .peaks = {{secondsIn(1), 4}, {secondsIn(5), 8}}};
    scan.clues = {{secondsIn(1), {.falseAlarmRate = 10}}, {secondsIn(5), {.falseAlarmRate = 0.1}}};
    scan.falseAlarmLimit = 20;
    const auto shared = std::make_shared<const Scan>(scan);
    DetectionOverview overview;
    overview.setCandidates(scan.peaks, scan.peaks);
    overview.setScan({{}, secondsIn(10)}, shared, 5);
    EXPECT_EQ(overview.thresholdLabel(), "migration ≥ 5 finds 2 · false alarms an hour: 20");
    overview.setScan({{}, secondsIn(10)}, shared, 6);
    EXPECT_EQ(overview.thresholdLabel(), "migration ≥ 6 finds 1 · false alarms an hour: 1");
}

TEST(EventMap, DrawsQualityDHollowAndDoesNotFollowIt) {
    const auto graded = [](Position position, Quality quality) {
        return Event{.location = Location{.position = position, .quality = quality}};
    };
    EventMap map;
    map.setCatalog({.events = {graded({100, 200, 900}, Quality::B), graded({400, 200, 900}, Quality::D),
                               graded({90'000, 0, 900}, Quality::D)},
                    .geometry = {{{"A", {0, 0, 0}}, {"B", {500, 400, 0}}}}});
    showAt(map, 900, 600);
    MapPlot& plan = *map.views()[0];
    EXPECT_LT(plan.view().x.to, 2000);
    const auto colourAt = [&](double x) {
        return plan.canvas()->grab().toImage().pixel(plan.pixelOf({x, 200}).toPoint());
    };
    EXPECT_NE(colourAt(100), colourAt(250));
    EXPECT_EQ(colourAt(400), colourAt(250));
}

TEST(MapNames, StayWithinThePlotAtEveryCorner) {
    const QRectF area(0, 0, 300, 200);
    for (const QPointF& corner : {area.topLeft(), area.topRight(), area.bottomLeft(), area.bottomRight()}) {
        EXPECT_TRUE(area.contains(nameBox(corner, 6, {40, 14}, area)));
    }
}

TEST(PickMarks, AWaveIsExpectedAtItsPickThenItsPredictionThenInLineWithNeighbours) {
    using Kind = PickMark::Kind;
    const std::vector<PickMark> marks{{Kind::Predicted, 0, Wave::P, secondsIn(9)},
                                      {Kind::Predicted, 1, Wave::P, secondsIn(8)},
                                      {Kind::Automatic, 0, Wave::P, secondsIn(1)},
                                      {.receiver = 3, .time = secondsIn(70), .unused = true},
                                      {Kind::Manual, 4, Wave::P, secondsIn(5)}};
    EXPECT_EQ(expectedTime(marks, 0, Wave::P), secondsIn(1));
    EXPECT_EQ(expectedTime(marks, 1, Wave::P), secondsIn(8));
    EXPECT_EQ(expectedTime(marks, 2, Wave::P), secondsIn(3));
    EXPECT_EQ(expectedTime(marks, 6, Wave::P), secondsIn(7));
    EXPECT_FALSE(expectedTime(marks, 0, Wave::S));
}

TEST(EventSection, KindsOfPickDifferInShapeAndAlignOnZero) {
    const Gather gather = synthesise({.receivers = 3, .samples = 800}).noisy;
    Event event{.picks = {{"R001", Wave::P, secondsIn(0.2)}, {"R003", Wave::P, secondsIn(0.25)}}};
    EventSection section;
    section.setEvent(gather, event);
    showAt(section, 500, 300);
    const auto inkAtHead = [&] {
        const QImage image = section.canvas()->grab().toImage();
        const QPointF top = section.pixelOf(section.pointOf({0, secondsIn(0.2)}, -0.46));
        const QImage head = image.copy(QRect(top.toPoint() - QPoint(6, 2), QSize(13, 12)));
        int count = 0;
        for (int pixel = 0; pixel < head.width() * head.height(); ++pixel) {
            count += qGray(head.pixel(pixel % head.width(), pixel / head.width())) < 170 ? 1 : 0;
        }
        return count;
    };
    const int disc = inkAtHead();
    event.picks[0].method = Pick::manualMethod;
    section.setEvent(gather, event);
    EXPECT_GT(disc, 25);
    EXPECT_GT(inkAtHead(), disc + 5);

    section.setAlignment(Wave::P);
    EXPECT_NEAR(section.pointOf({0, secondsIn(0.2)}).x(), 0, 1e-9);
    EXPECT_NEAR(section.pointOf({8, secondsIn(0.25)}).x(), 0, 1e-9);
}

TEST(Hodogram, GivesTheDirectionOfLinearMotionAndSurvivesGaps) {
    const Gather gather = makeGather(2, 3, 400, 1000, [](std::size_t channel, std::size_t sample) {
        return channel > 2 ? NAN : std::array{1.0, 1.0, -std::sqrt(2)}[channel] * std::sin(0.3 * sample);
    });
    Hodogram hodogram;
    hodogram.setMotion(EventTraces(gather).zne, 0, secondsIn(0.1), Wave::P);
    EXPECT_NEAR(hodogram.polarisation().value().azimuth, 45, 0.1);
    EXPECT_NEAR(hodogram.polarisation()->dip, 45, 0.1);
    EXPECT_NEAR(hodogram.polarisation()->linearity, 1, 1e-3);
    for (const auto& [receiver, seconds] : {std::pair{1, 0.1}, std::pair{0, 0.399}, std::pair{0, 9.0}}) {
        hodogram.setMotion(gather, receiver, secondsIn(seconds), Wave::P);
        EXPECT_FALSE(hodogram.polarisation());
    }
}

TEST(EventMap, HasOneScaleOnBothAxesAndIsNotStretchedByAStray) {
    Catalog catalog{.geometry = {{{"A", {0, 0, 0}}, {"B", {500, 0, 0}}}}};
    for (int index = 0; index < 100; ++index) {
        catalog.events.push_back({.location = Location{secondsIn(index), {5.0 * index, 100, 900}}});
    }
    catalog.events.back().location->position.x = 90'000;
    EventMap map;
    map.setCatalog(catalog);
    showAt(map, 900, 600);
    for (const MapPlot* view : map.views()) {
        const QPointF step = view->pixelOf({100, 100}) - view->pixelOf({0, 0});
        EXPECT_NEAR(std::abs(step.x() / step.y()), 1, 0.02);
    }
    const MapPlot& plan = *map.views()[0];
    EXPECT_LT(plan.view().x.to, 2000);
    EXPECT_EQ(plan.eventAt(plan.pixelOf({50, 100})), 11);
    map.setSelected(catalog.events.back());
    EXPECT_TRUE(plan.view().x.contains(90'000));
}

TEST(EventSection, GivesItsZeroToTheNanosecondOnARockSample) {
    const Gather slow = synthesise({.receivers = 3, .samples = 800}).noisy;
    const auto layout = std::make_shared<const Layout>(slow.layout().channels(), 1e7);
    EventSection section;
    section.setEvent(Gather(layout, Time(), slow.samples()), {.picks = {{"R001", Wave::P, Time{12'300}}}});
    const QString title = section.axisStyle(Qt::Horizontal).title;
    EXPECT_TRUE(title.contains(".0000")) << title.toStdString();
}

}  // namespace
}  // namespace undertone::test
