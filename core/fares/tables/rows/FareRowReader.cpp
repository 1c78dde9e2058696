#include "FareRowReader.h"

#include "PriceText.h"
#include "TextScanner.h"

#include <algorithm>

namespace wayfare {

FareRowReader::Journey::Journey(const TableLayout &layout, Conventions &conventions, FareRow &row)
    : times(layout, conventions, row)
{
    const ColumnProfile *stops = layout.column(FareField::Stops);
    stopsSayDirect = stops && stops->says("nonstop direct") && stops->is(ColumnProfile::Kind::YesOrNo);
    hasSegments = std::ranges::any_of(layout.column(FareField::Depart)->values(),
                                      [](const std::string &value) { return segmentCount(value) > 1; });
}

FareRowReader::FareRowReader(const TableLayout &layout, Conventions conventions, const CsvReader &rows,
                             FareTable &table)
    : m_layout(layout)
    , m_conventions(std::move(conventions))
    , m_row(layout, rows)
    , m_table(table)
    , m_places(layout, m_row, table)
    , m_out(layout, m_conventions, m_row)
    , m_tripTypes([column = layout.column(FareField::TripType)](std::string_view text) {
        const std::optional<bool> isYes = readYesOrNo(text);
        return isYes ? std::optional(*isYes != column->says("oneway")) : readIsReturn(text);
    })
{
    if (layout.wayBack())
        m_back.emplace(*layout.wayBack(), m_conventions, m_row);
}

bool FareRowReader::readRow()
{
    if (!m_row.readNext())
        return false;
    const auto &all = m_row.csv().cells();
    const std::size_t width = m_layout.columns().size();
    if (m_row.csv().hasOpenQuote())
        m_row.note(Cause::OpenQuote);
    else if (all.size() > width && !std::all_of(all.begin() + static_cast<std::ptrdiff_t>(width), all.end(),
                                                std::mem_fn(&std::string_view::empty)))
        m_row.note(Cause::ExtraCells);
    else if (const std::optional<Cause> mark = m_marks.of(m_row.csv()))
        m_row.note(*mark);
    else
        readTicket();
    return true;
}

void FareRowReader::adopt(const FareRowReader &later)
{
    std::ranges::copy(later.m_sightings.fares, std::back_inserter(m_sightings.fares));
    std::ranges::copy(later.m_sightings.returns, std::back_inserter(m_sightings.returns));
    m_conventions.adoptWarnings(later.m_conventions);
    m_places.adoptWarnings(later.m_places);
    m_row.notes().append(later.m_row.notes());
}

QStringList FareRowReader::warnings() const
{
    return m_conventions.warnings() + m_places.warnings() + m_row.notes().describe();
}

void FareRowReader::readTicket()
{
    const Names ends = m_row.cells(FareField::From, FareField::To);
    const std::optional<Money> price =
        ends.first.empty() || ends.second.empty() ? m_row.note(Cause::NoPlace) : readPrice();
    if (!price)
        return;
    const std::string_view wayBack = m_row.cell(FareField::ReturnDepart);
    const bool hasWayBack =
        !wayBack.empty() && (TextScanner::isDigit(wayBack.front()) || readIsReturn(wayBack).value_or(true));
    const bool isReturn =
        saysReturn().value_or(hasWayBack || m_layout.recognition().pricesReturns || describesWayBack());
    m_isSelfTransfer = readSelfTransfer();
    m_terms.readRow();
    std::optional<Fare> out =
        isReturn && !hasWayBack ? m_row.note(Cause::NoWayBack) : readJourney(m_out, ends);
    if (!out)
        return;
    out->price = *price;
    out->url = m_table.addText(m_row.cell(FareField::Url));
    const bool isHistory = m_layout.column(FareField::Seen) || m_layout.column(FareField::DaysBefore);
    const Sighting seen = isHistory ? readSighting(out->depart.date()) : Sighting();
    if (!isReturn)
        m_table.add(*out);
    else if (const std::optional<Fare> back = readWayBack(*out, ends))
        m_table.add(*out, *back);
    else
        return;
    if (isHistory)
        (isReturn ? m_sightings.returns : m_sightings.fares).push_back(seen);
}

Sighting FareRowReader::readSighting(Date leaves)
{
    const std::string_view cabin = m_row.cell(FareField::Cabin);
    return {readSearchTime(leaves), cabin.empty() ? std::nullopt : m_cabins.read(cabin)};
}

std::optional<WallClock> FareRowReader::readSearchTime(Date leaves)
{
    const bool isDated = m_layout.column(FareField::Seen) != nullptr;
    const std::string_view text = m_row.cell(isDated ? FareField::Seen : FareField::DaysBefore);
    if (text.empty())
        return std::nullopt;
    const Minutes time =
        Moment::read(m_row.cell(FareField::SeenTime)).value_or(Moment()).time.value_or(Minutes(0));
    if (!isDated) {
        const std::optional<double> days = readDayCount(text);
        if (!days)
            return m_row.note(Cause::Seen, text);
        return WallClock(leaves.midnight()) + time - Minutes(std::lround(*days * wholeDay.count()));
    }
    const std::optional<Moment> seen = m_searches.read(text);
    const std::optional<Date> date =
        seen && seen->year != 0 ? seen->date(m_conventions.orderOfSearch(*seen)) : std::nullopt;
    if (!date)
        return m_row.note(Cause::Seen, text);
    return WallClock(date->midnight()) +
           (m_layout.column(FareField::SeenTime) ? time : seen->time.value_or(time)) -
           seen->utcOffset.value_or(Minutes(0));
}

/// Rows of one-way fares are often filled up with zeros, or with words such as "none".
bool FareRowReader::describesWayBack() const
{
    using enum FareField;
    if (!m_layout.recognition().knowsReturnsByWayBack)
        return false;
    const auto hasNumber = [&](FareField field) {
        return m_row.cell(field).find_first_of("123456789") != std::string_view::npos;
    };
    const std::string_view airline = m_row.cell(ReturnAirline);
    return std::ranges::any_of(
               std::array{ReturnDepartTime, ReturnArrive, ReturnArriveTime, ReturnDuration, ReturnFlight},
               hasNumber) ||
           (!airline.empty() && !readYesOrNo(airline) && readIsReturn(airline).value_or(true));
}

bool FareRowReader::readSelfTransfer()
{
    const std::string_view text = m_row.cell(FareField::SelfTransfer);
    const std::optional<bool> isSo = readIsSelfTransfer(text);
    if (!isSo)
        m_row.note(Cause::SelfTransfer, text);
    return isSo.value_or(false);
}

std::optional<bool> FareRowReader::saysReturn()
{
    const std::string_view text = m_row.cell(FareField::TripType);
    if (const std::string_view route = m_row.cell(FareField::From);
        m_hasRoutes &&
        (route.find("↔") != std::string_view::npos || route.find("⇄") != std::string_view::npos))
        return true;
    return text.empty() ? m_priceSaysReturn : m_tripTypes.read(text);
}

std::optional<Fare> FareRowReader::readJourney(Journey &journey, Names ends, std::optional<Date> earliest)
{
    const TablePlaces::End from = m_places.read(ends.first);
    const TablePlaces::End to = m_places.read(ends.second);
    const std::optional<LegTimes> times = journey.times.read(from.zone, to.zone, earliest);
    if (!times)
        return std::nullopt;
    if (m_table.locations()[from.location].key == m_table.locations()[to.location].key)
        return m_row.note(Cause::SamePlace, ends.first);
    if (times->assumesSameZone)
        m_row.note(Cause::SameZone, from.zone ? ends.second : ends.first);
    Fare fare{.from = from.location,
              .to = to.location,
              .depart = times->depart,
              .arrive = times->arrive,
              .duration = times->duration,
              .changes = readChanges(journey),
              .airline = addNames(m_row.cell(FareField::Airline)),
              .flight = readFlight()};
    m_via.read(fare);
    m_terms.applyTo(fare);
    fare.isSelfTransfer =
        fare.changes != 0 && (m_isSelfTransfer || m_stopsSaySelfTransfer.read(m_row.cell(FareField::Stops)));
    return fare;
}

std::optional<Fare> FareRowReader::readWayBack(const Fare &out, Names outEnds)
{
    m_row.turnBack();
    const auto [from, to] = m_row.cells(FareField::From, FareField::To);
    std::optional<Fare> back =
        readJourney(m_back.value(), {from.empty() ? outEnds.second : from, to.empty() ? outEnds.first : to},
                    out.depart.date());
    if (!back)
        return std::nullopt;
    const std::optional<Minutes> stay =
        back->from == out.to ? timeBetween(out.arrive, back->depart) : std::nullopt;
    if (stay ? *stay < Minutes(0) : back->depart.date() < out.arrive.date())
        return m_row.note(Cause::EarlyWayBack, back->depart.toIso());
    if (!back->airline.isValid())
        back->airline = out.airline;
    return back;
}

std::optional<Money> FareRowReader::readPrice()
{
    const std::string_view text = m_row.cell(FareField::Price);
    if (text.empty())
        return m_row.note(Cause::NoPrice);
    const PriceParts parts(text);
    m_priceSaysReturn = parts.remark.empty() ? std::nullopt : readIsReturn(parts.remark);
    const PriceReadings readings(parts.number);
    if (!readings.withPoint && !readings.withComma)
        return m_row.note(Cause::Price, text);
    const std::string_view stated = m_row.cell(FareField::Currency);
    const std::optional<Currency> currency = m_conventions.currency(stated.empty() ? parts.unit : stated);
    if (!currency)
        return stated.empty() ? m_row.note(Cause::Price, text) : m_row.note(Cause::Currency, stated);
    if (!stated.empty() && !parts.unit.empty() && !mayStandFor(parts.unit, *currency))
        return m_row.note(CurrencyMeanings(parts.unit).all.empty() ? Cause::Price : Cause::TwoCurrencies,
                          text);
    const double amount =
        readings
            .with(readings.isAmbiguous() ? m_conventions.decimalMark(m_row.csv(), *currency)
                                         : readings.provenMark().value_or(DecimalMark::Point))
            .value();
    if (!m_priceUnit || m_priceUnit->first != *currency)
        m_priceUnit = {*currency, m_conventions.priceUnit(*currency)};
    const bool isForEach = !parts.remark.empty() && !m_priceSaysReturn;
    const std::optional<TextScanner::Number> seats =
        isForEach ? std::nullopt : TextScanner(m_row.cell(FareField::PriceFor)).takeNumber();
    const std::optional<Money> price =
        Money::fromMajor(amount * m_priceUnit->second / std::max(1, seats ? seats->value : 1), *currency);
    return price && price->minorUnits() > 0 ? price : m_row.note(Cause::NoPrice);
}

bool FareRowReader::mayStandFor(std::string_view unit, Currency currency)
{
    if (m_lastAgreement.first != unit || m_lastAgreement.second != currency) {
        if (std::ranges::count(CurrencyMeanings(unit).all, currency) == 0)
            return false;
        m_lastAgreement = {std::string(unit), currency};
    }
    return true;
}

std::optional<std::uint8_t> FareRowReader::readChanges(const Journey &journey)
{
    const std::string_view text = m_row.cell(FareField::Stops);
    std::optional<int> changes;
    if (journey.hasSegments && (text.empty() || journey.stopsSayDirect))
        changes = std::min(segmentCount(m_row.cell(FareField::Depart)) - 1, UINT8_MAX);
    else if (journey.stopsSayDirect && readYesOrNo(text).value_or(false))
        changes = 0;
    else if (!journey.stopsSayDirect)
        changes = m_stops.read(text);
    if (!changes && !journey.stopsSayDirect && !text.empty())
        m_row.note(Cause::Stops, text);
    return changes ? std::optional(static_cast<std::uint8_t>(*changes)) : std::nullopt;
}

TextIndex FareRowReader::addNames(std::string_view text)
{
    if (text.find("||") == std::string_view::npos)
        return m_table.addText(text);
    QByteArrayList names;
    for (const QByteArray &name : QByteArrayView(text.substr(0, 1000)).toByteArray().split('|')) {
        if (!name.isEmpty() && !names.contains(name))
            names.append(name);
    }
    return m_table.addText(names.join(", ").toStdString());
}

TextIndex FareRowReader::readFlight()
{
    const std::string_view flight = m_row.cell(FareField::Flight);
    const std::string_view code = m_row.cell(FareField::AirlineCode);
    if (code.empty() || flight.empty() || !std::ranges::all_of(flight, TextScanner::isDigit))
        return addNames(flight);
    return m_table.addText(std::string(code).append(flight));
}

} // namespace wayfare
