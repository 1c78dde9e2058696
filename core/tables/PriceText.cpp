#include "PriceText.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace wayfare {
namespace {

/// A run of digits. Doubles hold every price exactly, and cannot overflow on a long run.
struct Digits
{
    double value = 0;
    double scale = 1;
};

int takeDigits(std::string_view &text, Digits &digits)
{
    int count = 0;
    for (; !text.empty() && text.front() >= '0' && text.front() <= '9'; text.remove_prefix(1), ++count)
        digits = {digits.value * 10 + (text.front() - '0'), digits.scale * 10};
    return count;
}

bool take(std::string_view &text, std::string_view prefix)
{
    if (!text.starts_with(prefix))
        return false;
    text.remove_prefix(prefix.size());
    return true;
}

/// True for a minus.
bool takeSign(std::string_view &text)
{
    return !take(text, "+") && take(text, "-");
}

bool takeGroupMark(std::string_view &text, std::string_view unusedDecimalMark)
{
    constexpr std::array<std::string_view, 5> otherMarks{" ", "'", "\xC2\xA0", "\xE2\x80\xAF",
                                                         "\xE2\x80\x99"};
    return take(text, unusedDecimalMark) ||
           std::ranges::any_of(otherMarks, [&](std::string_view mark) { return take(text, mark); });
}

/// Text that was scraped from separate boxes has spaces around it: `53 . 60`.
bool takeDecimalMark(std::string_view &text, std::string_view mark)
{
    std::string_view rest = text;
    const bool isSpaced = take(rest, " ");
    if (!take(rest, mark))
        return false;
    if (isSpaced)
        take(rest, " ");
    text = rest;
    return true;
}

/// The factor that the rest of a number, such as `E+03` or nothing, stands for.
std::optional<double> readExponent(std::string_view text)
{
    if (text.empty())
        return 1;
    if (!take(text, "e") && !take(text, "E"))
        return std::nullopt;
    const bool isNegative = takeSign(text);
    Digits exponent;
    if (takeDigits(text, exponent) == 0 || !text.empty())
        return std::nullopt;
    return std::pow(10, isNegative ? -exponent.value : exponent.value);
}

std::optional<double> readNumber(std::string_view text, std::string_view decimalMark,
                                 std::string_view groupMark)
{
    const bool isNegative = takeSign(text);
    Digits whole;
    const int leadingDigits = takeDigits(text, whole);
    const bool hasExponent = std::ranges::any_of(text, [](char byte) { return byte == 'e' || byte == 'E'; });
    // Groups have three digits, but for the pairs of a lakh before the last.
    for (int groupDigits = 3; !hasExponent && (!text.empty() || groupDigits != 3);) {
        if (std::string_view ahead = text; groupDigits == 3 && takeDecimalMark(ahead, decimalMark))
            break;
        if (leadingDigits > 3 || whole.value == 0 || !takeGroupMark(text, groupMark))
            return std::nullopt;
        groupDigits = takeDigits(text, whole);
        if (groupDigits != 2 && groupDigits != 3)
            return std::nullopt;
    }
    Digits fraction;
    const int decimals = takeDecimalMark(text, decimalMark) ? takeDigits(text, fraction) : 0;
    const std::optional<double> scale = readExponent(text);
    if (!scale || leadingDigits + decimals == 0)
        return std::nullopt;
    const double value = (whole.value + fraction.value / fraction.scale) * *scale;
    return isNegative ? -value : value;
}

} // namespace

PriceReadings::PriceReadings(std::string_view text)
    : withPoint(readNumber(text, ".", ","))
    , withComma(readNumber(text, ",", "."))
{
}

std::optional<DecimalMark> PriceReadings::provenMark() const
{
    if (withPoint.has_value() == withComma.has_value())
        return std::nullopt;
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

} // namespace wayfare
