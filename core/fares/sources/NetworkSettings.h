#pragma once

#include "Source.h"
#include "http/Http.h"

#include <map>

namespace wayfare {

/// How to reach one source.
struct ServiceAccess
{
    QUrl address;
    /// Empty if there is none.
    QByteArray token = {};

    /// A service may echo the token in an error, which is shown and cached.
    QByteArray withoutToken(QByteArray text) const
    {
        return token.size() >= 6 ? text.replace(token, "[token]") : text;
    }
};

struct NetworkSettings
{
    /// The services' own addresses, unless the WAYFARE_*_URL variables replace them, and the tokens in
    /// WAYFARE_*_TOKEN. WAYFARE_PACING=skip spares stand-ins the pauses between requests.
    static NetworkSettings fromEnvironment();

    /// Has every source.
    std::map<Source, ServiceAccess> sources;
    QUrl frankfurter;
    QUrl centralBank;
    QUrl tiles;
    QUrl geocoder;
    HttpLimits httpLimits;
};

} // namespace wayfare
