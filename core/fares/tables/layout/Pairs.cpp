#include "CellValues.h"
#include "Moment.h"
#include "Reshaping.h"

namespace wayfare {
namespace {

using TextPair = std::pair<QString, QString>;
using Splitter = std::optional<TextPair> (*)(const QString &);

/// The first way to cut a text in two at a mark for which `complete` gives a pair.
template <class Completion>
std::optional<TextPair> cutAt(const QRegularExpression &marks, const QString &text,
                              const Completion &complete)
{
    constexpr qsizetype longest = 150;
    for (const QRegularExpressionMatch &mark : marks.globalMatch(text.size() > longest ? QString() : text)) {
        const QString start = text.first(mark.capturedStart()).trimmed();
        const QString end = text.sliced(mark.capturedEnd()).trimmed();
        if (const std::optional<TextPair> pair =
                start.isEmpty() || end.isEmpty() ? std::nullopt : complete(start, end))
            return pair;
    }
    return std::nullopt;
}

const QRegularExpression &rangeMarks()
{
    static const QRegularExpression marks = wordPattern(R"([-=]+>|[-‐‑–—~〜→➔➜➡⇒/]| (?:to|bis|à|au|al|a) )");
    return marks;
}

Moment momentIn(const QString &text)
{
    return Moment::read(text).value_or(Moment());
}

/// The first and the last place. Of `OPO → FCO, FCO → OPO`, those of the way out.
std::optional<TextPair> splitRoute(const QString &text)
{
    static const std::array marks{
        wordPattern(R"(<?[-=]+>|[→➔➜➡⇒✈↔⇄⇆⇔]\x{FE0F}?)"), wordPattern(" (?:[-–—/>]|to|nach|bis|à|a|para) "),
        wordPattern("[-‐‑–—~〜>/_]"), wordPattern("(?-i)(?<=^[A-Z]{3}) ?(?=[A-Z]{3}$)")};
    static const QRegularExpression journeys(QStringLiteral(R"((?<=→[A-Z]{3}|→ [A-Z]{3}) ?[,;/])"));
    for (const QRegularExpression &mark : marks) {
        if (const QStringList places = text.section(journeys, 0, 0).split(mark, Qt::SkipEmptyParts);
            places.size() > 1)
            return TextPair(
                places.front().trimmed(),
                places[places.size() == 3 && places[0].trimmed() == places[2].trimmed() ? 1
                                                                                        : places.size() - 1]
                    .trimmed());
    }
    return std::nullopt;
}

std::optional<TextPair> splitTimes(const QString &text)
{
    return cutAt(rangeMarks(), text, [](QString start, const QString &end) -> std::optional<TextPair> {
        const Moment last = momentIn(end);
        // In "11 - 12:15pm", only the end says which half of the day it is.
        if (const Moment morning = momentIn(start + QStringLiteral(" am"));
            last.time && morning.time && end.contains(u'm', Qt::CaseInsensitive))
            start += (*last.time - *morning.time + wholeDay) % wholeDay <= wholeDay / 2 ? " am" : " pm";
        return last.time && !last.day && momentIn(start).time ? std::optional(TextPair(start, end))
                                                              : std::nullopt;
    });
}

/// Fills in what either end leaves to the other: `14 – 18 May`, `May 14 – 18, 2027`, `28 Dec – 3 Jan 2028`.
std::optional<TextPair> completedDates(QString start, QString end)
{
    static const QRegularExpression leadingDay(QStringLiteral(R"(^\d\d?(?!\d)\.?)"));
    static const QRegularExpression closingDay(QStringLiteral(R"(\d\d?$)"));
    const QString lastDay = leadingDay.match(end).captured();
    if (!lastDay.isEmpty() && leadingDay.match(start).captured() == start)
        start += end.sliced(lastDay.size());
    else if (!lastDay.isEmpty() && !momentIn(end).day && hasLook(start, Look::DateWithoutYear))
        end.prepend(QString(start).remove(closingDay));
    static const QRegularExpression year(QStringLiteral(R"(\b20\d\d\b)"));
    if (const int number = year.match(end).captured().toInt();
        number > 0 && hasLook(start, Look::DateWithoutYear)) {
        const bool crossesYear = daysBetween(start + u' ' + QString::number(number), end) < 0;
        start += u' ' + QString::number(number - (crossesYear ? 1 : 0));
    }
    return momentIn(start).day && momentIn(end).day ? std::optional(TextPair(start, end)) : std::nullopt;
}

std::optional<TextPair> splitDates(const QString &text)
{
    static const QRegularExpression space(QStringLiteral(" "));
    static const QRegularExpression twoNumbers(QStringLiteral(R"(\d\D+\d)"));
    if (!text.contains(twoNumbers) || momentIn(text).day)
        return std::nullopt;
    const std::optional<TextPair> pair = cutAt(rangeMarks(), text, completedDates);
    return pair ? pair : cutAt(space, text, [](const QString &start, const QString &end) {
        return hasLook(start, Look::Date) && hasLook(end, Look::Date) ? std::optional(TextPair(start, end))
                                                                      : std::nullopt;
    });
}

/// Gives the place first, whichever way round they stand. `SAT 06:20` is a time alone, though SAT is an
/// airport.
template <Look placeLook>
std::optional<TextPair> splitPlaceAndTime(const QString &text)
{
    static const QRegularExpression gap(QStringLiteral(R"( ?[,·@] ?| [-–] | )"));
    return cutAt(gap, text.contains(u':') ? text : QString(),
                 [](const QString &start, const QString &end) -> std::optional<TextPair> {
                     for (const auto &[place, time] : {TextPair(start, end), TextPair(end, start)}) {
                         if (place.size() > 2 && momentIn(time).time &&
                             !momentIn(place + QStringLiteral(" 1:00")).time && hasLook(place, placeLook))
                             return TextPair(place, time);
                     }
                     return std::nullopt;
                 });
}

std::optional<TextPair> splitPlaceAndAnyTime(const QString &text)
{
    const std::optional<TextPair> known = splitPlaceAndTime<Look::Place>(text);
    return known ? known : splitPlaceAndTime<Look::Words>(text);
}

/// Those of the column's sample that can be taken apart, if that is at least one in `share`.
std::vector<TextPair> pairsIn(const TableColumn &column, Splitter split, int share = 2)
{
    std::vector<TextPair> pairs;
    for (const QString &text : column.sample) {
        if (const std::optional<TextPair> pair = split(text))
            pairs.push_back(*pair);
    }
    return share * std::ssize(pairs) >= column.sample.size() ? pairs : std::vector<TextPair>();
}

Minutes lengthOf(const TextPair &range)
{
    const Minutes length =
        momentIn(range.second).time.value_or(3 * wholeDay) - momentIn(range.first).time.value_or(Minutes(0));
    return length + wholeDay * daysBetween(range.first, range.second).value_or(length < Minutes(0) ? 1 : 0);
}

class PairSplitter
{
public:
    explicit PairSplitter(Table &table)
        : m_table(table)
    {
    }

    void split(ColumnIndex index)
    {
        const TableColumn &column = m_table.columns[index];
        const Header header = column.header;
        const bool saysStart = header.says(Tag::Origin | Tag::Leaving);
        const bool saysEnd = header.says(Tag::Destination | Tag::Landing);
        if (!column.successors.empty() || column.sample.isEmpty() || column.looks(Look::Number) ||
            header.says(Tag::Foreign | Tag::Via | Tag::Stops | Tag::Url | Tag::Price | Tag::Airline))
            return;
        if (saysStart == saysEnd && holdsRoutes(column))
            splitRoutes(index);
        else if (holdsTimesOfFlights(column))
            add(index, splitTimes, header.text + QStringLiteral(" (departure time)"),
                header.text + QStringLiteral(" (arrival time)"));
        else if (const std::vector<TextPair> ranges = pairsIn(column, splitDates, 20);
                 !ranges.empty() && !header.says(Tag::Search | Tag::Unknown) && isOnlyDate(index))
            add(index, splitDates, QStringLiteral("(departure date)"),
                // No journey takes longer.
                lengthOf(ranges.front()) < std::chrono::hours(42) ? QStringLiteral("(arrival date)")
                                                                  : QStringLiteral("(return date)"));
        else if (saysStart != saysEnd && !pairsIn(column, splitPlaceAndTime<Look::Place>).empty())
            add(index, splitPlaceAndAnyTime,
                header.text + (saysEnd ? " (arrival place)" : " (departure place)"),
                header.text + (saysEnd ? " (arrival time)" : " (departure time)"));
    }

private:
    static bool holdsRoutes(const TableColumn &column)
    {
        // Under its own header, a route may join places that are not known.
        return column.header.says(Tag::Route)
                   ? column.looks(Look::Words) && !pairsIn(column, splitRoute).empty()
                   : 2 * std::ranges::count_if(column.sample, isRoute) >= column.sample.size();
    }

    bool isOnlyDate(ColumnIndex own) const
    {
        return std::ranges::none_of(m_table.columns, [&](const TableColumn &other) {
            return &other != &m_table.columns[own] && !other.isShared &&
                   !other.header.says(Tag::Search | Tag::Foreign) && other.looks(Look::Date);
        });
    }

    /// Long ranges of whole hours, such as `6 AM - 12 PM`, only divide up the day.
    static bool holdsTimesOfFlights(const TableColumn &column)
    {
        constexpr std::chrono::hours hour{1};
        return !column.looks(Look::Time) &&
               !std::ranges::all_of(pairsIn(column, splitTimes), [&](const TextPair &range) {
                   return momentIn(range.first).time.value() % hour == Minutes(0) &&
                          lengthOf(range) % hour == Minutes(0) && lengthOf(range) >= 4 * hour;
               });
    }

    void splitRoutes(ColumnIndex index)
    {
        static const QRegularExpression bothWays(
            QStringLiteral(R"([↔⇄⇆⇔]|<-+>|^([A-Z]{3})\W+[A-Z]{3}\W+\1$)"));
        const QString header = m_table.columns[index].header.text;
        add(index, splitRoute, header + QStringLiteral(" (departure place)"),
            header + QStringLiteral(" (arrival place)"));
        Column types = m_table.columns[index].cells.mapped(
            [](const QString &text) { return text.contains(bothWays) ? "round trip" : ""; });
        if (!types.isEmpty())
            m_table.add(QStringLiteral("(trip type)"), std::move(types));
    }

    /// A cell that is no pair is all start.
    void add(ColumnIndex whole, Splitter splitter, const QString &firstHeader, const QString &secondHeader)
    {
        const Tags tags = m_table.columns[whole].header.tags.without(
            Tag::Origin | Tag::Leaving | Tag::Destination | Tag::Landing | Tag::Source);
        for (const auto &[header, half] :
             {std::pair(firstHeader, &TextPair::first), {secondHeader, &TextPair::second}}) {
            const ColumnIndex part =
                m_table.add(header, m_table.columns[whole].cells.mapped([&](const QString &text) {
                    return splitter(text).value_or(TextPair(text, {})).*half;
                }));
            m_table.columns[part].header.tags =
                tags.with(Header(header.sliced(header.lastIndexOf(u'('))).tags);
            // As a part, it yields to a column that holds the same by itself.
            m_table.columns[part].header.tags = m_table.columns[part].header.tags | Tag::Segment;
            m_table.columns[part].isShared = m_table.columns[whole].isShared;
            m_table.columns[whole].successors.push_back(part);
        }
    }

    Table &m_table;
};

} // namespace

bool isRoute(const QString &text)
{
    const std::optional<TextPair> ends = splitRoute(text);
    if (!ends || !hasLook(ends->first, Look::Place) || !hasLook(ends->second, Look::Place))
        return false;
    // "One-way" is no route, though ONE and WAY are codes, and Paris-Orly is one place.
    if (ends->first.size() == 3 && ends->second.size() == 3)
        return text.isUpper() || text.contains(u'>') || text.contains(u'→') || text.contains(u" to ");
    return text.contains(u' ') || text.contains(u'→') || !hasLook(text, Look::Place);
}

void splitPairs(Table &table)
{
    for (const ColumnIndex column : table.columns.indices())
        PairSplitter(table).split(column);
}

} // namespace wayfare
