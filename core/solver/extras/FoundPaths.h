#pragma once

#include "problem/Problem.h"

namespace wayfare {

struct FoundPaths
{
    std::vector<Path> paths;
    /// Neither the deadline nor the memory limit cut the search short.
    bool isComplete = false;
};

} // namespace wayfare
