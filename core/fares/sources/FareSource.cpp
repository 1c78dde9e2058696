#include "FareSource.h"

#include "Formatting.h"

namespace wayfare {

QString FareSource::obstacle(Source source, const ServiceAccess &access, const Party &party)
{
    if (QString cause = of(source).partyObstacle(party); !cause.isEmpty() || !of(source).traits().needsToken)
        return cause;
    if (access.token.isEmpty())
        return tr("it needs your token; enter it under Prices > Fare Sources, or set WAYFARE_%1_TOKEN")
            .arg(Format::sourceKey(source).toUpper());
    if (!std::ranges::all_of(access.token, [](char byte) { return byte > ' ' && byte <= '~'; }))
        return tr("the token holds spaces or characters that no token has");
    return {};
}

std::string marketOf(Currency currency)
{
    // A currency's code starts with its country's, unless several share it.
    const std::string code(currency.code());
    return currency == Currency() || code.starts_with('X') ? "DE" : code.substr(0, 2);
}

} // namespace wayfare
