#include "ChangeText.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "RuleText.h"
#include "Wording.h"

namespace wayfare {

QString ChangeText::clause(const Change &change)
{
    return filled(wordsFor(change).clause, subjects(change));
}

QString ChangeText::command(const Change &change)
{
    return filled(wordsFor(change).command, subjects(change));
}

QString ChangeText::command(const Tip &tip)
{
    if (tip.aim == Tip::Aim::Quickest)
        return tip.request.objective == Objective::Fastest ? tr("Take the quickest trip")
                                                           : tr("Keep the legs of a quicker trip");
    QStringList commands;
    for (const Change &change : tip.changes)
        commands.append(command(change, tip.trip));
    return commands.join(QStringLiteral(" + "));
}

QString ChangeText::command(const Change &change, const Itinerary &trip)
{
    QStringList texts = subjects(change);
    using enum Change::Kind;
    switch (change.kind) {
    case ComeBackBy:
        return tr("Come back on %1").arg(Format::shortDate(trip.datesOfAll().last));
    case TravelFor:
        return tr("Travel for %1 in all").arg(Format::nights(trip.nights()));
    case VisitAgain:
        return tr("Visit %1 again at the end, for a return ticket")
            .arg(ItineraryText::stayName(trip, trip.stays.size() - 1));
    case LeaveOn:
        texts = {Format::shortDate(trip.dates().first)};
        break;
    case StayFor:
        for (std::size_t stay = 0; stay < trip.stays.size(); ++stay) {
            if (trip.stays[stay].stop == change.field.stop)
                texts.back() = ItineraryText::stayName(trip, stay);
        }
        break;
    default:
        break;
    }
    return filled(wordsFor(change).command, texts);
}

QStringList ChangeText::subjects(const Change &change)
{
    for (const auto &[rule, leg] : {std::pair(&key::firstLeg, tr("the first leg")),
                                    {&key::lastLeg, tr("the last leg")},
                                    {&key::everyLeg, tr("every leg")}}) {
        if (change.field.key == rule)
            return {leg};
    }
    if (change.kind == Change::Kind::LodgeIn)
        return {RuleText::lodging(static_cast<Lodging>(countIn(change.values)))};
    return worded(change.values);
}

ChangeText::Words ChangeText::wordsFor(const Change &change)
{
    for (const FlightSwitch &rule : flightSwitches) {
        if (change.field.key == &rule.key)
            return {RuleText::wordsFor(rule).clause, RuleText::wordsFor(rule).command};
    }
    using enum Change::Kind;
    const int count = countIn(change.values);
    const std::initializer_list<Wording<Change::Kind, Words>> rows{
        {Waive, {tr("allow return tickets"), tr("Allow return tickets")}, &key::returnTickets},
        {Waive, {tr("take the cheapest trip"), tr("Take the cheapest trip")}, &key::objective},
        {Waive,
         {tr("plan from door to door, which uses the airports of other towns too (\"doorToDoor\")"),
          tr("Plan from door to door")},
         &key::doorToDoor},
        {Waive, {tr("allow more changes"), tr("Allow more changes")}, &key::maxChanges},
        {Waive, {tr("allow longer legs"), tr("Allow longer legs")}, &key::maxLegMinutes},
        {Waive, {tr("allow any order"), tr("Allow any order")}, &key::keepOrder},
        {Waive, {tr("allow any airline"), tr("Allow any airline")}, &key::avoidAirlines},
        {Waive, {tr("allow other airlines too"), tr("Allow other airlines too")}, &key::onlyAirlines},
        {Waive,
         {tr("give up the appointments in %1"), tr("Give up the appointments in %1")},
         &key::appointments},
        {Waive, {tr("give up the booked bed in %1"), tr("Give up the booked bed in %1")}, &key::booking},
        {AllowExcluded,
         {tr("allow the flights that you ruled out"), tr("Allow the flights that you ruled out")}},
        {SplitHomes,
         {tr("let each group leave from its own home"), tr("Let each group leave from its own home")}},
        {LeaveOutCompanion, {tr("travel without the group from %1"), tr("Travel without the group from %1")}},
        {Waive,
         {tr("allow changing planes anywhere"), tr("Allow changing planes anywhere")},
         &key::avoidChangesIn},
        {Waive, {tr("allow fewer hours in %1"), tr("Allow fewer hours in %1")}, &key::minHours},
        {Waive, {tr("visit %1 at any point"), tr("Visit %1 at any point")}, &key::position},
        {Waive, {tr("let %1 be at any time"), tr("Let %1 be at any time")}},
        {AllowOverland,
         {tr("allow longer ways by train, coach or ferry (\"overland\")"),
          tr("Allow longer ways by train, coach or ferry")},
         &key::overlandMinutes},
        {AllowOverland,
         {tr("allow trains, coaches and ferries (\"overland\")"), tr("Allow trains, coaches and ferries")}},
        {AllowConnections,
         {tr("allow connections on separate tickets, at your own risk (\"connections\")"),
          tr("Allow connections on separate tickets")}},
        {AllowUsualWaits,
         {tr("allow the usual waits at a connection"), tr("Allow the usual waits at a connection")}},
        {AnyWeekday, {tr("let %1 leave on any day of the week"), tr("Let %1 leave on any day of the week")}},
        {AnyHour, {tr("let %1 leave and land at any hour"), tr("Let %1 leave and land at any hour")}},
        {AllowOvernight, {tr("let %1 be overnight"), tr("Let %1 be overnight")}},
        {MakeLinkOptional,
         {tr("do not insist on the link from %1 to %2"), tr("Do not insist on the link from %1 to %2")}},
        {RestoreEstimate,
         {tr("allow a train, coach or ferry between %1 and %2"),
          tr("Allow a train, coach or ferry between %1 and %2")}},
        {Release, {tr("release %1"), tr("Release %1")}},
        {GiveUpBooking, {tr("give up the booking of %1"), tr("Give up the booking of %1")}},
        {ComeBackBy, {tr("come back as late as %1"), tr("Come back by %1")}},
        {VisitOptional,
         {tr("visit %n of the optional stops", nullptr, count),
          tr("Visit %n of the optional stops", nullptr, count)}},
        {LengthenStays, {tr("allow %1 more at each stop"), tr("Allow %1 more at each stop")}},
        {ShortenStays, {tr("stay up to %1 less at each stop"), tr("Stay up to %1 less at each stop")}},
        {LodgeIn, {tr("sleep in %1"), tr("Sleep in %1")}},
        {LeaveOn, {tr("leave on %1"), tr("Leave on %1")}},
        {TravelFor, {tr("allow a trip of %1"), tr("Allow a trip of %1")}},
        {StayFor, {tr("stay %1 in %2"), tr("Stay %1 in %2")}},
        {GoAnywhere, {tr("go anywhere in the world, not just %1"), tr("Go anywhere in the world")}},
        {FreeDates, {tr("free the dates in %1"), tr("Free the dates in %1")}},
        {LeaveOut, {tr("leave out %1"), tr("Leave out %1")}},
        {VisitAgain, {tr("visit %1 again at the end"), tr("Visit %1 again at the end")}},
    };
    return wordsIn(rows, change);
}

} // namespace wayfare
