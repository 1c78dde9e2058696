#pragma once

#include "document/Workspace.h"

#include <QMenu>

namespace wayfare {

/// What can be done about the bed of one stay of the trip shown. It deletes itself on closing.
class StayMenu : public QMenu
{
    Q_OBJECT

public:
    /// `parent` also gets the dialog that it opens.
    StayMenu(Workspace &workspace, const Itinerary &trip, std::size_t stay, QWidget *parent);
};

} // namespace wayfare
