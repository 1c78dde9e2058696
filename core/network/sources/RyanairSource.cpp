#include "FareSource.h"
#include "Formatting.h"
#include "replies/Replies.h"

namespace wayfare {
namespace {

/// No rate is published.
constexpr Patience::Duration ryanairInterval{250};

class RyanairSource : public FareSource
{
public:
    Traits traits() const override
    {
        return {.isCalendar = true, .tellsQuickFromCheap = false, .freshFor = std::chrono::hours(6)};
    }

    std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const override
    {
        std::vector<DirectoryEntry> airports;
        for (const Airport *airport : entry.airports())
            airports.push_back({entry.city, airport});
        return airports;
    }

    HttpRequest request(const Query &query, const NetworkSettings &settings) const override
    {
        const QString from = QString::fromStdString(query.lane.from);
        const QString to = QString::fromStdString(query.lane.to);
        const QString currency = Format::currencyCode(query.lane.currency);
        const QDate first = toQDate(query.dates.first);
        if (!query.departureHour) {
            return {.url = addressUnder(
                        settings.ryanair,
                        QStringLiteral("/farfnd/v4/oneWayFares/%1/%2/cheapestPerDay").arg(from, to),
                        {{"outboundMonthOfDate", first.toString(u"yyyy-MM-01")}, {"currency", currency}}),
                    .pause = ryanairInterval};
        }
        return {.url = addressUnder(
                    settings.ryanair, "/farfnd/v4/oneWayFares",
                    {{"departureAirportIataCode", from},
                     {"arrivalAirportIataCode", to},
                     {"outboundDepartureDateFrom", first.toString(Qt::ISODate)},
                     {"outboundDepartureDateTo", first.toString(Qt::ISODate)},
                     {"outboundDepartureTimeFrom", QTime(*query.departureHour, 0).toString(u"HH:mm")},
                     {"outboundDepartureTimeTo", QTime(*query.departureHour, 59).toString(u"HH:mm")},
                     {"currency", currency}}),
                .pause = ryanairInterval};
    }

    Answer read(const Query &query, const QByteArray &body, Instant now) const override
    {
        return readRyanairReply(query, body, now);
    }
};

} // namespace

const FareSource &ryanairSource()
{
    static const RyanairSource source;
    return source;
}

HttpRequest ryanairNetworkRequest(const NetworkSettings &settings)
{
    return {.url = addressUnder(settings.ryanair, "/views/locate/3/airports/en/active"),
            .pause = ryanairInterval};
}

HttpRequest ryanairDestinationsRequest(const std::string &airport, const NetworkSettings &settings)
{
    return {.url = addressUnder(settings.ryanair, "/views/locate/searchWidget/routes/en/airport/" +
                                                      QString::fromStdString(airport)),
            .pause = ryanairInterval};
}

} // namespace wayfare
