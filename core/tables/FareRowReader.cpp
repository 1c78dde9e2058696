#include "FareRowReader.h"

#include "PriceText.h"
#include "TextScanner.h"

#include <algorithm>

namespace wayfare {

FareRowReader::FareRowReader(const TableLayout &layout, Conventions conventions, const CsvReader &rows,
                             FareTable &table)
    : m_layout(layout)
    , m_conventions(std::move(conventions))
    , m_row(layout, rows)
    , m_table(table)
    , m_places(layout, m_row, table)
    , m_times(layout, m_conventions, m_row)
{
    const ColumnProfile *stops = layout.column(FareField::Stops);
    m_stopsSayDirect = stops && stops->says("nonstop direct") && stops->is(ColumnProfile::Kind::YesOrNo);
    m_hasSegments = std::ranges::any_of(layout.column(FareField::Depart)->values(),
                                        [](const std::string &value) { return segmentCount(value) > 1; });
}

bool FareRowReader::readRow()
{
    if (!m_row.readNext())
        return false;
    if (std::optional<Fare> fare = readFare()) {
        m_via.read(*fare);
        m_table.add(*fare);
    }
    return true;
}

void FareRowReader::adoptWarnings(const FareRowReader &later)
{
    m_conventions.adoptWarnings(later.m_conventions);
    m_places.adoptWarnings(later.m_places);
    m_row.notes().append(later.m_row.notes());
}

QStringList FareRowReader::warnings() const
{
    return m_conventions.warnings() + m_places.warnings() + m_row.notes().describe();
}

std::optional<Fare> FareRowReader::readFare()
{
    if (m_row.csv().hasOpenQuote())
        return m_row.note(Cause::OpenQuote);
    const auto &all = m_row.csv().cells();
    const std::size_t width = m_layout.columns().size();
    if (all.size() > width && !std::all_of(all.begin() + static_cast<std::ptrdiff_t>(width), all.end(),
                                           std::mem_fn(&std::string_view::empty)))
        return m_row.note(Cause::ExtraCells);

    const auto [fromName, toName] = m_row.cells(FareField::From, FareField::To);
    if (fromName.empty() || toName.empty())
        return m_row.note(Cause::NoPlace);
    const std::optional<Money> price = readPrice();
    if (!price)
        return std::nullopt;
    const TablePlaces::End from = m_places.read(fromName);
    const TablePlaces::End to = m_places.read(toName);
    const std::optional<LegTimes> times = m_times.read(from.zone, to.zone);
    if (!times)
        return std::nullopt;
    if (m_table.locations()[from.location].key == m_table.locations()[to.location].key)
        return m_row.note(Cause::SamePlace, fromName);
    if (times->assumesSameZone)
        m_row.note(Cause::SameZone, from.zone ? toName : fromName);
    return Fare{.from = from.location,
                .to = to.location,
                .depart = times->depart,
                .arrive = times->arrive,
                .price = *price,
                .duration = times->duration,
                .changes = readChanges(),
                .airline = addNames(m_row.cell(FareField::Airline)),
                .flight = readFlight(),
                .url = m_table.addText(m_row.cell(FareField::Url))};
}

std::optional<Money> FareRowReader::readPrice()
{
    const std::string_view text = m_row.cell(FareField::Price);
    if (text.empty())
        return m_row.note(Cause::NoPrice);
    const PriceParts parts(text);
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
    const std::optional<TextScanner::Number> seats =
        TextScanner(m_row.cell(FareField::PriceFor)).takeNumber();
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

std::optional<std::uint8_t> FareRowReader::readChanges()
{
    const std::string_view text = m_row.cell(FareField::Stops);
    std::optional<int> changes;
    if (m_hasSegments && (text.empty() || m_stopsSayDirect))
        changes = std::min(segmentCount(m_row.cell(FareField::Depart)) - 1, UINT8_MAX);
    else if (m_stopsSayDirect && readYesOrNo(text).value_or(false))
        changes = 0;
    else if (!m_stopsSayDirect)
        changes = readStops(text);
    if (!changes && !m_stopsSayDirect && !text.empty())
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
