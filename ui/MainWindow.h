#pragma once

#include "BookingCommands.h"
#include "FareCommands.h"
#include "FileCommands.h"
#include "document/Recovery.h"

#include <QMainWindow>

class QMimeData;
class QSplitter;

namespace wayfare {

class ComparisonTabs;
class MapPanel;
class RequestEditor;
class TripBar;

/// Puts the editor, the views and the menus around one workspace.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(QWidget *parent = nullptr);
    ~MainWindow() override;

    /// Shows what a crash left unsaved, or the trip file named, or the last that was open, or a blank trip.
    void start(const QString &tripPath, const QStringList &farePaths);

    /// Opens a trip file, and imports the fare tables and confirmations, that another program hands over.
    void receive(const QStringList &paths);

    const Workspace &workspace() const { return m_workspace; }

protected:
    void closeEvent(QCloseEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void receive(const QMimeData *contents);
    void createViews();
    void createFileMenu();
    void createEditMenu();
    void createTripMenu();
    void createPricesMenu();
    void createViewMenu();
    void createHelpMenu();
    /// The home if there is none yet, and otherwise the field for a new place.
    void focusNextPlace();
    /// Keeps an action enabled just while a condition holds.
    void enableWhile(QAction *action, const std::function<bool(const WindowState &)> &condition);
    void togglePin();
    void draw(const WindowState &state, const WindowState &before);
    void showAbout();

    Workspace m_workspace;
    NoticeBar *m_notices;
    FileCommands m_files{m_workspace, m_notices};
    FareCommands m_fares{m_workspace, m_notices};
    BookingCommands m_bookings{m_workspace, m_notices};
    Recovery m_recovery{m_workspace};
    std::vector<std::pair<QAction *, std::function<bool(const WindowState &)>>> m_conditions;
    QAction *m_undo = nullptr;
    QAction *m_redo = nullptr;
    QAction *m_pin;
    QAction *m_refreshPrices;
    QAction *m_useSamples;
    QAction *m_showExample;
    TripBar *m_bar = nullptr;
    RequestEditor *m_editor = nullptr;
    MapPanel *m_map = nullptr;
    ComparisonTabs *m_tabs = nullptr;
    QSplitter *m_columns = nullptr;
    QSplitter *m_middle = nullptr;
};

} // namespace wayfare
