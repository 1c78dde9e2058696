#include "NetworkSettings.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

using namespace std::chrono_literals;

TEST(NetworkSettings, SkipThePaceOnlyForStandIns)
{
    const auto waits = [] {
        const NetworkSettings given = NetworkSettings::fromEnvironment();
        return given.httpLimits.clock->waitFor(given.httpLimits.clock->now() + 1h) > 0ms;
    };
    EXPECT_FALSE(waits());
    const QByteArray standIn = qgetenv("WAYFARE_KIWI_URL");
    // Only the settings are read; nothing is sent.
    qputenv("WAYFARE_KIWI_URL", "https://kiwi.invalid");
    EXPECT_TRUE(waits());
    qputenv("WAYFARE_KIWI_URL", standIn);
}

} // namespace
} // namespace wayfare::test
