#include "DerivedColumns.h"

#include "CellValues.h"
#include "FareEnds.h"
#include "HeaderWords.h"
#include "Moment.h"

namespace wayfare {
namespace {

/// The place is as short as it can be. Without a time, the whole is the place.
std::pair<std::string_view, std::string_view> splitPlaceAndTime(std::string_view text, bool isPlaceFirst)
{
    constexpr std::size_t longest = 150;
    const auto withoutMarks = [](std::string_view part) {
        for (const std::string_view mark : {",", "-", "–", "·", "|", "@"}) {
            part = trimmed(part.substr(part.starts_with(mark) ? mark.size() : 0));
            part = trimmed(part.substr(0, part.size() - (part.ends_with(mark) ? mark.size() : 0)));
        }
        return part;
    };
    for (std::size_t step = 1; step < text.size() && text.size() <= longest; ++step) {
        const std::size_t at = isPlaceFirst ? step : text.size() - step;
        if (text[at] != ' ' && text[at] != '\n')
            continue;
        const std::string_view time = withoutMarks(isPlaceFirst ? text.substr(at) : text.substr(0, at));
        if (Moment::read(time).value_or(Moment()).time)
            return {withoutMarks(isPlaceFirst ? text.substr(0, at) : text.substr(at)), time};
    }
    return {text, {}};
}

/// In the order that its column mostly has, or else the other.
std::pair<std::string_view, std::string_view> splitEitherWay(std::string_view text, bool isPlaceFirst)
{
    const auto usual = splitPlaceAndTime(text, isPlaceFirst);
    return usual.second.empty() ? splitPlaceAndTime(text, !isPlaceFirst) : usual;
}

bool mostlyHasPlaceAndTime(const ColumnProfile &column, bool isPlaceFirst)
{
    using enum ColumnProfile::Kind;
    // IST is Istanbul before a time or under "From", and otherwise a time zone.
    const bool namesEnd =
        (column.says(words::origin) || column.says(words::destination)) && !column.says(words::time);
    const bool mayHavePlaces =
        column.is(Words) || ((column.is(Time) || column.is(DateAndTime)) && (isPlaceFirst || namesEnd));
    if (!mayHavePlaces || column.is(SpelledDuration) || column.says(words::stops))
        return false;
    int balance = 0;
    for (const std::string &value : column.values()) {
        if (isMissing(value))
            continue;
        const auto [place, time] =
            column.is(Words) ? splitEitherWay(value, isPlaceFirst) : splitPlaceAndTime(value, isPlaceFirst);
        // "SAT" and "MAR" are airports too.
        const Moment whole = Moment::read(value).value_or(Moment());
        const Moment part = Moment::read(time).value_or(Moment());
        const bool isPartOfDate =
            whole.time && (whole.weekday != part.weekday || whole.second != part.second ||
                           place.size() != 3 || !QByteArrayView(place).toByteArray().isUpper());
        balance +=
            part.time && !isPartOfDate && !flightEndsCalled(QString::fromUtf8(QByteArrayView(place))).empty()
                ? 1
                : -1;
    }
    return balance > 0;
}

} // namespace

void splitPlacesFromTimes(const std::vector<ColumnProfile> &columns, DerivedColumns &derived)
{
    bool isArrival = true;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const ColumnProfile &column = columns[index];
        const bool isPlaceFirst = mostlyHasPlaceAndTime(column, true);
        if (derived.replaced.contains(index) || (!isPlaceFirst && !mostlyHasPlaceAndTime(column, false)))
            continue;
        // Without a word for its end, they take turns.
        const bool saysArrival = column.saysSide(true) || column.says(words::destination);
        isArrival = saysArrival || (!isArrival && !column.saysSide(false) && !column.says(words::origin));
        const QString header = column.header() + (isArrival ? QStringLiteral(" (arrival %1)")
                                                            : QStringLiteral(" (departure %1)"));
        derived.add(header.arg(u"place"), [=](DerivedColumns::Cells cells) {
            return std::string(splitEitherWay(cells[index], isPlaceFirst).first);
        });
        derived.add(header.arg(u"time"), [=](DerivedColumns::Cells cells) {
            return std::string(splitEitherWay(cells[index], isPlaceFirst).second);
        });
        derived.replaced.insert(index);
    }
}

} // namespace wayfare
