#include "CurrencyScale.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace wayfare {
namespace {

struct Magnitude
{
    double unitsPerEuro;
    std::string_view codes;
};

constexpr std::array<Magnitude, 23> magnitudes{{
    {0.4, "BHD KWD OMR"},
    {0.85, "FKP GBP GIP JOD KYD SHP"},
    {1.1, "BMD BSD CUC PAB USD"},
    {1.6, "AUD BND CAD SGD"},
    {2, "ANG AWG AZN BAM BBD BGN BZD NZD XCG"},
    {3, "BYN FJD GEL TND TOP WST XCD"},
    {4.3, "AED ILS MYR PEN PGK PLN QAR RON SAR TMT"},
    {7.5, "BOB BRL CNY DKK GTQ HKD HRK LYD MOP TTD"},
    {11, "MAD NOK SBD SEK SVC TJS"},
    {20, "BWP ERN GHS LSL MDL MVR MXN NAD SCR SZL ZAR"},
    {27, "CUP CZK HNL SLE STN ZMW ZWG"},
    {40, "MRU NIO SRD THB TWD"},
    {52, "EGP MUR TRY UAH UYU"},
    {70, "AFN DOP GMD MKD MZN PHP"},
    {100, "ALL BTN CVE INR KGS RSD RUB XPF"},
    {150, "BDT DZD ETB HTG ISK KES NPR VUV"},
    {180, "DJF JMD JPY GYD LRD"},
    {380, "AMD HUF LKR PKR VES VED YER"},
    {600, "CRC KMF KZT SDG SOS XAF XOF"},
    {1500, "AOA ARS CLP IQD KPW KRW MWK NGN RWF"},
    {4000, "BIF CDF COP KHR MGA MMK MNT SSP TZS UGX"},
    {14000, "GNF IDR PYG SYP UZS"},
    {30000, "IRR LAK LBP SLL VND ZWL"},
}};

} // namespace

CurrencyScale::CurrencyScale(Currency currency)
    : m_currency(currency)
{
    for (const Magnitude &magnitude : magnitudes) {
        if (magnitude.codes.find(currency.code()) != std::string_view::npos)
            m_unitsPerEuro = magnitude.unitsPerEuro;
    }
}

Money CurrencyScale::roughlyWorth(double euros) const
{
    const std::int64_t units = std::max<std::int64_t>(1, std::llround(euros * m_unitsPerEuro));
    return {units * m_currency.minorUnitsPerMajor(), m_currency};
}

Money usualHourValue(Currency currency)
{
    constexpr double euros = 15;
    return CurrencyScale(currency).roughlyWorth(euros);
}

} // namespace wayfare
