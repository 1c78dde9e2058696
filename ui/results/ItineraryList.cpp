#include "ItineraryList.h"

#include "BookingLink.h"
#include "Formatting.h"
#include "ItineraryRows.h"
#include "ItineraryText.h"
#include "LegMenu.h"
#include "LiveText.h"

#include "widgets/Labels.h"

#include <QDesktopServices>

#include <QMouseEvent>
#include <QStandardItemModel>

namespace wayfare {
namespace {

QStandardItem *newRow(const QString &title, const QString &details, const QString &origin,
                      const QString &price, const QUrl &link = {}, const QStringList &layovers = {})
{
    QStringList parts = QStringList{title, details} + layovers + QStringList{origin, price};
    parts.removeAll(QString());
    auto *row = new QStandardItem(parts.join(QStringLiteral(", ")));
    row->setToolTip(plainToolTip(parts.join(u'\n')));
    row->setData(title, ItineraryRows::TitleRole);
    row->setData(details, ItineraryRows::DetailsRole);
    row->setData(layovers, ItineraryRows::LayoversRole);
    row->setData(origin, ItineraryRows::OriginRole);
    row->setData(price, ItineraryRows::PriceRole);
    row->setData(link, ItineraryRows::LinkRole);
    return row;
}

/// The links of a connection are in its menu.
QString linkText(const Leg &leg)
{
    if (bookingLink(leg.url).isValid())
        return leg.isEstimate ? ItineraryList::tr("Directions") : ItineraryList::tr("Book");
    return std::ranges::any_of(leg.parts, [](const Leg &part) { return bookingLink(part.url).isValid(); })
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
    setAccessibleDescription(
        tr("Enter on a flight opens its booking link and the other flights of its day."));
    setModel(m_rows);
    setItemDelegate(new ItineraryRows(workspace.selection, this));
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMouseTracking(true);
    connect(&workspace.selection, &Selection::pointedLegChanged, this, [this] {
        if (const std::optional<std::size_t> leg = m_workspace.selection.pointedLeg(); leg && !underMouse())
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
        QStringList details{ItineraryText::timetable(leg), ItineraryText::details(leg)};
        details.removeAll(QString());
        m_rows->setItem(
            row,
            newRow(Format::shortDate(leg.depart.date()) + QStringLiteral("  ") + ItineraryText::places(leg),
                   details.join(QStringLiteral(" · ")), LiveText::origin(leg, currentInstant()),
                   ItineraryText::price(leg), bookingLink(leg.url), ItineraryText::steps(m_shown, index)));
        m_rows->item(row)->setData(linkText(leg), ItineraryRows::LinkTextRole);
        if (index < m_shown.stays.size()) {
            const Stay &stay = m_shown.stays[index];
            m_rows->setItem(
                row + 1, newRow(ItineraryText::stay(m_shown, index), ItineraryText::stayNotes(m_shown, index),
                                {}, stay.cost.minorUnits() > 0 ? Format::money(stay.cost) : QString()));
        }
    }
    scheduleDelayedItemsLayout();
}

void ItineraryList::showMenu(const QModelIndex &index)
{

    const std::optional<std::size_t> leg = ItineraryRows::legOf(index);
    if (!leg)
        return;
    // Someone who opens a leg is looking at this trip, so the search must not replace it.
    const PlanSession &session = m_workspace.session;
    if (m_workspace.selection.origin() == Selection::Origin::Best &&
        (session.isBusy() || m_workspace.live.isBusy()))
        m_workspace.selection.pick(m_shown);

    auto *menu = new LegMenu(m_workspace, m_shown, *leg, this);
    menu->popup(viewport()->mapToGlobal(visualRect(index).bottomLeft()));
}

void ItineraryList::mouseMoveEvent(QMouseEvent *event)
{
    const std::optional<std::size_t> leg = ItineraryRows::legOf(indexAt(event->position().toPoint()));
    viewport()->setCursor(leg ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_workspace.selection.pointAt(leg);
}

void ItineraryList::mouseReleaseEvent(QMouseEvent *event)
{
    QListView::mouseReleaseEvent(event);
    const QPoint position = event->position().toPoint();
    const QModelIndex index = indexAt(position);
    const QUrl link = index.data(ItineraryRows::LinkRole).toUrl();
    if (event->button() != Qt::LeftButton)
        return;
    if (link.isValid() &&
        ItineraryRows::bookingArea(index, visualRect(index), fontMetrics()).contains(position))
        QDesktopServices::openUrl(link);
    else
        showMenu(index);
}

void ItineraryList::leaveEvent(QEvent * /*event*/)
{
    m_workspace.selection.pointAt(std::nullopt);
}

void ItineraryList::focusOutEvent(QFocusEvent *event)
{
    QListView::focusOutEvent(event);
    m_workspace.selection.pointAt(std::nullopt);
}

void ItineraryList::keyPressEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space)
        showMenu(currentIndex());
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
        m_workspace.selection.pointAt(ItineraryRows::legOf(current));
}

} // namespace wayfare
