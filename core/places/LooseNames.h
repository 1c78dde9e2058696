#pragma once

#include "PlaceDirectory.h"

namespace wayfare {

/// What people write beside a place's own names: `Heathrow (LHR)`, `DEL - Delhi`, `Tenerife (South)`,
/// `London Gatwick`, `Milan Bergamo`, `Schiphol`, `London, UK` and `Chicago, IL`.
std::optional<DirectoryEntry> findLoosely(const PlaceDirectory &directory, const QString &text);

/// The smaller city that a bare name more likely means, among these other cities. Null for most names.
const City *likelierNamesake(const QString &name, std::vector<const City *> others);

/// The largest city of a bare name, if one of like size lies nearer to all these other cities. Else null.
const City *doubtfulNamesake(const QString &name, const std::vector<const City *> &others);

} // namespace wayfare
