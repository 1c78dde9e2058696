#include "LinkFinder.h"

#include "FareSource.h"
#include "Formatting.h"
#include "http/ServiceClient.h"

#include <QNetworkAccessManager>

namespace wayfare {
namespace {

class LinkInquiry : public QObject
{
public:
    LinkInquiry(Source source, const NetworkSettings &settings, QObject *parent)
        : QObject(parent)
        , m_client({m_network, m_budget, m_ledger, settings.httpLimits}, Format::sourceKey(source),
                   FareSource::of(source).traits().manners)
    {
    }

    ServiceClient &client() { return m_client; }

private:
    QNetworkAccessManager m_network;
    RequestBudget m_budget;
    RequestLedger m_ledger;
    ServiceClient m_client;
};

} // namespace

void findBookingLink(const Provenance &offer, const NetworkSettings &settings, QObject *context,
                     const LinkCallback &done)
{
    const Source source = sourceFromKey(offer.source).value_or(usualSource);
    const ServiceAccess &access = settings.sources.at(source);
    const HttpRequest request = FareSource::of(source).linkRequest(offer.offer, access);
    auto *inquiry = new LinkInquiry(source, settings, context);
    if (const QString obstacle = FareSource::obstacle(source, access); !obstacle.isEmpty())
        inquiry->client().stop(obstacle);
    else if (request.url.isEmpty())
        inquiry->client().stop(QCoreApplication::translate("LinkFinder", "it gives no links on request"));
    inquiry->client().send(request, [=](HttpOutcome outcome) {
        QUrl link;
        QString problem;
        if (outcome.kind == HttpOutcome::Kind::NotSent)
            outcome.cause = inquiry->client().stopCause();
        try {
            link = FareSource::of(source).readLink(outcome.answer());
        } catch (const ReplyError &error) {
            problem = access.withoutToken(error.message().toUtf8());
        }
        inquiry->deleteLater();
        done(link, problem);
    });
}

} // namespace wayfare
