#pragma once

#include "Confirmation.h"

namespace wayfare {

/// It goes by the look of each thing alone, and knows no carrier's layout.
TextClues cluesIn(const QString &text);
/// The words of a page.
QString withoutMarkup(QString page);

} // namespace wayfare
