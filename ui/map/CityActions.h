#pragma once

#include "PlaceDirectory.h"
#include "document/Workspace.h"

#include <QCoreApplication>

class QWidget;

namespace wayfare {

/// What can be done to the trip with a city on the map.
class CityActions
{
    Q_DECLARE_TR_FUNCTIONS(CityActions)

public:
    explicit CityActions(TripDocument &document)
        : m_document(document)
    {
    }

    /// Makes it the home of a trip without one, adds it as a stop, or shows its menu if it is on the trip.
    void click(const City &city, QWidget *parent, QPoint screenPosition);
    QString describeClick(const City &city) const;
    void showMenu(const City &city, QWidget *parent, QPoint screenPosition);

    /// True while the document is announcing one of these edits.
    bool isEditing() const { return m_isEditing; }

private:
    enum class Role { None, Home, End, Stop };

    Role roleOf(const City &city) const;
    void give(const City &city, Role role);

    TripDocument &m_document;
    bool m_isEditing = false;
};

} // namespace wayfare
