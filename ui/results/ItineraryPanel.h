#pragma once

#include "document/Workspace.h"

#include <QWidget>

class QPushButton;
class QStackedWidget;

namespace wayfare {

class Note;
class TripPage;

/// The three objectives and, below them, the selected trip, or why there is none.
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
        QAction *showExample;
    };

    ItineraryPanel(Workspace &workspace, Actions actions, QWidget *parent = nullptr);

    QSize sizeHint() const override;

private:
    void createMessagePage(Actions actions);
    void draw(const WindowState &state, const WindowState &before);
    void showInvitation();
    void showNoTrip();
    void showRemedies(const std::vector<Change> &remedies);
    void showMessage(const QString &title, const QString &text, bool offersDownload = false);

    Workspace &m_workspace;
    QWidget *m_cards;
    QStackedWidget *m_pages;
    TripPage *m_tripPage;
    QWidget *m_messagePage;
    Note *m_messageTitle;
    Note *m_message;
    QPushButton *m_example;
    /// For missing prices.
    QWidget *m_waysOut;
    QWidget *m_remedies;
};

} // namespace wayfare
