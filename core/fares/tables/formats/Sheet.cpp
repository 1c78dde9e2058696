#include "Sheet.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace wayfare {

void appendCell(std::string &csv, std::string_view text)
{
    const auto isControl = [](char byte) { return static_cast<unsigned char>(byte) < ' '; };
    if (std::ranges::none_of(text,
                             [&](char byte) { return byte == ',' || byte == '"' || isControl(byte); })) {
        csv += text;
        return;
    }
    csv += '"';
    for (const char byte : text)
        csv.append(byte == '"' ? 2 : 1, isControl(byte) ? ' ' : byte);
    csv += '"';
}

std::string plainNumber(double value, std::size_t leastDecimals)
{
    constexpr int significantDigits = 15;
    constexpr double largestWhole = 1e15;
    if (leastDecimals == 0 && std::abs(value) < largestWhole && value == std::floor(value))
        return std::to_string(std::llround(value));
    std::array<char, 32> digits{};
    std::string text(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                                  std::chars_format::general, significantDigits)
                                        .ptr);
    if (text.find_first_of("en") != std::string::npos)
        return text;
    if (text.find('.') == std::string::npos && leastDecimals > 0)
        text += '.';
    const std::size_t decimals = text.size() - 1 - std::min(text.find('.'), text.size() - 1);
    // 1.234 could have thousands.
    const std::size_t wanted = decimals == 3 ? 4 : std::max(decimals, leastDecimals);
    return text.append(wanted - decimals, '0');
}

} // namespace wayfare
