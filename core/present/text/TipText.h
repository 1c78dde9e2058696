#pragma once

#include "Plan.h"

#include <QCoreApplication>

namespace wayfare {

/// The words for tips. All of it is plain text.
class TipText
{
    Q_DECLARE_TR_FUNCTIONS(TipText)

public:
    /// `Stay 5 nights in Kyoto: saves €140`, or `Sleep in hostels: ≈ €880 in all, within the budget`
    static QString sentence(const Tip &tip);
    /// Those of the trip that it gives.
    static QString dates(const Tip &tip);
    /// What to say of a list that is empty or unfinished; otherwise empty.
    static QString outcome(const Tips &tips);
    /// Its two parts.
    static QString budgetOutcome(const Tips &tips);
    static QString savingsOutcome(const Tips &tips);

private:
    static QString gain(const Tip &tip);
};

} // namespace wayfare
