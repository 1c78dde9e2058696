#include "DerivedColumns.h"

#include "CellValues.h"
#include "FareEnds.h"
#include "HeaderWords.h"
#include "Moment.h"

#include <QRegularExpression>

#include "ColumnFit.h"
#include <map>

namespace wayfare {
namespace {

using Cells = std::span<const std::string_view>;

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

/// Columns whose headers differ only in a number.
struct Series
{
    /// The header without it.
    QString stem;
    /// By rising number.
    std::vector<std::size_t> columns;
};

std::vector<Series> numberedSeries(const std::vector<ColumnProfile> &columns)
{
    // Of several numbers, the last counts the flights.
    static const QRegularExpression numbered(
        QStringLiteral("^(.*?)[\\W_]*(?<!\\d)(\\d)(?!\\d)[\\W_]*(\\D*)$"));
    std::vector<std::pair<QString, std::map<int, std::size_t>>> groups;
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const QRegularExpressionMatch match = numbered.match(columns[index].header());
        if (!match.hasMatch())
            continue;
        const QString stem = (match.captured(1) + u' ' + match.captured(3)).trimmed();
        const auto known = std::ranges::find(groups, stem, [](const auto &group) { return group.first; });
        (known == groups.end() ? groups.emplace_back(stem, std::map<int, std::size_t>()) : *known)
            .second[match.captured(2).toInt()] = index;
    }
    std::vector<Series> all;
    for (const auto &[stem, members] : groups) {
        if (members.size() < 2)
            continue;
        all.push_back({stem, {}});
        for (const auto &[number, index] : members)
            all.back().columns.push_back(index);
    }
    return all;
}

/// A "leg" or an "option" without places may as well be the way back, or another fare.
bool timesSegments(const Series &series)
{
    const ColumnProfile header(series.stem, {});
    return header.saysSide(true) && !header.says("leg option");
}

bool hasReturns(const std::vector<ColumnProfile> &columns, const Series &from, const Series &to)
{
    const std::vector<std::string> &starts = columns[from.columns.front()].values();
    const std::vector<std::string> &ends = columns[to.columns.back()].values();
    const auto differ = [](const std::string &start, const std::string &end) {
        return isMissing(end) || start != end;
    };
    return to.columns.size() == 2 && !std::ranges::equal(starts, ends, differ);
}

std::vector<std::string_view> filledCells(const Series &series, Cells cells)
{
    std::vector<std::string_view> filled;
    for (const std::size_t index : series.columns) {
        if (!isMissing(cells[index]))
            filled.push_back(cells[index]);
    }
    return filled;
}

std::string joinedCells(const std::vector<std::string_view> &parts, std::string_view separator)
{
    std::string text;
    for (const std::string_view part : parts)
        text.append(text.empty() ? std::string_view() : separator).append(part);
    return text;
}

/// `first` is the first column of the series, under its stem.
void addJoined(const ColumnProfile &first, const Series &series, bool hasWayBack,
               const std::function<bool(Cells)> &isReturn, DerivedColumns &derived)
{
    if (first.says(words::price))
        return;
    derived.replaced.insert(series.columns.begin(), series.columns.end());
    // The flights' durations and stops leave out the changes between them, so they are not the journey's.
    const bool addsUp = fitOf(FareField::Duration, first) > 0 || first.says(words::stops);
    if (addsUp && !hasWayBack)
        return;
    derived.add(series.stem, [=](Cells cells) {
        const std::vector<std::string_view> parts =
            isReturn(cells) ? std::vector{cells[series.columns.front()]} : filledCells(series, cells);
        return addsUp && parts.size() > 1 ? std::string() : joinedCells(parts, "||");
    });
    if (hasWayBack)
        derived.add(QStringLiteral("return ") + series.stem, [=](Cells cells) {
            return std::string(isReturn(cells) ? cells[series.columns.back()] : std::string_view());
        });
}

std::string changesIn(const std::vector<std::string_view> &starts, const std::vector<std::string_view> &ends)
{
    std::vector<std::string_view> airports;
    for (std::size_t next = 1; next < std::min(starts.size(), ends.size()); ++next) {
        airports.push_back(ends[next - 1]);
        if (starts[next] != ends[next - 1])
            airports.push_back(starts[next]);
    }
    return joinedCells(airports, ";");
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
        derived.add(header.arg(u"place"), [=](Cells cells) {
            return std::string(splitEitherWay(cells[index], isPlaceFirst).first);
        });
        derived.add(header.arg(u"time"), [=](Cells cells) {
            return std::string(splitEitherWay(cells[index], isPlaceFirst).second);
        });
        derived.replaced.insert(index);
    }
}

void joinNumberedColumns(const std::vector<ColumnProfile> &columns, DerivedColumns &derived)
{
    std::vector<Series> all = numberedSeries(columns);
    const auto placesOf = [&](bool isArrival) {
        return std::ranges::find_if(all, [&](const Series &series) {
            const ColumnProfile first(series.stem, columns[series.columns.front()].values());
            return first.is(ColumnProfile::Kind::Place) &&
                   fitOf(isArrival ? FareField::To : FareField::From, first) >= fitByName;
        });
    };
    const auto from = placesOf(false);
    const auto to = placesOf(true);
    const bool hasPlaces = from != all.end() && to != all.end();

    if (!hasPlaces && std::ranges::none_of(all, timesSegments))
        return;
    const bool hasWayBack = hasPlaces && hasReturns(columns, *from, *to);
    const Series starts = hasPlaces ? *from : Series();
    const Series ends = hasPlaces ? *to : Series();
    const auto isReturn = [=](Cells cells) {
        return hasWayBack && cells[starts.columns.front()] == cells[ends.columns.back()];
    };
    derived.joinsSegments = true;
    for (const Series &series : all)
        addJoined(ColumnProfile(series.stem, columns[series.columns.front()].values()), series, hasWayBack,
                  isReturn, derived);
    const auto isVia = [](const ColumnProfile &column) { return fitOf(FareField::Via, column) > 0; };
    if (hasPlaces && std::ranges::none_of(columns, isVia))
        derived.add(nameOf(FareField::Via), [=](Cells cells) {
            return isReturn(cells) ? std::string()
                                   : changesIn(filledCells(starts, cells), filledCells(ends, cells));
        });
}

} // namespace wayfare
