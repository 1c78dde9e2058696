#pragma once

#include "Timestamp.h"

#include <QByteArray>

#include <span>

namespace wayfare {

// A government may change its clocks at a few weeks' notice, and the system's zone data may be older than
// that.

/// A span in which a zone keeps one offset, by a rule that is new.
struct ZoneChange
{
    const char *zone;
    Instant from;
    Instant until;
    Minutes offset;

    /// Whether the system's zone data is too old to have it, or its zone.
    bool isLacking() const;
};

/// The release of the time zone database that recentZoneChanges() goes up to.
inline constexpr const char *knownZoneRelease = "2026f";

/// Those from release 2025a on.
std::span<const ZoneChange> recentZoneChanges();
bool hasChangedLately(const QByteArray &zone);

} // namespace wayfare
