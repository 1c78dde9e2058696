#include "PlaceCountries.h"

#include "FareEnds.h"
#include "HeaderWords.h"

#include <map>
#include <mutex>

namespace wayfare {
namespace {

/// Shared by the threads that read a table.
class QualifiedPlaces
{
public:
    std::string nameFor(std::string_view place, std::string_view country)
    {
        constexpr std::size_t longest = 200;
        constexpr std::size_t mostRemembered = 100'000;
        std::string both = std::string(place).append(", ").append(country);
        const std::scoped_lock lock(m_mutex);
        if (country.empty() || both.size() > longest || m_isOther.size() > mostRemembered)
            return std::string(place);
        const auto [entry, isNew] = m_isOther.try_emplace(both);
        if (isNew) {
            const LocationKey key = locate(QString::fromStdString(both)).key;
            entry->second = key.kind != LocationKey::Kind::Other &&
                            key != locate(QString::fromUtf8(QByteArrayView(place))).key;
        }
        return entry->second ? both : std::string(place);
    }

private:
    std::mutex m_mutex;
    std::map<std::string, bool> m_isOther;
};

} // namespace

std::optional<CsvReader::Derivation> placeWithCountry(const std::vector<ColumnProfile> &columns,
                                                      std::size_t place, bool isArrival)
{
    const auto found = std::ranges::find_if(columns, [&](const ColumnProfile &column) {
        return column.says("country zielland abflugland pais pays paese kraj") &&
               !column.says(words::returning) && !column.saysSide(!isArrival) &&
               (column.saysSide(isArrival) || column.says(isArrival ? words::destination : words::origin));
    });
    const auto country = static_cast<std::size_t>(found - columns.begin());
    if (found == columns.end() || country == place || columns[place].is(ColumnProfile::Kind::PlaceCode) ||
        columns[place].is(ColumnProfile::Kind::Route))
        return std::nullopt;
    return [place, country, known = std::make_shared<QualifiedPlaces>()](DerivedColumns::Cells cells) {
        return known->nameFor(cells[place], cells[country]);
    };
}

} // namespace wayfare
