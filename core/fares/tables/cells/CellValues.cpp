#include "CellValues.h"

#include "HeaderWords.h"
#include "PriceText.h"
#include "ResolvedTrip.h"
#include "TextFolding.h"
#include "TextScanner.h"

#include <QRegularExpression>
#include <QStringList>

#include <cmath>
#include <map>
#include <utility>

namespace wayfare {
namespace {

std::optional<double> takeDecimal(TextScanner &text)
{
    const std::optional<TextScanner::Number> whole = text.takeNumber();
    TextScanner ahead = text;
    const auto fraction = whole && (ahead.take(".") || ahead.take(",")) ? ahead.takeNumber() : std::nullopt;
    if (!fraction)
        return whole ? std::optional<double>(whole->value) : std::nullopt;
    text = ahead;
    return whole->value + fraction->value / std::pow(10, fraction->digits);
}

std::optional<double> minutesInUnit(const std::string &unit)
{
    static const std::map<std::string, double, std::less<>> units = [] {
        std::map<std::string, double, std::less<>> all;
        for (const auto &[minutes, names] :
             {std::pair(1440.0, "d dt day days tag tage j jour jours dia dias día días д дн 天"),
              {60.0, "h hr hrs hour hours std stunde stunden hora horas heure heures ore u uur godz sa saat "
                     "jam ч час часа часов 小时 小時 時間"},
              {1.0, "m min mins minute minutes minuten minuto minutos minuti mn dk dakika menit mnt м мин "
                    "минут 分 分钟 分鐘"},
              {1.0 / 60, "s sec secs second seconds"}}) {
            for (const QString &name : QString::fromUtf8(names).split(u' '))
                all[name.toStdString()] = minutes;
        }
        return all;
    }();
    const auto found = units.find(unit);
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

/// After the hours of `2:10` or `2:10:30`.
std::optional<double> takeClockRest(TextScanner &text)
{
    const std::optional<TextScanner::Number> minutes = text.takeNumber();
    if (!minutes || minutes->digits != 2 || minutes->value > 59 || (text.take(":") && !takeDecimal(text)))
        return std::nullopt;
    text.skipSpaces();
    const std::string unit = text.takeLetters();
    return text.atEnd() && (unit.empty() || minutesInUnit(unit) == 60) ? std::optional<double>(minutes->value)
                                                                       : std::nullopt;
}

/// "2j 10m" is Indonesian for hours and minutes; French days would be followed by hours.
double corrected(double minutes, const std::string &unitName, double nextUnit)
{
    return unitName == "j" && nextUnit == 1 ? minutes / 24 : minutes;
}

std::optional<double> readSpelledDuration(std::string_view whole)
{
    TextScanner text(whole);
    text.take("pt") || text.take("p");
    double total = 0;
    double lastUnit = HUGE_VAL;
    std::string lastName;
    do {
        TextScanner ahead = text;
        const auto days = ahead.takeNumber();
        const auto hours = days && ahead.take(".") ? ahead.takeNumber() : std::nullopt;
        if (hours && ahead.take(":")) {
            const std::optional<double> rest = takeClockRest(ahead);
            return rest ? std::optional(days->value * 1440.0 + hours->value * 60.0 + *rest) : std::nullopt;
        }
        const std::optional<double> number = takeDecimal(text);
        if (number && text.take(":")) {
            const std::optional<double> rest = takeClockRest(text);
            return rest ? std::optional(total + *number * 60 + *rest) : std::nullopt;
        }
        text.skipSpaces();
        const std::string name = text.takeLetters();
        // The minutes of "2h10" have no unit.
        const std::optional<double> unit = name.empty() && lastUnit == 60 ? 1 : minutesInUnit(name);
        if (!number || !unit || *unit >= lastUnit)
            return std::nullopt;
        total = corrected(total, std::exchange(lastName, name), *unit) + *number * *unit;
        lastUnit = *unit;
        text.take(".") || text.take(",");
        text.skipSpaces();
        text.takeWord("and");
        text.skipSpaces();
    } while (!text.atEnd());
    return total;
}

bool startsWithDuration(std::string_view whole)
{
    TextScanner text(whole);
    if (!text.takeNumber() || text.atEnd())
        return false;
    text.skipSpaces();
    const std::optional<double> unit = text.take(":") ? 60 : minutesInUnit(text.takeLetters());
    return unit == 60 || unit == 1;
}

/// As in "3h in Istanbul • 2h 50m in Frankfurt".
std::optional<int> countLayovers(std::string_view text)
{
    int count = 0;
    for (std::size_t at = text.find(" in "); at != std::string_view::npos; at = text.find(" in ", at + 1))
        ++count;
    return count > 0 && count <= UINT8_MAX ? std::optional(count) : std::nullopt;
}

bool isOneOf(std::string_view text, std::initializer_list<std::string_view> words)
{
    return std::ranges::any_of(words, [&](std::string_view word) {
        return std::ranges::equal(text, word, {}, TextScanner::lowered);
    });
}

/// `non-stop`, `Vuelo sin escalas` or `直飞`.
bool saysDirect(std::string_view text)
{
    static const QRegularExpression direct(
        QStringLiteral("^(?:(?:%1) "
                       ")?(?:dire|(?:non|nonstop\\w*|no|none|zero|sin|sem|sans|senza|ohne|keine?|geen|zonder|"
                       "rechtstreeks\\w*|bez|bezposredni\\w*|"
                       "aktarmasiz|langsung|tanpa|без|беспересадочн\\w*|прям\\w*)(?: "
                       "|$)|直[飞飛达達行航]|[无無不][经經中转轉]|乗り?継き?なし)")
            .arg(QString::fromUtf8(words::flight).replace(u' ', u'|')),
        QRegularExpression::UseUnicodePropertiesOption);
    return isOneOf(text, {"nonstop", "non-stop", "direct"}) ||
           direct
               .match(folded(QString::fromUtf8(QByteArrayView(text.substr(0, 100))))
                          .normalized(QString::NormalizationForm_C))
               .hasMatch();
}

} // namespace

std::optional<Minutes> readDuration(std::string_view text, double minutesPerUnit)
{
    // As in "19h 30m (1 stop)".
    if (text.ends_with("stop)") || text.ends_with("stops)"))
        text = trimmed(text.substr(0, text.rfind('(')));
    const bool isSpelled = std::ranges::any_of(text, [](char byte) {
        return byte == ':' || TextScanner::isLetter(byte) || TextScanner::startsOtherLetter(byte);
    });
    const PriceReadings number(isSpelled ? std::string_view() : text);
    std::optional<double> minutes = number.withPoint ? number.withPoint : number.withComma;
    // In "1.500" minutes or seconds, the mark groups the digits.
    if (number.isAmbiguous())
        minutes = minutesPerUnit > 1 ? std::min(number.withPoint, number.withComma)
                                     : std::max(number.withPoint, number.withComma);
    minutes = minutes ? std::optional(*minutes * minutesPerUnit) : readSpelledDuration(text);
    if (!minutes || std::isnan(*minutes) || *minutes < 0 || *minutes > limits::legDuration.count())
        return std::nullopt;
    return Minutes(std::lround(*minutes));
}

std::optional<int> readStops(std::string_view text)
{
    if (startsWithDuration(text))
        return countLayovers(text);
    TextScanner scanner(text);
    if (const std::optional<double> number = takeDecimal(scanner))
        return *number <= UINT8_MAX && *number == std::floor(*number)
                   ? std::optional(static_cast<int>(*number))
                   : std::nullopt;
    const std::string word = scanner.takeLetters();
    if (saysDirect(text))
        return 0;
    // As in "转1次".
    if (const std::optional<TextScanner::Number> number = word.empty() ? std::nullopt : scanner.takeNumber())
        return scanner.take("次") && number->digits == 1 ? std::optional(number->value) : std::nullopt;
    int count = 0;
    for (const char *names : {"one ein eine una uma un une uno een", "two zwei dos duas deux due twee",
                              "three drei tres três trois tre drie", "four"}) {
        if (++count; QByteArray(names).split(' ').contains(QByteArrayView(word)))
            return count;
    }
    return std::nullopt;
}

std::optional<double> readDayCount(std::string_view text)
{
    constexpr double most = 10'000;
    TextScanner scanner(text);
    scanner.take("-");
    const std::optional<double> days = takeDecimal(scanner);
    scanner.skipSpaces();
    return days && *days < most &&
                   (scanner.atEnd() || minutesInUnit(scanner.takeLetters()) == wholeDay.count())
               ? days
               : std::nullopt;
}

std::optional<Cabin> readCabin(std::string_view text)
{
    // In the order of the enumeration.
    static const QRegularExpression cabins(QStringLiteral(
        "^(?:(?:basic |standard |clase |classe )?(?:(eco(?!.*(?:premium|plus))|coach|turista|эконом|经济)|"
        "(premium|eco|超级经济)|(business|ejecutiv|executiv|affaires|бизнес|商务|公务)|"
        "(first|erste|primera|primeira|premiere|头等)))"));
    const QRegularExpressionMatch match =
        cabins.match(folded(QString::fromUtf8(QByteArrayView(text.substr(0, 100)))));
    return match.hasMatch() ? std::optional(static_cast<Cabin>(match.lastCapturedIndex() - 1)) : std::nullopt;
}

std::optional<Mode> readTravelMode(std::string_view text)
{
    // In the order of the enumeration.
    static const QRegularExpression modes(QStringLiteral(
        "^(?:(flights?|fly|air|(?:air)?plane|flug(?:zeug)?|vuelo|voo|vol|volo|avion|aviao|aereo)|"
        "((?:night |sleeper )?train|rail(?:way)?|(?:nacht)?zug|bahn|tren|trem|treno|comboio)|"
        "((?:night )?(?:coach|bus)|fernbus|autobus|autocar|autocarro|onibus)|"
        "(ferry|boat|ship|fahre|schiff|ferri|barco|balsa|bateau|traghetto))$"));
    const QRegularExpressionMatch match =
        modes.match(folded(QString::fromUtf8(QByteArrayView(text.substr(0, 100)))));
    return match.hasMatch() ? std::optional(static_cast<Mode>(match.lastCapturedIndex() - 1)) : std::nullopt;
}

std::optional<int> readBagCount(std::string_view text)
{
    static const QRegularExpression counts(
        QStringLiteral("^(?:(\\d)(?:[.,]0+)?(?: ?(?:[x×] ?\\d+ ?kg|pcs?|pieces?|bags?)(?: included| \\(\\d+ "
                       "?kg\\))?)?|(\\d\\d?) ?kgs?)$"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match =
        counts.match(QString::fromUtf8(QByteArrayView(text.substr(0, 100))));
    if (match.hasMatch())
        return match.hasCaptured(1) ? match.captured(1).toInt() : std::min(1, match.captured(2).toInt());
    if (isOneOf(text, {"included", "incl", "incl.", "free", "✓", "✔"}) || readYesOrNo(text) == true)
        return 1;
    return isOneOf(text, {"not included", "excluded", "none", "no bag", "no bags"}) ||
                   readYesOrNo(text) == false
               ? std::optional(0)
               : std::nullopt;
}

std::optional<bool> readIsReturn(std::string_view text)
{
    static const QRegularExpression kinds(
        QStringLiteral(
            "^(?:(round.?trip|r/?t|return|open.?jaw|ida [ey] v.*lta|aller.retour|hin.*r.ck.*|往返|往復)|"
            "one.?way|o/?w|single|s.lo ida|s. ida|aller simple|nur hinflug|单程|片道)$"),
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = kinds.match(QString::fromUtf8(QByteArrayView(text.substr(0, 100))));
    return match.hasMatch() ? std::optional(match.hasCaptured(1)) : std::nullopt;
}

std::optional<bool> readYesOrNo(std::string_view text)
{
    if (text.empty())
        return std::nullopt;
    if (isOneOf(text, {"true", "yes", "y", "1", "x", "wahr", "ja", "vrai", "oui", "sim", "si", "sí",
                       "verdadero", "verdadeiro"}))
        return true;
    if (isOneOf(text, {"false", "no", "n", "0", "falsch", "nein", "faux", "non", "não", "falso"}))
        return false;
    return std::nullopt;
}

bool saysSelfTransfer(std::string_view text)
{
    static const QRegularExpression words(
        QStringLiteral("(?<!no |not a |without )(?:self.?(?:transfer|connect)|separate tickets)"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr std::size_t shortest = 11;
    return text.size() >= shortest && QString::fromUtf8(QByteArrayView(text.substr(0, 200))).contains(words);
}

std::optional<bool> readIsSelfTransfer(std::string_view text)
{
    if (isOneOf(text, {"1.0", "✓", "✔"}) || saysSelfTransfer(text))
        return true;
    return text.empty() || isOneOf(text, {"0.0", "✗", "✘"}) ? std::optional(false) : readYesOrNo(text);
}

std::optional<bool> readIsAfternoon(std::string_view text)
{
    if (isOneOf(text, {"pm", "p.m."}))
        return true;
    return isOneOf(text, {"am", "a.m."}) ? std::optional(false) : std::nullopt;
}

std::string_view firstSegment(std::string_view text)
{
    const std::size_t bar = text.find('|');
    return bar == std::string_view::npos ? text : trimmed(text.substr(0, bar));
}

std::string_view lastSegment(std::string_view text)
{
    return text.find('|') == std::string_view::npos ? text : trimmed(text.substr(text.rfind('|') + 1));
}

int segmentCount(std::string_view text)
{
    int count = 1;
    for (std::size_t bar = text.find('|'); bar != std::string_view::npos;
         bar = text.find('|', text.find_first_not_of('|', bar)))
        ++count;
    return count;
}

std::optional<std::pair<std::string_view, std::string_view>> splitPair(std::string_view text)
{
    for (const std::string_view mark : {"→", "↔", "⇄", "->", "–", "—", "‐", "‑", "~", "～", "〜", " - ",
                                        " to ", " bis ", " à ", ">", "-", "/"}) {
        if (const std::size_t first = text.find(mark); first != std::string_view::npos)
            return std::pair(trimmed(text.substr(0, first)),
                             trimmed(text.substr(text.rfind(mark) + mark.size())));
    }
    return std::nullopt;
}

std::string_view trimmed(std::string_view text)
{
    const auto isSpace = [](char byte) { return static_cast<unsigned char>(byte) <= ' '; };
    const auto isVisibleAscii = [](char byte) { return static_cast<signed char>(byte) > ' '; };
    if (text.empty() || (isVisibleAscii(text.front()) && isVisibleAscii(text.back())))
        return text;
    for (std::size_t size = 0; size != text.size();) {
        size = text.size();
        while (!text.empty() && isSpace(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && isSpace(text.back()))
            text.remove_suffix(1);
        for (const std::string_view space : {"\xC2\xA0", "\xE2\x80\xAF"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

bool isMissing(std::string_view text)
{
    // NAN, in capitals, is Fiji's airport.
    if (text.empty() || text.size() > 4 || TextScanner::isDigit(text.front()))
        return text.empty();
    return text == "nan" || text == "NaN" || text == "NaT" || text == "None" ||
           isOneOf(text, {"-", "–", "--", "na", "n/a", "#n/a", "null", "\\n"});
}

} // namespace wayfare
