#pragma once

#include "document/Workspace.h"
#include "geocoder/PlaceFinder.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QPushButton;

namespace wayfare {

class Note;

/// Looks up any place online, and offers its nearest airports as a stop. It sends only when Search is
/// pressed.
class FindPlaceDialog : public QDialog
{
    Q_OBJECT

public:
    explicit FindPlaceDialog(Workspace &workspace, QWidget *parent = nullptr);

    void accept() override;

private:
    void search();
    void showPlaces(const std::vector<FoundPlace> &places);
    void showAirports(int row);
    PlaceName checkedAirports() const;

    Workspace &m_workspace;
    PlaceFinder m_finder{NetworkSettings::fromEnvironment()};
    std::vector<FoundPlace> m_found;
    QLineEdit *m_query;
    Note *m_status;
    QListWidget *m_places;
    QListWidget *m_airports;
    QPushButton *m_add = nullptr;
};

} // namespace wayfare
