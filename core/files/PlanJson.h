#pragma once

#include "Solver.h"

#include <QStringList>

#include <chrono>

namespace wayfare {

using Seconds = std::chrono::duration<double>;

/// The outcome of planning one request.
struct PlanReport
{
    Solution solution;
    Currency currency;
    FareKind fareKind = FareKind::Real;
    /// Without a trip: what stands in the way, and what would help.
    QString reason;
    QStringList warnings;
    Seconds loadTime{};
    Seconds solveTime{};
};

/// The object that `plan --json` prints (docs/command-line.md).
QByteArray toJsonText(const PlanReport &report, Extras extras);

} // namespace wayfare
