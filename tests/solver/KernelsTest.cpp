#include "problem/Kernels.h"

#include <gtest/gtest.h>

#include <map>
#include <random>

namespace wayfare::test {
namespace {

constexpr int length = 12;
using Row = std::vector<Cost>;

class KernelSets : public testing::Test
{
protected:
    Row randomRow(int limit)
    {
        Row row(length);
        for (Cost &cost : row)
            cost = static_cast<Cost>(m_random() % static_cast<unsigned>(limit));
        return row;
    }

    static Row emptyEstimates()
    {
        Row rows(3 * static_cast<std::size_t>(length), unreachable);
        std::fill_n(rows.begin() + length, length, -2);
        return rows;
    }

    /// Expects the two cheapest of the costs, which are keyed by next stop.
    static void expectTwoBest(EstimateRows<Cost> rows, int day, const std::map<Cost, Cost> &byNextStop)
    {
        for (Cost avoided = 0; avoided < 4; ++avoided) {
            Cost least = unreachable;
            for (const auto &[stop, cost] : byNextStop)
                least = stop == avoided ? least : std::min(least, cost);
            EXPECT_EQ(rows.avoiding(avoided, day), least);
        }
    }

private:
    std::mt19937 m_random{static_cast<unsigned>(length)};
};

TEST_F(KernelSets, AddAndCompareAsPlainLoopsDo)
{
    for (const Kernels &set : supportedKernels()) {
        SCOPED_TRACE(set.name);
        const Row a = randomRow(100);
        const Row b = randomRow(100);
        const Row before = randomRow(200);
        Row sums = before;
        Row extras = before;
        set.minOfSums(sums.data(), a.data(), b.data(), length - kernelOverrun);
        set.minWithExtra(extras.data(), a.data(), 50, length);

        Cost least = unreachable;
        const std::uint64_t below = set.sumsBelow(a.data(), b.data(), 100, length);
        for (int i = 0; i < length; ++i) {
            EXPECT_EQ((below >> i & 1) != 0, a[i] + b[i] < 100);
            EXPECT_EQ(sums[i], std::min(before[i], a[i] + b[i]));
            EXPECT_EQ(extras[i], std::min(before[i], a[i] + 50));
            least = std::min(least, a[i] + b[i]);
        }
        EXPECT_EQ(set.leastSum(a.data(), b.data(), length), least);
    }
}

TEST_F(KernelSets, KeepTheTwoBestWithDifferentNextStops)
{
    for (const Kernels &set : supportedKernels()) {
        SCOPED_TRACE(set.name);
        Row free = emptyEstimates();
        std::fill_n(free.begin(), length, 0);
        Row merged = emptyEstimates();
        std::vector<std::map<Cost, Cost>> expected(length);
        for (Cost extra = 0; extra < 3; ++extra) {
            Row leaving = emptyEstimates();
            for (const Cost there : {0, 1, 1, 2, 0}) {
                const Row fares = randomRow(20);
                set.lowerByArcs({leaving.data(), length}, fares.data(), {free.data(), length}, 3, there,
                                length);
                for (int day = 0; day < length; ++day) {
                    Cost &least = expected[day].try_emplace(there, unreachable).first->second;
                    least = std::min(least, fares[day] + extra);
                }
            }
            set.lowerByStays({merged.data(), length}, {leaving.data(), length}, extra, length);
        }
        for (int day = 0; day < length; ++day)
            expectTwoBest({merged.data(), length}, day, expected[day]);
    }
}

} // namespace
} // namespace wayfare::test
