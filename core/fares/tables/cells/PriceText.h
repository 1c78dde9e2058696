#pragma once

#include "Column.h"
#include "TableSettings.h"

#include <vector>

namespace wayfare {

/// The other mark, spaces and apostrophes may group its digits.
std::optional<double> readNumber(QString text, DecimalMark mark);

/// A price taken apart: `₹ 5,941`, `64,99 €`, `~EUR 85 per person`. A bare number is one too.
struct PriceText
{
    PriceText() = default;
    explicit PriceText(const QString &text);
    explicit PriceText(const Cell &cell);

    std::optional<double> with(DecimalMark mark) const
    {
        return mark == DecimalMark::Point ? withPoint : withComma;
    }
    /// With a point, if it can be read so.
    std::optional<double> amount() const { return withPoint ? withPoint : withComma; }
    bool isAmbiguous() const { return withPoint && withComma && withPoint != withComma; }

    /// By the decimal mark. `64,99` has one reading, `1,234` has two, and `free` has none.
    std::optional<double> withPoint;
    std::optional<double> withComma;
    /// What else stands before or after the number.
    QString unit;
    bool isApproximate = false;
    /// It says that it is for one traveller.
    bool isForEach = false;
    /// Empty unless it says.
    std::optional<bool> isReturn;
};

/// The currencies that a code, symbol or name may stand for. With `hasUsual`, the first is by far the
/// likeliest.
struct CurrencyMeanings
{
    explicit CurrencyMeanings(const QString &text);

    std::vector<Currency> all;
    bool hasUsual = true;
};

} // namespace wayfare
