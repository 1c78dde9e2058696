#include "Imported.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

Imported withPlaces(const QByteArray &cells, const QString &encoding = {})
{
    return Imported("day,price,from,to,airline\n2027-06-14,5 EUR," + cells, {.encoding = encoding});
}

TEST(Encodings, ThatAreNamedAreObeyed)
{
    for (const auto &[encoding, cells, route, airline] :
         {std::tuple("windows-936", "\xC9\xCF\xBA\xA3,\xB6\xAB\xBE\xA9,\xB6\xAB\xB7\xBD\xBA\xBD\xBF\xD5",
                     "SHA,TYO", "东方航空"),
          {"windows-932", "\x93\x8C\x8B\x9E,\x91\xE5\x8D\xE3,\x83\x73\x81\x5B\x83\x60\x8D\x71\x8B\xF3",
           "TYO,OSA", "ピーチ航空"},
          {"windows-949", "ICN,NRT,\xB4\xEB\xC7\xD1\xC7\xD7\xB0\xF8", "ICN,NRT", "대한항공"},
          {"windows-950", "\xA5\x78\xA5\x5F,\xAD\xBB\xB4\xE4,\xA4\xA4\xB5\xD8\xAF\xE8\xAA\xC5", "TPE,HKG",
           "中華航空"},
          {"windows-1250", "\xA3\xF3\x64\x9F,RIX,Orze\xB3", "LCJ,RIX", "Orzeł"},
          {"macintosh", "Z\x9Frich,RIX,A\x8Er\x8Eo", "ZRH,RIX", "Aéréo"},
          // Even where the bytes would pass for UTF-8.
          {"windows-1252", "OPO,RIX,\xC3\xA9", "OPO,RIX", "Ã©"}}) {
        const Imported table = withPlaces(cells, encoding);
        EXPECT_EQ(table.rows, std::string(route) + ",2027-06-14,,5,EUR,," + airline + ",,\n") << encoding;
        EXPECT_EQ(table.messages, "") << encoding;
    }
    EXPECT_THAT(importedCase("windows-1251.csv", {.encoding = "windows-1251"}),
                startsWithRow("VIE,Лісабон,"));
    EXPECT_THAT(withPlaces("OPO,RIX", "klingon"), isRefusedNaming("no encoding is called \"klingon\""));
}

TEST(Encodings, ThatAreDetectedAreNamed)
{
    const Imported table = withPlaces("Z\xFCrich,M\xE1laga,A\xE9r\xE9o");
    EXPECT_EQ(table.rows, "ZRH,AGP,2027-06-14,,5,EUR,,Aéréo,,\n");
    EXPECT_THAT(table.messages, HasSubstr("--encoding"));
}

TEST(Encodings, ThatGarbleAPlaceOrAHeaderAreAskedFor)
{
    EXPECT_THAT(withPlaces("\xA3\xF3\x64\x9F,RIX"), asksFor("--encoding windows-1250"));
    EXPECT_THAT(withPlaces("Zürich,RIX,Caf\xE9 \x80"), asksFor("--encoding UTF-8"));
    EXPECT_THAT(Imported("from,to,date,\xD6\xE5\xED\xE0\nOPO,RIX,2027-06-14,5"),
                asksFor("--encoding windows-1251"));
}

} // namespace
} // namespace wayfare::test
