#include "TextClues.h"

#include "Airlines.h"
#include "PlaceDirectory.h"
#include "TextFolding.h"

#include <QLocale>
#include <QRegularExpression>

namespace wayfare {
namespace {

QRegularExpressionMatchIterator matchesOf(const QString &pattern, const QString &text)
{
    return QRegularExpression(pattern, QRegularExpression::UseUnicodePropertiesOption).globalMatch(text);
}

/// From 1; 0 for another word.
int monthNamed(const QString &word)
{
    constexpr int months = 12;
    const QString start = folded(word);
    for (const QLocale::Language language : {QLocale::English, QLocale::German, QLocale::Spanish,
                                             QLocale::Portuguese, QLocale::French, QLocale::Italian}) {
        for (int month = 1; month <= months; ++month) {
            if (folded(QLocale(language).monthName(month)).startsWith(start))
                return month;
        }
    }
    return 0;
}

std::vector<Date> datesIn(const QString &text)
{
    const QString pattern = QStringLiteral(
        R"((?<![0-9])(?:(?<y>20\d\d)-(?<m>\d\d)-(?<d>\d\d))"
        R"(|(?<a>\d\d?)[./-](?<b>\d\d?)[./-](?<ny>20\d\d|\d\d))(?![0-9:]))"
        R"(|\b(?<day>\d\d?)(?:st|nd|rd|th|\.)?[ -]?(?:de )?(?<name>\pL{3,10})\.?,?[ -]?(?:de )?(?<year>20\d\d|\d\d(?![0-9:.])))"
        R"(|\b(?<lead>\pL{3,10})\.? (?<late>\d\d?)(?:st|nd|rd|th)?,? (?<last>20\d\d)\b)");
    std::vector<Date> dates;
    const auto add = [&](int year, int month, int day) {
        constexpr int century = 2000;
        if (const std::optional<Date> date = Date::fromParts(year < 100 ? century + year : year, month, day);
            date && std::ranges::count(dates, *date) == 0)
            dates.push_back(*date);
    };
    for (const QRegularExpressionMatch &match : matchesOf(pattern, text)) {
        const auto number = [&](const char16_t *group) { return match.captured(QStringView(group)).toInt(); };
        add(number(u"y"), number(u"m"), number(u"d"));
        add(number(u"ny"), number(u"b"), number(u"a"));
        add(number(u"ny"), number(u"a"), number(u"b"));
        if (number(u"day") > 0)
            add(number(u"year"), monthNamed(match.captured(u"name")), number(u"day"));
        if (number(u"late") > 0)
            add(number(u"last"), monthNamed(match.captured(u"lead")), number(u"late"));
    }
    return dates;
}

QStringList timesIn(const QString &text)
{
    QStringList times;
    for (const QRegularExpressionMatch &match :
         matchesOf(QStringLiteral(R"((?<![0-9:+])\d\d?:\d\d(?: ?[aApP][mM]\b)?)"), text)) {
        if (const std::optional<Timestamp> time = Timestamp::parseOn(Date(), match.captured().toStdString()))
            times.append(QString::fromStdString(time->toIso()).section(u'T', 1));
    }
    return times;
}

QStringList flightsIn(const QString &text)
{
    QStringList flights;
    // The "AM" beside a time is no airline.
    for (const QRegularExpressionMatch &match :
         matchesOf(QStringLiteral(R"((?<![0-9]:\d\d )\b([A-Z][A-Z0-9]|[0-9][A-Z]) ?(\d{1,4})\b(?![:./-]\d))"),
                   text)) {
        if (!airlineName(match.captured(1)).isEmpty())
            flights.append(match.captured(1) + match.captured(2));
    }
    flights.removeDuplicates();
    return flights;
}

/// Many words in capitals are codes too, so those in brackets or in a pair count first.
QStringList airportsIn(const QString &text)
{
    QStringList airports;
    for (const char *pattern :
         {R"(\(([A-Z]{3})\))", R"(\b([A-Z]{3}) ?(?:[-–—→>/]+|to) ?([A-Z]{3})\b)", R"(\b([A-Z]{3})\b)"}) {
        airports.clear();
        for (const QRegularExpressionMatch &match : matchesOf(QString::fromUtf8(pattern), text))
            airports += match.capturedTexts().mid(1);
        airports.removeIf([](const QString &code) {
            const Airport *airport = PlaceDirectory::bundled().airport(code);
            return !airport || !airport->isServed();
        });
        airports.removeDuplicates();
        if (airports.size() > 1)
            break;
    }
    return airports;
}

QString referenceIn(const QString &text)
{
    const QString pattern = QStringLiteral(
        R"(\b(?i:book|confirm|reserv|réserv|ref|réf|record|pnr|buchung|auftrag|localiza|prenota))"
        R"([\pL .°º/-]{0,30}?[\s:#]{1,20}(?!(?i:booking|number|code|confirm\w*|refer\w*|reserv\w*|locator|details?)\b))"
        R"(((?=[0-9]*[A-Z]|\d{6})[A-Z0-9]{5,14})\b)");
    const QStringList flights = flightsIn(text);
    for (const QRegularExpressionMatch &match : matchesOf(pattern, text)) {
        if (!flights.contains(match.captured(1)))
            return match.captured(1);
    }
    return {};
}

} // namespace

TextClues cluesIn(const QString &text)
{
    constexpr qsizetype longestRead = 50'000;
    const QString start = text.left(longestRead).simplified();
    return {flightsIn(start), airportsIn(start), datesIn(start), timesIn(start), referenceIn(start)};
}

QString withoutMarkup(QString page)
{
    static const QRegularExpression markup(QStringLiteral(R"(<(script|style)\b.*?</\1>|<[^<>]*>|&#?\w+;)"),
                                           QRegularExpression::CaseInsensitiveOption |
                                               QRegularExpression::DotMatchesEverythingOption);
    return page.replace(markup, QStringLiteral(" "));
}

} // namespace wayfare
