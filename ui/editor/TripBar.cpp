#include "TripBar.h"

#include "Formatting.h"
#include "LivePricesButton.h"
#include "PlaceField.h"
#include "RequestForm.h"
#include "TripLength.h"
#include "Worths.h"
#include "widgets/Controls.h"

#include <QBoxLayout>
#include <QSpinBox>

namespace wayfare {
namespace {

/// None, the usual ones, and a request's own.
QList<std::optional<NightRange>> lengthChoices(const TripSpec &request)
{
    QList<std::optional<NightRange>> lengths{std::nullopt};
    for (const int nights : {3, 7, 10, 14, 21, 30, 42, 60, 90})
        lengths.append(aboutNights(nights));
    if (!lengths.contains(request.totalNights))
        lengths.append(request.totalNights);
    return lengths;
}

RequestForm::Binding<int> seatsFor(int Party::*group)
{
    return {[group](TripSpec &request) { return request.party.*group; },
            [group](TripSpec &request, int count) {
                const TripRules before = static_cast<const TripRules &>(request);
                request.party.*group = count;
                keepUsualWorths(request, before);
            }};
}

} // namespace

TripBar::TripBar(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_form(new RequestForm(workspace, RequestForm::Shape::Strip))
{
    PlaceField *home = m_form->addPlace({"from", tr("F&rom"), Field{&key::from}}, tr("Home city or airport"),
                                        [](TripSpec &request) -> auto & { return request.from; });
    m_home = firstControlOf(home);
    m_form->addDates({"start", tr("&Leave between"), Field{&key::start},
                      tr("Type a date, or the name of a month for any day of it.")},
                     RequestForm::Dates::Required,
                     {[](TripSpec &request) { return std::optional(request.start); },
                      [](TripSpec &request, std::optional<DateRange> dates) { request.start = *dates; }});
    addLength();
    addParty();

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(9, 4, 9, 6);
    layout->setSpacing(12);
    layout->addWidget(m_form, 1);
    layout->addWidget(new LivePricesButton(workspace), 0, Qt::AlignTop);
    chainTabsInLayoutOrder(this);

    connect(home, &PlaceField::placeChosen, this, [this](const PlaceName &place) {
        const TripSpec &request = m_workspace.state().request();
        if (window()->focusWidget() == m_home && !place.names.empty() && request.stops.empty() && !request.to)
            emit begun();
    });
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                if (state.hasNewRequest(before))
                    m_form->showRequest(state.request());
                if (state.hasNewMistakes(before))
                    m_form->showMistakes(state.mistakesToShow());
            });
}

void TripBar::focusHome()
{
    m_home->setFocus();
}

void TripBar::addLength()
{
    const auto choices = [](const TripSpec &request) {
        QStringList texts{tr("Any length"),        tr("A few days"),      tr("About a week"),
                          tr("About ten days"),    tr("About two weeks"), tr("About three weeks"),
                          tr("About a month"),     tr("About six weeks"), tr("About two months"),
                          tr("About three months")};
        if (const std::optional<NightRange> own = request.totalNights;
            lengthChoices(request).size() > texts.size())
            texts.append(own->min == own->max
                             ? Format::nights(own->max)
                             : tr("%1 to %2").arg(QString::number(own->min), Format::nights(own->max)));
        return texts;
    };
    m_form->addChoice(
        {"length",
         tr("Trip length"),
         {},
         tr("The nights in each place follow this, unless you set them yourself.")},
        choices,
        {[](TripSpec &request) {
             return static_cast<int>(lengthChoices(request).indexOf(request.totalNights));
         },
         [](TripSpec &request, int index) { setLength(request, lengthChoices(request).at(index)); }});
}

void TripBar::addParty()
{
    m_form->addNumber({"adults", tr("&Adults"), Field{&key::adults}, tr("Aged 12 or more")},
                      seatsFor(&Party::adults));
    m_form->addNumber({"children", tr("Children"), Field{&key::children}, tr("Aged 2 to 11")},
                      seatsFor(&Party::children));
    m_form->addNumber(
        {"infants", tr("Infants"), Field{&key::infants}, tr("Under 2, on an adult's lap")},
        [](TripSpec &request) -> auto & { return request.party.infants; }, limits::adults);
    const QString perSeat = tr("For each adult and child. Where a fare lacks them, their fee is estimated.");
    m_form->addNumber({"cabinBags", tr("Cabin bags"), Field{&key::cabinBags}, perSeat},
                      [](TripSpec &request) -> auto & { return request.bags.cabin; });
    m_form->addNumber({"checkedBags", tr("Checked bags"), Field{&key::checkedBags}, perSeat},
                      [](TripSpec &request) -> auto & { return request.bags.checked; });
    for (const char *id : {"cabinBags", "checkedBags"})
        m_form->findChild<QSpinBox *>(QLatin1String(id))->setSuffix(u' ' + tr("each"));
}

} // namespace wayfare
