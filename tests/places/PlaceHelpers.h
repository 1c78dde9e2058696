#pragma once

#include "PlaceAirports.h"
#include "PlaceResolver.h"
#include "RequestCheck.h"
#include "TestFiles.h"

namespace wayfare::test {

/// `LHR LGW`
inline std::string airportCodes(const Place &resolvedPlace)
{
    std::string codes;
    for (const Airport *airport : airportsOf(resolvedPlace))
        codes += (codes.empty() ? "" : " ") + airport->code.toStdString();
    return codes;
}

inline Place placeCalled(const std::string &name)
{
    return resolved(PlaceName{{name}});
}

/// From the members of a request, less its dates and currency.
inline ResolvedTrip resolvedRequest(const QByteArray &members, const FareTable &fares = FareTable())
{
    return resolve(parseRequest(members + R"(, "start": "2027-06-01", "currency": "EUR")"), {&fares});
}

} // namespace wayfare::test
