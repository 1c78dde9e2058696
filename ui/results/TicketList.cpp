#include "TicketList.h"

#include "BookingLink.h"
#include "FixedLegEdits.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "TicketLinks.h"
#include "TicketText.h"
#include "dialogs/BookedFlightDialog.h"
#include "widgets/Browser.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QPushButton>

namespace wayfare {

TicketList::TicketList(Workspace &workspace, QWidget *parent)
    : RowList(parent)
    , m_workspace(workspace)
{
    setAccessibleName(tr("Tickets"));
}

void TicketList::setItinerary(const Itinerary &itinerary)
{
    const bool meetsRequest = m_workspace.state().shown.isChosen();
    if (itinerary != m_shown || meetsRequest != m_meetsRequest) {
        m_shown = itinerary;
        m_meetsRequest = meetsRequest;
        refill();
    }
}

QString TicketList::fill()
{
    for (const Ticket &ticket : m_shown.tickets)
        addRow(rowFor(ticket));
    if (m_shown.fareKind == FareKind::Sample && !m_shown.isBookedWhole())
        return tr("These are sample flights, which cannot be booked. Get live prices for real ones.");
    return m_shown.isBookedWhole()
               ? QString()
               : tr("Book one ticket at a time, and tick it off. The rest is then planned around it.");
}

QWidget *TicketList::rowFor(const Ticket &ticket)
{
    const std::size_t leg = ticket.legs.front();
    auto *row = new QWidget;
    auto *grid = flushLayout<QGridLayout>(row);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    const auto addNote = [&](const QString &text, Note::Tone tone, int line, int column, int columns = 1) {
        auto *note = new Note(tone);
        note->setWordWrap(column == 1);
        grid->addWidget(note, line, column, 1, columns, Qt::AlignTop);
        note->say(text);
        return note;
    };
    if (isBookable(leg))
        grid->addWidget(tickBoxFor(ticket), 0, 0, Qt::AlignTop);
    addNote(TicketText::name(m_shown, ticket), nullptr, 0, 1)->setEmphasis(1, QFont::Bold);
    // What was paid for a connection is not known for each half.
    const bool isPaidTogether = ticket.isBooked() && ticket.part;
    if (!isPaidTogether || ticket.part == 0)
        addNote(isPaidTogether ? ItineraryText::price(m_shown, leg) : ItineraryText::price(m_shown, ticket),
                nullptr, 0, 2)
            ->setEmphasis(1, QFont::Bold);
    QStringList facts{TicketText::journeys(m_shown, ticket).join(u'\n'),
                      LiveText::origin(ticket, currentInstant())};
    if (!ticket.isBooked() && !ticket.url.empty() && !bookingLink(ticket.url).isValid())
        facts.append(tr("its link is not offered, as it is no plain https address"));
    addNote(joined(facts), &Colours::muted, 1, 1, 2);
    addNote(ticket.isBooked() ? ItineraryText::commitment(m_shown.purchaseOf(leg)) : QString(),
            &Colours::good, 2, 1, 2)
        ->setTextInteractionFlags(Qt::TextSelectableByMouse);

    auto *buttons = new QHBoxLayout;
    for (QWidget *button : buttonsFor(ticket))
        buttons->addWidget(button);
    buttons->addStretch();
    grid->addLayout(buttons, 3, 1, 1, 2);
    return row;
}

bool TicketList::isBookable(std::size_t leg) const
{
    return m_meetsRequest && !m_shown.legs[leg].isLink() && !m_shown.isInvented(leg);
}

QWidget *TicketList::tickBoxFor(const Ticket &ticket)
{
    const std::size_t leg = ticket.legs.front();
    auto *box = new QCheckBox;
    box->setObjectName("ticked");
    box->setAccessibleName(TicketText::name(m_shown, ticket));
    box->setChecked(ticket.isBooked());
    // Only the new plan changes the tick, since the dialog may be cancelled.
    connect(box, &QCheckBox::clicked, this, [this, box, leg](bool isTicked) {
        box->setChecked(!isTicked);
        const FixedLegIndex fixed = fixedLegOf(m_workspace.state().resolved(), m_shown, leg);
        if (isTicked)
            recordBooking(leg);
        else if (fixed.isValid())
            m_workspace.edit(tr("Remove Booking"), [&](TripSpec &request) { releaseLeg(request, fixed); });
    });
    return box;
}

QList<QWidget *> TicketList::buttonsFor(const Ticket &ticket)
{
    const std::size_t index = ticket.legs.front();
    const Leg &leg = m_shown.legs[index];
    QList<QWidget *> buttons;
    const auto add = [&](const char *id, const QString &text, const std::function<void()> &act) {
        auto *button = new QPushButton(text);
        button->setObjectName(id);
        button->setAccessibleDescription(TicketText::name(m_shown, ticket));
        connect(button, &QPushButton::clicked, this, act);
        buttons.append(button);
    };
    if (hasLink(ticket) && !ticket.isBooked()) {
        add("book", leg.isEstimate() ? tr("Directions") : tr("Book"),
            [this, ticket] { useLink(ticket, openInBrowser, m_workspace, this); });
        add("copyLink", tr("Copy Link"), [this, ticket] { useLink(ticket, copyLink, m_workspace, this); });
    }
    const bool isLastOfLeg = ticket.part != 0;
    if (isLastOfLeg && isBookable(index)) {
        const QString unbooked = ticket.part ? tr("I Booked Both…") : tr("I Booked This…");
        add("booked", ticket.isBooked() ? tr("Edit the Booking…") : unbooked,
            [this, index] { recordBooking(index); });
    }
    return buttons;
}

void TicketList::recordBooking(std::size_t leg)
{
    const FixedLegIndex fixed = fixedLegOf(m_workspace.state().resolved(), m_shown, leg);
    (new BookedFlightDialog(m_workspace, m_shown, leg, fixed, window()))->open();
}

} // namespace wayfare
