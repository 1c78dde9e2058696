#include "TripTable.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "OrderText.h"
#include "RuleText.h"
#include "widgets/Labels.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>

namespace wayfare {

namespace {

constexpr int placesColumn = 2;
/// The changes, the nights and then the extra price give way where the table is narrow.
constexpr std::array sparedColumns{6, 5, 1};

} // namespace

TripTable::TripTable(Workspace &workspace, const QString &name, QWidget *parent)
    : QTreeWidget(parent)
    , m_workspace(workspace)
{
    setAccessibleName(name);
    setHeaderLabels(
        {tr("Price"), tr("Extra"), tr("Places"), tr("In transit"), tr("Dates"), tr("Nights"), tr("Changes")});
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollMode(ScrollPerPixel);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(placesColumn, QHeaderView::Interactive);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        if (const Itinerary *trip = currentTrip())
            m_workspace.pick(*trip);
    });
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                if (state.shown != before.shown)
                    followSelection();
            });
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
        trip.everyone() == first.everyone() && trip.price != first.price) {
        extra = ItineraryText::priceGap(trip, first);
        extra.insert(extra.startsWith(u'≈') ? 2 : 0, trip.price > first.price ? u'+' : u'−');
    }
    std::optional<int> changes = 0;
    for (const Leg &leg : trip.legs)
        changes = changes && leg.changes ? std::optional(*changes + *leg.changes) : std::nullopt;
    QString price = ItineraryText::price(trip);
    if (trip.everyone() != first.everyone())
        price = tr("%1 for %2").arg(price, RuleText::party(trip.everyone()));
    return {trip.fareKind == FareKind::Sample ? tr("%1 (sample)").arg(price) : price,
            extra,
            OrderText::difference(trip, first),
            trip.duration ? ItineraryText::duration(trip) : tr("unknown"),
            Format::shortDate(trip.dates().first) + QStringLiteral(" – ") +
                Format::shortDate(trip.dates().last),
            QLocale().toString(trip.nights()),
            changes ? QLocale().toString(*changes) : tr("unknown")};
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
        for (const int column : {0, 1, 3, 5, 6})
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        row->setToolTip(placesColumn, QStringLiteral("<p>%1</p><p>%2</p>")
                                          .arg(row->text(placesColumn).toHtmlEscaped(),
                                               ItineraryText::order(trip).toHtmlEscaped()));
    }
    fitColumns();
    followSelection();
}

void TripTable::fitColumns()
{
    const int wanted = std::max(sizeHintForColumn(placesColumn), header()->sectionSizeHint(placesColumn));
    const int least = std::min(wanted, fontMetrics().averageCharWidth() * 30);
    const auto room = [&] { return viewport()->width() - header()->length() + columnWidth(placesColumn); };
    for (const int column : sparedColumns)
        showColumn(column);
    for (const int column : sparedColumns)
        setColumnHidden(column, room() < least);
    setColumnWidth(placesColumn, std::clamp(room(), least * 2 / 3, wanted));
}

void TripTable::resizeEvent(QResizeEvent *event)
{
    QTreeWidget::resizeEvent(event);
    fitColumns();
}

void TripTable::followSelection()
{
    const QSignalBlocker quiet(this);
    const auto shown = std::ranges::find(m_trips, m_workspace.state().shown.trip);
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
