#include "PlaceFinder.h"

#include "http/Reply.h"

#include <QLocale>

#include <cmath>

namespace wayfare {

std::vector<FoundPlace> readFoundPlaces(const QByteArray &body)
{
    const JsonPart reply = Reply::json(body);
    std::vector<FoundPlace> places;
    for (const JsonPart &row : reply.items()) {
        const QGeoCoordinate position(row["lat"].number().value_or(NAN), row["lon"].number().value_or(NAN));
        if (position.isValid() && row["display_name"].isText())
            places.push_back({Reply::quoted(row["display_name"].text()), position});
    }
    if (!reply.isArray() || (places.empty() && !reply.isEmpty()))
        Reply::failOnForm("display_name");
    return places;
}

PlaceFinder::PlaceFinder(NetworkSettings settings, QObject *parent)
    : QObject(parent)
    , m_settings(std::move(settings))
{
}

void PlaceFinder::find(const QString &text)
{
    m_latest = text;
    const QString language = QLocale().bcp47Name();
    const QString subject = QStringLiteral("geocoder %1 %2").arg(language, text.simplified().toCaseFolded());
    for (const FareCache::Entry &entry : m_cache.read({subject}, currentInstant())) {
        try {
            emit found(readFoundPlaces(qUncompress(entry.body)));
            return;
        } catch (const ReplyError &) {
            continue; // A damaged answer is asked for again.
        }
    }
    // A user who asks again may have mended the network.
    if (!m_client || !m_client->stopCause().isEmpty())
        m_client.emplace(ServiceClient::Context{m_network, m_budget, m_ledger, m_settings.httpLimits},
                         QStringLiteral("geocoder"));
    const QUrl url =
        addressUnder(m_settings.geocoder, "/search",
                     {{"q", text}, {"format", "json"}, {"limit", "5"}, {"accept-language", language}});
    m_client->send(
        {.url = url, .pause = std::chrono::seconds(1)}, [this, text, subject](const HttpOutcome &outcome) {
            try {
                if (outcome.kind != HttpOutcome::Kind::Answered)
                    throw ReplyError(outcome.cause.isEmpty() ? m_client->stopCause() : outcome.cause);
                const std::vector<FoundPlace> places = readFoundPlaces(outcome.body);
                m_cache.write(
                    {{subject, "", FareCache::Kind::Document, currentInstant(), qCompress(outcome.body)}},
                    currentInstant());
                if (text == m_latest)
                    emit found(places);
            } catch (const ReplyError &error) {
                if (text == m_latest)
                    emit failed(error.message());
            }
        });
}

} // namespace wayfare
