#pragma once

#include "Locality.h"
#include "document/Workspace.h"

#include <QCoreApplication>

class QWidget;

namespace wayfare {

/// What can be done to the trip with a city on the map.
class CityActions
{
    Q_DECLARE_TR_FUNCTIONS(CityActions)

public:
    explicit CityActions(Workspace &workspace)
        : m_workspace(workspace)
    {
    }

    /// Makes it the home of a trip without one, adds it as a stop, or shows its menu if it is on the trip.
    void click(const Locality &city, QWidget *parent, QPoint screenPosition);
    QString describeClick(const Locality &city) const;
    void showMenu(const Locality &city, QWidget *parent, QPoint screenPosition);

    /// True while the state after one of these edits is being drawn.
    bool isEditing() const { return m_isEditing; }

private:
    enum class Role { None, Home, End, Stop };

    Role roleOf(const Locality &city) const;
    void give(const Locality &city, Role role);

    Workspace &m_workspace;
    bool m_isEditing = false;
};

} // namespace wayfare
