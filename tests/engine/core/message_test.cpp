#include "engine/core/message.h"

#include <filesystem>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "engine/core/remedies.h"
#include "engine/formats/input_options.h"
#include "engine/io/message_json.h"

namespace undertone::test {
namespace {

Message nestedMessage() {
    const Message cause = Message("{} is {:g}", Message::Option{"rate"}, 0.5).with(Remedy::GiveRate);
    return Message("Cannot read {}: {}.", Notes{Message::verbatim("a"), Message("the rest")}, cause);
}

TEST(Messages, TakeEveryKindOfValue) {
    EXPECT_EQ(Message("{} {} {} {} {:03} {} {:.2f} {} {}", std::string("a"), std::string_view("b"),
                      std::filesystem::path("c/d"), 'P', -7, UINT64_MAX, 0.125F * 3, 0.1, "e")
                  .text(),
              "a b c/d P -07 18446744073709551615 0.38 0.1 e");
    EXPECT_EQ(Message("{:g} traces, {}%", 3, 50).text(), "3 traces, 50%");
}

TEST(Messages, AreWordedByEachFrontEndThroughEveryLevel) {
    EXPECT_EQ(nestedMessage().text(), "Cannot read a, the rest: --rate is 0.5. Give it with --rate HZ.");
    const Wording own{.translate = [](const std::string& english) -> std::string {
                          return english == "%1 is %2" ? "%2 for %1" : "<" + english + ">";
                      },
                      .option = [](const std::string& key) { return "[" + key + "]"; },
                      .remedy = [](Remedy remedy) { return std::string(remedyName(remedy)); }};
    EXPECT_EQ(nestedMessage().text(own), "<Cannot read a, <the rest>: 0.5 for [rate].> give-rate");
}

TEST(Messages, LeaveTheUsersTextAsItIs) {
    const std::string typed = "{} %2 {0:g} %1 100%";
    EXPECT_EQ(Message("{} and {}", typed, Message::verbatim(typed)).text(), typed + " and " + typed);
    EXPECT_EQ(DataError(typed).message(), Message::verbatim(typed));
    EXPECT_EQ(messageOf(std::logic_error(typed)).text(), typed);
}

TEST(Messages, CompareByContent) {
    EXPECT_EQ(nestedMessage(), nestedMessage());
    EXPECT_NE(nestedMessage(), nestedMessage().with(Remedy::TakePart));
    EXPECT_NE(Message("{} Hz", 1), Message("{} Hz", 2));
    EXPECT_NE(Message("text"), Message::verbatim("text"));
    EXPECT_TRUE(Message().empty() && Message::verbatim("").empty() && Message::joined({Message()}, " ").empty());
}

TEST(Messages, TravelInExceptionsThatCopyWithoutThrowing) {
    static_assert(std::is_nothrow_copy_constructible_v<DataError> &&
                  std::is_nothrow_copy_constructible_v<ChoiceNeeded>);
    const ChoiceNeeded choice(ChoiceNeeded::Kind::Rate, nestedMessage());
    EXPECT_EQ(messageOf(choice), nestedMessage());
    EXPECT_EQ(choice.what(), nestedMessage().text());
}

TEST(Messages, SurviveStoringAndReadThePlainTextOfTheRelease) {
    const Notes notes{nestedMessage(), Message(), Message::verbatim("%1").with(Remedy::ReplaceFile)};
    EXPECT_EQ(nlohmann::json::parse(nlohmann::json(notes).dump()).get<Notes>(), notes);
    EXPECT_EQ(nlohmann::json::parse(R"(["Old {}.", ""])").get<Notes>(), verbatimNotes({"Old {}.", ""}));
    EXPECT_EQ(nlohmann::json::parse(R"({"template": "%1 %", "remedy": "later"})").get<Message>().text(), "%1 %");
    EXPECT_THROW(nlohmann::json::parse(R"({"values": []})").get<Message>(), nlohmann::json::exception);
}

TEST(Messages, EveryRemedyHasItsOwnNameAndAFlag) {
    ASSERT_EQ(allRemedies().back(), Remedy::ConvertCoordinates);
    for (const Remedy remedy : allRemedies()) {
        EXPECT_EQ(remedyNamed(remedyName(remedy)), remedy);
        EXPECT_NE(commandLineAdvice(remedy).find("--"), std::string::npos) << remedyName(remedy);
    }
}

}  // namespace
}  // namespace undertone::test
