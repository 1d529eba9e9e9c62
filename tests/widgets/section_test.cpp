#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>
#include <gtest/gtest.h>
#include <qwt_plot_renderer.h>

#include "tests/interface/input.h"
#include "tests/support/records.h"
#include "widgets/plot/colour_map.h"
#include "widgets/section/decimator.h"
#include "widgets/section/section_plot.h"
#include "widgets/section/trace_order.h"

namespace undertone::test {
namespace {

Gather noiseGather(std::size_t receivers, std::size_t components, std::size_t samples) {
    const std::vector<float> noise = whiteNoise(receivers * components * samples, 5);
    return makeGather(receivers, components, samples, 1000,
                      [&](std::size_t channel, std::size_t sample) { return noise[channel * samples + sample]; });
}

QByteArray svgOf(Plot& plot) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setSize({700, 500});
    QPainter painter(&svg);
    QwtPlotRenderer().render(&plot, &painter, QRectF(0, 0, 700, 500));
    painter.end();
    return buffer.data();
}

TEST(DisplayTraces, DoNotDependOnUnitOrOffset) {
    const Gather gather = noiseGather(4, 1, 500);
    for (const auto mode : {Scaling::Mode::Global, Scaling::Mode::PerTrace, Scaling::Mode::Agc}) {
        const DisplayTraces plain(gather, Scaling{mode});
        for (const double factor : {1e-45, 1e45}) {
            const auto change = [&](Matrix<double>& samples) {
                std::ranges::for_each(samples.flat(), [&](double& value) { value = (value + 1e5) * factor; });
            };
            const DisplayTraces other(edited(gather, change), Scaling{mode});
            for (std::size_t sample = 0; sample < 500; sample += 7) {
                ASSERT_NEAR(other[2][sample], plain[2][sample], 0.02);
            }
        }
    }
}

TEST(DisplayTraces, AReferenceGivesItsScaleToAnyPartOfIt) {
    const Gather gather = noiseGather(2, 1, 4000);
    for (const auto mode : {Scaling::Mode::Global, Scaling::Mode::PerTrace, Scaling::Mode::Agc}) {
        const DisplayTraces reference(gather, Scaling{mode});
        const DisplayTraces tenth(scaled(gather, 0.1).slice({1000, 3000}), reference);
        for (std::size_t sample = 0; sample < 2000; sample += 31) {
            ASSERT_NEAR(tenth[1][sample], 0.1 * reference[1][sample + 1000], 0.003);
        }
    }
}

TEST(DisplayTraces, NormalisationEvensOutTracesAndAgcTimes) {
    const Gather gather = makeGather(2, 1, 2000, 1000, [](std::size_t channel, std::size_t sample) {
        return (channel == 0 ? 1 : 100) * (sample < 1000 ? 1 : 10) * (sample % 2 == 0 ? 1.0 : -1.0);
    });
    const DisplayTraces global(gather, Scaling{});
    const DisplayTraces perTrace(gather, Scaling{Scaling::Mode::PerTrace});
    const DisplayTraces agc(gather, Scaling{Scaling::Mode::Agc, 0.1});
    EXPECT_NEAR(global[1][500] / global[0][500], 100, 0.1);
    EXPECT_NEAR(perTrace[1][500] / perTrace[0][500], 1, 0.03);
    EXPECT_NEAR(perTrace[0][1500] / perTrace[0][500], 10, 0.1);
    EXPECT_NEAR(agc[0][1500] / agc[0][500], 1, 0.01);
}

TEST(Decimator, AgreesWithAPlainSearchAlsoBeyondTheEnds) {
    const DisplayTraces traces(noiseGather(2, 1, 300), Scaling{});
    for (const double step : {2.0, 3.7, 4.0, 7.99, 15.5}) {
        Decimator pixels(traces, 90, step);
        for (const double first : {-40.3, 0.0, 123.4, 500.0}) {
            pixels.reduce(std::vector<std::size_t>{0, 1}, first);
            std::vector<float> highs(90, -std::numeric_limits<float>::infinity());
            for (std::size_t sample = 0; sample < 300; ++sample) {
                const double pixel = (static_cast<double>(sample) + 1e-7 - first) / step;
                if (pixel >= 0 && pixel < 90) {
                    float& high = highs[static_cast<std::size_t>(pixel)];
                    high = std::max({high, traces[0][sample], traces[1][sample]});
                }
            }
            EXPECT_TRUE(std::ranges::equal(pixels.highs(), highs)) << step << " from " << first;
        }
    }
}

TEST(Decimator, NoPeakVanishesAtAnyZoom) {
    constexpr std::size_t samples = 20'011;
    for (const std::size_t spike : {0UL, 1UL, 7777UL, samples - 1}) {
        const DisplayTraces traces(
            makeGather(1, 1, samples, 1000, [&](std::size_t, std::size_t sample) { return sample == spike ? -1 : 0; }),
            Scaling{});
        for (const std::size_t count : {7UL, 300UL, 1249UL, 1251UL, 9000UL, 50'000UL}) {
            const double step = static_cast<double>(samples) / static_cast<double>(count);
            Decimator pixels(traces, count, step);
            pixels.outline(0, 0);
            const auto lowest = std::ranges::min_element(pixels.lows());
            EXPECT_EQ(*lowest, traces[0][spike]) << spike << " in " << count;
            EXPECT_NEAR(lowest - pixels.lows().begin(), static_cast<double>(spike) / step, 1.3);
        }
    }
}

TEST(Decimator, AGapStaysAGapAndDoesNotSpread) {
    const DisplayTraces traces(
        edited(noiseGather(1, 1, 4000),
               [](Matrix<double>& samples) { std::fill_n(&samples[0][1000], 1000, std::nan("")); }),
        Scaling{});
    for (const std::size_t count : {100UL, 2000UL}) {
        Decimator pixels(traces, count, 4000.0 / static_cast<double>(count));
        pixels.outline(0, 0);
        EXPECT_NEAR(std::ranges::count_if(pixels.lows(), [](float low) { return std::isinf(low); }),
                    static_cast<double>(count) / 4, 1);
    }
}

TEST(Section, OneSampleAmongAThousandTracesShowsInItsPlace) {
    const Gather gather = makeGather(1000, 1, 3000, 1000, [](std::size_t channel, std::size_t sample) {
        return channel == 613 && sample == 2100 ? 1 : 0;
    });
    SectionPlot section;
    section.setGather(gather);
    showAt(section, 400, 300);
    for (const bool down : {true, false}) {
        section.setSectionStyle({.timeDown = down});
        QCoreApplication::processEvents();
        const QImage image = section.canvas()->grab().toImage();
        const QPoint centre = section.pixelOf(section.pointOf({613, gather.timeOf(2100)})).toPoint();
        int hits = 0;
        for (int index = 0; index < 9; ++index) {
            hits += static_cast<int>(image.pixel(centre + QPoint(index % 3 - 1, index / 3 - 1)) ==
                                     divergingMap(ThemeKind::Light).back());
        }
        EXPECT_EQ(hits, 1) << down;
    }
}

TEST(Section, PositiveLobesAreFilledToTheRightOrUp) {
    const Gather gather =
        makeGather(1, 1, 100, 100, [](std::size_t, std::size_t sample) { return sample < 50 ? 1 : -1; });
    SectionPlot section;
    section.setGather(gather);
    showAt(section, 400, 300);
    for (const bool down : {true, false}) {
        section.setSectionStyle({.mode = SectionStyle::Mode::VariableArea, .timeDown = down});
        QCoreApplication::processEvents();
        const QImage image = section.canvas()->grab().toImage();
        const auto isInked = [&](std::size_t sample, int side) {
            const QPointF zero = section.pixelOf(section.pointOf({0, gather.timeOf(sample)}));
            return image.pixelColor(zero.toPoint() + side * (down ? QPoint(20, 0) : QPoint(0, -20))).lightness() < 128;
        };
        EXPECT_TRUE(isInked(25, 1));
        EXPECT_FALSE(isInked(25, -1) || isInked(75, 1) || isInked(75, -1));
    }
}

TEST(Section, AClickFindsItsChannelAndTimeInEveryArrangement) {
    const Gather gather = noiseGather(4, 3, 1000);
    SectionPlot section;
    section.setGather(gather);
    std::vector<double> shifts(12, 0);
    shifts[8] = 0.2;
    section.setShifts(shifts);
    showAt(section, 500, 400);
    SectionPoint found;
    QObject::connect(&section, &SectionPlot::placeClicked, [&](const SectionPoint& place) { found = place; });
    using Arrangement = SectionStyle::Arrangement;
    for (const SectionStyle& style : {SectionStyle{},
                                      {.arrangement = Arrangement::ByReceiver, .timeDown = false},
                                      {.arrangement = Arrangement::Overlaid},
                                      {.component = Component::Vertical}}) {
        section.setSectionStyle(style);
        found = {};
        click(section, section.pointOf({8, gather.timeOf(600)}, 0.3));
        EXPECT_EQ(found.channel, 8U);
        EXPECT_NEAR(found.time.secondsSince(gather.start()), 0.6, 1e-6);
    }
    EXPECT_NEAR(section.pointOf({8, gather.timeOf(600)}).y(), 0.4, 1e-9);
    EXPECT_EQ(section.shownChannels(), (std::vector<std::size_t>{2, 5, 8, 11}));
}

TEST(Section, ShowsAllWhenTheChosenComponentIsMissing) {
    const TraceOrder order(noiseGather(3, 1, 10).layout(), {.component = Component::East});
    EXPECT_EQ(order.channels().size(), 3U);
}

TEST(Section, MarkedChannelsLookDifferent) {
    SectionPlot section;
    section.setGather(noiseGather(8, 1, 200));
    showAt(section, 400, 300);
    const QImage before = section.grab().toImage();
    section.setMarkedChannels({3}, "interpolated");
    EXPECT_NE(section.grab().toImage(), before);
    EXPECT_TRUE(svgOf(section).contains("interpolated"));
}

TEST(Section, FiguresHoldVectorsAndStaySmall) {
    SectionPlot section;
    section.setGather(noiseGather(960, 1, 2000));
    for (const auto mode : {SectionStyle::Mode::Wiggle, SectionStyle::Mode::VariableArea}) {
        section.setSectionStyle({.mode = mode});
        const QByteArray svg = svgOf(section);
        EXPECT_GE(svg.count("<polyline"), 960);
        EXPECT_FALSE(svg.contains("<image"));
        EXPECT_TRUE(svg.contains("Time (s)"));
        EXPECT_LT(svg.size(), 5'000'000);
    }
}

}  // namespace
}  // namespace undertone::test
