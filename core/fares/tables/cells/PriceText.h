#pragma once

#include "TableSettings.h"

#include <optional>
#include <string_view>
#include <vector>

namespace wayfare {

/// A number as a spreadsheet may write it, read with each of the two decimal marks. The other mark, spaces
/// and apostrophes may group its digits. `64,99` has one reading, `1,234` has two, and `free` has none.
struct PriceReadings
{
    explicit PriceReadings(std::string_view text);

    std::optional<double> with(DecimalMark mark) const
    {
        return mark == DecimalMark::Point ? withPoint : withComma;
    }
    bool isAmbiguous() const { return withPoint && withComma && withPoint != withComma; }
    /// The mark that this text shows its column to use.
    std::optional<DecimalMark> provenMark() const;

    std::optional<double> withPoint;
    std::optional<double> withComma;
};

/// A price taken apart: `₹ 5,941`, `64,99 €`, `EUR64.99`.
struct PriceParts
{
    explicit PriceParts(std::string_view text);

    std::string_view number;
    /// What stands before or after it.
    std::string_view unit;
    /// Closing words such as `per person` or `round trip`.
    std::string_view remark;
};

/// The currencies that a code, symbol or name may stand for. With `hasUsual`, the first is by far the
/// likeliest.
struct CurrencyMeanings
{
    explicit CurrencyMeanings(std::string_view text);

    std::vector<Currency> all;
    bool hasUsual = true;
};

} // namespace wayfare
