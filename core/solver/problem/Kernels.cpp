#include "Kernels.h"

#include <array>

#if defined(__GNUC__) && defined(__x86_64__)
#define WAYFARE_HAS_AVX2_KERNELS
#endif

namespace wayfare {
namespace {

// These are plain loops for the compiler to vectorise. They pass by value and avoid std::min, whose
// references would turn a blend into a branch.

constexpr Cost least(Cost a, Cost b)
{
    return b < a ? b : a;
}

constexpr Cost greatest(Cost a, Cost b)
{
    return b < a ? a : b;
}

void minOfSums(Cost *__restrict into, const Cost *__restrict a, const Cost *__restrict b, int count)
{
    for (int i = 0; i < paddedCount(count); ++i)
        into[i] = least(into[i], a[i] + b[i]);
}

void minWithExtra(Cost *__restrict into, const Cost *__restrict a, Cost extra, int count)
{
    for (int i = 0; i < paddedCount(count); ++i)
        into[i] = least(into[i], a[i] + extra);
}

Cost leastSum(const Cost *a, const Cost *b, int count)
{
    Cost result = unreachable;
    for (int i = 0; i < paddedCount(count); ++i)
        result = least(result, a[i] + b[i]);
    return result;
}

std::uint64_t sumsBelow(const Cost *a, const Cost *b, Cost limit, int count)
{
    static constexpr auto bits = [] {
        std::array<Cost, mostMaskedCount> table{};
        for (std::size_t i = 0; i < table.size(); ++i)
            table[i] = static_cast<Cost>(std::uint64_t{1} << i);
        return table;
    }();
    Cost mask = 0;
    for (int i = 0; i < paddedCount(count); ++i)
        mask |= bits[i] & (a[i] + b[i] < limit ? -1 : 0);
    return static_cast<std::uint64_t>(mask);
}

void lowerRowsByArcs(Cost *__restrict best, Cost *__restrict next, Cost *__restrict second, const Cost *arcs,
                     EstimateRows<const Cost> after, Cost here, Cost there, int count)
{
    for (int i = 0; i < paddedCount(count); ++i) {
        const Cost onward = after.best[i];
        const Cost detour = after.second()[i];
        const Cost offered = arcs[i] + (after.next()[i] == here ? detour : onward);
        const Cost held = best[i];
        const Cost heldNext = next[i];
        second[i] = least(second[i], heldNext == there ? unreachable : greatest(held, offered));
        next[i] = offered < held ? there : heldNext;
        best[i] = least(held, offered);
    }
}

void lowerRowsByStays(Cost *__restrict best, Cost *__restrict next, Cost *__restrict second,
                      EstimateRows<const Cost> after, Cost extra, int count)
{
    for (int i = 0; i < paddedCount(count); ++i) {
        const Cost offered = after.best[i] + extra;
        const Cost offeredNext = after.next()[i];
        const Cost held = best[i];
        const Cost heldNext = next[i];
        const Cost loser = heldNext == offeredNext ? unreachable : greatest(held, offered);
        second[i] = least(least(second[i], after.second()[i] + extra), loser);
        next[i] = offered < held ? offeredNext : heldNext;
        best[i] = least(held, offered);
    }
}

void lowerByArcs(EstimateRows<Cost> into, const Cost *arcs, EstimateRows<const Cost> after, Cost here,
                 Cost there, int count)
{
    lowerRowsByArcs(into.best, into.next(), into.second(), arcs, after, here, there, count);
}

void lowerByStays(EstimateRows<Cost> into, EstimateRows<const Cost> after, Cost extra, int count)
{
    lowerRowsByStays(into.best, into.next(), into.second(), after, extra, count);
}

constexpr Kernels portable{"portable", minOfSums,   minWithExtra, leastSum,
                           sumsBelow,  lowerByArcs, lowerByStays};

#ifdef WAYFARE_HAS_AVX2_KERNELS
/// The same loop, inlined into a function that may use AVX2.
template <auto Kernel, class... Arguments>
[[gnu::target("avx2"), gnu::flatten]] auto withAvx2(Arguments... arguments) -> decltype(Kernel(arguments...))
{
    return Kernel(arguments...);
}

constexpr Kernels avx2{"avx2",
                       withAvx2<minOfSums>,
                       withAvx2<minWithExtra>,
                       withAvx2<leastSum>,
                       withAvx2<sumsBelow>,
                       withAvx2<lowerByArcs>,
                       withAvx2<lowerByStays>};
#endif

} // namespace

std::span<const Kernels> supportedKernels()
{
#ifdef WAYFARE_HAS_AVX2_KERNELS
    static constexpr std::array both{avx2, portable};
    if (__builtin_cpu_supports("avx2"))
        return both;
#endif
    return {&portable, 1};
}

} // namespace wayfare
