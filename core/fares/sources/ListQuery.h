#pragma once

#include "Query.h"

namespace wayfare {

/// Queries that go to a source in one request, as lists of places. They differ only in their two ends.
/// Answers are still kept by route, so that they serve any later trip.
struct ListQuery
{
    /// What is sent.
    Query whole() const;
    /// A service could read only a list's first code. An answer with fares for two of its codes shows
    /// otherwise.
    bool isShownRead(const Answer &answer) const;
    /// Deals out the answer to whole(). Unless the service is known to read lists, a member gets nothing from
    /// a reply without fares for its own two codes.
    std::vector<Answer> split(const Answer &answer, bool readsLists) const;

    std::vector<Query> members;
};

} // namespace wayfare
