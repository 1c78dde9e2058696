#pragma once

#include "Place.h"

#include <string_view>

namespace wayfare {

/// As PlaceDirectory::locate(), and also for `Heathrow (LHR)`, `DEL - Delhi`, `Tenerife (South)` and
/// `London Gatwick`.
Location locateLoosely(std::string_view text);

} // namespace wayfare
