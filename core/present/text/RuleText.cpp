#include "RuleText.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "PlaceAirports.h"
#include "PlaceText.h"
#include "WayText.h"

#include <QLocale>

namespace wayfare {

QString RuleText::party(const Party &party)
{
    QStringList people{tr("%n adult(s)", nullptr, party.adults)};
    if (party.children > 0)
        people.append(tr("%n child(ren)", nullptr, party.children));
    if (party.infants > 0)
        people.append(tr("%n infant(s)", nullptr, party.infants));
    const QString last = people.takeLast();
    const QString who =
        people.isEmpty() ? last : tr("%1 and %2").arg(people.join(QStringLiteral(", ")), last);
    //: The travellers, and their cabin.
    return party.cabin == Cabin::Economy ? who : tr("%1 in %2").arg(who, cabin(party.cabin));
}

QString RuleText::cabin(Cabin cabin)
{
    return QStringList{tr("economy"), tr("premium economy"), tr("business class"), tr("first class")}.at(
        static_cast<int>(cabin));
}

QString RuleText::weekdays(Weekdays days)
{
    QStringList names;
    for (int day = Qt::Monday; day <= Qt::Sunday; ++day) {
        if (days.test(day - Qt::Monday))
            names.append(QLocale().dayName(day, QLocale::ShortFormat));
    }
    return names.isEmpty() ? QString() : Format::oneOf(names);
}

QString RuleText::hours(Hours hours)
{
    const auto clock = [](Minutes time) { return Format::timeOfDay(Timestamp(WallClock(time))); };
    if (hours.latest == Hours().latest)
        return tr("from %1").arg(clock(hours.earliest));
    return hours.earliest == Hours().earliest ? tr("by %1").arg(clock(hours.latest))
                                              : clock(hours.earliest) + u'–' + clock(hours.latest);
}

QString RuleText::legRule(const LegRule &rule)
{
    QStringList parts;
    if (rule.weekdays)
        parts.append(weekdays(*rule.weekdays));
    if (rule.depart)
        parts.append(tr("leaving %1").arg(hours(*rule.depart)));
    if (rule.arrive)
        parts.append(tr("landing %1").arg(hours(*rule.arrive)));
    if (!rule.mayBeOvernight)
        parts.append(tr("not overnight"));
    return parts.join(QStringLiteral(", "));
}

QString RuleText::areaName(const Place &area)
{
    // A group of countries has no name in the gazetteer, so the user's own word serves.
    return area.names.size() == 1 && !recordedMeaning(area, area.names.front())
               ? displayText(area.names.front())
               : PlaceText::name(area);
}

QString RuleText::anywhere(const Place &area)
{
    return area.names.empty() ? tr("anywhere") : tr("anywhere in %1").arg(areaName(area));
}

QString RuleText::stop(const Stop &stop)
{
    if (stop.anywhere)
        return anywhere(*stop.anywhere);
    QStringList labels;
    for (const Place &place : stop.options)
        labels.append(PlaceText::name(place));
    return labels.join(Format::tr(" or "));
}

QString RuleText::title(const Appointment &appointment)
{
    return appointment.title.empty() ? tr("Appointment") : displayText(appointment.title);
}

QString RuleText::appointment(const Appointment &appointment)
{
    const QString day = appointment.date ? Format::shortDate(*appointment.date)
                                         : weekdays(appointment.weekdays.value_or(Weekdays()));
    const QString time = appointment.isAllDay()
                             ? tr("all day")
                             : hours({appointment.from.sinceMidnight, appointment.to.sinceMidnight});
    return QStringLiteral("⚑ ") + joined({title(appointment), day, time}, QStringLiteral(", "));
}

QString RuleText::fixedLeg(const Leg &leg)
{
    return (Format::shortDate(leg.depart.date()) + u' ' + WayText::departureTime(leg)).trimmed() +
           QStringLiteral(", ") + ItineraryText::places(leg);
}

RuleText::SwitchWords RuleText::wordsFor(const FlightSwitch &rule)
{
    const std::array<SwitchWords, flightSwitches.size()> words{{
        {tr("No new check-in"),
         tr("Leaves out flights that change airports on the way, or need you to check in again."),
         tr("No change of airport or new check-in on the way"),
         tr("allow a change of airport or a new check-in"),
         tr("Allow a change of airport or a new check-in")},
    }};
    return words.at(&rule - flightSwitches.data());
}

QStringList RuleText::ticketRules(const ResolvedTrip &request)
{
    QStringList lines;
    if (!request.usesReturnTickets)
        lines.append(tr("One-way tickets only"));
    if (const std::optional<Connections> &waits = request.connections)
        lines.append(tr("Connections on separate tickets, waiting %1 to %2")
                         .arg(Format::duration(waits->shortestWait), Format::duration(waits->longestWait)));
    return lines;
}

QString RuleText::lodging(Lodging level)
{
    return QStringList{tr("hostels"), tr("budget hotels"), tr("mid-range hotels"), tr("upscale hotels")}.at(
        static_cast<int>(level));
}

QStringList RuleText::doorRules(const TripRules &rules)
{
    QStringList lines;
    if (!rules.isDoorToDoor)
        lines.append(tr("Tickets alone, without the ways to airports"));
    for (const auto &[time, text] :
         {std::pair(rules.ownAirportTimes.before, tr("%1 at the airport before a flight")),
          {rules.ownAirportTimes.after, tr("%1 at the airport after landing")}}) {
        if (time)
            lines.append(text.arg(Format::duration(*time)));
    }
    return lines;
}

QStringList RuleText::priceRules(const TripRules &rules)
{
    QStringList lines;
    if (rules.lodging)
        lines.append(tr("Beds in %1, estimated").arg(lodging(*rules.lodging)));
    const bool isBalanced = rules.objective == Objective::Balanced;
    for (const auto &[amount, text] :
         {std::pair(rules.nightlyCost, tr("%1 a night")),
          {rules.budget, tr("Budget of %1")},
          {isBalanced ? rules.oddHourValue : std::nullopt, tr("%1 to avoid an odd hour")},
          {isBalanced ? rules.flightValue : std::nullopt, tr("%1 to avoid a flight")}}) {
        if (amount && amount->minorUnits() > 0)
            lines.append(text.arg(Format::money(*amount)));
    }
    return lines;
}

QStringList RuleText::flightRules(const ResolvedTrip &request)
{
    QStringList lines;
    for (const auto &[rule, text] : {std::pair(&request.everyLeg, tr("Every leg: %1")),
                                     {&request.firstLeg, tr("First leg: %1")},
                                     {&request.lastLeg, tr("Last leg: %1")}}) {
        if (*rule != LegRule())
            lines.append(text.arg(legRule(*rule)));
    }
    for (const auto &[sets, text] : {std::pair(&request.onlyAirlines, tr("Only with %1")),
                                     {&request.avoidedAirlines, tr("Not with %1")}}) {
        QStringList airlines;
        for (const AirlineSet &set : *sets)
            airlines.append(displayText(set.asked));
        if (!airlines.isEmpty())
            lines.append(text.arg(Format::oneOf(airlines)));
    }
    QStringList areas;
    for (const AvoidedArea &area : request.avoidedChanges)
        areas.append(areaName(area));
    if (!areas.isEmpty())
        lines.append(tr("No change of planes in %1").arg(Format::oneOf(areas)));
    for (const FlightSwitch &rule : flightSwitches) {
        if (!(request.*rule.allows))
            lines.append(wordsFor(rule).whenOff);
    }
    return lines;
}

} // namespace wayfare
