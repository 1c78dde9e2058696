#include "Money.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace wayfare {
namespace {

/// Currency codes by their number of decimals, each followed by a space.
constexpr std::array<std::string_view, 4> codesByDecimals{
    "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF ",
    "",
    "EUR USD GBP INR AED AFN ALL AMD ANG AOA ARS AUD AWG AZN BAM BBD BDT BGN BMD BND BOB BRL BSD BTN BWP BYN "
    "BZD CAD CDF CHF CNY COP CRC CUC CUP CVE CZK DKK DOP DZD EGP ERN ETB FJD FKP GEL GHS GIP GMD GTQ GYD HKD "
    "HNL HRK HTG HUF IDR ILS IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL MAD MDL MGA MKD MMK MNT MOP "
    "MRU MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB SAR SBD SCR "
    "SDG SEK SGD SHP SLE SLL SOS SRD SSP STN SVC SYP SZL THB TJS TMT TOP TRY TTD TWD TZS UAH UYU UZS VED VES "
    "WST XCD XCG YER ZAR ZMW ZWG ZWL ",
    "BHD IQD JOD KWD LYD OMR TND ",
};

} // namespace

const std::vector<Currency> &Currency::all()
{
    static const std::vector<Currency> sorted = [] {
        std::vector<Currency> currencies;
        Currency currency;
        currency.m_decimals = 0;
        for (const std::string_view codes : codesByDecimals) {
            for (std::size_t start = 0; start < codes.size(); start += currency.m_code.size() + 1) {
                codes.copy(currency.m_code.data(), currency.m_code.size(), start);
                currencies.push_back(currency);
            }
            ++currency.m_decimals;
        }
        std::ranges::sort(currencies);
        return currencies;
    }();
    return sorted;
}

std::optional<Currency> Currency::fromCode(std::string_view code)
{
    decltype(m_code) letters{};
    if (code.size() != letters.size())
        return std::nullopt;
    std::ranges::transform(code, letters.begin(), [](char letter) {
        return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    });
    const auto number = [](const decltype(m_code) &text) {
        return text[0] * 65536 + text[1] * 256 + text[2];
    };
    const auto known = std::ranges::lower_bound(all(), number(letters), {},
                                                [&](Currency currency) { return number(currency.m_code); });
    return known != all().end() && known->m_code == letters ? std::optional(*known) : std::nullopt;
}

std::int64_t Currency::minorUnitsPerMajor() const
{
    constexpr std::array<std::int64_t, 4> powersOfTen{1, 10, 100, 1000};
    return powersOfTen[m_decimals];
}

std::optional<Money> Money::fromMajor(double amount, Currency currency)
{
    if (std::isnan(amount) || std::abs(amount) > largestMajorAmount)
        return std::nullopt;
    // The nudge rounds 1.005, which a double holds as 1.00499..., the way it was written.
    constexpr double nudge = 1 + 1e-15;
    return Money(std::llround(amount * static_cast<double>(currency.minorUnitsPerMajor()) * nudge), currency);
}

double Money::toMajor() const
{
    return static_cast<double>(m_minorUnits) / static_cast<double>(m_currency.minorUnitsPerMajor());
}

void Money::refuseToMix(Currency one, Currency other)
{
    throw std::logic_error("amounts in " + std::string(one.code()) + " and " + std::string(other.code()) +
                           " do not mix");
}

} // namespace wayfare
