#pragma once

#include "NetworkSettings.h"
#include "cache/RequestLedger.h"

#include <QCoreApplication>

namespace wayfare {

/// How much more one source may be asked at present.
class Allowance
{
    Q_DECLARE_TR_FUNCTIONS(Allowance)

public:
    Allowance(Source source, RequestLedger &ledger, const NetworkSettings &settings);

    /// For downloads. Without a daily limit, INT_MAX.
    int requestsLeft() const;
    /// A quarter or less of the day's requests is left, but some are.
    bool isLow() const;
    /// How many requests are left, or until when it is left alone. Empty while plenty is left.
    QString describe() const;

private:
    Source m_source;
    Manners m_manners;
    RequestLedger::Standing m_standing;
};

} // namespace wayfare
