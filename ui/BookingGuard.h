#pragma once

#include "document/TripDocument.h"

namespace wayfare {

class NoticeBar;

/// Says so when an edit takes a booking out of the trip, and offers to put it back: one click can do that,
/// and loses the reference and the price paid.
class BookingGuard : public QObject
{
    Q_OBJECT

public:
    BookingGuard(TripDocument &document, NoticeBar *notices);

private:
    void follow();

    TripDocument &m_document;
    NoticeBar *m_notices;
    decltype(TripSpec::fixedLegs) m_fixedLegs;
};

} // namespace wayfare
