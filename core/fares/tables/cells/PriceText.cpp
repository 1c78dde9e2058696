#include "PriceText.h"

#include "CellValues.h"
#include "TextScanner.h"

#include <QStringList>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace wayfare {
namespace {

/// A run of digits. Doubles hold every price exactly, and cannot overflow on a long run.
struct Digits
{
    double value = 0;
    double scale = 1;
};

int takeDigits(std::string_view &text, Digits &digits)
{
    int count = 0;
    for (; !text.empty() && text.front() >= '0' && text.front() <= '9'; text.remove_prefix(1), ++count)
        digits = {digits.value * 10 + (text.front() - '0'), digits.scale * 10};
    return count;
}

bool take(std::string_view &text, std::string_view prefix)
{
    if (!text.starts_with(prefix))
        return false;
    text.remove_prefix(prefix.size());
    return true;
}

/// True for a minus.
bool takeSign(std::string_view &text)
{
    return !take(text, "+") && take(text, "-");
}

bool takeGroupMark(std::string_view &text, std::string_view unusedDecimalMark)
{
    constexpr std::array<std::string_view, 5> otherMarks{" ", "'", "\xC2\xA0", "\xE2\x80\xAF",
                                                         "\xE2\x80\x99"};
    return take(text, unusedDecimalMark) ||
           std::ranges::any_of(otherMarks, [&](std::string_view mark) { return take(text, mark); });
}

/// Text that was scraped from separate boxes has spaces around it: `53 . 60`.
bool takeDecimalMark(std::string_view &text, std::string_view mark)
{
    std::string_view rest = text;
    const bool isSpaced = take(rest, " ");
    if (!take(rest, mark))
        return false;
    if (isSpaced)
        take(rest, " ");
    text = rest;
    return true;
}

/// The factor that the rest of a number, such as `E+03` or nothing, stands for.
std::optional<double> readExponent(std::string_view text)
{
    if (text.empty())
        return 1;
    if (!take(text, "e") && !take(text, "E"))
        return std::nullopt;
    const bool isNegative = takeSign(text);
    Digits exponent;
    if (takeDigits(text, exponent) == 0 || !text.empty())
        return std::nullopt;
    return std::pow(10, isNegative ? -exponent.value : exponent.value);
}

std::optional<double> readNumber(std::string_view text, std::string_view decimalMark,
                                 std::string_view groupMark)
{
    const bool isNegative = takeSign(text);
    Digits whole;
    const int leadingDigits = takeDigits(text, whole);
    const bool hasExponent = std::ranges::any_of(text, [](char byte) { return byte == 'e' || byte == 'E'; });
    // Groups have three digits, but for the pairs of a lakh before the last.
    for (int groupDigits = 3; !hasExponent && (!text.empty() || groupDigits != 3);) {
        if (std::string_view ahead = text; groupDigits == 3 && takeDecimalMark(ahead, decimalMark))
            break;
        if (leadingDigits > 3 || whole.value == 0 || !takeGroupMark(text, groupMark))
            return std::nullopt;
        groupDigits = takeDigits(text, whole);
        if (groupDigits != 2 && groupDigits != 3)
            return std::nullopt;
    }
    Digits fraction;
    const int decimals = takeDecimalMark(text, decimalMark) ? takeDigits(text, fraction) : 0;
    const std::optional<double> scale = readExponent(text);
    if (!scale || leadingDigits + decimals == 0)
        return std::nullopt;
    const double value = (whole.value + fraction.value / fraction.scale) * *scale;
    return isNegative ? -value : value;
}

std::string_view closingRemark(std::string_view text)
{
    static constexpr std::array<std::string_view, 16> remarks{
        "pp",         "p.p.",      "p.P.", "/person", "/ person", "per person", "pro Person", "por persona",
        "por pessoa", "per adult", "each", "one way", "one-way",  "round trip", "round-trip", "return"};
    const auto found =
        std::ranges::find_if(remarks, [&](std::string_view remark) { return text.ends_with(remark); });
    return found == remarks.end() ? std::string_view() : *found;
}

} // namespace

PriceReadings::PriceReadings(std::string_view text)
    : withPoint(readNumber(text, ".", ","))
    , withComma(readNumber(text, ",", "."))
{
}

std::optional<DecimalMark> PriceReadings::provenMark() const
{
    if (withPoint.has_value() == withComma.has_value())
        return std::nullopt;
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

PriceParts::PriceParts(std::string_view text)
{
    auto start = static_cast<std::size_t>(std::ranges::find_if(text, TextScanner::isDigit) - text.begin());
    if (start == text.size())
        return;
    const auto follows = [&](std::string_view marks) {
        return start > 0 && marks.find(text[start - 1]) != std::string_view::npos;
    };
    // The point of "Rs.500" belongs to the symbol, and that of "$.50" to the number.
    start -= follows(".,") && (start < 2 || !TextScanner::isLetter(text[start - 2])) ? 1 : 0;
    start -= follows("+-") ? 1 : 0;
    std::size_t end = text.size();
    while (!TextScanner::isDigit(text[end - 1]))
        --end;
    number = text.substr(start, end - start);
    std::string_view after = text.substr(end);
    for (const std::string_view noCents : {",-", ".-", "/-", ",–", ".–", ".", "*"})
        after.remove_prefix(after.starts_with(noCents) ? noCents.size() : 0);
    std::string_view before = trimmed(text.substr(0, start));
    if (before.size() >= 2 && TextScanner::isLetter(before.front())) {
        TextScanner lead(before);
        if (lead.takeWord("from") || lead.takeWord("ab") || lead.takeWord("desde") ||
            lead.takeWord("a partir de"))
            before = trimmed(lead.rest());
    }
    after = trimmed(after.substr(0, after.ends_with('*') ? after.size() - 1 : after.size()));
    remark = after.empty() ? after : closingRemark(after);
    after = trimmed(after.substr(0, after.size() - remark.size()));
    // "$120 CAD": a code says more than a symbol.
    unit = before.empty() || (!after.empty() && !CurrencyMeanings(before).all.empty()) ? after : before;
}

CurrencyMeanings::CurrencyMeanings(std::string_view text)
{
    // A leading question mark says that none is the usual one.
    static const std::map<QString, QString> meanings = [] {
        std::map<QString, QString> bySpelling;
        for (const auto &[spellings, codes] : std::initializer_list<std::pair<const char *, const char *>>{
                 {"€ euro euros", "EUR"},
                 {"£ pound pounds", "GBP EGP"},
                 {"₹ rupee rupees", "INR"},
                 {"$ dollar dollars",
                  "USD CAD AUD NZD SGD HKD TWD MXN ARS CLP COP UYU DOP FJD JMD BBD BSD BZD TTD XCD NAD BND"},
                 {"us$ $us u$s", "USD"},
                 {"c$ ca$ can$ $ca", "CAD"},
                 {"a$ au$", "AUD"},
                 {"nz$", "NZD"},
                 {"s$ sg$", "SGD"},
                 {"hk$", "HKD"},
                 {"nt$", "TWD"},
                 {"mx$", "MXN"},
                 {"r$", "BRL"},
                 {"rs ₨", "INR PKR LKR NPR MUR"},
                 {"¥ ￥", "JPY CNY"},
                 {"円 yen jp¥", "JPY"},
                 {"元 rmb yuan cn¥", "CNY"},
                 {"₩ 원", "KRW"},
                 {"฿", "THB"},
                 {"₫ đ", "VND"},
                 {"₱", "PHP"},
                 {"rp", "IDR"},
                 {"rm", "MYR"},
                 {"₺ tl", "TRY"},
                 {"₽ руб", "RUB"},
                 {"₴ грн", "UAH"},
                 {"₪", "ILS"},
                 {"₦", "NGN"},
                 {"₸", "KZT"},
                 {"৳ tk", "BDT"},
                 {"zł zl", "PLN"},
                 {"kč", "CZK"},
                 {"ft", "HUF"},
                 {"lei", "RON MDL"},
                 {"лв", "BGN"},
                 {"fr sfr", "CHF"},
                 {"r", "ZAR"},
                 {"kr", "? SEK NOK DKK ISK"},
                 {"dh dhs", "? AED MAD"}}) {
            for (const QString &spelling : QString::fromUtf8(spellings).split(u' '))
                bySpelling[spelling] = QLatin1String(codes);
        }
        return bySpelling;
    }();
    const QString spelling =
        QString::fromUtf8(QByteArrayView(text.substr(0, 20))).toLower().remove(u' ').remove(u'.');
    const auto known = meanings.find(spelling);
    const QString codes =
        known != meanings.end() ? known->second : QString(spelling).remove(u'$').remove(u'€').remove(u'£');
    hasUsual = !codes.startsWith(u'?');
    for (const QString &code : codes.split(u' ')) {
        if (const std::optional<Currency> currency = Currency::fromCode(code.toStdString()))
            all.push_back(*currency);
    }
}

} // namespace wayfare
