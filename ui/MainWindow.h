#pragma once

#include "document/PlanSession.h"
#include "document/TripDocument.h"

#include <QMainWindow>

class QSplitter;

namespace wayfare {

class MapView;
class RequestEditor;

/// Puts the editor and the views around one document, and handles its files.
class MainWindow : public QMainWindow
{
    Q_OBJECT

public:
    explicit MainWindow(QWidget *parent = nullptr);
    ~MainWindow() override;

    /// Shows the trip file named; without one, the last that was open, or else the example.
    void start(const QString &tripPath, const QStringList &farePaths);

    const TripDocument &document() const { return m_document; }
    const PlanSession &session() const { return m_session; }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void createViews();
    void createFileMenu();
    void createOtherMenus();
    void showTitle();
    void showAbout();

    void startExample();
    void startBlank();
    void chooseTrip();
    void chooseFares();
    // These return false if the user cancels, or after telling them of an error.
    bool open(const QString &path);
    bool save();
    bool saveAs();
    bool saveTo(const QString &path);
    bool mayDiscardChanges();

    TripDocument m_document;
    PlanSession m_session{m_document};
    RequestEditor *m_editor = nullptr;
    MapView *m_map = nullptr;
    QSplitter *m_columns = nullptr;
};

} // namespace wayfare
