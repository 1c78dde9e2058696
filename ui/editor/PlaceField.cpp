#include "PlaceField.h"

#include "Formatting.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "Towns.h"
#include "dialogs/NewWayDialog.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace wayfare {

PlaceField::PlaceField(Workspace &workspace, const QString &placeholder, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_edit(new PlaceEdit(workspace))
    , m_airports(symbolButton(QStringLiteral("✈"), tr("Choose airports")))
    , m_menu(new QMenu(this))
{
    m_edit->setPlaceholderText(placeholder);
    m_airports->setObjectName("airports");
    m_airports->setMenu(m_menu);
    m_airports->setPopupMode(QToolButton::InstantPopup);
    auto *layout = flushLayout<QHBoxLayout>(this, 2);
    layout->addWidget(m_edit);
    layout->addWidget(m_airports);
    connect(m_edit, &PlaceEdit::placeChosen, this, &PlaceField::placeChosen);
    connect(m_menu, &QMenu::aboutToShow, this, &PlaceField::fillMenu);
}

void PlaceField::setPlace(const PlaceName &place)
{
    m_place = place;
    m_edit->setPlace(place);
    m_airports->setEnabled(localityOf(place) != nullptr);
}

Place PlaceField::placeOnTrip() const
{
    for (const Place *place : namedTripPlaces(m_workspace.state().resolved())) {
        if (place->names == m_place.names && localityOf(*place))
            return *place;
    }
    return resolved(m_place);
}

void PlaceField::fillMenu()
{
    constexpr double nearbyKilometres = 150;
    constexpr std::size_t mostNearby = 10;
    m_menu->clear();
    const Place place = placeOnTrip();
    const Locality &city = *localityOf(place);
    std::vector<const Airport *> listed;
    const auto list = [&](const std::vector<const Airport *> &airports, QString heading) {
        for (const Airport *airport : airports) {
            if (std::ranges::count(listed, airport) > 0)
                continue;
            if (!heading.isEmpty())
                m_menu->addSection(std::exchange(heading, {}));
            listed.push_back(airport);
            addAirport(place, *airport);
        }
    };
    list(city.city ? city.city->servedAirports() : city.airports, {});
    list(ownAirportsOf(place), {});
    std::vector<const Airport *> others = airportsOf(place);
    std::ranges::copy(PlaceDirectory::bundled().airportsNear(city.position, nearbyKilometres, mostNearby),
                      std::back_inserter(others));
    list(others, tr("Nearby"));
    addBorrowing(place);
}

void PlaceField::addAirport(const Place &place, const Airport &airport)
{
    const Locality &city = *localityOf(place);
    QAction *action =
        m_menu->addAction(plainMenuText(QStringLiteral("%1 – %2").arg(airport.code, airport.name)) + u'\t' +
                          Format::distance(city.position.distanceTo(airport.position)));
    const bool isOwn = place.contains(airport.key());
    action->setCheckable(true);
    action->setChecked(place.isServedBy(airport.key()));
    action->setEnabled(isOwn ? ownAirportsOf(place).size() > 1 : !action->isChecked());
    // As one more name of the place, another town's airport would be reached for nothing.
    const bool needsWay = !isOwn && airport.city != city.city && !doorstepsOf(place).empty();
    connect(action, &QAction::triggered, this, [this, place, needsWay, &airport](bool isIncluded) {
        if (needsWay)
            (new NewWayDialog(m_workspace, m_place, airport, window()))->open();
        else
            emit placeChosen(withAirport(place, airport, isIncluded));
    });
}

void PlaceField::addBorrowing(const Place &place)
{
    const std::vector<Doorstep> doorsteps = doorstepsOf(place);
    const Locality &town = *localityOf(place);
    if (doorsteps.size() != 1 || !m_workspace.state().request().isDoorToDoor || ownAirportsOf(place).empty())
        return;
    m_menu->addSeparator();
    QAction *action = m_menu->addAction(tr("Let Wayfare Choose Airports of Other Towns"));
    action->setCheckable(true);
    action->setChecked(doorsteps.front().mayBorrow);
    connect(action, &QAction::triggered, this, [this, place, &town](bool mayBorrow) {
        emit placeChosen(mayBorrow ? placeFor(Meaning::of(town)) : withOwnAirportsOnly(place));
    });
}

} // namespace wayfare
