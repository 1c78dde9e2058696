#pragma once

#include "document/Workspace.h"

namespace wayfare {

class NoticeBar;

/// Says so when an edit takes a booking out of the trip, and offers to put it back: one click can do that,
/// and loses the reference and the price paid.
class BookingGuard : public QObject
{
    Q_OBJECT

public:
    static void announce(Workspace &workspace, const WindowState &before, NoticeBar &notices);
};

} // namespace wayfare
