#pragma once

#include "ListQuery.h"

namespace wayfare {

/// What one request should find out.
struct Question
{
    /// One, or the members of a ListQuery.
    std::vector<Query> queries;
    /// An earlier answer suggests that there are no flights, so that needs no second opinion.
    bool expectsNone = false;

    bool isList() const { return queries.front().sharing != Sharing::None; }
    Source source() const { return queries.front().route.source; }
};

} // namespace wayfare
