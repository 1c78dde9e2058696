#include "AirportAliases.h"

#include "DataTable.h"
#include "TextFolding.h"

namespace wayfare {
namespace {

struct Aliases
{
    QHash<QString, const Airport *> byIcaoCode;
    std::vector<std::pair<QString, const Airport *>> names;
};

const Aliases &bundledAliases()
{
    static const Aliases aliases = [] {
        Aliases all;
        DataTable("airport_aliases.tsv").forEachRow([&](DataRow row) {
            const Airport *airport = PlaceDirectory::bundled().airport(row.text());
            all.byIcaoCode.insert(row.text(), airport);
            for (const QString &name : row.text().split(u'|', Qt::SkipEmptyParts))
                all.names.emplace_back(folded(name).remove(u' '), airport);
        });
        return all;
    }();
    return aliases;
}

} // namespace

const Airport *airportWithIcaoCode(const QString &code)
{
    return bundledAliases().byIcaoCode.value(code);
}

std::vector<std::pair<const Airport *, QString>> airportsAliasedIn(const QString &letters)
{
    std::vector<std::pair<const Airport *, QString>> found;
    for (const auto &[name, airport] : bundledAliases().names) {
        if (letters.endsWith(name))
            found.emplace_back(airport, letters.chopped(name.size()));
        else if (letters.startsWith(name))
            found.emplace_back(airport, letters.sliced(name.size()));
    }
    return found;
}

} // namespace wayfare
