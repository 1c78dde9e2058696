#include "RequestCheck.h"

#include <limits>
#include <map>

namespace wayfare {
namespace {

using Key = Field::Key;
using Kind = Mistake::Kind;

/// Far above the longest trip, so that "any number of nights" can be written as 999 or 9999.
constexpr int mostNights = 100'000;
constexpr int unlimited = std::numeric_limits<int>::max();

class RequestChecker
{
public:
    explicit RequestChecker(const Request &request)
        : m_request(request)
    {
    }

    std::vector<Mistake> run()
    {
        checkTrip();
        if (m_request.stops.count() > limits::stops) {
            report(Kind::TooManyStops, {Key::Stops});
            return m_mistakes;
        }
        for (const StopIndex stop : m_request.stops.indices()) {
            checkPlaces(stop);
            checkStay(stop);
            checkPosition(stop);
        }
        for (const LinkIndex link : m_request.links.indices())
            checkLink(link);
        for (const TransferIndex transfer : m_request.transfers.indices())
            checkTransfer(transfer);
        return m_mistakes;
    }

private:
    void report(Kind kind, Field field, StopIndex otherStop = {})
    {
        m_mistakes.push_back({kind, field, otherStop});
    }

    void checkNamed(const Place &place, Field field)
    {
        if (place.names.empty())
            report(Kind::Missing, field);
    }

    bool checkNumber(int number, AllowedNumbers allowed, Field field)
    {
        if (!allowed.contains(number))
            m_mistakes.push_back({Kind::OutOfRange, field, {}, allowed});
        return allowed.contains(number);
    }

    void checkNights(NightRange nights, int least, Field field)
    {
        if (nights.min > nights.max)
            report(Kind::Reversed, field);
        else if (checkNumber(nights.min, {least, mostNights}, field))
            checkNumber(nights.max, {least, mostNights}, field);
    }

    void checkDates(const std::optional<DateRange> &dates, Field field)
    {
        if (dates && dates->isEmpty())
            report(Kind::Reversed, field);
    }

    void checkAmount(const std::optional<Money> &amount, Field field)
    {
        if (amount && amount->currency() != m_request.currency)
            report(Kind::OtherCurrency, field);
        else if (amount && amount->minorUnits() < 0)
            m_mistakes.push_back({Kind::OutOfRange, field, {}, {0, unlimited}});
    }

    void checkTrip()
    {
        checkNamed(m_request.from, {Key::From});
        if (m_request.to)
            checkNamed(*m_request.to, {Key::To});
        if (m_request.stops.empty() && m_request.from.overlaps(m_request.end()))
            report(Kind::GoesNowhere, {Key::Stops});
        checkDates(m_request.start, {Key::Start});
        // A leg over the date line can end the day before it began.
        if (m_request.totalNights)
            checkNights(*m_request.totalNights, -limits::dateLineDays, {Key::TotalNights});
        if (m_request.objective == Objective::Balanced && !m_request.hourValue)
            report(Kind::Missing, {Key::HourValue});
        checkAmount(m_request.hourValue, {Key::HourValue});
        if (m_request.maxChanges)
            checkNumber(*m_request.maxChanges, {0, unlimited}, {Key::MaxChanges});
        if (m_request.maxLegDuration)
            checkNumber(m_request.maxLegDuration->count(), {1, unlimited}, {Key::MaxLegMinutes});
        checkNumber(m_request.adults, {1, limits::adults}, {Key::Adults});
        checkNumber(m_request.bags.cabin, {0, limits::cabinBags}, {Key::CabinBags});
        checkNumber(m_request.bags.checked, {0, limits::checkedBags}, {Key::CheckedBags});
        if (m_request.overlandKilometres)
            checkNumber(*m_request.overlandKilometres, {0, limits::overlandKilometres}, {Key::Overland});
    }

    void checkPlaces(StopIndex index)
    {
        const Field field{Key::Place, index};
        const Stop &stop = m_request.stops[index];
        if (stop.options.empty())
            report(Kind::Missing, field);
        for (const Place &place : stop.options) {
            checkNamed(place, field);
            StopIndex owner;
            for (const LocationKey &location : place.locations) {
                if (const auto [entry, isNew] = m_stopAt.emplace(location, index); !isNew)
                    owner = entry->second;
            }
            if (place.overlaps(m_request.from))
                report(Kind::SameAsHome, field);
            else if (place.overlaps(m_request.end()))
                report(Kind::SameAsEnd, field);
            else if (owner.isValid())
                report(Kind::SameAsOtherStop, field, owner);
        }
    }

    void checkStay(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        checkNights(stop.nights, 1, {Key::Nights, index});
        checkDates(stop.window, {Key::Window, index});
        checkDates(stop.beThere, {Key::BeThere, index});
        checkAmount(stop.nightlyCost, {Key::NightlyCost, index});
    }

    void checkPosition(StopIndex index)
    {
        const Position position = m_request.stops[index].position;
        if (position == Position::Anywhere)
            return;
        const StopIndex listedThere(position == Position::First ? 0 : m_request.stops.count() - 1);
        if (const auto [entry, isNew] = m_stopIn.emplace(position, index); !isNew)
            report(Kind::PositionTaken, {Key::Position, index}, entry->second);
        else if (m_request.keepOrder && index != listedThere)
            report(Kind::PositionAgainstOrder, {Key::Position, index});
    }

    void checkLink(LinkIndex index)
    {
        const Link &link = m_request.links[index];
        checkNamed(link.from, {Key::LinkFrom, {}, index});
        checkNamed(link.to, {Key::LinkTo, {}, index});
        checkAmount(link.price, {Key::LinkPrice, {}, index});
        if (link.duration)
            checkNumber(link.duration->count(), {0, limits::legDuration.count()},
                        {Key::LinkMinutes, {}, index});
        if (link.kind != Link::Kind::Required || link.from.names.empty() || link.to.names.empty())
            return;
        const std::size_t starts = stopsMet(m_request, link.from, m_request.from).size();
        const std::size_t ends = stopsMet(m_request, link.to, m_request.end()).size();
        if (starts == 0 || ends == 0)
            report(Kind::OffTrip, {starts == 0 ? Key::LinkFrom : Key::LinkTo, {}, index});
        else if (starts > 1 && ends > 1)
            report(Kind::Ambiguous, {Key::LinkFrom, {}, index});
    }

    void checkTransfer(TransferIndex index)
    {
        const OwnTransfer &transfer = m_request.transfers[index];
        const auto at = [&](Key key) { return Field{key, {}, {}, index}; };
        checkNamed(transfer.place, at(Key::TransferPlace));
        checkNamed(transfer.airport, at(Key::TransferAirport));
        const std::vector<LocationKey> &airports = transfer.airport.locations;
        if (!airports.empty() &&
            std::ranges::count(airports, LocationKey::Kind::Airport, &LocationKey::kind) == 0)
            report(Kind::NotAnAirport, at(Key::TransferAirport));
        checkAmount(transfer.price, at(Key::TransferPrice));
        if (transfer.duration)
            checkNumber(transfer.duration->count(), {0, limits::transferDuration.count()},
                        at(Key::TransferMinutes));
        else if (!transfer.place.locations.empty() &&
                 transfer.place.locations.front().kind == LocationKey::Kind::Other)
            report(Kind::Missing, at(Key::TransferMinutes));
    }

    const Request &m_request;
    std::vector<Mistake> m_mistakes;
    std::map<LocationKey, StopIndex> m_stopAt;
    std::map<Position, StopIndex> m_stopIn;
};

} // namespace

std::vector<Mistake> findMistakes(const Request &request)
{
    return RequestChecker(request).run();
}

} // namespace wayfare
