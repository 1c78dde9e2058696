#include "CostOptions.h"

#include "RequestEdits.h"
#include "RequestForm.h"
#include "RuleText.h"
#include "Worths.h"

#include <QToolButton>

namespace wayfare {
namespace {

/// Only the balanced trip weighs flights, and it needs trains to choose from.
void preferTrains(TripSpec &request, bool isPreferred)
{
    const Worths usual = usualWorths(request);
    request.flightValue = isPreferred ? std::optional(usual.flight) : std::nullopt;
    if (isPreferred) {
        request.objective = Objective::Balanced;
        request.hourValue = request.hourValue.value_or(usual.hour);
        request.overland = request.overland.value_or(Overland{{}, usualOverlandDuration});
    }
}

} // namespace

CostOptions::CostOptions(Workspace &workspace, QWidget *parent)
    : FoldedSection(QStringLiteral("costOptions"), tr("B&udget, beds and comfort"), parent)
    , m_form(new RequestForm(workspace))
{
    addToPage(m_form);
    m_form->addOptionalAmount(
        {"budget", tr("Budget"), Field{&key::budget}, tr("For the whole trip and everyone on it.")},
        tr("No limit"), [](TripSpec &request) -> auto & { return request.budget; });
    addBeds();
    addComfort();
}

void CostOptions::addBeds()
{
    m_form->addChoice(
        {"lodging", tr("Sleep in"), Field{&key::lodging}},
        [](const TripSpec &) {
            return QStringList{tr("Not estimated"), tr("Hostels"), tr("Budget hotels"),
                               tr("Mid-range hotels"), tr("Upscale hotels")};
        },
        {[](TripSpec &request) { return request.lodging ? static_cast<int>(*request.lodging) + 1 : 0; },
         [](TripSpec &request, int index) {
             request.lodging = index > 0 ? std::optional(static_cast<Lodging>(index - 1)) : std::nullopt;
         }});
    m_form->addOptionalAmount(
        {"tripNightlyCost", tr("Cost a night"), Field{&key::nightlyCost},
         tr("For everyone together, in place of the estimate. A place can have its own.")},
        tr("Not set"), [](TripSpec &request) -> auto & { return request.nightlyCost; });
}

void CostOptions::addComfort()
{
    m_form->addHeading(tr("For the balanced trip"));
    m_form->addOptionalAmount(
        {"oddHourValue", tr("Odd hours"), Field{&key::oddHourValue},
         tr("What you would pay not to set off before 6 in the morning, or arrive between midnight and 5.")},
        tr("Don't mind"), [](TripSpec &request) -> auto & { return request.oddHourValue; });
    m_form->addFlag(
        {"preferTrains", tr("Prefer trains")},
        {[](TripSpec &request) { return request.flightValue && request.flightValue->minorUnits() > 0; },
         preferTrains});
    m_form->addOptionalAmount({"flightValue", tr("A flight less"), Field{&key::flightValue},
                               tr("What you would pay to stay on the ground for one leg.")},
                              tr("Don't mind"),
                              [](TripSpec &request) -> auto & { return request.flightValue; });
}

void CostOptions::showRequest(const TripSpec &request)
{
    m_form->showRequest(request);
    setSummary(RuleText::priceRules(request));
}

void CostOptions::showMistakes(const Diagnostics &mistakes)
{
    if (m_form->showsAnyOf(mistakes))
        heading()->setChecked(true);
    m_form->showMistakes(mistakes);
}

} // namespace wayfare
