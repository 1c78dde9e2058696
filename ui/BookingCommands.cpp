#include "BookingCommands.h"

#include "BookingImport.h"
#include "BookingText.h"
#include "dialogs/BookedFlightDialog.h"
#include "widgets/Labels.h"
#include "widgets/NoticeBar.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace wayfare {
namespace {

constexpr auto readingTopic = "readingConfirmation";
constexpr auto restoreTopic = "restoreBooking";
constexpr auto changesTopic = "tripChanges";

} // namespace

BookingCommands::BookingCommands(Workspace &workspace, NoticeBar *notices)
    : m_workspace(workspace)
    , m_notices(notices)
{
}

void BookingCommands::chooseConfirmations()
{
    importFiles(QFileDialog::getOpenFileNames(
        m_notices->window(), tr("Open a Confirmation"), {},
        tr("Confirmations (*.eml *.html *.htm *.ics *.pdf *.pkpass *.json *.txt);;All files (*)")));
}

void BookingCommands::importFiles(const QStringList &paths)
{
    if (paths.isEmpty())
        return;
    import([paths](const std::stop_token &stop) {
        Confirmation found;
        for (const QString &path : paths)
            found.append(Confirmation::readFile(path, stop));
        return found;
    });
}

void BookingCommands::importText(const QByteArray &text)
{
    import([text](const std::stop_token &stop) { return Confirmation::read(text, stop); });
}

void BookingCommands::import(const std::function<Confirmation(const std::stop_token &)> &read)
{
    m_notices->post(readingTopic, {tr("Reading the confirmation…")});
    m_reading.start(
        [this, read](const std::stop_token &stop, const BackgroundWork::Post &post) {
            post([this, found = read(stop)] { review(found); });
        },
        [this](const QString &cause) {
            m_notices->withdraw(readingTopic);
            showMessage(m_notices->window(), tr("The confirmation could not be read."), cause);
        });
}

void BookingCommands::review(const Confirmation &found)
{
    m_notices->withdraw(readingTopic);
    for (const TextClues &clues : found.clues)
        (new BookedFlightDialog(m_workspace, clues, m_notices->window()))->open();
    if (!found.hasBookings())
        return;

    const BookingImport preview = BookingImport::into(m_workspace.state().request(), found);
    const QString remarks = (preview.notes + found.warnings).join(u'\n');
    if (preview.booked.isEmpty()) {
        showMessage(m_notices->window(), tr("Nothing in it can be booked into this trip."), remarks);
        return;
    }
    auto *question = new QMessageBox(QMessageBox::NoIcon, tr("Found in the Confirmation"),
                                     joined(QStringList(preview.booked) << remarks, QStringLiteral("\n\n")),
                                     QMessageBox::Cancel, m_notices->window());
    question->setTextFormat(Qt::PlainText);
    question->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton *book = question->addButton(tr("&Add to the Trip"), QMessageBox::AcceptRole);
    book->setObjectName("addBookings");
    question->setDefaultButton(book);
    connect(book, &QPushButton::clicked, this, [this, found] {
        m_workspace.edit(tr("Add Bookings"),
                         [&](TripSpec &request) { request = BookingImport::into(request, found).request; });
    });
    question->open();
}

void BookingCommands::announce(const WindowState &state, const WindowState &before)
{
    if (state.hasOtherTripOpen(before)) {
        m_reading.cancel();
        m_settled = state.document.stored->chosen;
    } else if (state.hasNewRequest(before)) {
        m_notices->withdraw(changesTopic);
        offerToRestore(state.request(), before.request());
    }
    announceChanges(state);
}

void BookingCommands::offerToRestore(const TripSpec &request, const TripSpec &before)
{
    m_notices->withdraw(restoreTopic);
    if (request.bookingCount() >= before.bookingCount())
        return;
    m_notices->post(restoreTopic,
                    {tr("A booking has been taken out of the trip, with its reference and the price paid."),
                     false, tr("Put It Back"), [this, before] {
                         m_workspace.edit(tr("Restore Booking"), [&](TripSpec &edited) { edited = before; });
                     }});
}

void BookingCommands::announceChanges(const WindowState &state)
{
    constexpr qsizetype mostLines = 4;
    if (!state.shown.isChosen() || !state.search.hasFinalTrip() || state.live.isBusy() ||
        state.shown.trip == m_settled)
        return;
    const std::optional<Itinerary> earlier = std::exchange(m_settled, state.shown.trip);
    // A trip that the user has picked is no news.
    if (!earlier || !state.shown.isBest() || state.request().bookingCount() == 0)
        return;
    const QStringList lines = BookingText::changes(*earlier, *m_settled);
    if (lines.isEmpty())
        return;
    NoticeBar::Notice notice{tr("What changed: %1").arg(lines.mid(0, mostLines).join(QStringLiteral("; ")))};
    if (lines.size() > mostLines) {
        notice.actionText = tr("Show All");
        notice.action = [this, lines] {
            showMessage(m_notices->window(), tr("What changed"), lines.join(u'\n'), false);
        };
    }
    m_notices->post(changesTopic, notice);
}

} // namespace wayfare
