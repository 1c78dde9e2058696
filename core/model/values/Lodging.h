#pragma once

#include <array>

namespace wayfare {

enum class Lodging { Hostel, Budget, Midrange, Upscale };

/// In files, in the order of the enumeration.
inline constexpr std::array lodgingNames{"hostel", "budget", "midrange", "upscale"};

} // namespace wayfare
