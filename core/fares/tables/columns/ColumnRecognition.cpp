#include "ColumnRecognition.h"

#include "ColumnFit.h"
#include "HeaderWords.h"
#include "Leftovers.h"
#include "Moment.h"

#include <algorithm>
#include <set>

namespace wayfare {
namespace {

using Looks = ColumnProfile::Kind;

/// A column with some dates of ways back may say "one way" or "open" in most rows.
std::vector<std::string> withoutRemarks(const ColumnProfile &column)
{
    std::vector<std::string> values = column.values();
    if (column.hasAny(Looks::Date) && !column.is(Looks::Date))
        std::ranges::replace_if(
            values, [](const std::string &value) { return !Moment::read(value); }, std::string());
    return values;
}

class Recogniser
{
public:
    Recogniser(const std::vector<ColumnProfile> &columns,
               const std::map<FareField, std::optional<std::size_t>> &chosen, Recognition &result,
               std::set<std::size_t> replaced = {})
        : m_columns(columns)
        , m_chosen(chosen)
        , m_result(result)
        , m_replaced(std::move(replaced))
    {
        for (const auto &[field, column] : chosen) {
            // "depart" may be given for a column of times, whose dates are in another.
            const bool holdsTimes = column && field == FareField::Depart && columns[*column].is(Looks::Time);
            take(holdsTimes ? FareField::DepartTime : field, column);
        }
    }

    void run()
    {
        recogniseJourney();
        recogniseWayBack();
        m_result.datesSearchesFromToday = !m_result.fields.contains(FareField::Seen) &&
                                          m_result.fields.contains(FareField::DaysBefore) &&
                                          columnOf(FareField::DaysBefore).says("ago");
        m_result.statesCabins =
            m_result.fields.contains(FareField::Cabin) &&
            (m_chosen.contains(FareField::Cabin) || columnOf(FareField::Cabin).says(words::cabin));
        Leftovers leftovers{.isDepartChosen = m_chosen.contains(FareField::Depart)};
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            if (isFree(column))
                leftovers.columns.push_back(column);
        }
        for (std::size_t field = 0; field < fareFieldNames.size(); ++field) {
            if (isNeeded(static_cast<FareField>(field)))
                leftovers.fields.insert(static_cast<FareField>(field));
        }
        reviewLeftovers(m_columns, leftovers, m_result);
    }

private:
    void recogniseJourney()
    {
        using enum FareField;
        // Columns that are named for their field go first, so that a guess cannot take one away.
        for (const double least : {fitByName, 0.01}) {
            for (const FareField field :
                 {From, To, Depart, Arrive, DepartTime, ArriveTime, NextDay, Price, Duration, Currency, Stops,
                  Airline, AirlineCode, Flight, Url, PriceFor, DepartAmPm, ArriveAmPm})
                choose(field, least);
        }
        sharePairs();
        takeDateFromTimes();
        takeSplitDate();
        takeUnnamedPrice();
        choose(Via, fitByName);
        for (const FareField field :
             {Seen, SeenTime, DaysBefore, Mode, Cabin, SelfTransfer, CabinBags, CheckedBags}) {
            choose(field, fitByName);
            m_result.rivals.erase(field);
        }
        tellSearchesFromFlights();
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            // Even values that do not fit, so that each row gets its own message.
            if (const auto field = valueNamed<FareField>(m_columns[column].header(), fareFieldNames);
                field && (field < Month || field >= ReturnFrom) && isOpen(*field) && isFree(column))
                take(*field, column);
        }
        takeEndAsReturn();
    }

    void recogniseWayBack()
    {
        using enum FareField;
        choose(TripType, fitByName);
        m_result.rivals.erase(TripType);
        m_result.pricesReturns = m_result.fields.contains(Price) && !m_chosen.contains(TripType) &&
                                 columnOf(Price).says(words::bothWays);

        std::vector<ColumnProfile> own;
        own.reserve(m_columns.size());
        for (const ColumnProfile &column : m_columns) {
            const std::optional<QString> header =
                isFree(own.size()) ? wayBackHeader(column.header()) : std::nullopt;
            own.emplace_back(header.value_or(QString()),
                             header ? withoutRemarks(column) : std::vector<std::string>());
        }
        const std::map<FareField, std::optional<std::size_t>> nothingChosen;
        Recognition back;
        Recogniser(own, nothingChosen, back).recogniseJourney();
        if (isOpen(ReturnDepart) && !isWayBackOfTicket(back))
            return;
        m_result.knowsReturnsByWayBack =
            !m_chosen.contains(TripType) && (isOpen(ReturnDepart) || m_result.fields.contains(ReturnDepart));
        for (const auto &[field, outward] : wayBackFields) {
            // A place that the header does not tie to an end is more likely some other airport.
            const bool isGuessed =
                std::ranges::count(back.guesses, outward) > 0 && (outward == From || outward == To);
            if (isOpen(field) && back.fields.contains(outward) && !isGuessed)
                take(field, back.fields.at(outward));
        }
    }

    bool isWayBackOfTicket(const Recognition &back) const
    {
        using enum FareField;
        if (!m_result.fields.contains(Price))
            return false;
        return !back.fields.contains(Price) || columnOf(Price).says(words::total) || m_result.pricesReturns;
    }

    bool isOpen(FareField field) const { return !m_settled.contains(field); }
    bool isFree(std::size_t column) const
    {
        return !m_replaced.contains(column) && std::ranges::none_of(m_result.fields, [&](const auto &entry) {
            return entry.second == column;
        });
    }
    const ColumnProfile &columnOf(FareField field) const { return m_columns[m_result.fields.at(field)]; }
    bool holds(FareField field, Looks kind) const
    {
        return m_result.fields.contains(field) && columnOf(field).is(kind);
    }

    void take(FareField field, std::optional<std::size_t> column)
    {
        m_settled.insert(field);
        if (column)
            m_result.fields[field] = *column;
    }

    bool isNeeded(FareField field) const
    {
        // A date's own time is enough, unless it is the midnight that a spreadsheet adds.
        const auto hasOwnTime = [&](FareField date) {
            return holds(date, Looks::Time) ||
                   (holds(date, Looks::DateAndTime) && !columnOf(date).isAll(Looks::Midnight));
        };
        const bool isImplied = (field == FareField::DepartTime && hasOwnTime(FareField::Depart)) ||
                               (field == FareField::ArriveTime && hasOwnTime(FareField::Arrive));
        return isOpen(field) && !isImplied;
    }

    void choose(FareField field, double least)
    {
        if (!isNeeded(field))
            return;
        // Of two columns of prices, the emptier may be the cheaper, so only labels go by that.
        const bool isLabel = field >= FareField::Airline && field <= FareField::Url;
        std::vector<double> fits;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            const ColumnProfile &profile = m_columns[column];
            const double fit = isFree(column) ? fitOf(field, profile) : 0;
            const double tieBreak = (profile.isCalled(nameOf(field)) ? 0.125 : 0) +
                                    (isLabel && profile.isMostlyFilled() ? 0.0625 : 0);
            fits.push_back(fit > 0 ? fit + tieBreak : 0);
        }
        const auto best = std::ranges::max_element(fits);
        if (best == fits.end() || *best < least)
            return;
        const auto column = static_cast<std::size_t>(best - fits.begin());
        take(field, column);
        // A date without a year fits badly, but under a plain header it is no guess.
        const bool isPlainDate = field == FareField::Depart && m_columns[column].saysSide(false);
        if (*best < fitByName && !isPlainDate)
            m_result.guesses.push_back(field);
        // Unnamed places and times are taken in their order, so there a tie is no rival.
        const bool goesByOrder = *best < fitByName && field != FareField::Price && field != FareField::Depart;
        for (std::size_t other = column + 1; other < fits.size() && !goesByOrder; ++other) {
            if (fits[other] == *best && m_columns[other].values() != m_columns[column].values())
                m_result.rivals[field] = other;
        }
    }

    /// A bare "Date" or "Time" beside the other half of a search's moment belongs to it.
    void tellSearchesFromFlights()
    {
        using enum FareField;
        const auto isBeside = [&](FareField one, FareField other) {
            const auto &fields = m_result.fields;
            return fields.contains(one) && fields.contains(other) &&
                   (fields.at(one) + 1 == fields.at(other) || fields.at(other) + 1 == fields.at(one));
        };
        const auto handOver = [&](FareField from, FareField to, FareField half) {
            if (!isBeside(from, half) || !isOpen(to) || m_chosen.contains(from) ||
                columnOf(from).saysLeavingOrJourney())
                return;
            take(to, m_result.fields.extract(from).mapped());
            m_settled.erase(from);
            m_result.rivals.erase(from);
            std::erase(m_result.guesses, from);
            choose(from, 0.01);
        };
        handOver(Depart, Seen, SeenTime);
        for (std::size_t column = 0; column < m_columns.size() && isOpen(Seen) && holds(Depart, Looks::Date);
             ++column) {
            const ColumnProfile &other = m_columns[column];
            if (isFree(column) && fitOf(Depart, other) > 0 && !other.saysLeavingOrJourney() &&
                headerWords(other.header()).size() == 1 && other.says(words::date) &&
                columnOf(Depart).typicalDaysAfter(other) > 0)
                take(Seen, column);
        }
        if (!isBeside(DepartTime, Depart) && !holds(Seen, Looks::DateAndTime) &&
            holds(DepartTime, Looks::Time))
            handOver(DepartTime, SeenTime, Seen);
    }

    /// One column may hold both places, or both times.
    void sharePairs()
    {
        // Two ranges are the parts of the day in which it leaves and lands.
        if (holds(FareField::DepartTime, Looks::TimeRange) &&
            holds(FareField::ArriveTime, Looks::TimeRange) && !m_chosen.contains(FareField::DepartTime)) {
            m_result.fields.erase(FareField::DepartTime);
            m_result.fields.erase(FareField::ArriveTime);
        }
        if (holds(FareField::DepartTime, Looks::TimeRange) && isOpen(FareField::ArriveTime))
            take(FareField::ArriveTime, m_result.fields.at(FareField::DepartTime));
        const auto route = std::ranges::find_if(
            m_columns, [](const ColumnProfile &column) { return column.is(Looks::Route); });
        if (route == m_columns.end() || !(isOpen(FareField::From) || isOpen(FareField::To)))
            return;
        for (const FareField end : {FareField::From, FareField::To}) {
            take(end, route - m_columns.begin());
            std::erase(m_result.guesses, end);
        }
    }

    /// As in "3:50 PM on Fri, Sep 17".
    void takeDateFromTimes()
    {
        using enum FareField;
        if (!isOpen(Depart) || !holds(DepartTime, Looks::Date))
            return;
        take(Depart, m_result.fields.at(DepartTime));
        m_result.fields.erase(DepartTime);
    }

    /// Without a header, the only column of numbers that are no small counts is the price.
    void takeUnnamedPrice()
    {
        constexpr int largestCount = 9;
        std::vector<std::size_t> numeric;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            if (isFree(column) && !m_columns[column].header().isEmpty())
                return;
            if (isFree(column) && m_columns[column].is(Looks::Number) &&
                m_columns[column].largestNumber() > largestCount)
                numeric.push_back(column);
        }
        if (isOpen(FareField::Price) && numeric.size() == 1) {
            take(FareField::Price, numeric.front());
            m_result.guesses.push_back(FareField::Price);
        }
    }

    /// The day, the month and the year may have a column each.
    void takeSplitDate()
    {
        using enum FareField;
        if (!isOpen(Depart) && (!holds(Depart, Looks::Number) || holds(Depart, Looks::CodedDate)))
            return;
        const auto day = std::ranges::find_if(m_columns, [](const ColumnProfile &column) {
            return isPartOfDate(column, words::day) && column.is(Looks::Number) &&
                   column.largestNumber() <= 31;
        });
        const auto hasColumnFor = [&](FareField field) {
            return std::ranges::any_of(m_columns,
                                       [&](const ColumnProfile &column) { return fitOf(field, column) > 0; });
        };
        if (isOpen(Depart) && day != m_columns.end() && hasColumnFor(Month) && hasColumnFor(Year))
            take(Depart, day - m_columns.begin());
        if (!isOpen(Depart)) {
            choose(Month, fitByName);
            choose(Year, fitByName);
        }
    }

    /// No leg takes as long as the days from a "start" to an "end" date.
    void takeEndAsReturn()
    {
        using enum FareField;
        constexpr int mostDaysOfLeg = 3;
        if (!m_chosen.contains(Arrive) && holds(Depart, Looks::Date) && holds(Arrive, Looks::Date) &&
            !holds(Arrive, Looks::DateAndTime) &&
            columnOf(Arrive).typicalDaysAfter(columnOf(Depart)) > mostDaysOfLeg &&
            columnOf(Arrive).says("end")) {
            if (isOpen(ReturnDepart)) {
                take(ReturnDepart, m_result.fields.at(Arrive));
                m_result.guesses.push_back(ReturnDepart);
            }
            m_result.fields.erase(Arrive);
        }
    }

    const std::vector<ColumnProfile> &m_columns;
    const std::map<FareField, std::optional<std::size_t>> &m_chosen;
    Recognition &m_result;
    std::set<std::size_t> m_replaced;
    std::set<FareField> m_settled;
};

} // namespace

Recognition::Recognition(const std::vector<ColumnProfile> &columns,
                         const std::map<FareField, std::optional<std::size_t>> &chosen,
                         const std::set<std::size_t> &replaced)
{
    Recogniser(columns, chosen, *this, replaced).run();
}

std::optional<QString> wayBackHeader(const QString &header)
{
    const QStringList returning = QString::fromUtf8(words::returning).split(u' ');
    const QStringList whole = headerWords(header);
    QStringList rest = whole;
    for (const QString &word : returning) {
        // The short ones are part of too many other words.
        constexpr int shortestPart = 5;
        if (word.size() >= shortestPart || word.front().script() == QChar::Script_Han)
            rest.replaceInStrings(word, QString());
        else
            rest.removeAll(word);
    }
    return rest == whole ? std::nullopt : std::optional(rest.join(u' ').simplified());
}

int headerLikeness(const QStringList &cells)
{
    constexpr qsizetype longestHeader = 60;
    return static_cast<int>(std::ranges::count_if(cells, [](const QString &cell) {
        const ColumnProfile column(cell, {});
        return cell.size() <= longestHeader &&
               std::ranges::any_of(std::array{words::origin, words::destination, words::leaving,
                                              words::outward, words::landing, words::date, words::time,
                                              words::price, words::currency, words::duration, words::airline,
                                              "route"},
                                   [&](const char *list) { return column.says(list); });
    }));
}

} // namespace wayfare
