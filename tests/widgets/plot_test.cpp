#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QToolButton>
#include <gtest/gtest.h>
#include <qwt_scale_div.h>
#include <qwt_text.h>

#include "tests/interface/input.h"
#include "widgets/plot/colour_map.h"
#include "widgets/plot/diagnostic_view.h"
#include "widgets/plot/painting.h"

namespace undertone::test {
namespace {

TEST(Plot, ALowOneHasAtLeastTwoTicks) {
    Plot plot;
    showAt(plot, 400, 70);
    for (const auto& [span, logarithmic] :
         {std::pair(Span{-4.5, 4.5}, false), std::pair(Span{51, 149}, false), std::pair(Span{3, 80}, true)}) {
        plot.setLimits({{0, 1}, span});
        plot.setAxes({}, {.logarithmic = logarithmic});
        plot.replot();
        EXPECT_GE(plot.axisScaleDiv(QwtAxis::YLeft).ticks(QwtScaleDiv::MajorTick).size(), 2) << span.from;
    }
}

TEST(Plot, ZoomsAboutThePointerPansWithinLimitsAndResets) {
    Plot plot;
    plot.setAxes({.logarithmic = true}, {.inverted = true});
    const PlotView all{{1, 1000}, {0, 10}};
    plot.setLimits(all);
    showAt(plot, 500, 400);
    const QPointF pixel = plot.pixelOf({10, 4});
    turnWheel(plot, {10, 4}, 4);
    EXPECT_NEAR(plot.view().y.size(), 4.096, 1e-6);
    EXPECT_NEAR(plot.pixelOf({10, 4}).x(), pixel.x(), 1);

    drag(plot, {10, 2.5}, {10, 6});
    EXPECT_EQ(plot.view().y.from, 0);
    EXPECT_NEAR(plot.view().y.size(), 4.096, 1e-6);
    doubleClick(plot, {10, 3});
    EXPECT_EQ(plot.view(), all);
    drag(plot, {100, 7}, {20, 3}, {}, Qt::RightButton);
    EXPECT_NEAR(plot.view().x.from, 20, 1e-6);
    EXPECT_NEAR(plot.view().y.to, 7, 1e-6);
}

TEST(Plot, KeepsAThemeOfItsOwnAndShowsMarkupAsText) {
    Plot plot;
    plot.setHeading("<b>A</b>");
    EXPECT_EQ(plot.title().textSize(), [&] {
        QwtText literal("<b>A</b>", QwtText::PlainText);
        literal.setFont(plot.title().font());
        return literal.textSize();
    }());
    plot.overrideTheme(ThemeKind::Dark);
    EXPECT_EQ(plot.canvasBackground().color(), Theme::of(ThemeKind::Dark).canvas);
    plot.overrideTheme({});
    EXPECT_EQ(plot.canvasBackground().color(), Theme::current().canvas);
}

TEST(Painting, DecimationKeepsTheExtremesInOrder) {
    QPolygonF points;
    for (int index = 0; index < 10'000; ++index) {
        points.append({index / 1000.0, index == 4321 ? 50 : std::sin(index)});
    }
    const QPolygonF fewer = decimated(points, 1);
    EXPECT_LE(fewer.size(), 40);
    EXPECT_EQ(fewer.boundingRect(), points.boundingRect());
    EXPECT_TRUE(std::ranges::is_sorted(fewer, {}, &QPointF::x));
}

TEST(ColourMaps, ChangeInLightnessOneWayFromTheirOrigin) {
    const auto luminance = [](QRgb colour) {
        return 0.2126 * std::pow(qRed(colour), 2.2) + 0.7152 * std::pow(qGreen(colour), 2.2) +
               0.0722 * std::pow(qBlue(colour), 2.2);
    };
    const ColourMap& rising = sequentialMap(ThemeKind::Light);
    const ColourMap& signedMap = divergingMap(ThemeKind::Light);
    EXPECT_EQ(signedMap[127], Theme::of(ThemeKind::Light).canvas.rgb());
    for (std::size_t index = 0; index + 6 < 128; ++index) {
        EXPECT_LT(luminance(rising[2 * index]), luminance(rising[2 * index + 6]));
        EXPECT_LT(luminance(signedMap[index]), luminance(signedMap[index + 6]));
        EXPECT_NEAR(luminance(signedMap[index]) / luminance(signedMap[254 - index]), 1, 0.25);
    }
}

TEST(DiagnosticView, ADraggedMarkerEditsItsParameter) {
    DiagnosticView view;
    view.setDiagnostic({.key = "values",
                        .curves = {{.x = {0, 1, 2}, .y = {9, 3, 1}}},
                        .markers = {{.value = 7}, {.value = 2, .parameter = "cut"}}});
    showAt(view, 600, 300);
    std::vector<ParameterEdit> edits;
    QObject::connect(&view, &DiagnosticView::markerDragged, [&](const ParameterEdit& edit) { edits.push_back(edit); });
    drag(*view.plots()[0], {1, 7}, {1, 5});
    EXPECT_TRUE(edits.empty());
    drag(*view.plots()[0], {1, 2}, {1, 5});
    ASSERT_EQ(edits.size(), 3U);
    EXPECT_EQ(edits.back().key, "cut");
    EXPECT_NEAR(*edits.back().value, 5, 1e-6);
    EXPECT_TRUE(edits.back().continues && !edits.front().continues);
}

TEST(DiagnosticView, AStackScrollsSharesItsCursorAndGivesMoveouts) {
    Diagnostic stack{.key = "panels", .x = Axis::time(), .y = Axis::channel()};
    for (int index = 0; index < 9; ++index) {
        Image image{.label = std::to_string(index),
                    .values = Matrix<float>(3, 11, index),
                    .y = {0, 2},
                    .moveouts = Matrix<float>(3, 2)};
        image.moveouts[2][1] = static_cast<float>(index);
        stack.images.push_back(image);
    }
    DiagnosticView view;
    showAt(view, 700, 250);
    view.setDiagnostic(stack, 100);
    ASSERT_GT(view.plots().size(), 1U);
    ASSERT_LT(view.plots().size(), 9U);
    child<QScrollBar>(view).setValue(99);
    QCoreApplication::processEvents();
    Plot& last = *view.plots().back();
    EXPECT_EQ(last.title().text(), "8");
    EXPECT_EQ(last.canvas()->grab().toImage().pixel(20, 20), sequentialMap(ThemeKind::Light).back());

    DataCursor cursor;
    std::vector<double> moveout;
    QObject::connect(&view, &DiagnosticView::pointed, [&](const DataCursor& place) { cursor = place; });
    QObject::connect(&view, &DiagnosticView::moveoutPointed,
                     [&](const std::vector<double>& times) { moveout = times; });
    hover(last, {100.25, 3.1});
    EXPECT_NEAR(*cursor.time, 0.25, 1e-9);
    EXPECT_EQ(cursor.channel, 2);
    ASSERT_EQ(moveout.size(), 2U);
    EXPECT_NEAR(moveout[1], 8.25, 1e-6);

    view.setTimeSpan({0.2, 0.4});
    view.setDiagnostic(stack, 100);
    EXPECT_NEAR(last.view().x.from, 100.2, 1e-9) << "the same key keeps the zoom";
}

class Parameters : public testing::Test {
protected:
    Parameters() {
        using Kind = Parameter::Kind;
        panel.setParameters({{.key = "corner", .unit = "Hz", .minimum = 1, .maximum = 1e5, .logarithmic = true},
                             {.key = "order", .minimum = 1, .maximum = 8, .kind = Kind::Integer, .defaultValue = 4},
                             {.key = "shape", .choices = {"soft", "hard"}, .kind = Kind::Choice, .defaultValue = 0},
                             {.key = "causal", .advanced = true, .kind = Kind::Flag, .defaultValue = 0}},
                            500);
        QObject::connect(&panel, &ParameterPanel::edited, [this](const ParameterEdit& edit) {
            edit.applyTo(values);
            panel.setValues(values);
        });
        showAt(panel, 280, 300);
    }

    Values values;
    ParameterPanel panel;
};

TEST_F(Parameters, SlidersEndAtNyquistAndShowAutomaticValues) {
    panel.setAutomatic({{"corner", 15.8}});
    EXPECT_EQ(child<QLineEdit>(panel, "corner.value").placeholderText(), "auto 15.8");
    EXPECT_NEAR(child<QSlider>(panel, "corner").value(), 500, 1);
    dragSlider(child<QSlider>(panel, "corner"), 1);
    dragSlider(child<QSlider>(panel, "order"), 0.14);
    EXPECT_EQ(values, (Values{{"corner", 250}, {"order", 2}}));
    child<QToolButton>(panel, "corner.reset").click();
    EXPECT_EQ(values, (Values{{"order", 2}}));
    EXPECT_EQ(child<QLineEdit>(panel, "corner.value").text(), "");
}

TEST_F(Parameters, TypedValuesAreReadAsPeopleTypeThem) {
    for (const char* text : {"12.5", " 12,5 ", "12.5 hz", "1.25e1"}) {
        values.clear();
        typeInto(child<QLineEdit>(panel, "corner.value"), text);
        EXPECT_EQ(values, (Values{{"corner", 12.5}})) << text;
    }
    typeInto(child<QLineEdit>(panel, "corner.value"), "auto");
    for (const char* text : {"9", "2.5", "two"}) {
        typeInto(child<QLineEdit>(panel, "order.value"), text);
        EXPECT_TRUE(values.empty()) << text;
        EXPECT_TRUE(child<QLabel>(panel, "order.complaint").isVisible());
    }
    EXPECT_EQ(child<QLabel>(panel, "order.complaint").text(), "Type a whole number from 1 to 8.");
}

TEST_F(Parameters, AdvancedOnesAreFoldedAway) {
    auto& causal = child<QCheckBox>(panel, "causal");
    EXPECT_FALSE(causal.isVisible());
    child<QToolButton>(panel, "advanced").click();
    EXPECT_TRUE(causal.isVisible());
    causal.click();
    auto& shape = child<QComboBox>(panel, "shape");
    shape.setFocus();
    pressKeys(panel, Qt::Key_Down);
    EXPECT_EQ(values, (Values{{"causal", 1}, {"shape", 1}}));
}

}  // namespace
}  // namespace undertone::test
