#pragma once

#include "JsonDocument.h"

#include <span>

// The saved replies of well-known services are read by their shapes.

namespace wayfare {

/// A part of a reply, which may be missing.
class ReplyPart
{
public:
    ReplyPart() = default;
    explicit ReplyPart(const JsonTree &value)
        : m_value(&value)
    {
    }

    explicit operator bool() const { return m_value && !m_value->is_null(); }
    ReplyPart operator[](const std::string &key) const;
    /// Its elements or members.
    std::vector<ReplyPart> all() const;
    ReplyPart first() const
    {
        return m_value && m_value->is_structured() && !m_value->empty() ? ReplyPart(m_value->front())
                                                                        : ReplyPart();
    }
    /// The element whose `key` has the text of `id`.
    ReplyPart find(const std::string &key, ReplyPart id) const;
    /// Itself, or else the other.
    ReplyPart orElse(ReplyPart other) const { return *this ? *this : other; }
    std::string text() const { return m_value ? textOf(*m_value) : std::string(); }
    std::optional<double> number() const;
    int count() const { return static_cast<int>(std::clamp(number().value_or(0), 0.0, 1000.0)); }

private:
    const JsonTree *m_value = nullptr;
};

/// The objects that an entry lies within, the outermost first.
struct Envelope
{
    /// Of the nearest that has it.
    ReplyPart operator[](const std::string &key) const;

    std::span<const ReplyPart> levels;
};

struct OfferedFlight
{
    std::string from;
    std::string to;
    /// Local times.
    std::string depart;
    std::string arrive = {};
    std::string airline = {};
    std::string number = {};
};

struct OfferedJourney
{
    /// It has all that they say.
    static OfferedJourney of(std::vector<OfferedFlight> flights);

    OfferedFlight whole;
    std::optional<int> changes = {};
    std::vector<OfferedFlight> flights = {};
};

struct Offer
{
    std::optional<double> price;
    /// A code or a sign.
    std::string currency = {};
    /// How many travellers the price is for.
    int seats = 1;
    /// One, or two for a return ticket.
    std::vector<OfferedJourney> journeys = {};
    std::string url = {};
    std::string cabin = {};
    std::string checkedBags = {};
    /// When it was searched for.
    std::string seen = {};
    bool isSelfTransfer = false;
};

// Each gives nothing for an entry of another shape.
std::optional<Offer> readSerpApiOffer(ReplyPart entry, const Envelope &around);
std::optional<Offer> readAmadeusOffer(ReplyPart entry, const Envelope &around);
std::optional<Offer> readSkyscannerOffer(ReplyPart entry, const Envelope &around);
std::optional<Offer> readKiwiOffer(ReplyPart entry, const Envelope &around);

} // namespace wayfare
