#include "ColumnRecognition.h"

#include "CellValues.h"

#include <algorithm>
#include <set>

namespace wayfare {
namespace {

using Looks = ColumnProfile::Kind;

// Words of headers, folded, in the languages that fare tables are most often written in.
namespace words {
constexpr auto leaving =
    "depart dep dpt dept deptime dtime leave leaving start takeoff std etd abflug abfahrt hinflug salida "
    "partida saida ida partenza vertrek wylot odlot вылет отправлени";
constexpr auto landing = "arriv arr arrtime atime landing lands end sta eta ankunft llegada chegada aankomst "
                         "przylot prilet прилет прибыти";
constexpr auto origin = "from origin orig source src von ab de da van desde origem origen skad откуда";
constexpr auto destination = "to destin dest dst nach ziel a para vers naar hasta bestemming dokad cel куда";
constexpr auto date = "date day datum fecha data dia jour tag dzien дата";
constexpr auto journey =
    "flight travel journey trip outbound flug reise vuelo viaje voo viagem vol volo vlucht";
constexpr auto observing = "search scrap crawl quer book purchas collect retriev receiv reciev fetch creat "
                           "updat snapshot observ check extract "
                           "quote today found seen record captur expir download run asof modif valid such "
                           "abfrage consulta busqueda pesquisa recherche";
constexpr auto returning = "return inbound back ret ruckflug vuelta volta regreso retour ritorno";
constexpr auto time = "time hour zeit hora heure ora orario tijd godzina время";
constexpr auto duration =
    "duration dur length elapsed taken minutes mins min hours hrs dauer duracion duracao duree durata duur "
    "traveltime totaltime journeytime triptime flugzeit reisezeit czas";
constexpr auto partOfJourney = "layover stopover wait connection segment transfer delay air";
constexpr auto price = "price fare cost amount quote preis precio preco prix prezzo prijs cena tarif valor "
                       "importe kosten цена стоимость";
constexpr auto partOfPrice = "base basic tax fee published net discount original previous prev old avg "
                             "average mean max highest bag count "
                             "predict change diff miles points business child infant netto";
constexpr auto noPrice = "distance seat stop duration time day id index number km basis class type";
constexpr auto currency = "currenc curr ccy cur wahrung moneda moeda devise valuta waluta валюта";
constexpr auto stops =
    "stop transfer change layover connection escala escale umstieg scali przesiadki overstap пересадк";
constexpr auto airline = "airline carrier compan operator airways fluglinie gesellschaft aerolinea compagn "
                         "cia maatschappij linia przewoznik авиакомпания";
constexpr auto flight = "flight flt flug vuelo voo vol volo vlucht lot рейс";
constexpr auto number = "number num no nr nummer numero code id";
constexpr auto nextDay = "nextday dayafter overnight plusday plusone elapsedday dayoffset dayshift daydiff "
                         "daychange dayslater arrivaloffset folgetag";
} // namespace words

/// Below this, a column fits by its values alone.
constexpr double fitByName = 3;

double points(bool applies, double worth)
{
    return applies ? worth : 0;
}

double placeFit(const ColumnProfile &column, const char *own, const char *ownTime, const char *other,
                const char *otherTime)
{
    if (!column.is(Looks::Words) || column.says("country terminal gate zone via state region currenc"))
        return 0;
    const bool saysOwn = column.says(own) || column.says(ownTime);
    // In "Aeropuerto de llegada", the "de" says nothing.
    if (column.says(otherTime) || (column.says(other) && !saysOwn) || (!saysOwn && !column.is(Looks::Place)))
        return 0;
    const double name = column.says(other) ? 1.5 : 4;
    return points(saysOwn, name) + points(column.is(Looks::Place), 2) +
           points(column.is(Looks::PlaceCode), 0.5) + points(saysOwn && column.says("airport iata"), 0.25) -
           points(column.says("segment"), 0.25);
}

double dateFit(const ColumnProfile &column, bool isArrival)
{
    const bool saysOwn = column.says(isArrival ? words::landing : words::leaving);
    const bool isDate =
        column.is(Looks::Date) || (column.is(Looks::CodedDate) && (saysOwn || column.says(words::date)));
    if (!isDate || column.says(isArrival ? words::leaving : words::landing) || column.says(words::returning))
        return 0;
    if (!saysOwn && (isArrival || column.says(words::observing)))
        return 0;
    const double name =
        points(saysOwn, 5) + points(column.says(words::journey), 4) + points(column.says(words::date), 2);
    // An unnamed column with times of day is most often when the row was written.
    return 2 + std::min(name, 5.0) + points(column.is(Looks::DateAndTime), saysOwn ? 1 : -0.5) -
           points(!column.is(Looks::Date), 0.5) - points(column.says("utc gmt"), 0.25);
}

double timeFit(const ColumnProfile &column, bool isArrival)
{
    const bool saysOwn = column.says(isArrival ? words::landing : words::leaving);
    const bool isTime =
        column.is(Looks::Time) || column.is(Looks::TimeRange) ||
        (saysOwn &&
         (column.is(Looks::DateAndTime) || (column.is(Looks::CodedTime) && column.typicalNumber() > 24) ||
          (column.is(Looks::CodedTime) && column.hasAny(Looks::Number) && !column.is(Looks::Stops))));
    if (!isTime || column.says(isArrival ? words::leaving : words::landing) ||
        column.says(words::returning) || column.says(words::observing) || column.says(words::duration) ||
        column.says("layover stopover delay"))
        return 0;
    if (isArrival && !saysOwn && column.says(words::journey))
        return 0;
    return 2 + points(saysOwn, 5) + points(!isArrival && column.says(words::time), 1) -
           points(column.says("utc gmt actual"), 0.25);
}

double priceFit(const ColumnProfile &column)
{
    const bool isAmount = column.is(Looks::Amount);
    const QStringList header = headerWords(column.header());
    const bool isNamedByCurrency =
        header.size() <= 1 && !CurrencyMeanings(column.header().toStdString()).all.empty();
    const bool isNamed = column.says(words::price) || isNamedByCurrency;
    if (!(isAmount || column.is(Looks::Number) || (isNamed && column.hasAny(Looks::Amount))) ||
        (!isAmount && !isNamed && column.says(words::noPrice)))
        return 0;
    const double fit = points(isNamed, 5) + points(isAmount, 2) +
                       points(column.says("total final gesamt"), fitByName) +
                       points(column.says("value rate ticket economy"), 0.5);
    if (fit > 0 &&
        (column.says(words::partOfPrice) || column.says(words::returning) || column.says("basis id")))
        return 1;
    return fit;
}

double durationFit(const ColumnProfile &column)
{
    if (!column.is(Looks::AnyDuration) || column.says(words::partOfJourney) ||
        column.says(words::returning) || column.says(words::price) || column.says("day days stay") ||
        column.says(words::landing) || (column.says(words::leaving) && !column.is(Looks::SpelledDuration)))
        return 0;
    return points(column.says(words::duration) || (column.says(words::journey) && column.says(words::time)),
                  4) +
           points(column.is(Looks::SpelledDuration), fitByName) +
           points(column.says("total") && column.says(words::duration), 1);
}

double stopsFit(const ColumnProfile &column)
{
    if (column.says(words::returning) || column.says("duration time min mins minutes") ||
        column.says(words::price))
        return 0;
    if (column.says("nonstop direct") && column.is(Looks::YesOrNo))
        return fitByName;
    return column.is(Looks::Stops)
               ? points(column.says(words::stops), 4) + points(column.is(Looks::SpelledStops), 4)
               : 0;
}

double flightFit(const ColumnProfile &column)
{
    const bool isNumbered = column.is(Looks::FlightNumber) || column.is(Looks::Number);
    if (column.says(words::returning) || column.says("aircraft equipment plane seat gate stop count of") ||
        column.says(words::price))
        return 0;
    const bool isCalledSo = column.says(words::flight) &&
                            (column.says(words::number) || headerWords(column.header()).size() == 1);
    return points(isCalledSo, isNumbered ? 5 : fitByName) +
           points(column.is(Looks::FlightNumber), fitByName) +
           points(column.is(Looks::Number) && column.says("num") && column.says("code"), fitByName);
}

/// 0 if the column cannot hold the field.
double fitOf(FareField field, const ColumnProfile &column)
{
    const bool isOutward = !column.says(words::returning);
    switch (field) {
    case FareField::From:
        return points(isOutward,
                      placeFit(column, words::origin, words::leaving, words::destination, words::landing));
    case FareField::To:
        return points(isOutward,
                      placeFit(column, words::destination, words::landing, words::origin, words::leaving));
    case FareField::Depart:
    case FareField::Arrive:
        return dateFit(column, field == FareField::Arrive);
    case FareField::DepartTime:
    case FareField::ArriveTime:
        return timeFit(column, field == FareField::ArriveTime);
    case FareField::Price:
        return priceFit(column);
    case FareField::NextDay:
        return points(column.says(words::nextDay), 4);
    case FareField::Duration:
        return durationFit(column);
    case FareField::Currency:
        return points(column.is(Looks::Currency),
                      points(column.says(words::currency), 4) + points(!column.is(Looks::Place), fitByName));
    case FareField::Stops:
        return stopsFit(column);
    case FareField::Airline:
        return points(isOutward && column.says(words::airline) && column.is(Looks::Words),
                      column.is(Looks::AirlineCode) ? fitByName : 4);
    case FareField::AirlineCode:
        return points(isOutward && column.is(Looks::AirlineCode) &&
                          !column.says("country class fare state") &&
                          (column.says(words::airline) || column.says("code")),
                      fitByName);
    case FareField::Flight:
        return flightFit(column);
    case FareField::Url:
        return points(column.is(Looks::Url) && !column.says("logo image img icon"),
                      fitByName + points(column.says("book deep"), 1));
    }
    return 0;
}

class Recogniser
{
public:
    Recogniser(const std::vector<ColumnProfile> &columns,
               const std::map<FareField, std::optional<std::size_t>> &chosen, Recognition &result)
        : m_columns(columns)
        , m_result(result)
    {
        for (const auto &[field, column] : chosen) {
            // "depart" may be given for a column of times, whose dates are in another.
            const bool holdsTimes = column && field == FareField::Depart && columns[*column].is(Looks::Time);
            take(holdsTimes ? FareField::DepartTime : field, column);
        }
    }

    void run()
    {
        using enum FareField;
        // Columns that are named for their field go first, so that a guess cannot take one away.
        for (const double least : {fitByName, 0.01}) {
            for (const FareField field : {From, To, Depart, Arrive, DepartTime, ArriveTime, NextDay, Price,
                                          Duration, Currency, Stops, Airline, AirlineCode, Flight, Url})
                choose(field, least);
        }
        sharePairs();
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            // Even values that do not fit, so that each row gets its own message.
            if (const auto field = valueNamed<FareField>(m_columns[column].header(), fareFieldNames);
                field && isOpen(*field) && isFree(column))
                take(*field, column);
            if (m_columns[column].says(words::returning) && m_columns[column].is(Looks::Date))
                m_result.returnDates = column;
        }
    }

private:
    bool isOpen(FareField field) const { return !m_settled.contains(field); }
    bool isFree(std::size_t column) const
    {
        return std::ranges::none_of(m_result.fields,
                                    [&](const auto &entry) { return entry.second == column; });
    }
    bool holds(FareField field, Looks kind) const
    {
        return m_result.fields.contains(field) && m_columns[m_result.fields.at(field)].is(kind);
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
            const auto isMidnight = [](const std::string &value) {
                return value.empty() || value.find("00:00") != std::string::npos;
            };
            return holds(date, Looks::Time) ||
                   (holds(date, Looks::DateAndTime) &&
                    !std::ranges::all_of(m_columns[m_result.fields.at(date)].values(), isMidnight));
        };
        const bool isImplied = (field == FareField::DepartTime && hasOwnTime(FareField::Depart)) ||
                               (field == FareField::ArriveTime && hasOwnTime(FareField::Arrive));
        return isOpen(field) && !isImplied;
    }

    void choose(FareField field, double least)
    {
        if (!isNeeded(field))
            return;
        std::vector<double> fits;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            const double fit = isFree(column) ? fitOf(field, m_columns[column]) : 0;
            fits.push_back(fit + points(fit > 0 && m_columns[column].isCalled(nameOf(field)), 0.125));
        }
        const auto best = std::ranges::max_element(fits);
        if (best == fits.end() || *best < least)
            return;
        const auto column = static_cast<std::size_t>(best - fits.begin());
        take(field, column);
        if (*best < fitByName)
            m_result.guesses.push_back(field);
        // Unnamed places and times are taken in their order, so there a tie is no rival.
        const bool goesByOrder = *best < fitByName && field != FareField::Price && field != FareField::Depart;
        for (std::size_t other = column + 1; other < fits.size() && !goesByOrder; ++other) {
            if (fits[other] == *best && m_columns[other].values() != m_columns[column].values())
                m_result.rivals[field] = other;
        }
    }

    /// One column may hold both places, or both times.
    void sharePairs()
    {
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

    const std::vector<ColumnProfile> &m_columns;
    Recognition &m_result;
    std::set<FareField> m_settled;
};

} // namespace

Recognition::Recognition(const std::vector<ColumnProfile> &columns,
                         const std::map<FareField, std::optional<std::size_t>> &chosen)
{
    Recogniser(columns, chosen, *this).run();
}

int headerLikeness(const QStringList &cells)
{
    constexpr qsizetype longestHeader = 60;
    return static_cast<int>(std::ranges::count_if(cells, [](const QString &cell) {
        const ColumnProfile column(cell, {});
        return cell.size() <= longestHeader &&
               std::ranges::any_of(std::array{words::origin, words::destination, words::leaving,
                                              words::landing, words::date, words::time, words::price,
                                              words::currency, words::duration, words::airline, "route"},
                                   [&](const char *list) { return column.says(list); });
    }));
}

} // namespace wayfare
