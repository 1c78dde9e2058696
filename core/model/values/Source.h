#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace wayfare {

// With sources/SourceList.cpp, this is the list of sources. All else that is peculiar to a service is in its
// folder there.

/// A service that fares are downloaded from.
enum class Source { Kiwi, Travelpayouts, Ryanair, Ignav };

struct SourceNames
{
    Source source;
    /// In files, on the command line and, in capitals, in environment variables.
    std::string_view key;
    /// For people.
    std::string_view brand;
    /// It is asked about children and infants. Another's price for one adult is taken for each seat.
    bool pricesWholeParty = false;
};

/// In the order of the enumeration.
inline constexpr std::array sourceNames{
    SourceNames{Source::Kiwi, "kiwi", "Kiwi.com", true},
    SourceNames{Source::Travelpayouts, "travelpayouts", "Travelpayouts"},
    SourceNames{Source::Ryanair, "ryanair", "Ryanair"},
    SourceNames{Source::Ignav, "ignav", "Ignav", true},
};

/// Is asked unless the user chooses others.
inline constexpr Source usualSource = Source::Kiwi;
/// Can take its place.
inline constexpr Source spareSource = Source::Ignav;

constexpr const SourceNames &namesOf(Source source)
{
    return sourceNames[static_cast<std::size_t>(source)];
}

constexpr std::optional<Source> sourceFromKey(std::string_view key)
{
    for (const SourceNames &names : sourceNames) {
        if (names.key == key)
            return names.source;
    }
    return std::nullopt;
}

} // namespace wayfare
