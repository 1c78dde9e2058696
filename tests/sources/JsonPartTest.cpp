#include "JsonPart.h"
#include "TestFiles.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace wayfare::test {
namespace {

TEST(JsonPart, ReadsWhatIsMissingOrMistypedAsEmpty)
{
    const JsonPart json(
        R"({"text": "a", "number": 12, "quoted": "1.5", "list": [true], "object": {"a": 1}})");
    EXPECT_EQ(json["none"]["deeper"].first().text("otherwise"), "otherwise");
    EXPECT_EQ(json["number"].text(), "");
    EXPECT_EQ(json["number"].label(), "12");
    EXPECT_EQ(json["number"].count(11), std::nullopt);
    EXPECT_EQ(json["quoted"].number(), 1.5);
    EXPECT_EQ(json["text"].number(), std::nullopt);
    EXPECT_TRUE(json["list"].first().flag());
    EXPECT_FALSE(json["list"]["a"].flag());
    EXPECT_TRUE(json["object"].items().empty());
}

TEST(JsonPart, RefusesDeepNestingButNotBracketsInText)
{
    const auto nested = [](int depth) { return QByteArray(depth, '[') + QByteArray(depth, ']'); };
    EXPECT_TRUE(JsonPart(nested(100)).isArray());
    EXPECT_FALSE(JsonPart(nested(1'000'000)).isArray());
    EXPECT_TRUE(JsonPart(R"(["\")" + nested(1000) + R"("])").isArray());
    EXPECT_FALSE(JsonPart(R"(["\\", )" + nested(1000) + ']').isArray());
}

TEST(JsonPart, NeverThrowsOnBadTextOrNumbers)
{
    EXPECT_FALSE(JsonPart("[\"\xFF\"]").isArray());
    EXPECT_FALSE(JsonPart("[1e999]").isArray());
    EXPECT_EQ(QString(compactJson("a\xFF")), "\"a\uFFFD\"");
}

} // namespace
} // namespace wayfare::test
