#include "PriceText.h"

#include "CellValues.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace wayfare {
namespace {

/// Takes the words out of the text, and returns them.
QString take(QString &text, const QRegularExpression &words)
{
    const QRegularExpressionMatch match = words.match(text);
    text.remove(words);
    return match.captured();
}

} // namespace

std::optional<double> readNumber(QString text, DecimalMark mark)
{
    static const std::array withPoint{QLocale(QLocale::English), QLocale(QLocale::English, QLocale::India)};
    static const std::array withComma{QLocale(QLocale::German)};
    const bool isPoint = mark == DecimalMark::Point;
    // Text that was scraped from separate boxes has spaces around its mark: `53 . 60`.
    if (text.contains(u' '))
        text.replace(isPoint ? QStringLiteral(" . ") : QStringLiteral(" , "),
                     isPoint ? QStringLiteral(".") : QStringLiteral(","));
    const QChar group = isPoint ? u',' : u'.';
    for (const QChar other : QStringView(u" '’"))
        text.replace(other, group);
    if (text.contains(group) && (text.startsWith(u'0') || text.contains(u'e', Qt::CaseInsensitive)))
        return std::nullopt;
    for (const QLocale &locale : isPoint ? std::span<const QLocale>(withPoint) : withComma) {
        bool isNumber = false;
        if (const double number = locale.toDouble(text, &isNumber); isNumber && std::isfinite(number))
            return number;
    }
    return std::nullopt;
}

PriceText::PriceText(const Cell &cell)
    : PriceText(cell.string())
{
    if (cell.type != Cell::Type::Text)
        withPoint = withComma = cell.type == Cell::Type::Number ? withPoint : std::nullopt;
}

PriceText::PriceText(const QString &text)
{
    static const QRegularExpression approximate = wordPattern(
        R"([~≈∼?]|\b(?:est(?:imated?|imado)?|approx(?:imately)?|aprox|ca|circa|about|around|etwa|env(?:iron)?)\b(?!\$)\.?|约|約)");
    static const QRegularExpression each = wordPattern(
        R"(\bp\.?\s?p\b\.?|(?:/\s?|\b(?:per|pro|por|par)\s)(?:person\w*|pessoa|adult\w*|pax|passenger)|\beach\b|/人)");
    static const QRegularExpression tripType = wordPattern(R"(\b(?:one.?way|round.?trip|return|rt|ow)\b)");
    static const QRegularExpression filler = wordPattern(
        R"(^\s*(?:from|ab|desde|d[eè]s|[aà] partir de|от)\b|^\s*(?:[.,/][-–]|\.)|[*()\p{So}\x{FE0F}起])");

    const auto isDigit = [](QChar letter) { return letter.isDigit(); };
    qsizetype start = std::ranges::find_if(text, isDigit) - text.begin();
    const qsizetype end = text.rend() - std::ranges::find_if(text.rbegin(), text.rend(), isDigit);
    if (end == 0)
        return;
    const auto follows = [&](QStringView marks) { return start > 0 && marks.contains(text[start - 1]); };
    // The point of "Rs.500" belongs to the symbol, and that of "$.50" to the number.
    start -= follows(u".,") && (start < 2 || !text[start - 2].isLetter()) ? 1 : 0;
    start -= follows(u"+-") ? 1 : 0;
    const QString number = text.sliced(start, end - start);
    withPoint = readNumber(number, DecimalMark::Point);
    withComma = readNumber(number, DecimalMark::Comma);

    std::array sides{text.first(start), text.sliced(end)};
    for (QString &side : sides) {
        if (side.size() > 1 || (!side.isEmpty() && side.front().category() != QChar::Symbol_Currency)) {
            isApproximate = !take(side, approximate).isEmpty() || isApproximate;
            isForEach = !take(side, each).isEmpty() || isForEach;
            const QString type = take(side, tripType);
            isReturn = type.isEmpty() ? isReturn : readIsReturn(type);
            side = side.remove(filler).trimmed();
        }
    }
    // "$120 CAD": a code says more than a symbol.
    const auto &[before, after] = sides;
    unit = before.isEmpty() || (!after.isEmpty() && !CurrencyMeanings(before).all.empty()) ? after : before;
}

CurrencyMeanings::CurrencyMeanings(const QString &text)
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
    const QString spelling = text.left(20).toLower().remove(u' ').remove(u'.');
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
