#pragma once

#include <cstdio>
#include <string_view>

namespace wayfare::cli {

/// A file or a pipe gets the bytes unchanged, and a console shows them as UTF-8. False if writing failed.
bool writeTo(std::FILE *stream, std::string_view bytes);

} // namespace wayfare::cli
