#include "CsvExport.h"

#include "CsvWriter.h"
#include "Estimates.h"
#include "Itinerary.h"
#include "PlaceText.h"
#include "Via.h"

#include <algorithm>

namespace wayfare {
namespace {

/// `BGY 2027-06-01T06:30+02:00 STN 2027-06-01T07:35+01:00 FR1 / LGW …`
std::string segmentsOf(const Leg &leg)
{
    const auto time = [](const std::optional<Timestamp> &known) {
        return known ? ' ' + known->toIso() : std::string();
    };
    std::string text;
    for (const Segment &segment : leg.segments) {
        text += (text.empty() ? "" : " / ") + segment.from + time(segment.depart) + ' ' + segment.to +
                time(segment.arrive);
        if (!segment.flight.empty())
            text += ' ' + segment.flight;
    }
    return text;
}

/// Their price, their minutes, and `KIX Kyoto (estimate)` for each.
void addTransfers(const Leg &leg, Currency currency, CsvWriter &csv)
{
    Money price(0, currency);
    Minutes duration{0};
    std::string text;
    for (const Transfer &transfer : leg.transfers()) {
        price += transfer.price;
        duration += transfer.duration;
        text += (text.empty() ? "" : " / ") + transfer.airport.id + ' ' + transfer.place +
                (transfer.isEstimate || transfer.isPriceEstimate ? " (estimate)" : "");
    }
    if (text.empty())
        csv.text("").text("").text("");
    else
        csv.amount(price).minutes(duration).text(text);
}

/// So that the row reads as one ticket of a fare table.
void addWayBack(const Itinerary &trip, std::size_t index, CsvWriter &csv)
{
    constexpr int columns = 9;
    const std::vector<std::size_t> &legs = trip.ticketOf(index).legs;
    if (legs.front() != index || !trip.ticketOf(index).isReturn()) {
        csv.content.append(columns, ',');
        return;
    }
    const Leg &back = trip.legs[legs.back()];
    csv.text(back.from.label).text(back.to.label).plain(back.depart.toIso()).plain(back.arrive.toIso());
    csv.minutes(back.duration)
        .number(back.changes)
        .text(back.airline)
        .text(back.flight)
        .text(viaText(back.segments));
}

/// The numbers of its tickets, what a return saves, and `OPO MAD 40 https://… / MAD LIM …` for a connection.
void addTickets(const Itinerary &trip, std::size_t index, CsvWriter &csv)
{
    std::string numbers;
    std::string parts;
    for (std::size_t number = 0; const Ticket &ticket : trip.tickets) {
        ++number;
        if (std::ranges::count(ticket.legs, index) == 0)
            continue;
        numbers += (numbers.empty() ? "" : " ") + std::to_string(number);
        if (const Leg part = trip.firstLegOf(ticket); ticket.part)
            parts += (parts.empty() ? "" : " / ") + part.from.label + ' ' + part.to.label + ' ' +
                     CsvWriter::decimal(ticket.sellersPrice()) + (ticket.url.empty() ? "" : ' ' + ticket.url);
    }
    const std::optional<Money> saving = trip.purchaseOf(index).saving;
    csv.plain(numbers).plain(saving ? CsvWriter::decimal(*saving) : "").text(parts);
    csv.text(parts.empty() ? "" : "Separate tickets: a missed connection is at your own risk");
}

/// Its mode, when it is left and reached, whether any of its times is estimated or assumed, its minutes at
/// airports, and the modes of its transfers.
void addDoors(const Leg &leg, CsvWriter &csv)
{
    bool isEstimate = isDurationEstimated(leg) || (leg.isLink() && leg.link()->isHourAssumed);
    Minutes atAirports{0};
    std::string modes;
    for (const Transfer &transfer : leg.transfers()) {
        isEstimate |= transfer.isEstimate;
        atAirports += transfer.atAirport;
        if (transfer.mode)
            modes += (modes.empty() ? "" : " / ") + transfer.airport.id + ' ' + nameOf(*transfer.mode);
    }
    csv.plain(nameOf(leg.mode));
    for (const Timestamp &moment : {leg.leave(), leg.reach()})
        csv.plain(moment.hasTime() ? moment.toIso() : "");
    csv.plain(isEstimate ? "true" : "").minutes(atAirports).text(modes);
}

/// The dates to book for the stay after a leg, and whether its cost is estimated.
void addBed(const Itinerary &trip, std::size_t index, CsvWriter &csv)
{
    const bool hasStay = index < trip.stays.size();
    const DateRange beds = hasStay ? trip.bedDates(index) : DateRange();
    for (const Date date : {beds.first, beds.last})
        csv.plain(beds.first < beds.last ? date.toIso() : "");
    csv.plain(hasStay && trip.stays[index].isEstimate ? "true" : "");
}

void addStay(const Itinerary &trip, std::size_t index, CsvWriter &csv)
{
    if (index < trip.stays.size())
        csv.text(trip.stays[index].place).number(trip.stays[index].nights).amount(trip.stays[index].cost);
    else
        csv.text("").text("").text("");
}

std::string bedNightBefore(const Itinerary &trip, std::size_t index)
{
    return index < trip.stays.size() && trip.needsBedNightBefore(index) ? trip.bedDates(index).first.toIso()
                                                                        : "";
}

void addRows(const Itinerary &trip, CsvWriter &csv)
{
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const Leg &leg = trip.legs[index];
        const Purchase purchase = trip.purchaseOf(index);
        csv.text(leg.from.label).text(leg.to.label).plain(leg.depart.toIso()).plain(leg.arrive.toIso());
        // Estimated extras have their own columns, so that the row still reads as a fare.
        csv.plain(purchase.isPriceUnknown ? "" : CsvWriter::decimal(purchase.sellersPrice()))
            .plain(purchase.price.currency().code())
            .number(leg.changes);
        csv.text(leg.airline)
            .text(leg.flight)
            .text(purchase.url)
            .minutes(leg.duration)
            .text(purchase.provenance ? purchase.provenance->source : "");
        addStay(trip, index, csv);
        csv.text(trip.fareKind == FareKind::Sample && !purchase.isBooked() ? sampleNotice : "")
            .number(trip.partyOn(index).seats());
        csv.text(viaText(leg.segments)).text(segmentsOf(leg)).plain(leg.changesAirport() ? "true" : "");
        csv.plain(leg.isEstimate() || purchase.isEstimate() ? "true" : "")
            .text(PlaceText::end(leg.from).toStdString())
            .text(PlaceText::end(leg.to).toStdString());
        addTransfers(leg, trip.price.currency(), csv);
        csv.plain(purchase.isBooked() ? "true" : "")
            .text(purchase.reference)
            .number(trip.partyOn(index).children)
            .number(trip.partyOn(index).infants);
        csv.plain(cabinNames[static_cast<std::size_t>(trip.partyOn(index).cabin)]);
        csv.plain(bedNightBefore(trip, index));
        addTickets(trip, index, csv);
        addWayBack(trip, index, csv);
        csv.plain(leg.isSelfTransfer || leg.connection() ? "true" : "");
        addDoors(leg, csv);
        for (const std::optional<Money> &extra : {purchase.bagFee, purchase.airportChange})
            csv.plain(extra ? CsvWriter::decimal(*extra) : "");
        addBed(trip, index, csv);
        csv.text(trip.home);
        csv.endRow();
    }
}

} // namespace

QByteArray toCsv(const Itinerary &trip)
{
    CsvWriter csv{"from,to,depart,arrive,price,currency,stops,airline,flight,url,minutes,source,stay,nights,"
                  "stayCost,note,priceFor,via,segments,airportChange,estimate,fromName,toName,transferPrice,"
                  "transferMinutes,transfers,booked,reference,children,infants,cabin,bedFrom,"
                  "ticket,saving,parts,risk,returnFrom,returnTo,returnDepart,returnArrive,returnMinutes,"
                  "returnStops,returnAirline,returnFlight,returnVia,selfTransfer,"
                  "mode,leave,reach,timesEstimate,transferAirportMinutes,transferModes,bagFee,"
                  "airportChangePrice,checkIn,checkOut,stayEstimate,group\n"};
    for (const Itinerary *group : trip.withCompanions())
        addRows(*group, csv);
    return QByteArray::fromStdString(csv.content);
}

} // namespace wayfare
