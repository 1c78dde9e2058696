#include "RowJourney.h"

#include "CellValues.h"

namespace wayfare {

RowJourney::RowJourney(FareRow &row, Half half, TablePlaces &places, FareTable &fares)
    : m_row(row)
    , m_places(places)
    , m_fares(fares)
    , m_from(row, fieldOf(half, FareField::From),
             [this](const Cell &cell) { return m_places.read(segmentsIn(cell.string()).front()); })
    , m_to(row, fieldOf(half, FareField::To),
           [this](const Cell &cell) { return m_places.read(segmentsIn(cell.string()).back()); })
    , m_times(row, half)
    , m_changes(row, fieldOf(half, FareField::Stops),
                [this](const Cell &cell) { return readChanges(cell.string()); })
    , m_via(row, half, fares)
    , m_airline(row, fieldOf(half, FareField::Airline), [this](const Cell &cell) { return addNames(cell); })
    , m_flight(row, fieldOf(half, FareField::Flight), [this](const Cell &cell) { return addNames(cell); })
    , m_airlineCode(fieldOf(half, FareField::AirlineCode))
{
    const FareField depart = fieldOf(half, FareField::Depart);
    if (std::ranges::any_of(row.column(depart).values(),
                            [](const Cell &cell) { return cell.text.find('|') != std::string_view::npos; }))
        m_flightCount.emplace(
            row, depart, [](const Cell &cell) { return static_cast<int>(segmentsIn(cell.string()).size()); });
}

RowJourney::Changes RowJourney::readChanges(const QString &text) const
{
    if (m_row.mapping.negated.contains(m_changes.field))
        return {readYesOrNo(text).value_or(false) ? std::optional(0) : std::nullopt};
    const std::optional<int> count = readStops(text);
    return {count, count.has_value(), saysSelfTransfer(text)};
}

TextIndex RowJourney::addNames(const Cell &cell)
{
    if (cell.text.find("||") == std::string_view::npos)
        return m_fares.addText(cell.text);
    QStringList names = segmentsIn(cell.string());
    names.removeDuplicates();
    return m_fares.addText(names.join(QStringLiteral(", ")).toStdString());
}

TextIndex RowJourney::readFlight()
{
    const std::string_view number = m_row.cell(m_flight.field).text;
    if (!m_row.has(m_airlineCode) || number.empty() ||
        number.find_first_not_of("0123456789") != std::string_view::npos)
        return *m_flight;
    return m_fares.addText(std::string(m_row.cell(m_airlineCode).text).append(number));
}

std::optional<Fare> RowJourney::read(const Fare *out)
{
    using Cause = RowNotes::Cause;
    if (!out && (!m_row.has(m_from.field) || !m_row.has(m_to.field)))
        return m_row.note(Cause::NoPlace);
    const TablePlaces::End from = m_row.has(m_from.field) ? *m_from : m_places.at(out->to);
    const TablePlaces::End to = m_row.has(m_to.field) ? *m_to : m_places.at(out->from);
    if (!from.location.isValid() || !to.location.isValid())
        return m_row.note(Cause::CutOffPlace, from.location.isValid() ? m_to.field : m_from.field);
    const std::optional<LegTimes> times =
        m_times.read(from.zone, to.zone, out ? std::optional(out->depart.date()) : std::nullopt);
    if (!times)
        return std::nullopt;
    const auto &locations = m_fares.locations();
    if (locations[from.location].key == locations[to.location].key)
        return m_row.note(Cause::SamePlace, locations[from.location].label);
    if (times->assumesSameZone)
        m_row.note(Cause::SameZone, locations[from.zone ? to.location : from.location].label);
    if (!m_changes->isUnderstood)
        m_row.note(Cause::Stops, m_changes.field);
    const std::optional<int> changes =
        m_changes->count || !m_flightCount ? m_changes->count : std::max(0, **m_flightCount - 1);
    Fare fare{.from = from.location,
              .to = to.location,
              .depart = times->depart,
              .arrive = times->arrive,
              .duration = times->duration,
              .changes = changes ? std::optional(static_cast<std::uint8_t>(*changes)) : std::nullopt,
              .isSelfTransfer = m_changes->isSelfTransfer,
              .airline = out && !m_airline->isValid() ? out->airline : *m_airline,
              .flight = readFlight()};
    m_via.read(fare);
    return fare;
}

} // namespace wayfare
