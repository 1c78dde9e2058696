#pragma once

#include "document/Workspace.h"

class QWidget;

namespace wayfare {

/// It has a link, or its source gives one on request.
bool hasLink(const Purchase &purchase);
/// The host of its link, or else the name of its source.
QString linkTarget(const Purchase &purchase);

using LinkUse = void (*)(QWidget *parent, const QUrl &link);
/// Asks its source first, if need be, and says why if that fails.
void useLink(const Purchase &purchase, LinkUse use, Workspace &workspace, QWidget *parent);

} // namespace wayfare
