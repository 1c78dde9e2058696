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

std::string plainNumber(double value)
{
    constexpr int significantDigits = 15;
    if (constexpr double largestWhole = 1e15; std::abs(value) < largestWhole && value == std::floor(value))
        return std::to_string(std::llround(value));
    std::array<char, 32> digits{};
    std::string text(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                                  std::chars_format::general, significantDigits)
                                        .ptr);
    // 1.234 could have thousands.
    if (const std::size_t point = text.find('.'); point != std::string::npos && text.size() - point == 4)
        text += '0';
    return text;
}

} // namespace wayfare
