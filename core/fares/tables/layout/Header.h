#pragma once

#include "Money.h"

#include <QString>

#include <bitset>

namespace wayfare {

/// What a word of a header speaks of.
enum class Tag {
    /// A word that the vocabulary lacks.
    Unknown,
    /// One that changes nothing, such as "value".
    Plain,
    /// Something that no field holds, such as a gate or an average.
    Foreign,
    Leaving,
    Landing,
    End,
    Origin,
    Source,
    Destination,
    Outward,
    Back,
    BothWays,
    OneWay,
    Direction,
    Place,
    City,
    Country,
    Route,
    Code,
    Name,
    Number,
    Type,
    Status,
    Date,
    Day,
    Days,
    Month,
    Year,
    Time,
    Utc,
    Local,
    AmPm,
    NextDay,
    Stay,
    Duration,
    InHours,
    InMinutes,
    InSeconds,
    Price,
    Total,
    Each,
    Tax,
    Including,
    Base,
    Currency,
    /// It names one, such as EUR.
    MoneyUnit,
    Cents,
    Thousands,
    Travellers,
    Adults,
    Children,
    SoldOut,
    Available,
    Approximate,
    Stops,
    Via,
    Direct,
    SelfTransfer,
    Segment,
    Airline,
    Flight,
    Journey,
    Bus,
    Train,
    Mode,
    Url,
    Cabin,
    Bags,
    Hand,
    Search,
    History,
    Before,
    Ago,
};

class Tags
{
public:
    Tags() = default;
    // NOLINTNEXTLINE(google-explicit-constructor)
    Tags(Tag tag) { m_bits.set(static_cast<std::size_t>(tag)); }

    bool isEmpty() const { return m_bits.none(); }
    bool hasAny(Tags other) const { return (m_bits & other.m_bits).any(); }
    Tags without(Tags other) const { return Tags(m_bits & ~other.m_bits); }
    Tags with(Tags other) const { return Tags(m_bits | other.m_bits); }

private:
    using Bits = std::bitset<static_cast<std::size_t>(Tag::Ago) + 1>;
    explicit Tags(Bits bits)
        : m_bits(bits)
    {
    }

    Bits m_bits;
};

inline Tags operator|(Tags one, Tag other)
{
    return one.with(other);
}

inline Tags operator|(Tag one, Tag other)
{
    return Tags(one).with(other);
}

/// A column's header, and what its words say.
struct Header
{
    explicit Header(const QString &header = {});

    bool says(Tags any) const { return tags.hasAny(any); }
    /// Whether it has just the letters of this name.
    bool isCalled(const QString &name) const;

    QString text;
    /// Folded, and without spaces.
    QString letters;
    Tags tags;
    /// The code or sign of the currency that it names.
    QString moneyUnit;
    /// As in `Price for 2` or `Price (2 adults, 1 child)`; else 0.
    int seats = 0;
};

} // namespace wayfare
