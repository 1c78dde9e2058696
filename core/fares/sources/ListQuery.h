#pragma once

#include "Query.h"

namespace wayfare {

/// Queries that go to a source in one request, as lists of places. They differ only in their two codes.
/// Answers are still kept by route, so that they serve any later trip.
struct ListQuery
{
    /// What is sent.
    Query whole() const;
    /// Deals out the answer to whole(). A service could read only a list's first code, so a member gets
    /// nothing from a reply that shows no sign of having read further.
    std::vector<Answer> split(const Answer &answer) const;

    std::vector<Query> members;
};

/// Whether a list of airport and city codes holds an airport, or its city. An area is taken to hold any.
bool listHolds(const std::string &codes, const std::string &airport);

} // namespace wayfare
