#pragma once

#include "document/Workspace.h"

#include <QTreeWidget>

namespace wayfare {

/// Trips side by side, one a row. Each says how its places differ from those of the first. Choosing a row
/// selects its trip.
class TripTable : public QTreeWidget
{
    Q_OBJECT

public:
    TripTable(Workspace &workspace, const QString &name, QWidget *parent = nullptr);

    /// `hint` is shown if there are none.
    void setTrips(const std::vector<Itinerary> &trips, const QString &hint);
    /// Null if no row is chosen.
    const Itinerary *currentTrip() const;

protected:
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    static QStringList cellsOf(const Itinerary &trip, const Itinerary &first);
    /// A long order must not push the dates out of view.
    void fitColumns();
    void followSelection();

    Workspace &m_workspace;
    std::vector<Itinerary> m_trips;
    QString m_hint;
};

} // namespace wayfare
