#include "ExchangeRates.h"

#include <algorithm>

namespace wayfare {

void ExchangeRates::add(Currency currency, double perBaseUnit, Date date)
{
    const auto [entry, isNew] = m_rates.try_emplace(currency, Rate{perBaseUnit, date});
    if (!isNew && entry->second.date < date)
        entry->second = {perBaseUnit, date};
}

std::optional<ExchangeRates::Rate> ExchangeRates::between(Currency from, Currency to) const
{
    const auto source = m_rates.find(from);
    const auto target = m_rates.find(to);
    if (source == m_rates.end() || target == m_rates.end())
        return std::nullopt;
    return Rate{target->second.factor / source->second.factor,
                std::min(source->second.date, target->second.date)};
}

} // namespace wayfare
