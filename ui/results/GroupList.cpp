#include "GroupList.h"

#include "Formatting.h"
#include "GroupTrips.h"
#include "ItineraryText.h"
#include "TicketLinks.h"
#include "TicketText.h"
#include "widgets/Browser.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QGridLayout>
#include <QPushButton>

namespace wayfare {

GroupList::GroupList(Workspace &workspace, QWidget *parent)
    : RowList(parent)
    , m_workspace(workspace)
{
    setAccessibleName(tr("Who pays what"));
}

void GroupList::setItinerary(const Itinerary &itinerary)
{
    if (std::exchange(m_shown, itinerary) != itinerary)
        refill();
}

QString GroupList::fill()
{
    if (m_shown.companions.empty())
        return {};
    const std::vector<Itinerary> parts = tripsOfGroups(m_shown);
    for (std::size_t group = 0; const Itinerary *own : m_shown.withCompanions())
        addRow(rowFor(*own, parts[group++]));
    return tr("Each group pays for its own journeys. What you do together is shared by seats.");
}

QWidget *GroupList::rowFor(const Itinerary &own, const Itinerary &part)
{
    auto *row = new QWidget;
    auto *grid = flushLayout<QGridLayout>(row, 3);
    grid->setColumnStretch(0, 1);
    const auto addLine = [&](const QString &text, const QString &price, Note::Tone tone,
                             QFont::Weight weight) {
        const int line = grid->rowCount();
        for (const int column : {0, 1}) {
            auto *note = new Note(tone);
            note->setWordWrap(column == 0);
            note->setEmphasis(1, weight);
            grid->addWidget(note, line, column, column == 0 ? Qt::AlignTop : Qt::AlignTop | Qt::AlignRight);
            note->say(column == 0 ? text : price);
        }
    };
    addLine(ItineraryText::group(own), ItineraryText::price(part), nullptr, QFont::Bold);
    for (std::size_t index = 0; index < own.legs.size(); ++index) {
        const Leg &leg = own.legs[index];
        if (own.isShared(index))
            continue;
        addLine(Format::shortDate(leg.depart.date()) + QStringLiteral("  ") + ItineraryText::places(leg),
                ItineraryText::price(own, index), nullptr, QFont::Normal);
        const QStringList lines =
            QStringList{joined({ItineraryText::timetable(leg), ItineraryText::details(leg)})} +
            ItineraryText::steps(own, index, LayoverText::Depth::Warnings);
        addLine(lines.join(u'\n'), {}, &Colours::muted, QFont::Normal);
    }
    for (const Ticket &ticket : own.tickets) {
        if (!hasLink(ticket) || ticket.isBooked() || own.isShared(ticket.legs.front()) ||
            own.firstLegOf(ticket).isEstimate())
            continue;
        QPushButton *book = elidingButton(tr("Book %1").arg(TicketText::name(own, ticket)));
        connect(book, &QPushButton::clicked, this,
                [this, ticket] { useLink(ticket, openInBrowser, m_workspace, this); });
        grid->addWidget(book, grid->rowCount(), 0, 1, 2);
    }
    return row;
}

} // namespace wayfare
