#pragma once

#include "Table.h"
#include "TableSettings.h"

namespace wayfare {

/// One kind of column that holds a field.
struct FieldRule
{
    /// Whether a header with these tags fits, above values that have the look.
    bool fits(Tags tags, const TableColumn &column) const;

    FareField field;
    Look look;
    /// The header has a word of each, unless that is empty. With neither, the values speak alone.
    Tags says;
    Tags alsoSays;
    /// Any further word contradicts the field, unless it is one that goes with all.
    Tags maySay;
};

/// Of each field, the better first. The fields choose their columns in this order. Those of the way back go
/// by the rules of the way out.
const std::vector<FieldRule> &fieldRules();

/// The words that contradict no field.
Tags harmlessTags();

} // namespace wayfare
