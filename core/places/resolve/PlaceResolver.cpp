#include "PlaceResolver.h"

#include "Airlines.h"
#include "Destinations.h"
#include "Exchange.h"
#include "FareEnds.h"
#include "FixedLegResolver.h"
#include "Gazetteer.h"
#include "LinkResolver.h"
#include "LodgingCost.h"
#include "Namesakes.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "QualifiedNames.h"
#include "TextFolding.h"
#include "TransferResolver.h"

#include <map>
#include <set>
#include <span>

namespace wayfare {

namespace {

/// Fills in the label and the locations, from the meanings that have been settled.
void describe(Place &place)
{
    const auto add = [&](const LocationKey &key) {
        if (!place.contains(key))
            place.locations.push_back(key);
    };
    QStringList labels;
    for (const std::string &name : place.names) {
        const std::optional<Meaning> meaning = recordedMeaning(place, name);
        if (meaning) {
            std::ranges::for_each(meaning->locations(), add);
            labels.append(place.names.size() == 1 ? meaning->label() : meaning->locality->name);
        } else {
            const Location unknown = locate(QString::fromStdString(name));
            add(unknown.key);
            labels.append(QString::fromStdString(unknown.label));
        }
    }
    labels.removeDuplicates();
    place.label = labels.join(QStringLiteral(" / ")).toStdString();
}

/// In a trip to Rome and to Italy, Italy is the rest of it. The same goes for the successor of a closed
/// airport.
void yieldSharedAirports(std::vector<Place *> places)
{
    const auto borrowed = [](const Place &place) {
        std::vector<DirectoryEntry> entries;
        for (const Meaning &meaning : meaningsIn(place)) {
            if (!meaning.locality->city || (meaning.airport && meaning.airport->successor))
                std::ranges::copy(meaning.entries(), std::back_inserter(entries));
        }
        return entries;
    };
    std::ranges::stable_sort(places, {}, [&](const Place *place) { return borrowed(*place).size(); });
    std::map<LocationKey, LocationKey> claimedBy;
    for (Place *place : places) {
        // A second visit to an area has all that the first has.
        const auto isClaimed = [&](const LocationKey &key) {
            const auto claim = claimedBy.find(key);
            return claim != claimedBy.end() && claim->second != place->locations.front();
        };
        for (const DirectoryEntry &entry : borrowed(*place)) {
            const auto part = entry.locations();
            if (std::ranges::any_of(part, isClaimed))
                std::erase_if(place->locations, [&, own = place->locations.front()](const LocationKey &key) {
                    return key != own && std::ranges::count(part, key) > 0;
                });
        }
        for (const LocationKey &key : place->locations)
            claimedBy.emplace(key, place->locations.front());
    }
}

/// A code is meant as it stands, but "PEI" is as well known for an island as for a lesser airport.
bool isShortFormOfArea(const Meaning &code, const Meaning &other)
{
    return code.airport && code.airport->size < Airport::Size::Large &&
           other.locality->kind != Locality::Kind::Town && other.renown >= other.locality->renown;
}

const std::set<std::string> &citiesWithSeveralAirports()
{
    static const std::set<std::string> codes = [] {
        std::set<std::string> found;
        for (const City &city : PlaceDirectory::bundled().cities()) {
            if (city.servedAirports().size() > 1)
                found.insert(city.key().id);
        }
        return found;
    }();
    return codes;
}

Link::Kind kindOf(const LinkSpec &link)
{
    if (link.isNever)
        return Link::Kind::Never;
    return link.isRequired ? Link::Kind::Required : Link::Kind::Optional;
}

/// With nothing looked up yet.
ResolvedTrip outlineOf(const TripSpec &spec)
{
    const auto blank = [](const std::optional<PlaceName> &name) {
        return name ? std::optional(Place{*name}) : std::nullopt;
    };
    ResolvedTrip request{{static_cast<const TripRules &>(spec), {spec.from}, blank(spec.to)}};
    for (const StopSpec &written : spec.stops) {
        Stop &stop = request.stops.emplace_back(
            Stop{static_cast<const StayRules &>(written), {}, blank(written.anywhere)});
        for (const PlaceName &name : written.options)
            stop.options.push_back({name});
    }
    for (const std::string &airline : spec.avoidedAirlines)
        request.avoidedAirlines.push_back({airline});
    for (const std::string &airline : spec.onlyAirlines)
        request.onlyAirlines.push_back({airline});
    for (const Companion<PlaceName> &companion : spec.companions)
        request.companions.add({{companion.from}, companion.party});
    for (const PlaceName &area : spec.avoidedChanges)
        request.avoidedChanges.push_back({{area}});
    for (const LinkSpec &link : spec.links)
        request.links.add({{link.from},
                           {link.to},
                           link.price,
                           link.duration,
                           kindOf(link),
                           {},
                           link.mode,
                           link.isBothWays,
                           link.departs});
    for (const TransferSpec &transfer : spec.transfers)
        request.transfers.add({{transfer.place}, {transfer.airport}, transfer.price, transfer.duration});
    request.fixedLegs = spec.fixedLegs;
    request.spec = spec;
    return request;
}

class Resolver
{
public:
    Resolver(const TripSpec &spec, const ResolveContext &context)
        : m_request(outlineOf(spec))
        , m_context(context)
    {
        if (!context.tables)
            return;
        for (const Location &location : context.tables->locations())
            m_served.insert(location.key);
    }

    ResolvedTrip run() &&
    {
        const std::vector<Place *> onTrip = tripPlaces(m_request);
        for (const Place *place : onTrip)
            std::ranges::copy(meaningsIn(*place), std::back_inserter(m_firstGuesses));
        for (Place *place : onTrip)
            settleTripPlace(*place);
        yieldSharedAirports(onTrip);
        const std::vector<Place *> all = allPlaces(m_request);
        for (Place *place : std::span(all).subspan(onTrip.size()))
            settleOtherPlace(*place, onTrip);
        settleAreasAndAirlines();
        const std::vector<PlaceName *> written = placesAndAreas(m_request.spec);
        for (std::size_t index = 0; const Place *settled : placesAndAreas(m_request))
            written[index++]->meanings = settled->meanings;
        addCandidates(m_request, m_served, m_context.suggestions);
        resolveTransfers(m_request, m_served, m_context.rates);
        resolveLinks(m_request, m_context.tables, m_context.rates);
        estimateLodging();
        m_request.rates = m_context.rates;
        resolveFixedLegs(m_request);
        resolveExclusions(m_request);
        resolveBookedStays(m_request);
        if (m_request.connections)
            m_request.ambiguousCities = citiesWithSeveralAirports();
        noteUnknownPlaces();
        if (const std::vector<PlaceName> homes = citiesIn(m_request.from); homes.size() > 1)
            m_request.notes.distantHomes = {homes[0].names.front(), homes[1].names.front()};
        return std::move(m_request);
    }

private:
    bool hasFares(const Place &place) const
    {
        return std::ranges::any_of(place.servingLocations(),
                                   [&](const LocationKey &key) { return m_served.contains(key); });
    }

    Meaning choose(const QString &name, std::vector<Meaning> ranked) const
    {
        if (m_served.empty() || isCode(name))
            return ranked.front();
        // A name that a table uses too means the same in both.
        const LocationKey named = locate(name).key;
        const Locality *inTable = named.kind != LocationKey::Kind::Airport && m_served.contains(named)
                                      ? Gazetteer::bundled().at(named)
                                      : nullptr;
        if (inTable && std::ranges::count(ranked.front().locations(), named) == 0)
            return Meaning::of(*inTable);
        if (hasFares(resolved(ranked.front())))
            return ranked.front();
        // Monaco is never Munich, whatever Italians call it, unless the table's own "Monaco" is.
        std::erase_if(ranked, [&, first = ranked.front()](const Meaning &meaning) {
            return meaning != first && nameKey(meaning.locality->name) != nameKey(withoutQualifiers(name));
        });
        if (const std::vector<Meaning> inTables = flightEndsCalled(name);
            !inTables.empty() && !name.contains(u','))
            ranked.push_back(inTables.front());
        // A village near some airport of the table is no reason to leave the likeliest meaning.
        const auto reached = std::ranges::find_if(ranked, [&](const Meaning &meaning) {
            return isRival(meaning, ranked.front()) ? hasFares(resolved(meaning))
                                                    : hasFares({{}, {}, meaning.locations()});
        });
        return reached == ranked.end() ? ranked.front() : *reached;
    }

    void settleTripPlace(Place &place)
    {
        for (const std::string &name : place.names) {
            const QString text = QString::fromStdString(name);
            std::vector<Meaning> ranked = meaningsOf(text);
            Surroundings surroundings;
            for (const Meaning &other : ranked.size() > 1 ? m_firstGuesses : std::vector<Meaning>()) {
                if (std::ranges::count(ranked, other) == 0)
                    surroundings.push_back(other.locality->position);
            }
            ranked = rankedAmong(std::move(ranked), surroundings);
            std::optional<Meaning> taken = recordedMeaning(place, name);
            if (!taken && ranked.empty())
                continue;
            taken = taken ? taken : choose(text, ranked);
            place.meanings[name] = taken->id();
            m_taken.emplace_back(name, *taken);
            noteDoubt(text, *taken, ranked, surroundings);
        }
        describe(place);
    }

    void noteDoubt(const QString &name, const Meaning &taken, const std::vector<Meaning> &ranked,
                   const Surroundings &surroundings)
    {
        const bool isFirst = !ranked.empty() && ranked.front() == taken;
        std::optional<Meaning> rival = rivalOf(taken, ranked, surroundings);
        if (rival && isFirst && isCode(name) && !isShortFormOfArea(taken, *rival))
            rival.reset();
        const bool isObscure = !taken.airport && taken.entries().empty() &&
                               taken.locality->renown < notableRenown && !name.contains(u',');
        const bool isClosed =
            taken.airport && (taken.airport->successor ||
                              (!taken.airport->isServed() && !hasFares({{}, {}, taken.locations()})));
        if (rival || isObscure || isClosed)
            m_request.notes.doubtfulPlaces.push_back(
                {name.toStdString(), taken.id(), rival ? std::optional(rival->id()) : std::nullopt});
    }

    /// The end of a link or a transfer means what the trip's places do, where it can.
    void settleOtherPlace(Place &place, const std::vector<Place *> &onTrip)
    {
        for (const std::string &name : place.names) {
            if (recordedMeaning(place, name))
                continue;
            const std::vector<Meaning> meanings = meaningsOf(QString::fromStdString(name));
            const auto same = std::ranges::find(m_taken, name, &Taken::first);
            const auto taken = std::ranges::find_first_of(meanings, m_taken, {}, {}, &Taken::second);
            if (same != m_taken.end())
                place.meanings[name] = same->second.id();
            else if (!meanings.empty())
                place.meanings[name] = (taken == meanings.end() ? meanings.front() : *taken).id();
        }
        describe(place);
        // An area has given up the same cities here as there.
        for (const Place *other : onTrip) {
            if (!place.locations.empty() && place.names.size() == 1 && other->names.size() == 1 &&
                other->locations.front() == place.locations.front())
                place.locations = other->locations;
        }
    }

    void settleAreasAndAirlines()
    {
        const auto settle = [&](Place &place, Area::Use use, Field field) {
            for (const QString &name : Area::settle(place, use))
                m_request.notes.unknownPlaces.push_back({field, name.toStdString()});
        };
        for (const StopIndex index : m_request.stops.indices()) {
            if (std::optional<Place> &anywhere = m_request.stops[index].anywhere)
                settle(*anywhere, Area::Use::Destinations, {&key::place, index});
        }
        for (AvoidedArea &avoided : m_request.avoidedChanges) {
            settle(avoided, Area::Use::Changes, {&key::avoidChangesIn});
            avoided.codes = Area(avoided, Area::Use::Changes).codes();
        }
        for (std::vector<AirlineSet> *sets : {&m_request.avoidedAirlines, &m_request.onlyAirlines}) {
            for (AirlineSet &set : *sets) {
                if (!resolveAirline(set))
                    m_request.notes.unknownAirlines.push_back(set.asked);
            }
        }
    }

    void estimateLodging()
    {
        // Beyond these it is a mistake.
        if (!m_request.lodging || !key::adults.allowed.contains(m_request.party.adults) ||
            !key::children.allowed.contains(m_request.party.children))
            return;
        for (Stop &stop : m_request.stops) {
            for (Place &place : stop.options) {
                Party guests = m_request.party;
                for (const Companion<Place> &companion : m_request.companions)
                    guests = companion.from.overlaps(place) ? guests : guests + companion.party;
                place.lodging = estimateIn(m_request.currency,
                                           nightlyLodging(localityOf(place), *m_request.lodging, guests));
            }
        }
    }

    void noteUnknownPlaces()
    {
        for (const FixedLeg &fixed : m_request.fixedLegs)
            m_served.insert({fixed.leg.from.key, fixed.leg.to.key});
        for (const Link &link : m_request.links) {
            for (const Place *end : {&link.from, &link.to})
                m_served.insert(end->locations.begin(), end->locations.end());
        }
        for (const OwnTransfer &transfer : m_request.transfers)
            m_served.insert(transfer.place.locations.begin(), transfer.place.locations.end());
        const auto check = [&](const Place &place, Field field) {
            for (const std::string &name : place.names) {
                if (!recordedMeaning(place, name) &&
                    !m_served.contains(locate(QString::fromStdString(name)).key))
                    m_request.notes.unknownPlaces.push_back({field, name});
            }
        };
        check(m_request.from, {&key::from});
        if (m_request.to)
            check(*m_request.to, {&key::to});
        for (const StopIndex stop : m_request.stops.indices()) {
            for (const Place &place : m_request.stops[stop].options)
                check(place, {&key::place, stop});
        }
        for (const CompanionIndex group : m_request.companions.indices())
            check(m_request.companions[group].from, {.key = &key::from, .companion = group});
    }

    using Taken = std::pair<std::string, Meaning>;

    ResolvedTrip m_request;
    const ResolveContext &m_context;
    std::set<LocationKey> m_served;
    std::vector<Meaning> m_firstGuesses;
    std::vector<Taken> m_taken;
};

} // namespace

Place resolved(const PlaceName &name)
{
    Place place{name};
    for (const std::string &part : place.names) {
        const std::vector<Meaning> meanings = meaningsIn({{part}, place.meanings});
        if (!meanings.empty())
            place.meanings[part] = meanings.front().id();
    }
    describe(place);
    addAirportsNearby(place);
    return place;
}

Place resolved(const Meaning &meaning)
{
    const std::string name = meaning.label().toStdString();
    return resolved(PlaceName{.names = {name}, .meanings = {{name, meaning.id()}}});
}

ResolvedTrip resolve(const TripSpec &spec, const ResolveContext &context)
{
    return Resolver(spec, context).run();
}

} // namespace wayfare
