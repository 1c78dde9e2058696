#pragma once

#include "BackgroundWork.h"
#include "Confirmation.h"
#include "document/Workspace.h"

namespace wayfare {

class NoticeBar;

/// Takes confirmations into the open trip, and tells what becomes of a trip that has bookings.
class BookingCommands : public QObject
{
    Q_OBJECT

public:
    BookingCommands(Workspace &workspace, NoticeBar *notices);

    void chooseConfirmations();
    void importFiles(const QStringList &paths);
    void importText(const QByteArray &text);
    void announce(const WindowState &state, const WindowState &before);

private:
    /// On a worker thread, since the extractor may take seconds.
    void import(const std::function<Confirmation(const std::stop_token &)> &read);
    void review(const Confirmation &found);
    /// One click can take a booking out of the trip, and lose its reference and the price paid.
    void offerToRestore(const TripSpec &request, const TripSpec &before);
    void announceChanges(const WindowState &state);

    Workspace &m_workspace;
    NoticeBar *m_notices;
    /// The last trip that a finished search showed, or that the file held.
    std::optional<Itinerary> m_settled;
    BackgroundWork m_reading;
};

} // namespace wayfare
