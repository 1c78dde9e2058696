#pragma once

#include "Namesakes.h"

namespace wayfare {

// In a fare table, a name stands for where planes land before anything else.

/// The airports and cities that a text may name there, the likeliest first. A code is always a code, and of
/// rival cities the larger comes first, as stored tables expect.
std::vector<Meaning> flightEndsCalled(const QString &text);

/// One end of a fare. A text that nothing is known by gives a location of the kind Other.
Location locate(const QString &text, const Surroundings &surroundings = {});
/// The same, where the text is known to mean this.
Location locate(const QString &text, const Meaning &meaning);

} // namespace wayfare
