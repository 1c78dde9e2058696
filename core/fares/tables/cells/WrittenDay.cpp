#include "CellValues.h"
#include "Formatting.h"
#include "Moment.h"
#include "TextFolding.h"

#include <QLocale>

#include <map>

namespace wayfare {
namespace {

constexpr int fillerWord = 0;

/// Each folded word that may stand in a date: the number of its month, minus that of its weekday, or
/// fillerWord.
const std::map<QString, int> &dateWords()
{
    static const auto words = [] {
        using enum QLocale::Language;
        const std::array languages{English, German, French,  Spanish, Portuguese, Italian,
                                   Dutch,   Polish, Russian, Turkish, Indonesian};
        std::map<QString, int> all{{QStringLiteral("sept"), 9}, {QStringLiteral("mrz"), 3}};
        // Months first: "mar" is also a Tuesday.
        for (const QLocale locale : languages) {
            for (int month = 1; month <= 12; ++month) {
                all.try_emplace(folded(locale.monthName(month)), month);
                all.try_emplace(folded(locale.monthName(month, QLocale::ShortFormat)), month);
            }
        }
        for (const QLocale locale : languages) {
            for (int day = 1; day <= 7; ++day) {
                const int meaning = locale.language() == English ? -day : fillerWord;
                all.try_emplace(folded(locale.dayName(day).section(u'-', 0, 0)), meaning);
                all.try_emplace(folded(locale.dayName(day, QLocale::ShortFormat)), meaning);
            }
        }
        for (const QString &word :
             QStringLiteral("t at on of de um uhr h hrs st nd rd th er feira tues thur thurs "
                            "local lt г 年 月 日 년 월 일")
                 .split(u' '))
            all.try_emplace(folded(word), fillerWord);
        return all;
    }();
    return words;
}

/// The numbers of a day, and their shape: `Y` for four digits, `n` for fewer, and `M` for a month's name.
struct DayParts
{
    QStringList numbers;
    QString shape;
};

std::optional<DayParts> partsOfDay(const QString &text, WrittenDay &day)
{
    static const QRegularExpression token = wordPattern(R"(\d+|\p{L}+|[^ ,./()\-])");
    DayParts parts;
    for (const QRegularExpressionMatch &match : token.globalMatch(text)) {
        const QString word = match.captured();
        if (word.front().isDigit() && (word.size() <= 2 || word.size() == 4)) {
            parts.numbers.append(word);
            parts.shape += word.size() == 4 ? u'Y' : u'n';
            continue;
        }
        const auto meaning = dateWords().find(folded(word));
        if (meaning == dateWords().end())
            return std::nullopt;
        if (meaning->second > 0) {
            parts.numbers.append(QString::number(meaning->second));
            parts.shape += u'M';
        } else if (meaning->second < 0) {
            day.weekday = std::chrono::weekday(-meaning->second);
        }
    }
    // As in "mar. 18 mai 2027".
    if (parts.shape.count(u'M') == 2 && text.startsWith(u"mar", Qt::CaseInsensitive) && !text.contains(u'-'))
        return DayParts{parts.numbers.sliced(1), parts.shape.sliced(1)};
    return parts;
}

/// By DateOrder; one format serves all. Null where a shape has no such reading.
std::vector<const char *> formatsFor(const QString &shape)
{
    static const std::map<QString, std::vector<const char *>> formats{
        {"Ynn", {"yyyy M d", "yyyy M d", "yyyy M d", "yyyy d M"}},
        {"nnY", {"d M yyyy", "M d yyyy", nullptr, nullptr}},
        {"nnn", {"d M yy", "M d yy", "yy M d", nullptr}},
        {"nn", {"d M", "M d", nullptr, nullptr}},
        {"YMn", {"yyyy M d"}},
        {"nMY", {"d M yyyy"}},
        {"MnY", {"M d yyyy"}},
        {"nMn", {"d M yy"}},
        {"Mnn", {"M d yy"}},
        {"nM", {"d M"}},
        {"Mn", {"M d"}}};
    const auto found = formats.find(shape);
    return found == formats.end() ? std::vector<const char *>() : found->second;
}

} // namespace

std::optional<WrittenDay> WrittenDay::read(const QString &text)
{
    static const QRegularExpression eastAsianWeekday =
        wordPattern(R"(\(?(?:周|星期|週)\w\)?|\([月火水木金土日월화수목금토일]\))");
    static const QRegularExpression dayAndMonth = wordPattern(R"(\d/\d|\d\.\d\d?\.)");
    static const QRegularExpression rangeOfDays = wordPattern(R"(\p{L}\.? \d\d? ?- ?\d\d?$)");
    static const QRegularExpression dotted = wordPattern(R"(\d\. ?\d)");
    WrittenDay day;
    std::optional<DayParts> parts = partsOfDay(QString(text).remove(eastAsianWeekday), day);
    if (parts && parts->shape == u"nn" && (text.contains(u'月') || text.contains(u'월')))
        parts->shape = QStringLiteral("Mn");
    if (!parts || (parts->shape == u"nn" && !text.contains(dayAndMonth)) || text.contains(rangeOfDays))
        return std::nullopt;
    day.hasYear = parts->shape.size() == 3;
    day.isDotted = text.contains(dotted);
    const std::vector<const char *> formats = formatsFor(parts->shape);
    const QString numbers = parts->numbers.join(u' ') + (day.hasYear ? "" : " 2000");
    for (std::size_t order = 0; order < day.readings.size() && !formats.empty(); ++order) {
        const QString format =
            QLatin1String(formats[std::min(order, formats.size() - 1)]) + (day.hasYear ? "" : " yyyy");
        // Qt takes two digits for a year of the last century.
        const QDate date = QLocale::c().toDate(numbers, format).addYears(format.contains(u"yyyy") ? 0 : 100);
        day.readings[order] = Date::fromParts(date.year(), date.month(), date.day());
    }
    return std::ranges::any_of(day.readings, &std::optional<Date>::has_value) ? std::optional(day)
                                                                              : std::nullopt;
}

std::optional<Date> WrittenDay::date(DateOrder order, std::optional<Date> near) const
{
    const std::optional<Date> &reading = readings[static_cast<std::size_t>(order)];
    if (hasYear || !reading || !near)
        return hasYear ? reading : std::nullopt;
    const QDate written = toQDate(*reading);
    std::optional<Date> nearest;
    for (const int step : {-1, 0, 1}) {
        const std::optional<Date> candidate =
            Date::fromParts(toQDate(*near).year() + step, written.month(), written.day());
        if (candidate && (!nearest || std::abs(*candidate - *near) < std::abs(*nearest - *near)))
            nearest = candidate;
    }
    return nearest;
}

} // namespace wayfare
