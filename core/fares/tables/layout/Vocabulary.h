#pragma once

#include "Header.h"

#include <QHash>

namespace wayfare {

/// The words of headers, folded and without spaces, in the languages that fare tables are most often written
/// in. One of four letters or more, or of ideographs, also counts as a part of a longer word. One that starts
/// with
/// `=` counts only as a whole header.
const QHash<QString, Tags> &vocabulary();

} // namespace wayfare
