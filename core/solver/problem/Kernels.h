#pragma once

#include "Cost.h"

#include <cstddef>
#include <new>
#include <span>

namespace wayfare {

/// Kernels work in whole blocks, so they read and write up to kernelOverrun elements past the count given.
inline constexpr int kernelBlock = 4;
inline constexpr int kernelOverrun = kernelBlock - 1;

inline constexpr int mostMaskedCount = 64;

constexpr int paddedCount(int count)
{
    return (count + kernelOverrun) & ~kernelOverrun;
}

/// The start of a part of a row, moved back to the edge of a block.
constexpr int alignedStart(int first, int firstOfRow)
{
    return first - (first - firstOfRow) % kernelBlock;
}

/// For vectors that start at the edge of a cache line.
template <class T>
struct BlockAllocator
{
    using value_type = T;
    static constexpr std::align_val_t alignment{64};

    BlockAllocator() = default;
    template <class Other>
    explicit BlockAllocator(const BlockAllocator<Other> & /*other*/)
    {
    }

    T *allocate(std::size_t count) { return static_cast<T *>(::operator new(count * sizeof(T), alignment)); }
    void deallocate(T *items, std::size_t /*count*/) { ::operator delete(items, alignment); }
    bool operator==(const BlockAllocator &) const = default;
};

/// Three parallel rows, `stride` apart: the least remaining cost, the stop that it goes to next, and the
/// least remaining cost that goes to another stop next. Keeping two lets a path refuse A, B, A.
template <class Element>
struct EstimateRows
{
    Element *best;
    std::ptrdiff_t stride;

    Element *next() const { return best + stride; }
    Element *second() const { return best + 2 * stride; }

    /// The least remaining cost at an element for a path that may not go to that stop next.
    Cost avoiding(Cost stop, int element = 0) const
    {
        return next()[element] == stop ? second()[element] : best[element];
    }
};

/// The solver's inner loops, compiled once for each instruction set. Rows that are written never overlap
/// rows that are read.
struct Kernels
{
    const char *name;

    /// into = min(into, a + b)
    void (*minOfSums)(Cost *into, const Cost *a, const Cost *b, int count);
    /// into = min(into, a + extra)
    void (*minWithExtra)(Cost *into, const Cost *a, Cost extra, int count);
    /// The least a + b, and at most `unreachable`.
    Cost (*leastSum)(const Cost *a, const Cost *b, int count);
    /// Sets bit i where a + b is below the limit. `count` is at most mostMaskedCount.
    std::uint64_t (*sumsBelow)(const Cost *a, const Cost *b, Cost limit, int count);
    /// Lowers `into` by paths that pay the costs of `arcs` to go from stop `here` to stop `there`, and go on
    /// from there as `after` says, but not straight back.
    void (*lowerByArcs)(EstimateRows<Cost> into, const Cost *arcs, EstimateRows<const Cost> after, Cost here,
                        Cost there, int count);
    /// Lowers `into` by paths that pay `extra` and go on as `after` says.
    void (*lowerByStays)(EstimateRows<Cost> into, EstimateRows<const Cost> after, Cost extra, int count);
};

/// The sets that this processor can run, the fastest first.
std::span<const Kernels> supportedKernels();

inline const Kernels &kernels()
{
    return supportedKernels().front();
}

} // namespace wayfare
