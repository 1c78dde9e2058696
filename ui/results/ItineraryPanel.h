#pragma once

#include "document/PlanSession.h"

#include <QStackedWidget>

namespace wayfare {

class ItineraryList;
class Note;

/// The best trip with its total, or why there is none.
class ItineraryPanel : public QStackedWidget
{
    Q_OBJECT

public:
    explicit ItineraryPanel(const PlanSession &session, QWidget *parent = nullptr);

    QSize sizeHint() const override;

private:
    void followSession();
    void showTrip(const Itinerary &trip);
    void showMessage(const QString &title, const QString &text);

    const PlanSession &m_session;
    QWidget *m_tripPage;
    Note *m_total;
    Note *m_sampleLabel;
    Note *m_summary;
    Note *m_quality;
    Note *m_saving;
    ItineraryList *m_list;
    Note *m_priceNote;
    QWidget *m_messagePage;
    Note *m_messageTitle;
    Note *m_message;
};

} // namespace wayfare
