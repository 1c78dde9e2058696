#include "PlaceField.h"

#include "Formatting.h"
#include "PlaceAirports.h"
#include "PlaceResolver.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace wayfare {

PlaceField::PlaceField(const Workspace &workspace, const QString &placeholder, QWidget *parent)
    : QWidget(parent)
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

void PlaceField::fillMenu()
{
    constexpr double nearbyKilometres = 150;
    constexpr std::size_t mostNearby = 10;
    m_menu->clear();
    const Place place = resolved(m_place);
    const Locality &city = *localityOf(place);
    const std::vector<const Airport *> included = airportsOf(place);
    std::vector<const Airport *> listed;
    const auto list = [&](const std::vector<const Airport *> &airports, QString heading) {
        for (const Airport *airport : airports) {
            if (std::ranges::count(listed, airport) > 0)
                continue;
            if (!heading.isEmpty())
                m_menu->addSection(std::exchange(heading, {}));
            listed.push_back(airport);
            QAction *action =
                m_menu->addAction(plainMenuText(QStringLiteral("%1 – %2").arg(airport->code, airport->name)) +
                                  u'\t' + Format::distance(city.position.distanceTo(airport->position)));
            action->setCheckable(true);
            action->setChecked(std::ranges::count(included, airport) > 0);
            // Those that a town depends on come with it.
            action->setEnabled(included != std::vector{airport} && !place.transferAt(airport->key()));
            connect(action, &QAction::triggered, this, [this, place, airport](bool isIncluded) {
                emit placeChosen(withAirport(place, *airport, isIncluded));
            });
        }
    };
    list(city.city ? city.city->servedAirports() : city.airports, {});
    list(included, {});
    list(PlaceDirectory::bundled().airportsNear(city.position, nearbyKilometres, mostNearby), tr("Nearby"));
}

} // namespace wayfare
