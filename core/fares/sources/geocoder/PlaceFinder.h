#pragma once

#include "NetworkSettings.h"
#include "http/ServiceClient.h"

#include <QGeoCoordinate>
#include <QNetworkAccessManager>

namespace wayfare {

struct FoundPlace
{
    /// `Sintra, Lisboa, Portugal`
    QString name;
    QGeoCoordinate position;
};

/// Reads a reply of Nominatim's search. Throws ReplyError.
std::vector<FoundPlace> readFoundPlaces(const QByteArray &body);

/// Looks up any place by name at OpenStreetMap's geocoder. Its terms allow one request a second, want answers
/// kept, and forbid searching as the user types.
class PlaceFinder : public QObject
{
    Q_OBJECT

public:
    explicit PlaceFinder(NetworkSettings settings, QObject *parent = nullptr);

    /// Only the latest search gets a signal.
    void find(const QString &text);

signals:
    void found(const std::vector<wayfare::FoundPlace> &places);
    void failed(const QString &cause);

private:
    NetworkSettings m_settings;
    QNetworkAccessManager m_network;
    RequestBudget m_budget{INT_MAX};
    RequestLedger m_ledger;
    std::optional<ServiceClient> m_client;
    FareCache m_cache{FareCache::usualPath()};
    QString m_latest;
};

} // namespace wayfare
