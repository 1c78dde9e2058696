#pragma once

#include "ExchangeRates.h"
#include "FareCache.h"
#include "Query.h"
#include "replies/Replies.h"

#include <map>
#include <memory>
#include <mutex>

namespace wayfare {

/// Everything that has been downloaded, in memory and written through to the cache. Thread-safe.
class FareStore
{
public:
    using Clock = std::function<Instant()>;
    using Record = std::shared_ptr<const LaneRecord>;

    template <class Content>
    struct Dated
    {
        Content content;
        Instant fetched;
    };

    explicit FareStore(const QString &cachePath = FareCache::usualPath(), Clock clock = currentInstant);

    Instant now() const { return m_clock(); }

    /// One for each lane, never null.
    std::vector<Record> records(const std::vector<FareLane> &lanes);
    void add(const Answer &answer);
    void add(const Failure &failure);
    /// Makes the next reads look for what other running copies have added to the cache.
    void refresh();

    /// These have no content until some has been downloaded.
    Dated<ExchangeRates> rates();
    Dated<RouteMap> ryanairRoutes();
    /// Throws ReplyError.
    void setRates(const QByteArray &reply);
    void setRyanairRoutes(const RouteMap &routes);

    /// About the cache.
    QStringList warnings();

private:
    struct Slot
    {
        Record record = std::make_shared<LaneRecord>();
        bool isLoaded = false;
    };

    void load(const std::vector<FareLane> &lanes);
    void loadDocuments();
    template <class Entry>
    void remember(const Entry &entry);

    Clock m_clock;
    std::mutex m_mutex;
    FareCache m_cache;
    std::map<FareLane, Slot> m_slots;
    bool m_hasDocuments = false;
    Dated<ExchangeRates> m_rates;
    Dated<RouteMap> m_ryanairRoutes;
};

} // namespace wayfare
