#include "FareStore.h"

#include "RecordJson.h"

#include <algorithm>

namespace wayfare {
namespace {

constexpr auto ratesSubject = "exchange rates";
constexpr auto routesSubject = "ryanair routes";

void insert(LaneRecord &record, const Answer &answer)
{
    const auto earlier = std::ranges::find(record.answers, answer.query, &Answer::query);
    if (earlier != record.answers.end()) {
        if (earlier->fetched > answer.fetched)
            return;
        record.answers.erase(earlier);
    }
    record.answers.insert(std::ranges::upper_bound(record.answers, answer.fetched, {}, &Answer::fetched),
                          answer);
    std::erase_if(record.failures, [&](const Failure &failure) {
        return failure.query == answer.query && failure.when <= answer.fetched;
    });
}

void insert(LaneRecord &record, const Failure &failure)
{
    std::erase_if(record.failures, [&](const Failure &earlier) { return earlier.query == failure.query; });
    record.failures.push_back(failure);
}

} // namespace

FareStore::FareStore(const QString &cachePath, Clock clock)
    : m_clock(std::move(clock))
    , m_cache(cachePath)
{
}

template <class Entry>
void FareStore::remember(const Entry &entry)
{
    // Readers may hold the record, so it is replaced rather than changed.
    Record &record = m_slots[entry.query.lane].record;
    const auto changed = std::make_shared<LaneRecord>(*record);
    insert(*changed, entry);
    record = changed;
}

std::vector<FareStore::Record> FareStore::records(const std::vector<FareLane> &lanes)
{
    const std::scoped_lock lock(m_mutex);
    load(lanes);
    std::vector<Record> records(lanes.size());
    std::ranges::transform(lanes, records.begin(),
                           [&](const FareLane &lane) { return m_slots[lane].record; });
    return records;
}

void FareStore::load(const std::vector<FareLane> &lanes)
{
    QHash<QString, const FareLane *> missing;
    for (const FareLane &lane : lanes) {
        if (!std::exchange(m_slots[lane].isLoaded, true))
            missing.insert(cacheKey(lane), &lane);
    }
    for (const FareCache::Entry &entry : m_cache.read(missing.keys(), now())) {
        const FareLane &lane = *missing.value(entry.subject);
        if (entry.kind == FareCache::Kind::Failure) {
            if (const std::optional<Failure> failure = unpackFailure(lane, entry.body))
                remember(*failure);
        } else if (const std::optional<Answer> answer = unpackAnswer(lane, entry.body)) {
            remember(*answer);
        }
    }
}

void FareStore::add(const Answer &answer)
{
    const std::scoped_lock lock(m_mutex);
    remember(answer);
    m_cache.write({cacheKey(answer.query.lane), cacheKey(answer.query), FareCache::Kind::Answer,
                   answer.fetched, pack(answer)});
}

void FareStore::add(const Failure &failure)
{
    const std::scoped_lock lock(m_mutex);
    remember(failure);
    m_cache.write({cacheKey(failure.query.lane), cacheKey(failure.query), FareCache::Kind::Failure,
                   failure.when, pack(failure)});
}

void FareStore::refresh()
{
    const std::scoped_lock lock(m_mutex);
    for (auto &[lane, slot] : m_slots)
        slot.isLoaded = false;
    m_hasDocuments = false;
}

void FareStore::loadDocuments()
{
    if (std::exchange(m_hasDocuments, true))
        return;
    for (const FareCache::Entry &entry : m_cache.read({ratesSubject, routesSubject}, now())) {
        try {
            if (entry.subject == QLatin1String(ratesSubject))
                m_rates = {ExchangeRates::read(qUncompress(entry.body)), entry.time};
            else if (RouteMap routes = unpackRoutes(entry.body); !routes.empty())
                m_ryanairRoutes = {std::move(routes), entry.time};
        } catch (const ReplyError &) {
            continue; // Damaged rates are downloaded again.
        }
    }
}

FareStore::Dated<ExchangeRates> FareStore::rates()
{
    const std::scoped_lock lock(m_mutex);
    loadDocuments();
    return m_rates;
}

FareStore::Dated<RouteMap> FareStore::ryanairRoutes()
{
    const std::scoped_lock lock(m_mutex);
    loadDocuments();
    return m_ryanairRoutes;
}

void FareStore::setRates(const QByteArray &reply)
{
    const std::scoped_lock lock(m_mutex);
    m_rates = {ExchangeRates::read(reply), now()};
    m_cache.write({ratesSubject, "", FareCache::Kind::Document, m_rates.fetched, qCompress(reply)});
}

void FareStore::setRyanairRoutes(const RouteMap &routes)
{
    const std::scoped_lock lock(m_mutex);
    m_ryanairRoutes = {routes, now()};
    m_cache.write({routesSubject, "", FareCache::Kind::Document, m_ryanairRoutes.fetched, pack(routes)});
}

QStringList FareStore::warnings()
{
    const std::scoped_lock lock(m_mutex);
    return m_cache.warnings();
}

} // namespace wayfare
