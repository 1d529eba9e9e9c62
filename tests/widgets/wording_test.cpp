#include "widgets/wording.h"

#include <QDirIterator>
#include <QFile>
#include <QRegularExpression>
#include <gtest/gtest.h>

#include "engine/core/remedies.h"
#include "widgets/text.h"

namespace undertone::test {
namespace {

TEST(WindowWording, EveryRemedyHasAdviceWithoutAFlag) {
    for (const Remedy remedy : allRemedies()) {
        const QString advice = engineText(Message().with(remedy));
        EXPECT_TRUE(advice.endsWith('.')) << remedyName(remedy);
        // A field without a label would show as its key, in lower case.
        EXPECT_FALSE(advice.contains(QRegularExpression("--|undertone-cli|%|“[a-z]"))) << advice.toStdString();
    }
}

TEST(WindowWording, EveryOptionThatTheEngineNamesHasALabel) {
    const QRegularExpression named(R"re(Message::Option\{"([^"]*)"\})re");
    int count = 0;
    for (QDirIterator sources("engine", {"*.cpp"}, QDir::Files, QDirIterator::Subdirectories); sources.hasNext();) {
        QFile source(sources.next());
        ASSERT_TRUE(source.open(QIODevice::ReadOnly));
        for (const QRegularExpressionMatch& match : named.globalMatch(QString::fromUtf8(source.readAll()))) {
            EXPECT_FALSE(optionLabel(match.captured(1).toStdString()).isEmpty()) << match.captured(1).toStdString();
            ++count;
        }
    }
    EXPECT_GT(count, 0);
    EXPECT_EQ(engineText(Message("Check {}.", Message::Option{"rate"})), "Check “Rate (Hz)”.");
}

}  // namespace
}  // namespace undertone::test
