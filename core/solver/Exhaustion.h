#pragma once

#include "Deadline.h"
#include "Limits.h"

namespace wayfare {

enum class Ending { Done, OutOfTime, OutOfMemory };

/// Runs work until it ends, or its time or its memory does.
template <class Work>
Ending untilExhausted(Work work)
{
    try {
        work();
        return Ending::Done;
    } catch (const Interrupted &) {
        return Ending::OutOfTime;
    } catch (const TooLarge &excess) {
        if (excess.cause != TooLarge::Cause::Memory)
            throw;
        return Ending::OutOfMemory;
    }
}

} // namespace wayfare
