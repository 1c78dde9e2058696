#include "Query.h"

#include <algorithm>

namespace wayfare {

const QuotedFare *Answer::floor() const
{
    if (query.sharing != Sharing::None)
        return sharedFloor ? &*sharedFloor : nullptr;
    if (fares.empty())
        return nullptr;
    return query.preference == Preference::Cheap
               ? &*std::ranges::max_element(fares, {}, &QuotedFare::price)
               : &*std::ranges::max_element(fares, {}, &QuotedFare::duration);
}

} // namespace wayfare
