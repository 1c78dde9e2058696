#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace wayfare {

/// A service that fares are downloaded from.
enum class Source { Kiwi, Travelpayouts, Ryanair };

struct SourceNames
{
    Source source;
    /// In files and on the command line.
    std::string_view key;
    /// For people.
    std::string_view brand;
};

inline constexpr std::array<SourceNames, 3> sourceNames{{
    {Source::Kiwi, "kiwi", "Kiwi.com"},
    {Source::Travelpayouts, "travelpayouts", "Travelpayouts"},
    {Source::Ryanair, "ryanair", "Ryanair"},
}};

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
