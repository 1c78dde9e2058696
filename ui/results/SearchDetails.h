#pragma once

#include "document/Workspace.h"

class QToolButton;

namespace wayfare {

/// A small button that tells how far the search went, and which prices it had.
QToolButton *searchDetailsButton(const Workspace &workspace);

} // namespace wayfare
