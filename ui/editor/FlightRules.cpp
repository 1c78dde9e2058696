#include "FlightRules.h"

#include "Airlines.h"
#include "Formatting.h"
#include "NameList.h"
#include "PlaceEdit.h"
#include "RequestForm.h"
#include "RuleText.h"

#include <QCompleter>
#include <QToolButton>

namespace wayfare {
namespace {

constexpr int mostChangesListed = 20;

} // namespace

FlightRules::FlightRules(Workspace &workspace, QWidget *parent)
    : FoldedSection(QStringLiteral("flightRules"), tr("&Days, times and airlines"), parent)
    , m_workspace(workspace)
    , m_form(new RequestForm(workspace))
{
    addToPage(m_form);
    addLegRule(QStringLiteral("first"), tr("Leaving home"), &TripRules::firstLeg, &key::firstLeg);
    addLegRule(QStringLiteral("last"), tr("Coming back"), &TripRules::lastLeg, &key::lastLeg);
    addLegRule(QStringLiteral("every"), tr("Every flight"), &TripRules::everyLeg, &key::everyLeg);
    addChanges();
    m_form->addHeading(tr("Fly only with"));
    addAirlines(QStringLiteral("onlyAirline"), tr("Airlines"), &key::onlyAirlines, &TripSpec::onlyAirlines);
    m_form->addHeading(tr("Avoid"));
    addAirlines(QStringLiteral("avoidAirline"), tr("Airlines"), &key::avoidAirlines,
                &TripSpec::avoidedAirlines);
    addAvoidedPlaces();
}

void FlightRules::addLegRule(const QString &id, const QString &title, LegRule TripRules::*rule,
                             const FieldKey *weekdays)
{
    // Someone who wants to land by 22:00 does not mean at 02:00.
    constexpr std::chrono::hours firstCivilLanding(5);
    const QString takeOff = tr("Take off");
    const QString land = tr("Land");
    m_form->addHeading(title);
    m_form->addWeekdays({id, title, Field{weekdays},
                         rule == &TripRules::lastLeg
                             ? tr("The days of taking off. Tick “Not overnight” to land on them too.")
                             : QString()},
                        [rule](TripSpec &request) -> auto & { return (request.*rule).weekdays; });
    m_form->addHours({id + QStringLiteral("Depart"), takeOff}, title + QStringLiteral(", ") + takeOff,
                     Minutes(0), [rule](TripSpec &request) -> auto & { return (request.*rule).depart; });
    m_form->addHours({id + QStringLiteral("Arrive"), land}, title + QStringLiteral(", ") + land,
                     firstCivilLanding,
                     [rule](TripSpec &request) -> auto & { return (request.*rule).arrive; });
    m_form->addFlag({id + QStringLiteral("SameDay"), tr("Not overnight")},
                    {[rule](TripSpec &request) { return !(request.*rule).mayBeOvernight; },
                     [rule](TripSpec &request, bool isSet) { (request.*rule).mayBeOvernight = !isSet; }});
}

void FlightRules::addChanges()
{
    const auto choices = [](const TripSpec &request) {
        QStringList texts{tr("Any number"), tr("None: direct only")};
        for (int count = 1; count <= std::clamp(request.maxChanges.value_or(0), 2, mostChangesListed);
             ++count)
            texts.append(tr("At most %1").arg(count));
        return texts;
    };
    m_form->addHeading(tr("Changing planes"));
    m_form->addChoice({"maxChanges", tr("Changes"), Field{&key::maxChanges}}, choices,
                      {[](TripSpec &request) {
                           return std::clamp(request.maxChanges.value_or(-1), -1, mostChangesListed) + 1;
                       },
                       [](TripSpec &request, int index) {
                           request.maxChanges = index > 0 ? std::optional(index - 1) : std::nullopt;
                       }});
    m_form->addDuration({"maxLeg", tr("Longest"), Field{&key::maxLegMinutes},
                         tr("From one place to the next, waits included.")},
                        tr("Any length"), [](TripSpec &request) -> auto & { return request.maxLegDuration; });
    for (const FlightSwitch &rule : flightSwitches) {
        const RuleText::SwitchWords words = RuleText::wordsFor(rule);
        QString name = QLatin1String(rule.key.name);
        name[0] = name[0].toUpper();
        m_form->addFlag({QStringLiteral("no") + name, words.label, {}, words.help},
                        {[&rule](TripSpec &request) { return !(request.*rule.allows); },
                         [&rule](TripSpec &request, bool isSet) { request.*rule.allows = !isSet; }});
    }
}

void FlightRules::addAirlines(const QString &id, const QString &label, const FieldKey *key,
                              std::vector<std::string> TripSpec::*airlines)
{
    auto *field = new QLineEdit;
    field->setPlaceholderText(tr("Name, code or alliance"));
    auto *alliances = new QCompleter(allianceNames(), field);
    alliances->setCaseSensitivity(Qt::CaseInsensitive);
    field->setCompleter(alliances);
    auto *list = new NameList(field);
    m_form->addRow({id, label, Field{key}}, list, [list, airlines](TripSpec &request) {
        QStringList names;
        for (const std::string &airline : request.*airlines)
            names.append(displayText(airline));
        list->setNames(names);
    });
    connect(field, &QLineEdit::editingFinished, this, [this, field, airlines] {
        const QStringList names = field->text().split(u',');
        field->clear();
        m_workspace.edit(tr("Add Airline"), [&](TripSpec &request) {
            for (const QString &name : names) {
                if (!name.trimmed().isEmpty())
                    (request.*airlines).push_back(name.trimmed().toStdString());
            }
        });
    });
    connect(list, &NameList::removeRequested, this, [this, airlines](int index) {
        m_workspace.edit(tr("Remove Airline"), [&](TripSpec &request) {
            (request.*airlines).erase((request.*airlines).begin() + index);
        });
    });
    connect(list, &NameList::fieldsChanged, this, &FlightRules::fieldsChanged);
}

void FlightRules::addAvoidedPlaces()
{
    auto *field = new PlaceEdit(m_workspace);
    field->setPlaceholderText(tr("City or country"));
    auto *list = new NameList(field);
    m_form->addRow({"avoidChange", tr("Changing in"), Field{&key::avoidChangesIn}}, list,
                   [list](TripSpec &request) {
                       QStringList names;
                       for (const PlaceName &area : request.avoidedChanges)
                           names.append(PlaceEdit::textOf(area));
                       list->setNames(names);
                   });
    connect(field, &PlaceEdit::placeChosen, this, [this, field](const PlaceName &place) {
        field->setPlace({});
        if (!place.names.empty())
            m_workspace.edit(tr("Avoid Place"),
                             [&](TripSpec &request) { request.avoidedChanges.push_back(place); });
    });
    connect(list, &NameList::removeRequested, this, [this](int index) {
        m_workspace.edit(tr("Allow Place"), [&](TripSpec &request) {
            request.avoidedChanges.erase(request.avoidedChanges.begin() + index);
        });
    });
    connect(list, &NameList::fieldsChanged, this, &FlightRules::fieldsChanged);
}

void FlightRules::showRequest(const ResolvedTrip &resolved)
{
    m_form->showRequest(m_workspace.state().request());
    setSummary(summary(resolved));
}

void FlightRules::showMistakes(const Diagnostics &mistakes)
{
    if (m_form->showsAnyOf(mistakes))
        heading()->setChecked(true);
    m_form->showMistakes(mistakes);
}

QStringList FlightRules::summary(const ResolvedTrip &resolved)
{
    QStringList rules = RuleText::flightRules(resolved);
    if (resolved.maxChanges)
        rules.append(resolved.maxChanges == 0 ? tr("Direct flights only")
                                              : tr("Changes on a leg: at most %1").arg(*resolved.maxChanges));
    if (resolved.maxLegDuration)
        rules.append(tr("No leg over %1").arg(Format::duration(*resolved.maxLegDuration)));
    return rules;
}

} // namespace wayfare
