#include "DiagnosticText.h"

#include "PlaceText.h"
#include "Strings.h"
#include "Wording.h"

namespace wayfare {

QString DiagnosticText::describe(const Diagnostic &diagnostic)
{
    using enum Diagnostic::Kind;
    QStringList texts = worded(diagnostic.values);
    if (diagnostic.kind == Verbatim || diagnostic.kind == DoubtfulPlace)
        return texts.at(0);
    if (diagnostic.kind == UnknownPlace)
        return PlaceText::unknown(texts.at(0));
    if (diagnostic.kind == OldZones)
        return PlaceText::outdatedZones(texts);
    if (diagnostic.kind == UnknownAirline)
        texts = {excerpt(texts.at(0))};
    if (diagnostic.kind == NothingAroundFixedLegs)
        texts = {texts.join(QStringLiteral("; "))};
    // Just one of the tables has the kind.
    return filled(mistake(diagnostic) + warning(diagnostic) + obstacle(diagnostic) + missingPrice(diagnostic),
                  texts);
}

QStringList DiagnosticText::describeEach(const Diagnostics &diagnostics)
{
    QStringList texts;
    for (const Diagnostic &diagnostic : diagnostics) {
        if (const QString text = describe(diagnostic);
            diagnostic.kind == Diagnostic::Kind::Verbatim || !texts.contains(text))
            texts.append(text);
    }
    return texts;
}

QString DiagnosticText::mistake(const Diagnostic &diagnostic)
{
    using enum Diagnostic::Kind;
    const int count = countIn(diagnostic.values);
    const bool isOfLeg = diagnostic.field.fixedLeg.isValid();
    const std::initializer_list<Wording<Diagnostic::Kind>> rows{
        {Missing, tr("Say how long it takes. This place is not on the map, so that cannot be estimated."),
         &key::transferMinutes},
        {Missing, tr("A balanced trip needs the value of an hour in transit."), &key::hourValue},
        {Missing, tr("Name an airline, or give its code."), &key::avoidAirlines},
        {Missing, tr("Name an airline, or give its code."), &key::onlyAirlines},
        {Missing, tr("Give an appointment either a date or weekdays."), &key::appointments},
        {Missing, tr("Name a city or an airport.")},
        {NoWeekday, tr("Name at least one weekday, or leave the list out.")},
        {Reversed, tr("The check-out must be after the check-in."), &key::booking},
        {Reversed, tr("The least number of nights is above the most."), &key::nights},
        {Reversed, tr("The least number of nights is above the most."), &key::totalNights},
        {Reversed, tr("The shortest wait is above the longest."), &key::connections},
        {Reversed, tr("The least number of stops is above the most."), &key::optionalStops},
        {Reversed, tr("The first date is after the last."), &key::beThere},
        {Reversed, tr("The earliest date is after the latest.")},
        {OutOfRange, tr("The time at an airport must be from %1 to %2 minutes."), &key::airportMinutes},
        {OutOfRange, tr("A way overland can be limited to between %1 and %2 km."), &key::overland},
        {OutOfRange, tr("A way overland can be limited to between %1 and %2 minutes."),
         &key::overlandMinutes},
        {OutOfRange, tr("Up to %2 groups can join from other homes."), &key::companions},
        {OutOfRange, tr("A budget cannot be negative."), &key::budget},
        {OutOfRange, diagnostic.values.size() == 1 ? tr("This must be at least %1.")
                                                   : tr("This must be at least %1 and at most %2.")},
        {OtherCurrency,
         isOfLeg ? tr("The price of %1 is too large to be given in %2.")
                 : tr("This price is too large to be given in %1."),
         &key::price},
        {OtherCurrency, tr("This amount is not in the trip's currency.")},
        {GoesNowhere, tr("The trip ends where it starts. Add a city, or end somewhere else.")},
        {NowhereToMeet, tr("Add a place for everyone to meet in.")},
        {HomesApart, tr("%1 and %2 are too far apart to be one city. If people set out from both, let each "
                        "group leave from its own home (\"companions\").")},
        {PositionTaken, tr("%1 already has this position.")},
        {PositionAgainstOrder, tr("The order is kept as listed, and %1 is not listed in this position.")},
        {TooManyStops, tr("A trip can have up to %1 stops; this one has %2.")},
        {OffTrip, tr("The trip must use this link, but does not go to this place.")},
        {LegOffTrip, tr("The trip must include %1, but never leaves from %2."), &key::from},
        {LegOffTrip, tr("The trip must include %1, but does not go to %2.")},
        {NotAnAirport, tr("Name an airport, or a city that has one.")},
        {MoreInfantsThanAdults,
         tr("Each infant travels on the lap of an adult, so there cannot be more infants than adults.")},
        {MoreThanAreOptional, tr("The trip has only %n optional stop(s).", nullptr, count)},
        {NeedsSelfTransfer, tr("A connection on separate tickets needs a new check-in, which the trip rules "
                               "out. Allow that, or turn connections off.")},
        {ImpossibleTimes, tr("%1 lands before it leaves, or weeks later. Check its dates and times.")},
        {FixedAndExcluded, tr("%1 is both kept and ruled out.")},
        {Repeated, tr("%1 is listed twice.")},
        {OtherParty, tr("The price of %1 is for %n traveller(s). Release it, or change the travellers back.",
                        nullptr, count)},
        {SampleLeg, tr("%1 is a sample flight, and does not exist. Release it to plan on real prices.")},
        {DatesPassed, tr("These dates have passed, so there are no live prices for them.")},
        {TooManyDays, diagnostic.values.size() == 1
                          ? tr("The start dates and the longest stays cover more than %1 days. Narrow them, "
                               "or set a date to be back by.")
                          : tr("The start dates and the longest stays cover %1 days, and the limit is %2. "
                               "Narrow them, or set a date to be back by.")},
        {AmountsTooLarge, tr("The amounts are too large to compare exactly. Remove the fares or costs that "
                             "are far above the rest.")},
        {TooManySites, tr("The trip has too many places or flights to choose from. Shorten its lists of "
                          "alternatives, or narrow where it may go.")},
        {TooLargeForMemory, tr("The trip has more flights to choose from than fit in the memory allowed. "
                               "Narrow its start dates, or name towns in place of countries.")},
        {TooLargeForSamples,
         tr("The trip is too large for sample prices. Use fewer cities or days, or a fare table.")},
        {TooLargeForLivePrices,
         tr("The trip is too large for live prices. Use fewer cities or days, or a fare table.")},
    };
    return wordsIn(rows, diagnostic);
}

QString DiagnosticText::warning(const Diagnostic &diagnostic)
{
    using enum Diagnostic::Kind;
    const std::initializer_list<Wording<Diagnostic::Kind>> rows{
        {UnknownAirline,
         tr("No airline is known as \"%1\". Only fares that name it just so count as its own.")},
        {PastStart, tr("The trip may start %1, which is in the past.")},
        {PastLiveStart,
         tr("The trip may start %1, which is in the past. There are no live prices for then.")},
        {NightsInTransit, tr("The stays allow at most %1, but the whole trip must take %2, so the rest can "
                             "only be spent in transit. Allow longer stays: %3 more at each stop would do.")},
        {InfantNotPriced,
         tr("The infant's fare is not included in sample prices, fare tables, links or transfers.")},
        {CabinIgnored, tr("Fare tables are used as they are; %1 applies only to live and sample prices.")},
        {LandingUnknown, tr("It is not known when %1 lands, so it is taken to land on the day it leaves.")},
        {CountedAsFree, tr("%1 is counted as free, but the leg that pays for its ticket is not fixed.")},
        {OtherTerms, tr("The price of %1 is for another class, other bags or another number of infants than "
                        "the trip now has.")},
        {SameCity, tr("%1 and %2 are the same city.")},
        {UnusedLink, tr("The link from %1 to %2 is not used: %3 is not on this trip.")},
        {UnusedTransfer, tr("The way between %1 and %2 is not used: %1 is not on this trip.")},
        {OtherCabins, tr("Flights in another class than %2 are not used (%1 of them).")},
        {UnknownChanges, tr("Fares that do not state their changes are not used (%1 of them), because the "
                            "trip limits changes.")},
        {UnknownDurationsUnused, tr("Fares of unknown duration are not used (%1 of them), because the trip "
                                    "limits the length of a leg.")},
        {UnknownDurationsLast,
         tr("Fares of unknown duration (%1 of them) are used only where no other trip exists.")},
        {UntimedForHours,
         tr("Fares without times (%1 of them) are not used for a leg whose hours are limited.")},
        {UntimedForDayTrip,
         tr("Fares without times (%1 of them) make a day trip only with a link on its other side.")},
        {UntimedForOvernight,
         tr("Fares that do not say when they land (%1 of them) are taken not to be overnight.")},
        {UnnamedAirlines, tr("Fares that name no airline are not used (%1 of them), because the trip has a "
                             "rule on airlines.")},
        {UnnamedChanges, tr("Fares that do not say where they change planes are not used (%1 of them), "
                            "because the trip avoids changing in some places.")},
        {BaselineNotUsed,
         tr("The baselines only order a set of places, so the exact search is used where that set is open.")},
    };
    return wordsIn(rows, diagnostic);
}

QString DiagnosticText::obstacle(const Diagnostic &diagnostic)
{
    using enum Diagnostic::Kind;
    const int count = countIn(diagnostic.values);
    const std::initializer_list<Wording<Diagnostic::Kind>> rows{
        {NoDestination,
         tr("The trip should go %1, but the fares reach no such city beside its other places.")},
        {PlaceBesideItself, tr("The trip would have to go from %1 straight to %1. A place can be visited "
                               "again only with another in between.")},
        {ReturnTooEarly, tr("Leaving on %1 and staying at least %2, the trip cannot end by %3.")},
        {StaysTooLong, tr("The stays need at least %1, but the whole trip may take only %2.")},
        {StaysTooShort, tr("The stays allow at most %1, but the whole trip must take %2.")},
        {WeekdaysClash, tr("Every leg must leave on %1, which the first or the last may not.")},
        {NoSuchWeekday, tr("The first leg must leave on %1, and there is no such day %2.")},
        {FixedLegDoesNotFit, tr("The trip must include %1, which does not fit its dates or its order.")},
        {NothingAroundFixedLegs, tr("No order, dates and flights fit around %1.")},
        {WindowTooShort, tr("A stay of %1 in %2 does not fit %3.")},
        {PresenceTooLong, tr("Being in %1 %2 takes more than the %3 allowed there.")},
        {PresenceAfterReturn, tr("The trip must stay in %1 until %2, but end by %3.")},
        {PresenceOutsideWindow, tr("The dates to be in %1 lie outside the dates allowed there.")},
        {DatesOutOfReach, tr("The trip can reach %1 only %2, which does not fit the dates set for it.")},
        {StaysClash, tr("The dates set for %1 and for %2 clash.")},
        {LinkDoesNotFit, tr("The trip must use the link from %1 to %2, which the other rules do not allow.")},
        {NoUsableFlightIn, tr("No usable flight reaches %1 %2.")},
        {NoUsableFlightOut, tr("No usable flight leaves %1 %2.")},
        {FlightsBreakLimits, tr("Those that there are break the limits on a leg, or do not join the trip's "
                                "other places in time.")},
        {FlightsDoNotJoin, tr("Those that there are do not join the trip's other places in time.")},
        {NoFlightIn, tr("No flight reaches %1 %2.")},
        {NoFlightOut, tr("No flight leaves %1 %2.")},
        {NearestFlight, tr("The nearest is on %1.")},
        {NoFlightEver, tr("Its airport, %1, is closed or has no scheduled flights."), &key::airport},
        {NoFlightEver,
         tr("It has no flights of its own, and the trip allows no trains, coaches or ferries between its "
            "places."),
         &key::overland},
        {NoFlightEver, tr("The fares hold none on any date; add some, or your own train, coach or ferry.")},
        {NoOrderFits,
         tr("The flights would fit, but not with the time that it takes to get to and from the airports."),
         &key::doorToDoor},
        {NoOrderFits,
         tr("Nights count as beds, and the flights come or go in the small hours: being in %1 from %2 to %3 "
            "would be %4."),
         &key::nights},
        {NoOrderFits,
         tr("The flights would fit, but not with the time that it takes to get from the city of arrival to "
            "that of departure."),
         &key::place},
        {NoOrderFits, tr("No trip is in %1 for the whole of its appointments."), &key::appointments},
        {CompanionCannotJoin,
         tr("The group from %1 has no way there, or no way home, on the days that the others have.")},
        {NoOrderFits, tr("No order of the places fits the flights, dates and nights.")},
        {HoursOfDayTrip, tr("The day in %1 needs %2 between getting there and leaving again.")},
        {DestinationsConsidered, tr("%n destination(s) were considered.", nullptr, count)},
        {ConnectionsMayHelp,
         tr("Two flights on separate tickets may give a trip. Allow connections, and get the prices again.")},
        {FlightsHidden, tr("The prices found give no trip. The sources show only some of their flights, so "
                           "one may still exist.")},
        {PricesMissing, tr("The prices found so far give no trip.") + QStringLiteral("\n%1")},
        {NoTripFits, tr("No trip fits.")},
        {SearchUnfinished,
         tr("The search ended before it found a trip. Allow it more time, or loosen the dates.")},
        {PlanningFailed, tr("Wayfare failed to plan this trip: %1")},
    };
    return wordsIn(rows, diagnostic);
}

QString DiagnosticText::missingPrice(const Diagnostic &diagnostic)
{
    using enum Diagnostic::Kind;
    const std::initializer_list<Wording<Diagnostic::Kind>> rows{
        {DownloadFailed, tr("Wayfare failed to get prices: %1")},
        {LegIsBooked, tr("it is booked")},
        {LegSharesTicket, tr("it is part of a ticket with another flight")},
        {LegIsEstimate, tr("it is an estimate")},
        {LegIsOwnLink, tr("it is your own link")},
        {LegIsSample, tr("it is a sample flight")},
        {LegHasNoTime, tr("its time is not known")},
        {LegHasLeft, tr("it has left")},
        {NoSourceForRoute, tr("no source that is turned on has this route")},
        {SourceFailed, tr("%1: %2")},
        {CheckCancelled, tr("the check was cancelled")},
        {NoRequestLeft, tr("no request was left for it")},
    };
    return wordsIn(rows, diagnostic);
}

} // namespace wayfare
