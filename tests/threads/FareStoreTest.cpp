#include "cache/FareStore.h"

#include <QTemporaryDir>

#include <gtest/gtest.h>

#include <thread>

namespace wayfare::test {

TEST(FareStore, IsReadWhileTwoThreadsAddToIt)
{
    constexpr int answersEach = 15;
    const QTemporaryDir folder;
    FareStore store(folder.filePath("fares.sqlite"));
    const RouteKey route{usualSource, "OPO", "RIX"};
    // Qt loads its driver under a lock that ThreadSanitizer cannot see.
    store.setRoutes(usualSource, {{"OPO", {"RIX"}}});

    const auto add = [&](int firstDay) {
        for (int day = firstDay; day < firstDay + answersEach; ++day)
            store.add(Answer{{route, {Date() + day, Date() + day}}, store.now()});
    };
    const std::jthread first(add, 0);
    const std::jthread second(add, answersEach);
    for (std::size_t seen = 0; seen < std::size_t{2} * answersEach;) {
        store.refresh();
        const FareStore::Record record = store.records({route}).front();
        ASSERT_GE(record->answers.size(), seen);
        seen = record->answers.size();
        ASSERT_EQ(store.routes(usualSource).content.size(), 1U);
    }
    EXPECT_TRUE(store.warnings().isEmpty());
}

} // namespace wayfare::test
