#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

/// An ISO 4217 currency. The default is the euro.
class Currency
{
public:
    Currency() = default;

    /// Takes current and recently withdrawn codes, in either case.
    static std::optional<Currency> fromCode(std::string_view code);

    /// In the order of their codes.
    static const std::vector<Currency> &all();

    std::string_view code() const { return {m_code.data(), m_code.size()}; }
    /// 2 for EUR, 0 for JPY, 3 for KWD.
    int decimals() const { return m_decimals; }
    std::int64_t minorUnitsPerMajor() const;

    auto operator<=>(const Currency &) const = default;
    /// Every sum of money asks this, and the default would call memcmp().
    bool operator==(const Currency &other) const
    {
        return m_code[0] == other.m_code[0] && m_code[1] == other.m_code[1] && m_code[2] == other.m_code[2];
    }

private:
    std::array<char, 3> m_code{'E', 'U', 'R'};
    std::uint8_t m_decimals = 2;
};

/// A whole number of a currency's smallest unit. Adding or ordering amounts of different currencies
/// throws std::logic_error.
class Money
{
public:
    /// No single amount that Wayfare reads is larger, so that totals cannot overflow.
    static constexpr std::int64_t largestMajorAmount = 2'000'000'000;

    Money() = default;
    Money(std::int64_t minorUnits, Currency currency)
        : m_minorUnits(minorUnits)
        , m_currency(currency)
    {
    }

    /// Rounds to the smallest unit. Empty beyond largestMajorAmount.
    static std::optional<Money> fromMajor(double amount, Currency currency);

    std::int64_t minorUnits() const { return m_minorUnits; }
    Currency currency() const { return m_currency; }
    /// For display and JSON, not for arithmetic.
    double toMajor() const;

    Money operator+(Money other) const
    {
        requireSameCurrency(other);
        return {m_minorUnits + other.m_minorUnits, m_currency};
    }
    Money operator-(Money other) const { return *this + other * -1; }
    Money operator*(int factor) const { return {m_minorUnits * factor, m_currency}; }
    Money &operator+=(Money other) { return *this = *this + other; }
    std::strong_ordering operator<=>(Money other) const
    {
        requireSameCurrency(other);
        return m_minorUnits <=> other.m_minorUnits;
    }
    bool operator==(const Money &) const = default;

private:
    void requireSameCurrency(Money other) const
    {
        if (m_currency != other.m_currency)
            refuseToMix(m_currency, other.m_currency);
    }
    [[noreturn]] static void refuseToMix(Currency one, Currency other);

    std::int64_t m_minorUnits = 0;
    Currency m_currency;
};

} // namespace wayfare
