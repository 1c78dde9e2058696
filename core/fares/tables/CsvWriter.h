#pragma once

#include "Column.h"
#include "Money.h"
#include "Timestamp.h"

#include <algorithm>
#include <array>
#include <string>

namespace wayfare {

/// Builds CSV text cell by cell. Text that a spreadsheet would take for a formula gets an apostrophe in
/// front.
class CsvWriter
{
public:
    CsvWriter &text(std::string_view value)
    {
        static constexpr std::array<std::string_view, 8> formulaSigns{"=",  "+",  "-",  "@",
                                                                      "＝", "＋", "－", "＠"};
        const std::string_view start = trimmed(value);
        const bool looksLikeFormula =
            !start.empty() && (start.front() < 'A' || start.front() > 'z') &&
            std::ranges::any_of(formulaSigns, [&](std::string_view sign) { return start.starts_with(sign); });
        // Semicolons and tabs part the cells in some locales' spreadsheets.
        const bool needsQuotes = std::ranges::any_of(value, [](char byte) {
            return byte == ',' || byte == ';' || byte == '"' || static_cast<unsigned char>(byte) < ' ';
        });
        if (!needsQuotes && !looksLikeFormula)
            return plain(value);
        content += needsQuotes ? "\"" : "";
        content += looksLikeFormula ? "'" : "";
        for (const char byte : value)
            content.append(byte == '"' ? 2 : 1, byte);
        return plain(needsQuotes ? "\"" : "");
    }

    /// For what Wayfare itself has written.
    CsvWriter &plain(std::string_view value)
    {
        content.append(value).push_back(',');
        return *this;
    }

    CsvWriter &number(std::optional<int> value)
    {
        return plain(value ? std::to_string(*value) : std::string());
    }
    CsvWriter &minutes(std::optional<Minutes> value)
    {
        return number(value ? std::optional(value->count()) : std::nullopt);
    }

    CsvWriter &amount(Money value) { return plain(decimal(value)); }

    /// `64.99`, and `65` for a whole amount.
    static std::string decimal(Money value)
    {
        const std::int64_t perMajor = value.currency().minorUnitsPerMajor();
        const std::int64_t units = std::abs(value.minorUnits());
        return (value.minorUnits() < 0 ? "-" : "") + std::to_string(units / perMajor) +
               (units % perMajor == 0 ? "" : '.' + std::to_string(perMajor + units % perMajor).substr(1));
    }

    void endRow() { content.back() = '\n'; }

    std::string content;
};

} // namespace wayfare
