#include "RyanairSource.h"
#include "Formatting.h"
#include "RyanairReply.h"
#include "RyanairRoutes.h"

namespace wayfare {
namespace {

class RyanairSource : public FareSource
{
    Q_DECLARE_TR_FUNCTIONS(RyanairSource)

public:
    Traits traits() const override
    {
        return {.isCalendar = true,
                .listsRoutes = true,
                .tellsQuickFromCheap = false,
                .freshFor = std::chrono::hours(6)};
    }

    const char *usualAddress() const override { return "https://www.ryanair.com/api"; }

    QString description() const override
    {
        return tr("Ryanair's own flights, without bags. This is unofficial: it uses the fare finder behind "
                  "Ryanair's site, whose terms of use apply and restrict automated use.");
    }

    QString notice() const override
    {
        return tr("Ryanair's fare finder is unofficial, and Ryanair's terms of use apply");
    }

    std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const override
    {
        std::vector<DirectoryEntry> airports;
        for (const Airport *airport : entry.airports())
            airports.push_back({entry.city, airport});
        return airports;
    }

    QString partyObstacle(const Party &party) const override
    {
        return party.cabin == Cabin::Economy ? QString() : tr("it sells only economy seats");
    }

    HttpRequest request(const Call &query, const ServiceAccess &access) const override
    {
        const QString from = QString::fromStdString(query.route.from.code());
        const QString to = QString::fromStdString(query.route.to.code());
        const QString currency = Format::currencyCode(query.route.currency);
        const QDate first = toQDate(query.dates.first);
        if (!query.departureHour) {
            return {.url = addressUnder(
                        access.address,
                        QStringLiteral("/farfnd/v4/oneWayFares/%1/%2/cheapestPerDay").arg(from, to),
                        {{"outboundMonthOfDate", first.toString(u"yyyy-MM-01")}, {"currency", currency}}),
                    .pause = ryanairInterval};
        }
        return {.url = addressUnder(
                    access.address, "/farfnd/v4/oneWayFares",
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

    void askRoutes(const RouteInquiry &inquiry) const override { askRyanairRoutes(inquiry); }
};

} // namespace

const FareSource &ryanairSource()
{
    static const RyanairSource source;
    return source;
}

} // namespace wayfare
