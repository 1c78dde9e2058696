#pragma once

#include <algorithm>

namespace wayfare {

/// A problem's days count from 0. They are the axis of its cost vectors.
using Day = int;

/// Includes both ends. Empty by default.
struct DaySpan
{
    Day first = 0;
    Day last = -1;

    bool isEmpty() const { return last < first; }
    int size() const { return isEmpty() ? 0 : last - first + 1; }
    bool contains(Day day) const { return first <= day && day <= last; }

    DaySpan shifted(int days) const { return {first + days, last + days}; }
    /// The days that lie between `least` and `most` days after one of these.
    DaySpan shifted(int least, int most) const
    {
        return isEmpty() ? DaySpan() : DaySpan{first + least, last + most};
    }
    DaySpan intersected(DaySpan other) const
    {
        return {std::max(first, other.first), std::min(last, other.last)};
    }

    /// Grows just enough to hold the other.
    void include(DaySpan other)
    {
        if (isEmpty())
            *this = other;
        else if (!other.isEmpty())
            *this = {std::min(first, other.first), std::max(last, other.last)};
    }

    bool operator==(const DaySpan &) const = default;
};

} // namespace wayfare
