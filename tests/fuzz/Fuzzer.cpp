#include "Readers.h"

#include <cstdint>

// The build makes one program of this for each reader.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    wayfare::test::WAYFARE_READER({reinterpret_cast<const char *>(data), size});
    return 0;
}
