#include "ExampleTrip.h"

#include "PlaceNames.h"
#include "RequestEdits.h"
#include "Worths.h"

namespace wayfare {

TripSpec blankTrip(Date today, Currency currency)
{
    TripSpec request{{{.start = {today + 30, today + 44},
                       .currency = currency,
                       .objective = Objective::Balanced,
                       .overland = Overland{{}, usualOverlandDuration}}}};
    const Worths usual = usualWorths(request);
    request.hourValue = usual.hour;
    request.oddHourValue = usual.oddHour;
    return request;
}

TripSpec exampleTrip(Date today, Currency currency)
{
    TripSpec request = blankTrip(today, currency);
    const auto called = [](const char *name) {
        return placeFor(meaningsOf(QString::fromLatin1(name)).front());
    };
    request.from = called("Lisbon");
    const auto visit = [&](const char *city, NightRange nights) {
        request.stops.add({{.nights = nights, .followsLength = true}, {called(city)}});
    };
    visit("Amsterdam", {2, 4});
    visit("Athens", {3, 5});
    visit("London", {3, 5});
    visit("Prague", {2, 3});
    visit("Rome", {3, 4});
    return request;
}

} // namespace wayfare
