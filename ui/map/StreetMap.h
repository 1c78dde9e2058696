#pragma once

#include "Viewport.h"

#include <QWidget>

namespace wayfare {

/// OpenStreetMap's tiles, through Qt Location. It draws no trip and takes no input: a MapView lies on top and
/// steers it. It goes online as soon as it exists.
class StreetMap : public QWidget
{
public:
    /// Whether this build has Qt Location.
    static bool isAvailable();
    /// Null, with the cause in `problem`, if it cannot be shown.
    static StreetMap *create(QString &problem);

    /// The viewport must be in Mercator's projection.
    virtual void look(const Viewport &viewport) = 0;
};

} // namespace wayfare
