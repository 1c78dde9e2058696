#pragma once

#include "Ticket.h"

namespace wayfare {

/// What a booking's references are, and what was paid for them all.
struct Payment
{
    std::string references;
    std::optional<Money> price;

    static Payment of(const Purchase &bought)
    {
        return {bought.reference, bought.isPriceUnknown ? std::nullopt : std::optional(bought.price)};
    }
    bool holds(const std::string &reference) const
    {
        return (", " + references + ", ").find(", " + reference + ", ") != std::string::npos;
    }
    bool isBeside(const Payment &other) const
    {
        return !references.empty() && !other.references.empty() && !holds(other.references) &&
               !other.holds(references);
    }

    /// For another passenger or another room. A price that is missing, or in another currency, cannot be
    /// added.
    Payment operator+(const Payment &other) const
    {
        const bool addsUp = price && other.price && price->currency() == other.price->currency();
        return {isBeside(other) ? references + ", " + other.references : references,
                addsUp ? *price + *other.price : price};
    }
    /// What the user noted stays, where a confirmation says nothing or tells of only a part.
    Payment updatedBy(const Payment &confirmed) const
    {
        if (isBeside(confirmed))
            return *this + confirmed;
        if (references.size() > confirmed.references.size() && !confirmed.references.empty())
            return *this;
        return {confirmed.references.empty() ? references : confirmed.references,
                confirmed.price ? confirmed.price : price};
    }

    void putInto(Purchase &bought) const
    {
        bought.reference = references;
        bought.isPriceUnknown = !price;
        bought.price = price.value_or(bought.price * 0);
    }
};

} // namespace wayfare
