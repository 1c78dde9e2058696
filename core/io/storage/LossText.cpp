#include "LossText.h"

#include "BookingText.h"
#include "Formatting.h"
#include "RuleText.h"

namespace wayfare {

QStringList LossText::phrases(const Losses &losses)
{
    QStringList phrases;
    for (const FixedLeg &fixed : losses.bookings) {
        const QString leg = RuleText::fixedLeg(fixed.leg);
        const QString reference = displayText(fixed.purchase.reference);
        phrases.append(reference.isEmpty() ? tr("the booking of %1").arg(leg)
                                           : tr("the booking %1 of %2").arg(reference, leg));
    }
    for (const BookedStay &bed : losses.beds)
        phrases.append(tr("the booking of %1").arg(BookingText::stay(bed)));
    phrases += BookingText::refunds(losses.refunds);
    if (losses.pins > 0)
        phrases.append(tr("%n pinned trip(s)", nullptr, losses.pins));
    if (losses.pastPrices > 0)
        phrases.append(tr("%n total(s) of the price history", nullptr, losses.pastPrices));
    if (losses.realPrices)
        phrases.append(tr("a trip on real prices, which sample prices would replace"));
    return phrases;
}

} // namespace wayfare
