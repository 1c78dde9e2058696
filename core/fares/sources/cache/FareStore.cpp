#include "FareStore.h"

#include "Formatting.h"
#include "RecordJson.h"

#include <algorithm>

namespace wayfare {
namespace {

constexpr auto ratesSubject = "exchange rates";

QString routesSubject(Source source)
{
    return Format::sourceKey(source) + QStringLiteral(" routes");
}

void insert(RouteRecord &record, const Answer &answer)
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

void insert(RouteRecord &record, const Failure &failure)
{
    std::erase_if(record.failures, [&](const Failure &earlier) { return earlier.query == failure.query; });
    record.failures.push_back(failure);
}

} // namespace

FareStore::FareStore(const QString &cachePath, Clock clock)
    : m_clock(std::move(clock))
    , m_writer(cachePath)
    , m_cache(cachePath)
    , m_ledger(cachePath)
{
}

template <class Entry>
void FareStore::remember(const Entry &entry)
{
    // Readers may hold the record, so it is replaced rather than changed.
    Record &record = m_slots[entry.query.route].record;
    const auto changed = std::make_shared<RouteRecord>(*record);
    std::erase_if(changed->answers, [latest = now() + FareCache::clockSlack](const Answer &answer) {
        return answer.fetched > latest;
    });
    insert(*changed, entry);
    record = changed;
}

std::vector<FareStore::Record> FareStore::records(const std::vector<RouteKey> &routes)
{
    const std::scoped_lock lock(m_mutex);
    load(routes);
    std::vector<Record> records(routes.size());
    std::ranges::transform(routes, records.begin(),
                           [&](const RouteKey &route) { return m_slots[route].record; });
    return records;
}

std::vector<RouteKey> FareStore::routesLike(const RouteKey &pattern)
{
    const std::scoped_lock lock(m_mutex);
    if (!std::exchange(m_hasSubjects, true)) {
        const QStringList cached = m_cache.subjects(now());
        m_subjects.insert(cached.begin(), cached.end());
    }
    std::vector<RouteKey> routes;
    for (const QString &subject : m_subjects) {
        if (std::optional<RouteKey> route = routeLike(pattern, subject))
            routes.push_back(std::move(*route));
    }
    return routes;
}

void FareStore::load(const std::vector<RouteKey> &routes)
{
    QHash<QString, const RouteKey *> missing;
    for (const RouteKey &route : routes) {
        if (!std::exchange(m_slots[route].isLoaded, true))
            missing.insert(cacheKey(route), &route);
    }
    for (const FareCache::Entry &entry : m_cache.read(missing.keys(), now())) {
        const RouteKey &route = *missing.value(entry.subject);
        if (entry.kind == FareCache::Kind::Failure) {
            if (const std::optional<Failure> failure = unpackFailure(route, entry.body))
                remember(*failure);
        } else if (const std::optional<Answer> answer = unpackAnswer(route, entry.body)) {
            remember(*answer);
        }
    }
}

void FareStore::write(const std::vector<FareCache::Entry> &entries, const std::function<void()> &keep)
{
    const std::scoped_lock writing(m_writerMutex);
    // The file comes first, or a reader might load older contents over those in memory.
    m_writer.write(entries, now());
    const std::scoped_lock lock(m_mutex);
    m_writerWarnings = m_writer.warnings();
    keep();
}

void FareStore::add(const std::vector<Answer> &answers)
{
    std::vector<FareCache::Entry> entries;
    entries.reserve(answers.size());
    for (const Answer &answer : answers)
        entries.push_back({cacheKey(answer.query.route), cacheKey(answer.query), FareCache::Kind::Answer,
                           answer.fetched, pack(answer)});
    write(entries, [&] {
        for (const Answer &answer : answers) {
            remember(answer);
            m_subjects.insert(cacheKey(answer.query.route));
        }
    });
}

void FareStore::add(const Failure &failure)
{
    write({{cacheKey(failure.query.route), cacheKey(failure.query), FareCache::Kind::Failure, failure.when,
            pack(failure)}},
          [&] { remember(failure); });
}

void FareStore::refresh()
{
    const std::scoped_lock lock(m_mutex);
    for (auto &[route, slot] : m_slots)
        slot.isLoaded = false;
    m_hasDocuments = m_hasSubjects = false;
}

void FareStore::loadDocuments()
{
    if (std::exchange(m_hasDocuments, true))
        return;
    QHash<QString, Source> listers;
    for (const SourceNames &names : sourceNames)
        listers.insert(routesSubject(names.source), names.source);
    for (const FareCache::Entry &entry : m_cache.read(listers.keys() << ratesSubject, now())) {
        try {
            if (entry.subject == QLatin1String(ratesSubject))
                m_rates = {RateService::read(qUncompress(entry.body)), entry.time};
            else if (RouteMap routes = unpackRoutes(entry.body); !routes.empty())
                m_routes[listers.value(entry.subject)] = {std::move(routes), entry.time};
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

FareStore::Dated<RouteMap> FareStore::routes(Source source)
{
    const std::scoped_lock lock(m_mutex);
    loadDocuments();
    return m_routes[source];
}

void FareStore::setRates(const QByteArray &reply)
{
    const Dated<ExchangeRates> rates{RateService::read(reply), now()};
    write({{ratesSubject, "", FareCache::Kind::Document, rates.fetched, qCompress(reply)}},
          [&] { m_rates = rates; });
}

void FareStore::setRoutes(Source source, const RouteMap &routes)
{
    const Instant fetched = now();
    write({{routesSubject(source), "", FareCache::Kind::Document, fetched, pack(routes)}},
          [&] { m_routes[source] = {routes, fetched}; });
}

QStringList FareStore::warnings()
{
    QStringList all = m_ledger.warnings();
    const std::scoped_lock lock(m_mutex);
    all = m_cache.warnings() + m_writerWarnings + all;
    all.removeDuplicates();
    return all;
}

} // namespace wayfare
