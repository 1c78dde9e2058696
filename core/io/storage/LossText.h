#pragma once

#include "TripVersions.h"

#include <QCoreApplication>

namespace wayfare {

class LossText
{
    Q_DECLARE_TR_FUNCTIONS(LossText)

public:
    /// A phrase for each loss: `2 pinned trips`
    static QStringList phrases(const Losses &losses);
};

} // namespace wayfare
