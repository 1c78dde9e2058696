#include "Allowance.h"

#include "FareSource.h"
#include "Formatting.h"

#include <climits>

namespace wayfare {

Allowance::Allowance(Source source, RequestLedger &ledger, const NetworkSettings &settings)
    : m_source(source)
    , m_manners(FareSource::of(source).traits().manners)
    , m_standing(ledger.standing(Format::sourceKey(source), m_manners, settings.httpLimits.clock->now()))
{
}

int Allowance::requestsLeft() const
{
    return m_standing.isOpen() ? m_standing.requestsLeft.value_or(INT_MAX) - m_manners.reserved : 0;
}

bool Allowance::isLow() const
{
    return m_manners.mostInADay && requestsLeft() > 0 && m_standing.requestsLeft <= *m_manners.mostInADay / 4;
}

QString Allowance::describe() const
{
    const QString brand = Format::source(m_source);
    if (!m_standing.pausedUntil && m_standing.renewsAt && m_standing.requestsLeft > 0)
        return tr("%1 only refreshes prices until %2").arg(brand, Format::moment(*m_standing.renewsAt));
    if (!m_standing.isOpen())
        return tr("%1 can be asked again from %2")
            .arg(brand,
                 Format::moment(m_standing.pausedUntil ? *m_standing.pausedUntil : *m_standing.renewsAt));
    return isLow() ? tr("%1 has %2 of its %3 daily requests left")
                         .arg(brand)
                         .arg(*m_standing.requestsLeft)
                         .arg(*m_manners.mostInADay)
                   : QString();
}

} // namespace wayfare
