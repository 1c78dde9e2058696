#pragma once

#include "ExchangeRates.h"
#include "NetworkSettings.h"
#include "Timestamp.h"
#include "http/Http.h"

#include <vector>

namespace wayfare {

/// The services that publish exchange rates.
struct RateService
{
    static constexpr Minutes freshFor = wholeDay;

    /// In the order in which to try them.
    static std::vector<HttpRequest> requests(const NetworkSettings &settings);
    /// Reads Frankfurter's JSON or the European Central Bank's XML. Throws ReplyError.
    static ExchangeRates read(const QByteArray &body);
};

} // namespace wayfare
