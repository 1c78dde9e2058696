#pragma once

#include "Meaning.h"

namespace wayfare {

// In a fare table, a name stands for where planes land before anything else.

/// The airports and cities that a text may name there. A code comes first, and then the cities of that very
/// name, the larger first: stored tables must keep their meaning, whatever the gazetteer's ranking.
std::vector<Meaning> flightEndsCalled(const QString &text);

/// One end of a fare. A text that nothing is known by gives a location of the kind Other.
Location locate(const QString &text);

} // namespace wayfare
