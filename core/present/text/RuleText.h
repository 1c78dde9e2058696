#pragma once

#include "ResolvedTrip.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for what a request asks for. All of it is plain text.
class RuleText
{
    Q_DECLARE_TR_FUNCTIONS(RuleText)

public:
    /// `2 adults, 1 child and 1 infant in business class`
    static QString party(const Party &party);
    static QString cabin(Cabin cabin);
    /// `Fri or Sat`
    static QString weekdays(Weekdays days);
    /// `Fri, leaving from 17:00, not overnight`
    static QString legRule(const LegRule &rule);
    /// For a resolved area, or the world: `anywhere in Italy`
    static QString anywhere(const Place &area);
    /// `Prague or Vienna`, or `anywhere in Italy`
    static QString stop(const Stop &stop);
    static QString title(const Appointment &appointment);
    /// `⚑ Wedding, Sat 26 Jun, 14:00–23:00`
    static QString appointment(const Appointment &appointment);
    /// `Fri 4 Jun 17:40, Manchester → Barcelona`
    static QString fixedLeg(const Leg &leg);
    /// A line for each of a resolved request's rules on days, hours, airlines and places of change.
    static QStringList flightRules(const ResolvedTrip &request);
    struct SwitchWords
    {
        /// For turning it off.
        QString label;
        QString help;
        QString whenOff;
        /// For turning it on: as a remedy's clause, and as a command.
        QString clause;
        QString command;
    };
    /// For an element of `flightSwitches`.
    static SwitchWords wordsFor(const FlightSwitch &rule);
    /// Where they differ from the usual.
    static QStringList ticketRules(const ResolvedTrip &request);
    /// The same for the ways to airports and the time there.
    static QStringList doorRules(const TripRules &rules);
    /// The same for beds, the budget, and what the balanced trip would rather avoid.
    static QStringList priceRules(const TripRules &rules);
    /// `mid-range hotels`
    static QString lodging(Lodging level);

private:
    static QString hours(Hours hours);
    static QString areaName(const Place &area);
};

} // namespace wayfare
