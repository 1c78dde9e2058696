#include "CityActions.h"

#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "RequestEdits.h"
#include "widgets/Labels.h"

#include <QMenu>
#include <QScopedValueRollback>

namespace wayfare {

CityActions::Role CityActions::roleOf(const Locality &city) const
{
    const TripSpec &request = m_workspace.state().request();
    const auto isThere = [&](const PlaceName &place) { return isIn(place, city); };
    if (isThere(request.from))
        return Role::Home;
    if (isThere(request.end()))
        return Role::End;
    const bool isStop = std::ranges::any_of(
        request.stops, [&](const StopSpec &stop) { return std::ranges::any_of(stop.options, isThere); });
    return isStop ? Role::Stop : Role::None;
}

void CityActions::give(const Locality &city, Role role)
{
    const std::array descriptions{tr("Remove City"), tr("Change Start"), tr("Change End"), tr("Add City")};
    const PlaceName place = placeFor(Meaning::of(city));
    const bool isHome = roleOf(city) == Role::Home;
    const QScopedValueRollback editing(m_isEditing, true);
    m_workspace.edit(descriptions.at(static_cast<std::size_t>(role)), [&](TripSpec &request) {
        removeCity(request, city);
        if (role == Role::Home || (role == Role::None && isHome))
            request.from = role == Role::Home ? place : PlaceName();
        else if (role == Role::End)
            request.to = isHome ? std::nullopt : std::optional(place);
        else if (role == Role::Stop)
            addStop(request, place);
    });
}

void CityActions::click(const Locality &city, QWidget *parent, QPoint screenPosition)
{
    if (roleOf(city) != Role::None)
        showMenu(city, parent, screenPosition);
    else
        give(city, m_workspace.state().request().from.names.empty() ? Role::Home : Role::Stop);
}

QString CityActions::describeClick(const Locality &city) const
{
    QString name = QStringLiteral("%1, %2").arg(city.localName(), city.country().localName());
    if (roleOf(city) != Role::None)
        return name;
    return (m_workspace.state().request().from.names.empty() ? tr("Start in %1") : tr("Add %1")).arg(name);
}

void CityActions::showMenu(const Locality &city, QWidget *parent, QPoint screenPosition)
{
    auto *menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const Role role = roleOf(city);
    const auto offer = [&](bool isOffered, const QString &text, Role newRole) {
        if (isOffered)
            menu->addAction(text.arg(plainMenuText(city.localName())), parent,
                            [this, &city, newRole] { give(city, newRole); });
    };
    offer(role == Role::None || role == Role::End, tr("&Visit %1"), Role::Stop);
    offer(role != Role::Home, tr("&Start in %1"), Role::Home);
    offer(role != Role::End && (role != Role::Home || m_workspace.state().request().to), tr("&End in %1"),
          Role::End);
    offer(role != Role::None, tr("&Remove %1"), Role::None);
    menu->popup(screenPosition);
}

} // namespace wayfare
