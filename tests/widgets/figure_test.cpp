#include "widgets/figures/figure.h"

#include <QXmlStreamReader>
#include <gtest/gtest.h>

#include "engine/core/error.h"
#include "engine/quality/synthetic.h"
#include "tests/interface/input.h"
#include "widgets/figures/documents.h"
#include "widgets/figures/page_flow.h"
#include "widgets/review/event_map.h"
#include "widgets/review/map_plot.h"
#include "widgets/section/section_plot.h"

namespace undertone::test {
namespace {

constexpr const char* awkwardText = "<b>A & B</b> \"%1\" ]]> 井";

template <class Kind>
std::vector<Kind> marksOf(const Drawing& drawing) {
    std::vector<Kind> found;
    for (const Drawing::Mark& mark : drawing.marks) {
        if (const auto* one = std::get_if<Kind>(&mark.what)) {
            found.push_back(*one);
        }
    }
    return found;
}

/// A line of text may come in pieces, one for each font.
QString wordsOf(const Drawing& drawing) {
    QString words;
    for (const Drawing::Text& text : marksOf<Drawing::Text>(drawing)) {
        words += text.text;
    }
    return words;
}

class Figures : public testing::Test {
protected:
    void show(std::size_t receivers, SectionStyle::Mode mode) {
        const Gather gather =
            synthesise({.receivers = receivers, .spacing = 1, .noise = SyntheticSpec::Noise::White}).noisy;
        for (SectionPlot* section : {&left, &right}) {
            section->setGather(gather);
            section->setSectionStyle({.mode = mode});
            section->setShowsColourBar(false);
        }
    }

    SectionPlot left;
    SectionPlot right;
    Figure both{{.panels = {{&left, "Before"}, {&right, "After"}}}};
};

TEST_F(Figures, LetterPanelsAndShareTheirAxisAndBar) {
    show(6, SectionStyle::Mode::Colour);
    const QString row = wordsOf(drawFigure(both, {}));
    EXPECT_TRUE(row.contains("(a) Before") && row.contains("(b) After")) << row.toStdString();
    EXPECT_EQ(row.count("Time (s)"), 1);
    EXPECT_EQ(row.count("Amplitude"), 1);

    const QString column = wordsOf(drawFigure(both, {.columns = 1, .lettered = false}));
    EXPECT_FALSE(column.contains("(a)"));
    EXPECT_EQ(column.count("Time (s)"), 2);
    EXPECT_EQ(column.count("Amplitude"), 2);
}

TEST_F(Figures, KeepWigglesAsVectorsAndTextAtItsSize) {
    show(6, SectionStyle::Mode::Wiggle);
    const Drawing drawing = drawFigure(both, {.fontPoints = 9.5});
    EXPECT_TRUE(marksOf<Drawing::Picture>(drawing).empty());
    EXPECT_GT(marksOf<Drawing::Shape>(drawing).size(), 36U);
    const auto texts = marksOf<Drawing::Text>(drawing);
    const auto heading = std::ranges::find(texts, "Before", &Drawing::Text::text);
    ASSERT_NE(heading, texts.end());
    EXPECT_NEAR(heading->font.pixelSize() * heading->place.m11() * 72 / Drawing::dotsPerInch, 9.5, 1e-6);
}

TEST_F(Figures, ComeOutTheSameAfterAPdfWasWritten) {
    show(6, SectionStyle::Mode::Wiggle);
    left.setLayer("small", [](QPainter& painter, const PlotFrame& frame) {
        QFont small = painter.font();
        small.setPointSizeF(0.8 * QFontInfo(small).pointSizeF());
        painter.setFont(small);
        painter.drawText(frame.rect.center(), "derived");
    });
    const QImage before = rasteriseFigure(both, {.dpi = 80});
    encodePdf(drawFigure(both, {}), {});
    EXPECT_EQ(rasteriseFigure(both, {.dpi = 80}), before);
}

TEST_F(Figures, LeaveThePlotsAsTheyWereEvenAfterAFailure) {
    show(6, SectionStyle::Mode::Colour);
    left.setSelectedChannel(4);
    showAt(left, 400, 300);
    left.setView({{2, 9}, {0.1, 0.3}});
    QCoreApplication::processEvents();
    const QImage before = left.grab().toImage();
    EXPECT_TRUE(rasteriseFigure(both, {.dpi = 60, .theme = ThemeKind::Grey}).allGray());
    EXPECT_THROW(drawFigure(both, {.millimetres = {30, 30}, .fontPoints = 36}), UsageError);
    QCoreApplication::processEvents();
    EXPECT_EQ(left.grab().toImage(), before);
}

TEST_F(Figures, HoldAMapToOneScale) {
    EventMap map;
    map.setCatalog({.geometry = {.stations = {{"A", {0, 0, 0}}, {"B", {300, 0, 0}}, {"C", {0, 300, 0}}}}});
    const Drawing drawing = drawFigure({{.panels = {{map.views().front()}}}}, {.millimetres = {200, 70}});
    QPolygonF receivers;
    for (const Drawing::Shape& shape : marksOf<Drawing::Shape>(drawing)) {
        if (shape.brush.style() != Qt::NoBrush && shape.path.elementCount() == 4) {
            receivers.append(shape.path.boundingRect().center());
        }
    }
    ASSERT_EQ(receivers.size(), 3);
    EXPECT_NEAR(receivers.boundingRect().width() / receivers.boundingRect().height(), 1, 0.01);
}

TEST_F(Figures, KeepTitleAndRecipeAsTextInEveryFormat) {
    show(6, SectionStyle::Mode::VariableArea);
    const FigureStyle style{.dpi = 100, .title = awkwardText};
    const DocumentInfo info{awkwardText, "name = \"<&>\"\n[[step]]\n"};
    const Drawing drawing = drawFigure(both, style);

    QXmlStreamReader svg(encodeSvg(drawing, {info.title + QChar(1), info.recipe}));
    std::map<QString, QString> texts;
    while (!svg.atEnd()) {
        if (svg.readNext() == QXmlStreamReader::StartElement) {
            const QString name = svg.name().toString();
            texts[name] += name == "text" || name == "title" || name == "desc" ? svg.readElementText() : "";
        }
    }
    EXPECT_FALSE(svg.hasError()) << svg.errorString().toStdString();
    EXPECT_EQ(texts["title"].trimmed(), info.title);
    EXPECT_EQ(texts["desc"], info.recipe);
    EXPECT_TRUE(texts["text"].startsWith(awkwardText));
    EXPECT_TRUE(texts.contains("clipPath"));

    const QByteArray pdf = encodePdf(drawing, info);
    EXPECT_TRUE(pdf.contains(info.title.toHtmlEscaped().toUtf8()));
    EXPECT_TRUE(pdf.contains(info.recipe.toHtmlEscaped().toUtf8()));
    EXPECT_TRUE(pdf.contains("/EmbeddedFiles"));
    EXPECT_TRUE(pdf.contains("/ToUnicode"));

    const QImage png = QImage::fromData(encodePng(rasteriseFigure(both, style), info));
    EXPECT_EQ(png.size(), QSize(709, 433));
    EXPECT_EQ(png.dotsPerMeterX(), 3937);
    EXPECT_EQ(png.text("Recipe"), info.recipe);
}

TEST_F(Figures, KeepNineHundredAndSixtyChannelsOfNoiseUnderFiveMegabytes) {
    for (const auto mode : {SectionStyle::Mode::Colour, SectionStyle::Mode::VariableArea}) {
        show(320, mode);
        const Drawing drawing = drawFigure(both, {.millimetres = {297, 210}, .dpi = 1200});
        EXPECT_LT(encodePdf(drawing, {}).size(), 5'000'000);
        EXPECT_LT(encodeSvg(drawing, {}).size(), 5'000'000);
    }
}

TEST(Pages, RepeatTitlesAndLoseNoText) {
    std::vector<Drawing> pages;
    PageFlow flow({120, 100}, "foot", ThemeKind::Light, [&](Drawing page) { pages.push_back(std::move(page)); });
    flow.startTable({{"Name"}, {"Value", 1, true}});
    for (int row = 0; row < 30; ++row) {
        flow.addRow({"row", "7"});
    }
    const std::size_t tablePages = pages.size() + 1;
    flow.addFact("Comment", QString(3000, 'z'));
    flow.endPage();
    flow.endPage();

    ASSERT_GT(tablePages, 1U);
    QString all;
    for (const Drawing& page : pages) {
        all += wordsOf(page);
        for (const Drawing::Text& text : marksOf<Drawing::Text>(page)) {
            const QPointF end = text.place.map(QPointF(QFontMetricsF(text.font).horizontalAdvance(text.text), 0));
            EXPECT_TRUE(QRectF(10, 10, 100, 80).contains(end / Drawing::dotsPerMillimetre));
        }
    }
    EXPECT_EQ(all.count("NameValue"), tablePages);
    EXPECT_EQ(all.count("row7"), 30);
    EXPECT_EQ(all.count('z'), 3000);
    EXPECT_EQ(all.count("foot"), pages.size());
}

}  // namespace
}  // namespace undertone::test
