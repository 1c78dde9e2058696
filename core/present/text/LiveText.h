#pragma once

#include "Plan.h"
#include "PriceCheck.h"

#include <QCoreApplication>

namespace wayfare {

/// The words for downloaded prices, shared by the window and the command line. All of it is plain text.
class LiveText
{
    Q_DECLARE_TR_FUNCTIONS(LiveText)

public:
    /// The source's brand, `2 h ago`, and any conversion. Empty for a leg that was not downloaded.
    static QString origin(const Purchase &purchase, Instant now);
    /// The same with the date and time, for what is read later.
    static QString datedOrigin(const Purchase &purchase);
    /// `A$450 at the rate of 3 May 2027`; empty if the price was not converted.
    static QString conversion(const Purchase &purchase);
    /// `Of 855 possible days of travel between your places: 231 have prices, …`
    static QString coverage(const Coverage &coverage);

    /// To stand beside the price. Empty if nothing unseen could beat the trip.
    static QString caveat(const Coverage &coverage, Objective objective);

    /// `The trip now costs €430, €18 more.`
    static QString headline(const PriceCheck &check);
    /// One line for each leg, but only one for all that failed for the same cause.
    static QStringList changes(const PriceCheck &check);

private:
    static QString difference(Money before, Money after);
    static QString originAt(const Purchase &purchase, const QString &when);
    static QString news(const PriceCheck &check, std::size_t leg);
};

} // namespace wayfare
