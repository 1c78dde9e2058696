#pragma once

#include "Index.h"
#include "Money.h"
#include "Place.h"
#include "Request.h"
#include "Timestamp.h"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>

namespace wayfare {

using FareIndex = Index<struct FareTag>;
using LocationIndex = Index<struct LocationTag>;
using TextIndex = Index<struct TextTag>;

/// One bookable journey for one adult, perhaps with changes on the way. Its indices refer to its table.
struct Fare
{
    LocationIndex from;
    LocationIndex to;
    Timestamp depart;
    Timestamp arrive;
    Money price;
    /// True elapsed time, layovers included.
    std::optional<Minutes> duration;
    std::optional<std::uint8_t> changes;
    TextIndex airline;
    TextIndex flight;
    TextIndex url;
};

/// Sample fares are invented. A table holds one kind, so the two never mix.
enum class FareKind { Real, Sample };

class FareTable
{
public:
    explicit FareTable(FareKind kind = FareKind::Real)
        : m_kind(kind)
    {
    }

    FareKind kind() const { return m_kind; }

    /// Equal locations share an index, and so do equal texts.
    LocationIndex addLocation(const Location &location);
    TextIndex addText(std::string_view text);
    void add(const Fare &fare);
    void reserve(std::size_t fareCount) { m_fares.reserve(fareCount); }

    const IndexedVector<FareIndex, Fare> &fares() const { return m_fares; }
    const IndexedVector<LocationIndex, Location> &locations() const { return m_locations; }
    /// Empty for an invalid index.
    std::string text(TextIndex index) const { return index.isValid() ? m_texts[index] : std::string(); }

    /// From the earliest to the latest date of any departure or landing. Empty without fares.
    DateRange dates() const { return m_dates; }
    DayShifts shifts() const { return m_shifts; }

private:
    FareKind m_kind;
    IndexedVector<FareIndex, Fare> m_fares;
    IndexedVector<LocationIndex, Location> m_locations;
    std::map<Location, LocationIndex> m_locationIndices;
    IndexedVector<TextIndex, std::string> m_texts;
    std::unordered_map<std::string, TextIndex> m_textIndices;
    DateRange m_dates{Date() + 1, Date()};
    DayShifts m_shifts;
};

} // namespace wayfare
