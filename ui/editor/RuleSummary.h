#pragma once

#include "Request.h"

#include <QCoreApplication>

namespace wayfare {

/// Words for the rules that a trip file can set and the editor has no field for, so that none acts unseen.
class RuleSummary
{
    Q_DECLARE_TR_FUNCTIONS(RuleSummary)

public:
    static QString of(const Stop &stop);
    /// Of a resolved request, without those of its stops.
    static QString of(const Request &request);
};

} // namespace wayfare
