#include "Airlines.h"

#include "DataTable.h"
#include "TextFolding.h"

#include <QStringList>

#include <algorithm>

namespace wayfare {

namespace {

struct Airline
{
    std::string code;
    std::string icaoCode;
    QString displayName;
    AirlineWords name;
    std::vector<AirlineWords> otherNames = {};
};

AirlineWords wordsOfName(const QString &name)
{
    return airlineWords(folded(name).toStdString());
}

const std::vector<Airline> &bundledAirlines()
{
    static const std::vector<Airline> airlines = [] {
        std::vector<Airline> all;
        DataTable("airlines.tsv").forEachRow([&](DataRow row) {
            Airline &added =
                all.emplace_back(Airline{std::string(row.cell()), std::string(row.cell()), row.text()});
            added.name = wordsOfName(added.displayName);
            for (const QString &name : row.text().split(u'|', Qt::SkipEmptyParts))
                added.otherNames.push_back(wordsOfName(name));
        });
        return all;
    }();
    return airlines;
}

struct AirlineGroup
{
    bool isAlliance;
    std::vector<AirlineWords> names = {};
    std::set<std::string> codes = {};
};

const std::vector<AirlineGroup> &bundledGroups()
{
    static const std::vector<AirlineGroup> groups = [] {
        std::vector<AirlineGroup> all;
        DataTable("airline_groups.tsv").forEachRow([&](DataRow row) {
            AirlineGroup &added = all.emplace_back(AirlineGroup{row.cell() == "alliance"});
            for (const QString &name : row.text().split(u'|'))
                added.names.push_back(wordsOfName(name));
            for (const QString &code : row.text().split(u' '))
                added.codes.insert(code.toStdString());
        });
        return all;
    }();
    return groups;
}

std::set<std::string> withSisters(std::set<std::string> codes)
{
    for (const AirlineGroup &group : bundledGroups()) {
        if (!group.isAlliance &&
            std::ranges::any_of(group.codes, [&](const std::string &code) { return codes.contains(code); }))
            codes.insert(group.codes.begin(), group.codes.end());
    }
    return codes;
}

void include(AirlineSet &set, const Airline &airline,
             std::vector<AirlineWords> AirlineSet::*names = &AirlineSet::names)
{
    set.codes.insert(airline.code);
    if (!airline.icaoCode.empty())
        set.codes.insert(airline.icaoCode);
    (set.*names).push_back(airline.name);
    std::ranges::copy(airline.otherNames, std::back_inserter(set.otherNames));
}

/// False if none is called so.
bool includeAlliance(AirlineSet &set, const AirlineWords &name)
{
    const auto alliance = std::ranges::find_if(bundledGroups(), [&](const AirlineGroup &group) {
        return group.isAlliance && std::ranges::count(group.names, name) > 0;
    });
    if (alliance == bundledGroups().end())
        return false;
    const std::set<std::string> codes = withSisters(alliance->codes);
    for (const Airline &airline : bundledAirlines()) {
        if (codes.contains(airline.code))
            include(set, airline, &AirlineSet::members);
    }
    return true;
}

/// Null if there is none.
const Airline *airlineCalled(const AirlineWords &words)
{
    const std::vector<Airline> &all = bundledAirlines();
    auto found = std::ranges::find_if(all, [&](const Airline &airline) {
        return airline.name == words || std::ranges::count(airline.otherNames, words) > 0;
    });
    // "Wizzair", or "Wizz".
    if (found == all.end())
        found = std::ranges::find_if(all, [&](const Airline &airline) {
            return goesBy(words, airline.name) && goesBy(airline.name, words);
        });
    return found == all.end() ? nullptr : &*found;
}

} // namespace

QString airlineName(const QString &code)
{
    const auto found = std::ranges::find(bundledAirlines(), code.toStdString(), &Airline::code);
    return found == bundledAirlines().end() ? QString() : found->displayName;
}

QStringList allianceNames()
{
    QStringList names;
    DataTable("airline_groups.tsv").forEachRow([&](DataRow row) {
        if (row.cell() == "alliance")
            names.append(row.text().section(u'|', 0, 0));
    });
    return names;
}

bool resolveAirline(AirlineSet &set)
{
    const QString asked = QString::fromStdString(set.asked);
    const std::string code = asked.toUpper().toStdString();
    const bool isIataCode = code.size() == 2;
    if (includeAlliance(set, wordsOfName(asked)))
        return true;
    if (const Airline *named = isIataCode ? nullptr : airlineCalled(wordsOfName(asked))) {
        const std::set<std::string> sisters = withSisters({named->code});
        for (const Airline &airline : bundledAirlines()) {
            if (sisters.contains(airline.code) || goesBy(airline.name, named->name))
                include(set, airline);
        }
        set.otherNames.push_back(airlineWords(set.asked));
        return true;
    }
    for (const Airline &airline : bundledAirlines()) {
        if (airline.code == code || (airline.icaoCode == code && !code.empty()))
            include(set, airline);
    }
    if (!set.codes.empty())
        return true;
    if (isIataCode)
        set.codes.insert(code);
    else
        set.names = {airlineWords(set.asked), wordsOfName(asked)};
    return false;
}

} // namespace wayfare
