#include "TripTable.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "RuleText.h"
#include "widgets/Labels.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace wayfare {

TripTable::TripTable(Selection &selection, const QString &name, QWidget *parent)
    : QTreeWidget(parent)
    , m_selection(selection)
{
    setAccessibleName(name);
    setHeaderLabels(
        {tr("Price"), tr("Extra"), tr("In transit"), tr("Leave"), tr("Nights"), tr("Changes"), tr("Order")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (const Itinerary *trip = currentTrip())
            m_selection.pick(*trip);
    });
    connect(&selection, &Selection::changed, this, &TripTable::followSelection);
}

const Itinerary *TripTable::currentTrip() const
{
    return selectedItems().isEmpty() ? nullptr
                                     : &m_trips.at(indexOfTopLevelItem(selectedItems().constFirst()));
}

QStringList TripTable::cellsOf(const Itinerary &trip, const Itinerary &first)
{
    QString extra;
    if (trip.price.currency() == first.price.currency() && trip.fareKind == first.fareKind &&
        trip.party == first.party && trip.price != first.price)
        extra = (trip.price > first.price ? u'+' : u'−') + ItineraryText::priceGap(trip, first);
    std::optional<int> changes = 0;
    for (const Leg &leg : trip.legs)
        changes = changes && leg.changes ? std::optional(*changes + *leg.changes) : std::nullopt;
    // The ends are the same in every row, and room is short.
    QStringList stops;
    for (std::size_t stay = 0; stay < trip.stays.size(); ++stay)
        stops.append(ItineraryText::stayName(trip, stay));
    QString price = ItineraryText::price(trip);
    if (trip.party != first.party)
        price = tr("%1 for %2").arg(price, RuleText::party(trip.party));
    return {trip.fareKind == FareKind::Sample ? tr("%1 (sample)").arg(price) : price,
            extra,
            trip.duration ? Format::duration(*trip.duration) : tr("unknown"),
            Format::shortDate(trip.legs.front().depart.date()),
            QLocale().toString(trip.nights()),
            changes ? QLocale().toString(*changes) : tr("unknown"),
            stops.isEmpty() ? ItineraryText::order(trip) : stops.join(QStringLiteral(", "))};
}

void TripTable::setTrips(const std::vector<Itinerary> &trips, const QString &hint)
{
    m_hint = hint;
    setHeaderHidden(trips.empty());
    viewport()->update();
    if (trips == m_trips)
        return;
    const QSignalBlocker quiet(this);
    clear();
    m_trips = trips;
    for (const Itinerary &trip : trips) {
        auto *row = new QTreeWidgetItem(this, cellsOf(trip, trips.front()));
        for (const int column : {0, 1, 2, 4, 5})
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        for (int column = 0; column < columnCount(); ++column)
            row->setToolTip(column, plainToolTip(ItineraryText::order(trip).left(300)));
    }
    followSelection();
}

void TripTable::followSelection()
{
    const QSignalBlocker quiet(this);
    const auto shown = std::ranges::find(m_trips, m_selection.trip());
    if (shown == m_trips.end())
        clearSelection();
    else
        setCurrentItem(topLevelItem(static_cast<int>(shown - m_trips.begin())));
}

void TripTable::keyPressEvent(QKeyEvent *event)
{
    QTreeWidget::keyPressEvent(event);
    // A key that cannot move on, as in a table of one row, would choose nothing.
    const bool isMove = event->key() >= Qt::Key_Home && event->key() <= Qt::Key_PageDown;
    if (isMove && currentItem() && selectedItems().isEmpty())
        currentItem()->setSelected(true);
}

void TripTable::paintEvent(QPaintEvent *event)
{
    QTreeWidget::paintEvent(event);
    if (m_trips.empty()) {
        QPainter painter(viewport());
        painter.setPen(Colours(palette()).muted);
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_hint);
    }
}

} // namespace wayfare
