#pragma once

#include <QString>

// The cache tells where and when its user may travel, so nobody else may read it.

namespace wayfare {

// These create what is missing for the user alone, whatever the umask, and tighten what exists. A failure
// shows when the file is used.

void makePrivateFolder(const QString &path);
/// And its folder.
void makePrivateFile(const QString &path);

} // namespace wayfare
