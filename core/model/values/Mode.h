#pragma once

#include <array>
#include <cstdint>

namespace wayfare {

/// How a leg is travelled. A mixed way is named for its longest part.
enum class Mode : std::uint8_t { Flight, Train, Coach, Ferry };

/// In files and on the command line.
inline constexpr std::array modeNames{"flight", "train", "coach", "ferry"};

inline const char *nameOf(Mode mode)
{
    return modeNames.at(static_cast<std::size_t>(mode));
}

} // namespace wayfare
