#include "Imported.h"

namespace wayfare::test {
namespace {

TEST(CodePages, TellsEastAsianCodePagesApart)
{
    for (const auto &[cells, route, airline] :
         {std::tuple("\xC9\xCF\xBA\xA3,\xB6\xAB\xBE\xA9,\xB6\xAB\xB7\xBD\xBA\xBD\xBF\xD5", "SHA,TYO",
                     "东方航空"),
          {"\x93\x8C\x8B\x9E,\x91\xE5\x8D\xE3,\x83\x73\x81\x5B\x83\x60\x8D\x71\x8B\xF3", "TYO,OSA",
           "ピーチ航空"},
          {"ICN,NRT,\xB4\xEB\xC7\xD1\xC7\xD7\xB0\xF8", "ICN,NRT", "대한항공"},
          {"\xA5\x78\xA5\x5F,\xAD\xBB\xB4\xE4,\xA4\xA4\xB5\xD8\xAF\xE8\xAA\xC5", "TPE,HKG", "中華航空"}})
        EXPECT_EQ(Imported(QByteArray("day,price,from,to,airline\n2027-06-14,5 EUR,") + cells).rows,
                  std::string(route) + ",2027-06-14,,5,EUR,," + airline + ",,\n");
}

TEST(CodePages, TellsWindowsCodePagesApart)
{
    const QByteArray header = "from;to;depart;price;currency;airline\n";
    const auto read = [&](const char *from, const char *airline, const QString &encoding = {}) {
        return Imported(header + from + ";RIX;2027-06-14;5;EUR;" + airline, {.encoding = encoding}).rows;
    };
    EXPECT_EQ(read("Z\xFCrich", "A\xE9r\xE9o"), "ZRH,RIX,2027-06-14,,5,EUR,,Aéréo,,\n");
    EXPECT_EQ(read("\xA3\xF3"
                   "d\x9F",
                   "Orze\xB3"),
              "LCJ,RIX,2027-06-14,,5,EUR,,Orzeł,,\n");
    EXPECT_EQ(read("OPO", "\xCF\xEE\xE1\xE5\xE4\xE0"), "OPO,RIX,2027-06-14,,5,EUR,,Победа,,\n");
    EXPECT_EQ(Imported(header + "KRK;WAW;2027-06-14;55 z\xB3;;\xAF\xF3\xB3\xE6").rows,
              "KRK,WAW,2027-06-14,,55,PLN,,Żółć,,\n");
    EXPECT_EQ(read("OPO", "\xC8SA", "windows-1250"), "OPO,RIX,2027-06-14,,5,EUR,,ČSA,,\n");
}

} // namespace
} // namespace wayfare::test
