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

void include(AvoidedAirline &avoided, const Airline &airline)
{
    avoided.codes.insert(airline.code);
    if (!airline.icaoCode.empty())
        avoided.codes.insert(airline.icaoCode);
    avoided.names.push_back(airline.name);
    std::ranges::copy(airline.otherNames, std::back_inserter(avoided.otherNames));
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

bool resolveAirline(AvoidedAirline &avoided)
{
    const QString asked = QString::fromStdString(avoided.asked);
    const std::string code = asked.toUpper().toStdString();
    const bool isIataCode = code.size() == 2;
    if (const Airline *named = isIataCode ? nullptr : airlineCalled(wordsOfName(asked))) {
        for (const Airline &airline : bundledAirlines()) {
            if (&airline == named || goesBy(airline.name, named->name))
                include(avoided, airline);
        }
        avoided.otherNames.push_back(airlineWords(avoided.asked));
        return true;
    }
    for (const Airline &airline : bundledAirlines()) {
        if (airline.code == code || (airline.icaoCode == code && !code.empty()))
            include(avoided, airline);
    }
    if (!avoided.codes.empty())
        return true;
    if (isIataCode)
        avoided.codes.insert(code);
    else
        avoided.names = {airlineWords(avoided.asked), wordsOfName(asked)};
    return false;
}

} // namespace wayfare
