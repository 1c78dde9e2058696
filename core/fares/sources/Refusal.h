#pragma once

#include "Date.h"
#include "http/Http.h"

#include <set>

namespace wayfare {

/// How the rest of a run's requests to a service differ from what was meant, since it would not take that.
struct Concessions
{
    bool asksInEuros = false;
    /// By the service's own clock, the days before have passed.
    std::optional<Date> today = {};
    /// Optional arguments, by the service's names.
    std::set<std::string> leftOut = {};

    void add(const Concessions &more)
    {
        asksInEuros = asksInEuros || more.asksInEuros;
        today = std::max(today, more.today);
        leftOut.insert(more.leftOut.begin(), more.leftOut.end());
    }
    bool operator==(const Concessions &) const = default;
};

/// An error that asking otherwise may avoid.
struct Refusal : ReplyError
{
    Refusal(const QString &message, Concessions needed)
        : ReplyError(message)
        , wanted(std::move(needed))
    {
    }

    Concessions wanted;
};

} // namespace wayfare
