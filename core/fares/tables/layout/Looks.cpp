#include "Looks.h"

#include "CellValues.h"
#include "FareEnds.h"
#include "Moment.h"
#include "PriceText.h"

namespace wayfare {
namespace {

bool hasLetters(const QString &text)
{
    return std::ranges::any_of(text, [](QChar letter) { return letter.isLetter(); });
}

bool matches(const QString &text, const char *pattern)
{
    static thread_local QHash<const char *, QRegularExpression> compiled;
    QRegularExpression &expression = compiled[pattern];
    if (expression.pattern().isEmpty())
        expression.setPattern(QLatin1String(pattern));
    return text.contains(expression);
}

bool isKnownPlace(const QString &text)
{
    constexpr qsizetype longest = 100;
    return text.size() <= longest && text.size() > 1 && hasLook(text, Look::Words) &&
           !text.back().isDigit() && locate(text).key.kind != LocationKey::Kind::Other;
}

bool hasLookOfMoment(const QString &text, Look look)
{
    const std::optional<Moment> moment = Moment::read(text);
    if (!moment)
        return (look == Look::CodedDate && MomentReader(NumberForm::Date).read(text)) ||
               (look == Look::CodedTime &&
                matches(text, R"(^(?:\d?\d[0-5]\d|\d\d?[.,][0-5]\d?|0[.,]\d+)(?: ?\D.{0,6})?$)"));
    const bool hasYear = moment->day && moment->day->hasYear;
    return (look == Look::Date && hasYear) || (look == Look::DateAndTime && hasYear && moment->time) ||
           (look == Look::DateWithoutYear && moment->day && !hasYear) ||
           (look == Look::Stamp && moment->hasSeconds) || (look == Look::Time && moment->time) ||
           (look == Look::TimeAlone && !moment->day);
}

} // namespace

bool hasLook(const QString &text, Look look)
{
    using enum Look;
    switch (look) {
    case Anything:
        return true;
    case Words:
        return hasLetters(text) && !hasLook(text, Url) && !readYesOrNo(text) && !hasLook(text, Amount) &&
               (text.size() == 3 || !Moment::read(text));
    case Place:
        return isKnownPlace(text);
    case PlaceCode:
        return matches(text, "^(?:[A-Z]{3}|[a-z]{3})$") && isKnownPlace(text);
    case Airports:
        return matches(text, R"(\b[A-Z]{3}\b)") || isKnownPlace(text.section(u',', 0, 0));
    case AmOrPm:
        return readIsAfternoon(text).has_value();
    case Number:
        return hasLook(text, Amount) || (PriceText(text).amount() && PriceText(text).unit.isEmpty());
    case Amount:
        return PriceText(text).amount() && !CurrencyMeanings(PriceText(text).unit).all.empty() &&
               !hasLook(text, FlightNumber);
    case Count:
        return readCount(text).has_value();
    case Duration:
        return readDuration(text, 1.0 / 60) &&
               !matches(text, R"(^(?:1?\d|2[0-4])(?:\.0)?$|^\d+ ?(?:d|days?)$)");
    case SpelledDuration:
        return hasLetters(text) && hasLook(text, Duration);
    case Currency:
        return !CurrencyMeanings(text).all.empty();
    case YesOrNo:
        return readYesOrNo(text).has_value();
    case Stops:
        return readStops(text).has_value();
    case SpelledStops:
        return readStops(text) && matches(text, "(?i)stop|^dire|escal|scal[oi]");
    case AirlineCode:
        return matches(text, R"(^(?:[A-Z][A-Z\d]|\d[A-Z])$)");
    case FlightNumber:
        return matches(text, R"(^(?:[A-Z][A-Z\d]|\d[A-Z])[ -]*\d{1,4}$)");
    case Url:
        return matches(text, "^(?i)https?:");
    case TripType:
        return readIsReturn(text).has_value();
    case Direction:
        return readIsWayBack(text).has_value();
    case Cabin:
        return readCabin(text).has_value();
    case Mode:
        return readTravelMode(text).has_value();
    case Bags:
        return readBagCount(text).has_value();
    case SoldOut:
        return saysSoldOut(text);
    default:
        return hasLookOfMoment(text, look);
    }
}

QStringList sampleOf(const Column &column)
{
    constexpr int most = 40;
    QStringList sample;
    const int count = column.values().count() - 1;
    for (int taken = 0; taken < std::min(most, count); ++taken) {
        const ValueIndex index(1 + std::int64_t{taken} * count / std::min(most, count));
        sample.append(segmentsIn(column.values()[index].string()).front());
    }
    return sample;
}

} // namespace wayfare
