#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QPushButton;
class QStackedWidget;

namespace wayfare {

class ItineraryList;
class Note;

/// The three objectives and, below them, the selected trip with its total, or why there is none.
class ItineraryPanel : public QWidget
{
    Q_OBJECT

public:
    /// It shows buttons for these.
    struct Actions
    {
        QAction *pin;
        QAction *refreshPrices;
        QAction *useSamples;
    };

    ItineraryPanel(Workspace &workspace, Actions actions, QWidget *parent = nullptr);

    QSize sizeHint() const override;

private:
    void createTripPage(Actions actions);
    void createMessagePage(Actions actions);
    void follow();
    void showTrip(const Itinerary &trip);
    void showNoTrip();
    void showLastTrip(const Itinerary &trip);
    void showCaveat(const QString &text, const QString &command);
    QString describeStanding(const Itinerary &trip) const;
    void showRemedies(const std::vector<Remedy> &remedies);
    void showMessage(const QString &title, const QString &text, bool offersDownload = false);

    Workspace &m_workspace;
    QStackedWidget *m_pages;
    QWidget *m_tripPage;
    Note *m_total;
    Note *m_sampleLabel;
    Note *m_summary;
    Note *m_standing;
    QPushButton *m_showBest;
    QWidget *m_refresh = nullptr;
    /// What is missing from the prices, and the button that gets it.
    Note *m_caveat;
    QPushButton *m_getMore;
    Note *m_saving;
    Note *m_secondVisit;
    QPushButton *m_offer;
    ItineraryList *m_list;
    Note *m_priceNote;
    QWidget *m_messagePage;
    Note *m_messageTitle;
    Note *m_message;
    /// For missing prices.
    QWidget *m_waysOut;
    QWidget *m_remedies;
};

} // namespace wayfare
