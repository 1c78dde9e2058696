#include "ItineraryList.h"

#include "Formatting.h"
#include "ItineraryRows.h"
#include "ItineraryText.h"
#include "LegMenu.h"
#include "LiveText.h"

#include "BookingText.h"
#include "StayMenu.h"
#include "TicketLinks.h"
#include "widgets/Browser.h"

#include <QMouseEvent>
#include <QStandardItemModel>
#include <QTimer>

namespace wayfare {
namespace {

QStandardItem *newRow(const QString &title, QStringList lines, const QString &price)
{
    lines.removeAll(QString());
    auto *row =
        new QStandardItem(joined(QStringList{title} + lines + QStringList{price}, QStringLiteral(", ")));
    row->setData(title, ItineraryRows::TitleRole);
    // A line must not break between a figure and its mark.
    lines.replaceInStrings(QStringLiteral("≈ "), QStringLiteral("≈\u00A0"));
    row->setData(lines, ItineraryRows::LinesRole);
    row->setData(price, ItineraryRows::PriceRole);
    return row;
}

/// The links of a connection are in its menu.
QString linkText(const Itinerary &trip, std::size_t leg)
{
    const Purchase purchase = trip.purchaseOf(leg);
    if (purchase.isBooked())
        return {};
    if (hasLink(purchase))
        return trip.legs[leg].isEstimate() ? ItineraryList::tr("Directions") : ItineraryList::tr("Book");
    return trip.legs[leg].connection() && (hasLink(trip.ticketOf(leg, 0)) || hasLink(trip.ticketOf(leg, 1)))
               ? ItineraryList::tr("Book…")
               : QString();
}

} // namespace

ItineraryList::ItineraryList(Workspace &workspace, QWidget *parent)
    : QListView(parent)
    , m_workspace(workspace)
    , m_rows(new QStandardItemModel(this))
{
    setAccessibleName(tr("Itinerary"));
    setAccessibleDescription(tr("Space on a leg shows its flights. Enter offers its booking link and the "
                                "other departures of its day."));
    setModel(m_rows);
    setItemDelegate(new ItineraryRows(workspace, this));
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    setResizeMode(Adjust);
    setWordWrap(true);
    setFrameShape(QFrame::NoFrame);
    connect(&workspace, &Workspace::pointedLegChanged, this, [this] {
        if (const std::optional<std::size_t> leg = m_workspace.pointedLeg(); leg && !underMouse())
            scrollTo(m_rows->index(2 * static_cast<int>(*leg), 0));
        viewport()->update();
    });
    // The ages of the prices go on growing.
    auto *ageing = new QTimer(this);
    ageing->callOnTimeout(this, &ItineraryList::fillRows);
    ageing->start(std::chrono::minutes(1));
}

void ItineraryList::setItinerary(const Itinerary &itinerary)
{
    if (itinerary != m_shown) {
        std::erase_if(m_openLegs, [&](std::size_t leg) {
            return leg >= itinerary.legs.size() || !itinerary.legs[leg].isSameJourney(m_shown.legs[leg]);
        });
        m_shown = itinerary;
        fillRows();
    }
}

void ItineraryList::fillRows()
{
    // Rows are replaced one by one, so that the scrolling and the current row stay.
    m_rows->setRowCount(static_cast<int>(m_shown.legs.size() + m_shown.stays.size()));
    for (std::size_t index = 0; index < m_shown.legs.size(); ++index) {
        const Leg &leg = m_shown.legs[index];
        const int row = 2 * static_cast<int>(index);
        QStandardItem *item =
            newRow(Format::shortDate(leg.depart.date()) + QStringLiteral("  ") + ItineraryText::places(leg),
                   linesOf(index), ItineraryText::price(m_shown, index));
        item->setData(linkText(m_shown, index), ItineraryRows::LinkTextRole);
        item->setData(m_openLegs.contains(index), ItineraryRows::IsOpenRole);
        m_rows->setItem(row, item);
        if (index < m_shown.stays.size()) {
            QStandardItem *stay = newRow(ItineraryText::stay(m_shown, index),
                                         QStringList{ItineraryText::stayNotes(m_shown, index)} +
                                             ItineraryText::commitments(m_shown, index),
                                         ItineraryText::price(m_shown.stays[index]));
            stay->setData(BookingText::bedSearch(m_shown, index).isValid() ? tr("Beds") : QString(),
                          ItineraryRows::LinkTextRole);
            stay->setData(m_shown.needsBedNightBefore(index), ItineraryRows::IsUrgentRole);
            m_rows->setItem(row + 1, stay);
        }
    }
    scheduleDelayedItemsLayout();
}

QStringList ItineraryList::linesOf(std::size_t index) const
{
    using enum LayoverText::Depth;
    constexpr std::chrono::hours ageWorthTelling(2);
    const Leg &leg = m_shown.legs[index];
    const bool isOpen = m_openLegs.contains(index);
    QStringList lines = ItineraryText::steps(m_shown, index, isOpen ? Flights : Warnings);
    // After the way to the airport.
    lines.insert(leg.before ? 1 : 0, joined({ItineraryText::timetable(leg), ItineraryText::details(leg)}));
    if (const QString home = ItineraryText::homecoming(m_shown, !m_workspace.state().request().to);
        index + 1 == m_shown.legs.size() && m_workspace.state().shown.meetsRequest && !lines.contains(home))
        lines.append(home);
    for (const Itinerary &companion : m_shown.companions) {
        const Leg *own = index == 0 ? companion.wayThere() : companion.wayHome();
        if (own && !m_shown.isShared(index))
            lines.append(joined({ItineraryText::group(companion), Format::shortDate(own->depart.date()),
                                 ItineraryText::route(*own)}));
    }
    const Purchase purchase = m_shown.purchaseOf(index);
    if (purchase.provenance && (isOpen || currentInstant() - purchase.provenance->seen >= ageWorthTelling))
        lines.append(LiveText::origin(purchase, currentInstant()));
    return lines;
}

void ItineraryList::holdTrip()
{
    if (m_workspace.state().shown.isBest() && m_workspace.state().isBusy())
        m_workspace.pick(m_shown);
}

void ItineraryList::setOpen(const QModelIndex &index, bool isOpen)
{
    const std::optional<std::size_t> leg = ItineraryRows::legOf(index);
    if (!leg)
        return;
    if (isOpen)
        m_openLegs.insert(*leg);
    else
        m_openLegs.erase(*leg);
    fillRows();
}

void ItineraryList::showMenu(const QModelIndex &index)
{
    if (!index.isValid())
        return;
    holdTrip();
    const auto position = static_cast<std::size_t>(index.row() / 2);
    QMenu *menu = ItineraryRows::legOf(index)
                      ? static_cast<QMenu *>(new LegMenu(m_workspace, m_shown, position, this))
                      : new StayMenu(m_workspace, m_shown, position, this);
    const ItineraryRows::Areas areas = ItineraryRows::areasOf(index, visualRect(index), font());
    menu->popup(viewport()->mapToGlobal(QPoint(areas.title.left(), areas.menu.bottom())));
}

void ItineraryList::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<std::size_t> leg = ItineraryRows::legOf(indexAt(event->position().toPoint()));
    viewport()->setCursor(leg ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_workspace.pointAt(leg);
}

void ItineraryList::mouseReleaseEvent(QMouseEvent *event)
{
    QListView::mouseReleaseEvent(event);
    const QPoint position = event->position().toPoint();
    const QModelIndex index = indexAt(position);
    if (event->button() != Qt::LeftButton)
        return;
    const ItineraryRows::Areas areas = ItineraryRows::areasOf(index, visualRect(index), font());
    if (areas.link.contains(position) && !ItineraryRows::legOf(index))
        openInBrowser(this, BookingText::bedSearch(m_shown, index.row() / 2));
    else if (areas.link.contains(position) && hasLink(m_shown.purchaseOf(index.row() / 2)))
        useLink(m_shown.purchaseOf(index.row() / 2), openInBrowser, m_workspace, this);
    else if (areas.link.contains(position) || areas.menu.adjusted(0, -4, 8, 4).contains(position))
        showMenu(index);
    else
        setOpen(index, !index.data(ItineraryRows::IsOpenRole).toBool());
}

void ItineraryList::leaveEvent(QEvent * /*event*/)
{
    m_workspace.pointAt(std::nullopt);
}

void ItineraryList::focusOutEvent(QFocusEvent *event)
{
    QListView::focusOutEvent(event);
    m_workspace.pointAt(std::nullopt);
}

void ItineraryList::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        showMenu(currentIndex());
    else if (event->key() == Qt::Key_Space)
        setOpen(currentIndex(), !currentIndex().data(ItineraryRows::IsOpenRole).toBool());
    else if (event->key() == Qt::Key_Right || event->key() == Qt::Key_Left)
        setOpen(currentIndex(), event->key() == Qt::Key_Right);
    else
        QListView::keyPressEvent(event);
}

void ItineraryList::contextMenuEvent(QContextMenuEvent *event)
{
    showMenu(event->reason() == QContextMenuEvent::Mouse ? indexAt(event->pos()) : currentIndex());
}

void ItineraryList::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    QListView::currentChanged(current, previous);
    if (hasFocus())
        m_workspace.pointAt(ItineraryRows::legOf(current));
}

} // namespace wayfare
