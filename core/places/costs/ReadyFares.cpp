#include "ReadyFares.h"

#include "Exchange.h"
#include "FareExtras.h"
#include "Landing.h"

#include <algorithm>
#include <map>
#include <mutex>
#include <tuple>
#include <utility>

namespace wayfare {

namespace {

/// Looks at no single fare, so that it is quick however many there are.
bool needsReadying(const ResolvedTrip &request, const FareTable &table)
{
    const auto isForeign = [&](Currency currency) { return currency != request.currency; };
    const auto fallsShort = [&](const FareTerms &terms) {
        const Bags wanted =
            request.bags * (terms.provenance ? terms.party.value_or(request.party).seats() : 1);
        return terms.cabin.value_or(request.party.cabin) != request.party.cabin ||
               (request.isDoorToDoor && terms.bags.lacking(wanted) != Bags());
    };
    const auto changesAirport = [](const std::vector<Segment> &segments) {
        return Routing{{}, {}, {}, segments}.changesAirport();
    };
    return table.lacksLandings() || std::ranges::any_of(table.currencies(), isForeign) ||
           std::ranges::any_of(table.allTerms(), fallsShort) ||
           (request.isDoorToDoor && std::ranges::any_of(table.allSegments(), changesAirport));
}

template <class Key, class Value, class Work>
const Value &workedOut(std::map<Key, Value> &known, const std::type_identity_t<Key> &key, Work work)
{
    const auto found = known.find(key);
    return found != known.end() ? found->second : known.emplace(key, work()).first->second;
}

/// Routes, airlines and prices repeat, so it works out each estimate once.
class Readier
{
public:
    Readier(const ResolvedTrip &request, const FareTable &given)
        : m_request(request)
        , m_given(given)
        , m_ready(given.withoutFares())
    {
        for (const Location &location : given.locations()) {
            const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(location.key);
            m_ends.add(
                {entry, entry && given.lacksLandings() ? m_zones.find(entry->mainAirport().zone) : nullptr});
        }
        for (const std::vector<Segment> &segments : given.allSegments())
            m_changes.add(AirportChanges::of(request, segments));
    }

    FareTable run() &&
    {
        m_ready.reserve(m_given.fares().size());
        for (Fare fare : m_given.fares()) {
            if (isUsable(fare) && setPrice(fare, nullptr))
                m_ready.add(landed(fare));
        }
        for (ReturnFare ticket : m_given.returns()) {
            if (isUsable(ticket.out) && isUsable(ticket.back) && setPrice(ticket.out, &ticket.back))
                m_ready.add(landed(ticket.out), landed(ticket.back));
        }
        return std::move(m_ready);
    }

private:
    struct End
    {
        std::optional<DirectoryEntry> entry;
        TimeZone *zone = nullptr;
    };

    AirportChanges changesOf(const Fare &fare) const
    {
        return fare.mode == Mode::Flight && fare.segments.isValid() ? m_changes[fare.segments]
                                                                    : AirportChanges();
    }

    bool isUsable(const Fare &fare) const
    {
        const Cabin wanted = m_request.party.cabin;
        return fare.mode != Mode::Flight ||
               (m_given.terms(fare.terms).cabin.value_or(wanted) == wanted && !changesOf(fare).isTooShort);
    }

    Fare landed(Fare fare)
    {
        const End &from = m_ends[fare.from];
        const End &to = m_ends[fare.to];
        if (!fare.lacksLanding() || !from.entry || !to.entry)
            return fare;
        const Minutes duration =
            workedOut(m_durations, {fare.from, fare.to, fare.changes, fare.segments}, [&] {
                return estimateDuration(*from.entry, *to.entry, fare.changes,
                                        m_given.segments(fare.segments));
            });
        estimateLanding(fare, duration, from.zone, to.zone);
        return fare;
    }

    std::optional<Money> bagFee(const Fare &fare, Bags missing)
    {
        if (fare.mode != Mode::Flight || missing == Bags())
            return std::nullopt;
        return workedOut(m_bagFees, {fare.from, fare.to, fare.airline, missing}, [&] {
            return feeForBags(m_request, missing, m_given.view(fare.airline),
                              m_given.locations()[fare.from].key, m_given.locations()[fare.to].key);
        });
    }

    /// False if the price is too large to be converted.
    bool convert(Money &price, std::optional<Conversion> &conversion)
    {
        if (price.currency() == m_request.currency)
            return true;
        const Exchange exchange = workedOut(m_exchanges, price.currency(), [&] {
            return Exchange::between(price.currency(), m_request.currency, m_request.rates);
        });
        const std::optional<Money> converted = exchange.convert(price);
        conversion = Conversion{price, exchange.rate.date, exchange.isEstimate};
        price = converted.value_or(price);
        return converted.has_value();
    }

    /// `back` is null for a one-way fare. False if it has no price in the trip's currency.
    bool setPrice(Fare &out, const Fare *back)
    {
        FareTerms added;
        if (!convert(out.price, added.conversion))
            return false;
        const FareTerms &given = m_given.terms(out.terms);
        const int seats = out.isForParty ? given.party.value_or(m_request.party).seats() : 1;
        for (const Fare *journey : {&std::as_const(out), back}) {
            if (!journey)
                continue;
            addExtra(bagFee(*journey, given.bags.lacking(m_request.bags * seats)), out.price, added.bagFee);
            if (const std::optional<Money> each = changesOf(*journey).price)
                addExtra(*each * seats, out.price, added.airportChange);
        }
        if (added.conversion || added.bagFee || added.airportChange)
            out.terms = termsWith(out.terms, added);
        return true;
    }

    TermsIndex termsWith(TermsIndex given, const FareTerms &added)
    {
        const Money original = added.conversion ? added.conversion->original : Money();
        const auto unitsOf = [](std::optional<Money> extra) { return extra ? extra->minorUnits() : -1; };
        const TermsKey key{original.minorUnits(), original.currency(), given, unitsOf(added.bagFee),
                           unitsOf(added.airportChange)};
        return workedOut(m_terms, key, [&] {
            FareTerms terms = m_given.terms(given);
            terms.conversion = added.conversion ? added.conversion : terms.conversion;
            terms.bagFee = added.bagFee;
            terms.airportChange = added.airportChange;
            return m_ready.addTerms(terms);
        });
    }

    using TermsKey = std::tuple<std::int64_t, Currency, TermsIndex, std::int64_t, std::int64_t>;

    const ResolvedTrip &m_request;
    const FareTable &m_given;
    FareTable m_ready;
    TimeZones m_zones;
    IndexedVector<LocationIndex, End> m_ends;
    IndexedVector<SegmentsIndex, AirportChanges> m_changes;
    std::map<std::tuple<LocationIndex, LocationIndex, std::optional<std::uint8_t>, SegmentsIndex>, Minutes>
        m_durations;
    std::map<std::tuple<LocationIndex, LocationIndex, TextIndex, Bags>, std::optional<Money>> m_bagFees;
    std::map<Currency, Exchange> m_exchanges;
    std::map<TermsKey, TermsIndex> m_terms;
};

/// All of a request that readying depends on.
auto conditionsOf(const ResolvedTrip &request)
{
    return std::tuple(request.currency, request.party, request.bags, request.isDoorToDoor,
                      request.ownAirportTimes, request.rates);
}

/// The results that somebody still holds. Tips and edits plan on one table over and over.
class HeldResults
{
public:
    using Shared = std::shared_ptr<const FareTable>;

    Shared find(const ResolvedTrip &request, const Shared &given)
    {
        const std::scoped_lock lock(m_mutex);
        std::erase_if(m_entries, [](const Entry &entry) { return entry.ready.expired(); });
        const auto found = std::ranges::find_if(m_entries, [&](const Entry &entry) {
            return entry.given.lock() == given && entry.conditions == conditionsOf(request);
        });
        return found == m_entries.end() ? nullptr : found->ready.lock();
    }

    void add(const ResolvedTrip &request, const Shared &given, const Shared &ready)
    {
        const std::scoped_lock lock(m_mutex);
        m_entries.push_back({given, ready, conditionsOf(request)});
    }

private:
    struct Entry
    {
        std::weak_ptr<const FareTable> given;
        std::weak_ptr<const FareTable> ready;
        decltype(conditionsOf(ResolvedTrip())) conditions;
    };

    std::mutex m_mutex;
    std::vector<Entry> m_entries;
};

} // namespace

FareTable readyFares(const ResolvedTrip &request, FareTable fares)
{
    if (needsReadying(request, fares))
        fares = Readier(request, fares).run();
    return fares;
}

std::shared_ptr<const FareTable> readyFares(const ResolvedTrip &request,
                                            const std::shared_ptr<const FareTable> &fares)
{
    static HeldResults held;
    if (!needsReadying(request, *fares))
        return fares;
    std::shared_ptr<const FareTable> ready = held.find(request, fares);
    if (!ready) {
        ready = std::make_shared<const FareTable>(Readier(request, *fares).run());
        held.add(request, fares, ready);
    }
    return ready;
}

} // namespace wayfare
