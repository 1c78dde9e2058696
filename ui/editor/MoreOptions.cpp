#include "MoreOptions.h"

#include "Formatting.h"
#include "GroundOptions.h"
#include "RequestEdits.h"
#include "RequestForm.h"
#include "RuleText.h"
#include "TripLength.h"
#include "widgets/Labels.h"

#include <QToolButton>

#include <set>

namespace wayfare {
namespace {

/// The usual ones, and a file's own.
QList<Overland> overlandLimits(const TripSpec &request)
{
    using std::chrono::hours;
    QList<Overland> limits;
    for (const Minutes duration :
         std::array<Minutes, 5>{hours(3), hours(5), hours(8), usualOverlandDuration, wholeDay})
        limits.append({{}, duration});
    if (request.overland && !limits.contains(*request.overland))
        limits.append(*request.overland);
    return limits;
}

QString describeLimits(const Overland &limits)
{
    return joined({limits.duration ? Format::duration(*limits.duration) : QString(),
                   limits.kilometres ? Format::distance(1000.0 * *limits.kilometres) : QString()});
}

/// Each possible number, and a file's own range.
QList<StopCounts> optionalCountChoices(const TripSpec &request)
{
    QList<StopCounts> choices;
    for (int count = 1; count <= std::ranges::count(request.stops, true, &StopSpec::isOptional); ++count)
        choices.append(StopCounts{count, count});
    if (request.optionalStops && !choices.contains(*request.optionalStops))
        choices.prepend(*request.optionalStops);
    return choices;
}

/// A few ranges of waits, and a file's own.
QList<Connections> connectionChoices(const TripSpec &request)
{
    using std::chrono::hours;
    QList<Connections> choices{{}, {hours(3), hours(8)}, {hours(6), hours(24)}};
    if (request.connections && !choices.contains(*request.connections))
        choices.append(*request.connections);
    return choices;
}

/// The usual ones, and a file's own.
QList<Minutes> airportTimeChoices(const TripSpec &request)
{
    std::set<Minutes> times;
    for (const int minutes : {0, 15, 30, 45, 60, 90, 120, 150, 180})
        times.emplace(minutes);
    for (const std::optional<Minutes> own : {request.ownAirportTimes.before, request.ownAirportTimes.after})
        times.insert(own.value_or(Minutes(0)));
    return {times.begin(), times.end()};
}

} // namespace

MoreOptions::MoreOptions(Workspace &workspace, QWidget *parent)
    : FoldedSection(QStringLiteral("moreOptions"), tr("&More options"), parent)
    , m_workspace(workspace)
    , m_form(new RequestForm(workspace))
    , m_ground(new GroundOptions(workspace))
    , m_rate(new Note(&Colours::muted))
{
    addToPage(m_form);
    addToPage(m_ground);
    createForm();
    connect(heading(), &QToolButton::toggled, this, [this] { showRequest(m_workspace.state().resolved()); });
    connect(m_ground, &GroundOptions::fieldsChanged, this, &MoreOptions::fieldsChanged);
}

void MoreOptions::addCurrency()
{
    const QStringList codes = Format::currencyCodes();
    m_form->addChoice(
        {"currency", tr("&Currency")}, [](const TripSpec &) { return Format::currencyCodes(); },
        {[codes](TripSpec &request) {
             return static_cast<int>(codes.indexOf(Format::currencyCode(request.currency)));
         },
         [this](TripSpec &request, int index) { convert(request, Currency::all().at(index)); }});
    m_rate->setObjectName("exchangeRate");
    m_rate->setEmphasis(0.85, QFont::Normal);
    m_form->addWidget(m_rate);
}

void MoreOptions::convert(TripSpec &request, Currency currency)
{
    // Each step through the list starts from the amounts as typed, so that rounding does not add up.
    if (request != m_converted)
        m_typed = request;
    const Exchange exchange = Exchange::between(m_typed.currency, currency, m_workspace.rates());
    request = m_typed;
    if (!changeCurrency(request, exchange))
        m_rate->say(tr("Your amounts are too large to be given in %1.").arg(Format::currencyCode(currency)));
    else
        m_rate->say(hasAmounts(request) && currency != m_typed.currency ? describe(exchange) : QString());
    m_converted = request;
}

QString MoreOptions::describe(const Exchange &exchange)
{
    // The figure is easier to read where it is above one.
    const bool isReversed = exchange.rate.factor < 1;
    const QString rate = QStringLiteral("1\u00A0%1 = %L2\u00A0%3")
                             .arg(Format::currencyCode(isReversed ? exchange.to : exchange.from))
                             .arg(isReversed ? 1 / exchange.rate.factor : exchange.rate.factor, 0, 'f', 4)
                             .arg(Format::currencyCode(isReversed ? exchange.from : exchange.to));
    return (exchange.isEstimate
                ? tr("Your amounts were converted at about %1, the rate of %2 that came with Wayfare.")
                : tr("Your amounts were converted at %1, the rate of %2."))
               .arg(rate, Format::longDate(exchange.rate.date)) +
           u' ' + tr("What you have paid stays in its own currency.");
}

void MoreOptions::createForm()
{
    m_form->addChoice(
        {"cabin", tr("Cabin")},
        [](const TripSpec &) {
            return QStringList{tr("Economy"), tr("Premium economy"), tr("Business"), tr("First class")};
        },
        {[](TripSpec &request) { return static_cast<int>(request.party.cabin); },
         [](TripSpec &request, int index) { request.party.cabin = static_cast<Cabin>(index); }});
    addCurrency();
    m_form->addDates({"returnBy", tr("&Back by"), Field{&key::returnBy}},
                     RequestForm::Dates::OptionalDeadline,
                     {[](TripSpec &request) {
                          return request.returnBy
                                     ? std::optional(DateRange{*request.returnBy, *request.returnBy})
                                     : std::nullopt;
                      },
                      [](TripSpec &request, std::optional<DateRange> dates) {
                          request.returnBy = dates ? std::optional(dates->first) : std::nullopt;
                      }});
    m_form->addNights({"totalNights", tr("Nights in all"), Field{&key::totalNights},
                       tr("The exact length, from leaving home to getting back.")},
                      {[](TripSpec &request) { return request.totalNights; }, setLength});
    addChoices();
    addGroundRules();
}

void MoreOptions::addChoices()
{
    m_form->addOptionalChoice(
        {"optionalStops", tr("Optional places"), Field{&key::optionalStops},
         tr("How many to visit of the places that you have marked as optional.")},
        &TripRules::optionalStops, tr("Any number"), optionalCountChoices,
        [](StopCounts counts) {
            return counts.min == counts.max ? QString::number(counts.min)
                                            : tr("%1 to %2").arg(counts.min).arg(counts.max);
        },
        followLength);
    m_form->addChoice(
        {"returnTickets", tr("Tickets")},
        [](const TripSpec &) { return QStringList{tr("One-way and return"), tr("One-way only")}; },
        {[](TripSpec &request) { return request.usesReturnTickets ? 0 : 1; },
         [](TripSpec &request, int index) { request.usesReturnTickets = index == 0; }});
    m_form->addOptionalChoice(
        {"connections", tr("Own connections"), Field{&key::connections},
         tr("Two flights on separate tickets, with a change between. If you miss the second, nobody has to "
            "rebook you.")},
        &TripRules::connections, tr("Never"), connectionChoices, [](const Connections &waits) {
            return tr("Waiting %1 to %2")
                .arg(Format::duration(waits.shortestWait), Format::duration(waits.longestWait));
        });
}

void MoreOptions::addGroundRules()
{
    m_form->addHeading(tr("On the ground"));
    m_form->addFlag({"doorToDoor", tr("Count from door to door"), Field{&key::doorToDoor},
                     tr("With the way to each airport, the time there and bag fees. Untick it to compare "
                        "tickets alone.")},
                    [](TripSpec &request) -> auto & { return request.isDoorToDoor; });
    m_form->addOptionalChoice(
        {"airportBefore", tr("Before take-off")},
        [](TripSpec &request) -> auto & { return request.ownAirportTimes.before; }, tr("As usual"),
        airportTimeChoices, [](Minutes time) { return Format::duration(time); });
    m_form->addOptionalChoice(
        {"airportAfter", tr("After landing"), Field{&key::airportMinutes}, tr("Your time at the airport.")},
        [](TripSpec &request) -> auto & { return request.ownAirportTimes.after; }, tr("As usual"),
        airportTimeChoices, [](Minutes time) { return Format::duration(time); });
    m_form->addOptionalChoice(
        {"overland", tr("Overland"), Field{&key::overland},
         tr("Trains, coaches and ferries, at estimated prices and times. A night service may take half as "
            "long again.")},
        &TripRules::overland, tr("Only my own"), overlandLimits,
        [](const Overland &limits) { return tr("Up to %1").arg(describeLimits(limits)); });
    m_form->addMistakesOf({&key::overlandMinutes});
}

void MoreOptions::showRequest(const ResolvedTrip &resolved)
{
    if (m_workspace.state().request() != m_converted)
        m_rate->say({});
    m_form->showRequest(m_workspace.state().request());
    m_ground->showRequest(!heading()->isChecked(), heading());
    setSummary(summary(resolved));
}

void MoreOptions::showMistakes(const Diagnostics &mistakes)
{
    const auto isOnGround = [](const Diagnostic &mistake) {
        return mistake.field.link.isValid() || mistake.field.transfer.isValid();
    };
    if (m_form->showsAnyOf(mistakes) || std::ranges::any_of(mistakes, isOnGround))
        heading()->setChecked(true);
    m_form->showMistakes(mistakes);
    m_ground->showMistakes(mistakes);
}

QStringList MoreOptions::summary(const ResolvedTrip &resolved)
{
    QStringList rules;
    if (resolved.party.cabin != Cabin::Economy)
        rules.append(tr("In %1").arg(RuleText::cabin(resolved.party.cabin)));
    if (const StopCounts counts = resolved.optionalCounts(); resolved.optionalStops)
        rules.append(tr("Optional places to visit: %1")
                         .arg(counts.min >= counts.max ? QString::number(counts.min)
                                                       : tr("%1 to %2").arg(counts.min).arg(counts.max)));
    if (resolved.returnBy)
        rules.append(tr("Back by %1").arg(Format::longDate(*resolved.returnBy)));
    if (resolved.overland)
        rules.append(tr("Trains, coaches and ferries up to %1").arg(describeLimits(*resolved.overland)));
    return rules + RuleText::doorRules(resolved) + RuleText::ticketRules(resolved) +
           GroundOptions::summary(resolved);
}

} // namespace wayfare
