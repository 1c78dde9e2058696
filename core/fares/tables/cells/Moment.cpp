#include "Moment.h"

#include "CellValues.h"
#include "PriceText.h"

#include <cmath>

namespace wayfare {
namespace {

const QRegularExpression &clockPattern()
{
    // People give the zone that the airport is in, and often that of the wrong season, so its name is passed
    // over.
    static const QRegularExpression clock = wordPattern(
        R"((?<lead>[上下]午|午[前後]|오[전후])?\s?(?<![\d:])(?<hour>\d\d?))"
        R"((?:[:h](?<minute>[0-5]\d)(?::(?<second>[0-6]\d)(?:[.,]\d+)?)?(?!\d)|(?=\s?(?:[ap]\.?\s?m|h|uhr)\b)))"
        R"((?:\s?(?<half>[ap])(?:\.?\s?m)?(?!\p{L})\.?)?)"
        R"((?:\s?(?:[ECMP][SD]?T|AK[SD]T|[HBIJK]ST|BRT|[WCE]ES?T|MES?Z|MSK|SGT|HKT|(?:AE|NZ)[SD]T)\b)?)"
        R"((?:\s?\(?(?:(?<utc>Z|UTC|GMT)\b)?(?:(?<sign>[-+−])(?<hours>(?(utc)\d\d?|\d\d))(?::?(?<minutes>[0-5]\d))?(?!\d))?)?)"
        R"((?:\s?\(?(?:(?<shift>[-+−]\s?\d)(?!\d)\s?(?:days?|d\b|天)?|(?<next>next day)))?)");
    return clock;
}

/// False if it is no time of day.
bool readClock(const QRegularExpressionMatch &clock, Moment &moment)
{
    const auto number = [&](QStringView name) {
        return clock.captured(name).replace(u'−', u'-').remove(u' ').toInt();
    };
    int hour = number(u"hour");
    if (clock.hasCaptured(u"half") && (hour < 1 || hour > 12))
        return false;
    if ((clock.hasCaptured(u"half") || clock.hasCaptured(u"lead")) && hour <= 12) {
        const QString half = (clock.captured(u"half") + clock.captured(u"lead")).toLower();
        hour = hour % 12 + (QStringList{"p", "下午", "午後", "오후"}.contains(half) ? 12 : 0);
    }
    moment.time = Minutes(60 * hour + number(u"minute"));
    moment.hasSeconds = number(u"second") > 0;
    if (clock.hasCaptured(u"utc") || clock.hasCaptured(u"sign"))
        moment.utcOffset =
            Minutes(60 * number(u"hours") + number(u"minutes")) * (clock.captured(u"sign") == u"+" ? 1 : -1);
    if (clock.hasCaptured(u"shift") || clock.hasCaptured(u"next"))
        moment.dayShift = clock.hasCaptured(u"next") ? 1 : number(u"shift");
    constexpr std::chrono::hours widestOffset{14};
    return moment.time <= wholeDay && std::chrono::abs(moment.utcOffset.value_or(Minutes(0))) <= widestOffset;
}

Moment momentAt(const Timestamp &time)
{
    return {WrittenDay::of(time.date()), time.hasTime() ? std::optional(time.timeOfDay()) : std::nullopt,
            time.hasOffset() ? std::optional(time.utcOffset()) : std::nullopt};
}

/// Each form is taken for the years from about 2001 to 2065, in which they cannot be confused.
std::optional<Moment> readCodedDate(const QString &text)
{
    static const QRegularExpression stamp(
        QStringLiteral(R"(^(20\d\d)-?(\d\d)-?(\d\d)(?:[_T -]?(\d\d)[-:.]?(\d\d)(?:[-:.]?(\d\d))?(Z?))?$)"));
    if (const QRegularExpressionMatch match = stamp.match(text); match.hasMatch()) {
        const QStringList parts = match.capturedTexts();
        const QString time = parts.size() > 4 ? u' ' + parts.mid(4, 3).join(u':') : QString();
        return Moment::read(parts.mid(1, 3).join(u'-') + time.chopped(time.endsWith(u':') ? 1 : 0) +
                            parts.value(7));
    }
    const double number = text.toDouble();
    if (constexpr double spreadsheetEpoch = 25'569; number >= 37'000 && number <= 60'000) {
        const Timestamp time(WallClock(Minutes(std::lround((number - spreadsheetEpoch) * wholeDay.count()))));
        return momentAt(number == std::floor(number) ? Timestamp(time.date()) : time);
    }
    const double seconds = number >= 1e12 ? number / 1000 : number;
    if (std::isnan(seconds) || seconds < 1e9 || seconds > 3e9)
        return std::nullopt;
    Moment moment = momentAt(Timestamp(WallClock(Minutes(static_cast<int>(seconds / 60))), Minutes(0)));
    moment.hasSeconds = std::fmod(seconds, 60) > 0;
    return moment;
}

std::optional<Moment> readCodedTime(const QString &text, NumberForm form)
{
    static const QRegularExpression digits(QStringLiteral(R"(^(\d{0,2}?)(\d\d?)(\D[^.]*)?$)"));
    static const QRegularExpression hours(QStringLiteral(R"(^(\d\d?)(?:[.,](\d\d?))?(\D.*)?$)"));
    if (form == NumberForm::PartOfDay) {
        const double part = PriceText(text).amount().value_or(-1);
        return part >= 0 && part < 1
                   ? std::optional(Moment{.time = Minutes(std::lround(part * wholeDay.count()))})
                   : std::nullopt;
    }
    const bool isHours = form == NumberForm::Hours && text.contains(hours);
    const QRegularExpressionMatch match = (isHours ? hours : digits).match(text);
    const QString minutes =
        isHours ? match.captured(2).leftJustified(2, u'0') : match.captured(2).rightJustified(2, u'0');
    return match.hasMatch()
               ? Moment::read(match.captured(1).rightJustified(1, u'0') + u':' + minutes + match.captured(3))
               : std::nullopt;
}

} // namespace

std::optional<Moment> Moment::read(const QString &text)
{
    return MomentReader().read(text);
}

std::optional<Moment> MomentReader::read(const QString &text)
{
    constexpr qsizetype longest = 80;
    if (text.isEmpty() || text.size() > longest)
        return std::nullopt;
    std::optional<Moment> moment = m_form == NumberForm::Date ? readCodedDate(text) : std::nullopt;
    if (!moment)
        moment = readWritten(text);
    return moment || m_form <= NumberForm::Date ? moment : readCodedTime(text, m_form);
}

std::optional<Moment> MomentReader::read(const Cell &cell, bool takesLast)
{
    // Long tables have many different moments, and mostly as ISO 8601 has them.
    const std::string_view text = cell.text;
    const bool mayBeIso = text.size() >= 16 && text[4] == '-' && text[13] == ':' && text.size() != 18 &&
                          (text[10] == 'T' || text.size() == 16 || text.size() == 19);
    const std::optional<Timestamp> iso = mayBeIso ? Timestamp::parse(text) : std::nullopt;
    std::optional<Moment> moment = iso ? momentAt(*iso) : std::optional<Moment>();
    if (iso) {
        const std::chrono::year_month_day parts = iso->date().parts();
        moment->day->readings.back() =
            Date::fromParts(int{parts.year()}, static_cast<int>(unsigned{parts.day()}),
                            static_cast<int>(unsigned{parts.month()}));
    } else {
        const QStringList segments = segmentsIn(cell.string());
        moment = read(takesLast ? segments.back() : segments.front());
    }
    if (moment && moment->day && cell.type == Cell::Type::Moment)
        moment->day->readings.fill(moment->day->readings.front());
    return moment;
}

std::optional<Moment> MomentReader::readWritten(QString text)
{
    // Spreadsheets and pandas put such a date before a time that has none.
    static const QRegularExpression noDay = wordPattern(
        R"(^(?:[ ,()]|\b(?:h|hrs|uhr|local|lt|mon|tue|wed|thu|fri|sat|sun)\b|1899-12-3\d|1900-01-01|T)*$)");
    Moment moment;
    const QRegularExpressionMatch clock = clockPattern().match(text);
    if (clock.hasMatch() && !readClock(clock, moment))
        return std::nullopt;
    if (clock.hasMatch())
        text.replace(clock.capturedStart(), clock.capturedLength(), u' ');
    auto day = m_days.constFind(text);
    if (day == m_days.constEnd())
        day = m_days.insert(text, text.contains(noDay) ? std::nullopt : WrittenDay::read(text));
    moment.day = *day;
    // 22:30-04:40 is a range.
    const bool isRange = moment.utcOffset < Minutes(0) && moment.utcOffset && !clock.hasCaptured(u"second") &&
                         !clock.hasCaptured(u"utc");
    return moment.day || (moment.time && !isRange && text.contains(noDay)) ? std::optional(moment)
                                                                           : std::nullopt;
}

Timestamp Moment::on(Date date) const
{
    return time ? Timestamp(WallClock(date.midnight()) + *time, utcOffset) : Timestamp(date);
}

std::optional<int> daysBetween(const QString &earlier, const QString &later)
{
    MomentReader reader(NumberForm::Date);
    const Moment start = reader.read(earlier).value_or(Moment());
    const Moment end = reader.read(later).value_or(Moment());
    std::optional<int> least;
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
        const std::optional<Date> first = start.date(order, end.date(order).value_or(Date()));
        const std::optional<Date> last = end.date(order, first);
        if (first && last && (!least || std::abs(*last - *first) < std::abs(*least)))
            least = *last - *first;
    }
    return least;
}

} // namespace wayfare
