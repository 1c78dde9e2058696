#include "MoreOptions.h"

#include "Formatting.h"
#include "GroundOptions.h"
#include "RequestEdits.h"
#include "RequestForm.h"
#include "RuleText.h"
#include "TripLength.h"

#include <QToolButton>

namespace wayfare {
namespace {

/// The usual ones, and a file's own.
QList<int> overlandLimits(const Request &request)
{
    QList<int> kilometres{100, 200, usualOverlandKilometres, 600, 1000};
    if (request.overlandKilometres && !kilometres.contains(*request.overlandKilometres))
        kilometres.append(*request.overlandKilometres);
    return kilometres;
}

/// Each possible number, and a file's own range.
QList<StopCounts> optionalCountChoices(const Request &request)
{
    QList<StopCounts> choices;
    for (int count = 1; count <= std::ranges::count(request.stops, true, &Stop::isOptional); ++count)
        choices.append(StopCounts{count, count});
    if (request.optionalStops && !choices.contains(*request.optionalStops))
        choices.prepend(*request.optionalStops);
    return choices;
}

/// A few ranges of waits, and a file's own.
QList<Connections> connectionChoices(const Request &request)
{
    using std::chrono::hours;
    QList<Connections> choices{{}, {hours(3), hours(8)}, {hours(6), hours(24)}};
    if (request.connections && !choices.contains(*request.connections))
        choices.append(*request.connections);
    return choices;
}

} // namespace

MoreOptions::MoreOptions(Workspace &workspace, QWidget *parent)
    : FoldedSection(QStringLiteral("moreOptions"), tr("&More options"), parent)
    , m_workspace(workspace)
    , m_form(new RequestForm(workspace))
    , m_ground(new GroundOptions(workspace))
{
    addToPage(m_form);
    addToPage(m_ground);
    createForm();
    connect(heading(), &QToolButton::toggled, this,
            [this] { showRequest(m_workspace.session.plan().request); });
    connect(m_ground, &GroundOptions::fieldsChanged, this, &MoreOptions::fieldsChanged);
}

void MoreOptions::createForm()
{
    using Key = Field::Key;
    m_form->addChoice({"cabin", tr("Cabin")},
                      [](const Request &) {
                          return QStringList{tr("Economy"), tr("Premium economy"), tr("Business"),
                                             tr("First class")};
                      },
                      {[](Request &request) { return static_cast<int>(request.party.cabin); },
                       [](Request &request, int index) { request.party.cabin = static_cast<Cabin>(index); }});
    const QStringList codes = Format::currencyCodes();
    m_form->addChoice({"currency", tr("&Currency")}, [](const Request &) { return Format::currencyCodes(); },
                      {[codes](Request &request) {
                           return static_cast<int>(codes.indexOf(Format::currencyCode(request.currency)));
                       },
                       [first = Request(), latest = Request()](Request &request, int index) mutable {
                           // Stepping through the list past a currency without decimals must not round the
                           // amounts for good.
                           if (request != latest)
                               first = request;
                           request = first;
                           changeCurrency(request, Currency::all().at(index));
                           latest = request;
                       }});

    m_form->addDates({"returnBy", tr("&Back by"), Field{Key::ReturnBy}}, RequestForm::Dates::OptionalDeadline,
                     {[](Request &request) {
                          return request.returnBy
                                     ? std::optional(DateRange{*request.returnBy, *request.returnBy})
                                     : std::nullopt;
                      },
                      [](Request &request, std::optional<DateRange> dates) {
                          request.returnBy = dates ? std::optional(dates->first) : std::nullopt;
                      }});
    m_form->addNights({"totalNights", tr("Nights in all"), Field{Key::TotalNights},
                       tr("The exact length, from the first take-off to the last landing.")},
                      {[](Request &request) { return request.totalNights; }, setLength});

    addOptionalCount();

    addTicketChoices();

    const auto overlandChoices = [](const Request &request) {
        QStringList texts{tr("Only those that I add")};
        for (const int kilometres : overlandLimits(request))
            texts.append(tr("Estimated, up to %1").arg(Format::distance(1000.0 * kilometres)));
        return texts;
    };
    m_form->addChoice(
        {"overland", tr("Trains and buses"), Field{Key::Overland},
         tr("Wayfare estimates them from the distance; it has no timetables.")},
        overlandChoices,
        {[](Request &request) {
             return request.overlandKilometres
                        ? static_cast<int>(overlandLimits(request).indexOf(*request.overlandKilometres)) + 1
                        : 0;
         },
         [](Request &request, int index) {
             request.overlandKilometres =
                 index > 0 ? std::optional(overlandLimits(request).at(index - 1)) : std::nullopt;
         }});
}

void MoreOptions::addTicketChoices()
{
    m_form->addChoice(
        {"returnTickets", tr("Tickets")},
        [](const Request &) { return QStringList{tr("One-way and return"), tr("One-way only")}; },
        {[](Request &request) { return request.usesReturnTickets ? 0 : 1; },
         [](Request &request, int index) { request.usesReturnTickets = index == 0; }});
    const auto choices = [](const Request &request) {
        QStringList texts{tr("Never")};
        for (const Connections &waits : connectionChoices(request))
            texts.append(tr("Waiting %1 to %2")
                             .arg(Format::duration(waits.shortestWait), Format::duration(waits.longestWait)));
        return texts;
    };
    m_form->addChoice(
        {"connections", tr("Own connections"), Field{Field::Key::Connections},
         tr("Two flights on separate tickets, with a change between. If you miss the second, nobody has to "
            "rebook you.")},
        choices,
        {[](Request &request) {
             return request.connections
                        ? static_cast<int>(connectionChoices(request).indexOf(*request.connections)) + 1
                        : 0;
         },
         [](Request &request, int index) {
             request.connections =
                 index > 0 ? std::optional(connectionChoices(request).at(index - 1)) : std::nullopt;
         }});
}

void MoreOptions::addOptionalCount()
{
    const auto choices = [](const Request &request) {
        QStringList texts{tr("Any number")};
        for (const StopCounts counts : optionalCountChoices(request))
            texts.append(counts.min == counts.max ? QString::number(counts.min)
                                                  : tr("%1 to %2").arg(counts.min).arg(counts.max));
        return texts;
    };
    m_form->addChoice(
        {"optionalStops", tr("Optional places"), Field{Field::Key::OptionalStops},
         tr("How many to visit of the places that you have marked as optional.")},
        choices,
        {[](Request &request) {
             return request.optionalStops
                        ? static_cast<int>(optionalCountChoices(request).indexOf(*request.optionalStops)) + 1
                        : 0;
         },
         [](Request &request, int index) {
             request.optionalStops =
                 index > 0 ? std::optional(optionalCountChoices(request).at(index - 1)) : std::nullopt;
             followLength(request);
         }});
}

void MoreOptions::showRequest(const Request &resolved)
{
    m_form->showRequest(m_workspace.document.request());
    m_ground->showRequest(!heading()->isChecked(), heading());
    setSummary(summary(resolved));
}

void MoreOptions::showMistakes(const std::vector<FieldMessage> &mistakes)
{
    const auto isOnGround = [](const FieldMessage &mistake) {
        return mistake.field.link.isValid() || mistake.field.transfer.isValid();
    };
    if (m_form->showsAnyOf(mistakes) || std::ranges::any_of(mistakes, isOnGround))
        heading()->setChecked(true);
    m_form->showMistakes(mistakes);
    m_ground->showMistakes(mistakes);
}

QStringList MoreOptions::summary(const Request &resolved)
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
    if (resolved.overlandKilometres)
        rules.append(tr("Trains and buses up to %1, estimated")
                         .arg(Format::distance(1000.0 * *resolved.overlandKilometres)));
    return rules + RuleText::ticketRules(resolved) + GroundOptions::summary(resolved);
}

} // namespace wayfare
