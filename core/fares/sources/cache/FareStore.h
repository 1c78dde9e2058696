#pragma once

#include "FareCache.h"
#include "Query.h"
#include "RequestLedger.h"
#include "rates/RateService.h"

#include <map>
#include <memory>
#include <mutex>

namespace wayfare {

/// Everything that has been downloaded, in memory and written through to the cache. Thread-safe.
class FareStore
{
public:
    using Clock = std::function<Instant()>;
    using Record = std::shared_ptr<const RouteRecord>;

    template <class Content>
    struct Dated
    {
        Content content;
        Instant fetched;
    };

    explicit FareStore(const QString &cachePath = FareCache::usualPath(), Clock clock = currentInstant);

    Instant now() const { return m_clock(); }

    RequestLedger &ledger() { return m_ledger; }

    /// One for each route, never null.
    std::vector<Record> records(const std::vector<RouteKey> &routes);
    /// Those with answers that differ from `pattern` only in their two codes.
    std::vector<RouteKey> routesLike(const RouteKey &pattern);
    void add(const Answer &answer) { add(std::vector{answer}); }
    void add(const std::vector<Answer> &answers);
    void add(const Failure &failure);
    /// Makes the next reads look for what other running copies have added to the cache.
    void refresh();

    /// These have no content until some has been downloaded.
    Dated<ExchangeRates> rates();
    Dated<RouteMap> routes(Source source);
    /// Throws ReplyError.
    void setRates(const QByteArray &reply);
    void setRoutes(Source source, const RouteMap &routes);

    /// About the cache.
    QStringList warnings();

private:
    struct Slot
    {
        Record record = std::make_shared<RouteRecord>();
        bool isLoaded = false;
    };

    void load(const std::vector<RouteKey> &routes);
    void loadDocuments();
    /// `keep` then puts the same into memory.
    void write(const std::vector<FareCache::Entry> &entries, const std::function<void()> &keep);
    template <class Entry>
    void remember(const Entry &entry);

    Clock m_clock;
    /// Readers never take this one, since a write may wait seconds for the disk or for another copy.
    std::mutex m_writerMutex;
    FareCache m_writer;
    /// For all that follows.
    std::mutex m_mutex;
    FareCache m_cache;
    QStringList m_writerWarnings;
    RequestLedger m_ledger;
    std::map<RouteKey, Slot> m_slots;
    /// The cache keys of the routes with answers.
    std::set<QString> m_subjects;
    bool m_hasSubjects = false;
    bool m_hasDocuments = false;
    Dated<ExchangeRates> m_rates;
    std::map<Source, Dated<RouteMap>> m_routes;
};

} // namespace wayfare
