#pragma once

#include "Meaning.h"

namespace wayfare {

/// What a text names as it stands, and then what it is the start of, the likeliest first. Never a lookalike.
std::vector<Meaning> completionsOf(const QString &text, std::size_t limit);

struct Lookalike
{
    const Locality *locality = nullptr;
    /// The letters that differ.
    int edits = 0;
};

/// The place of note whose name is within a letter or two of the text, or which the text names with a
/// qualifier that does not fit. It is for "Did you mean".
std::optional<Lookalike> lookalikeOf(const QString &text);

} // namespace wayfare
