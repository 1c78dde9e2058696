#include "ChatText.h"

#include "Formatting.h"
#include "GroupTrips.h"
#include "ItineraryText.h"
#include "WayText.h"

namespace wayfare {
namespace {

QStringList chatLines(const Itinerary &trip, std::size_t index)
{
    const Leg &leg = trip.legs[index];
    const QString means = leg.isFlight() ? displayText(leg.flight) : WayText::mode(leg);
    return {Format::shortDate(leg.depart.date()), ItineraryText::places(leg), ItineraryText::timetable(leg),
            joined({means, ItineraryText::price(trip, index),
                    trip.purchaseOf(index).isBooked() ? QCoreApplication::translate("BookingText", "✓ Booked")
                                                      : QString()})};
}

} // namespace

QString chatText(const Itinerary &trip)
{
    QList<QStringList> paragraphs;
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        paragraphs.append(chatLines(trip, index));
        if (index == trip.stays.size())
            break;
        const Stay &stay = trip.stays[index];
        paragraphs.append(QStringList{ItineraryText::stay(trip, index),
                                      joined({stay.booking ? displayText(stay.booking->name) : QString(),
                                              ItineraryText::price(stay)})} +
                          ItineraryText::appointments(stay));
    }
    for (const Itinerary &companion : trip.companions) {
        for (std::size_t index = 0; index < companion.legs.size(); ++index)
            paragraphs.append(QStringList(ItineraryText::group(companion)) + chatLines(companion, index));
    }
    paragraphs.append({QCoreApplication::translate("ChatText", "Total %1").arg(ItineraryText::price(trip)),
                       trip.fareKind == FareKind::Sample && !trip.isBookedWhole()
                           ? ItineraryText::sampleLabel()
                           : QString(),
                       ItineraryText::unpricedLabel(trip)});
    for (const Itinerary &group : trip.companions.empty() ? std::vector<Itinerary>() : tripsOfGroups(trip))
        paragraphs.last().append(joined({ItineraryText::group(group), ItineraryText::price(group)}));

    QStringList text;
    for (const QStringList &lines : std::as_const(paragraphs))
        text.append(joined(lines, QStringLiteral("\n")));
    return text.join(QStringLiteral("\n\n")) + u'\n';
}

} // namespace wayfare
