#include "Landing.h"

#include <cmath>

namespace wayfare {

namespace {

constexpr double minutesOnGround = 40;
constexpr double flownKilometresPerMinute = 14;
constexpr double minutesOfWait = 120;
/// Few flights go further without landing.
constexpr double longestDirectKilometres = 14'000;
/// How much longer a way is that changes at unknown airports.
constexpr double detourOfChange = 1.15;
constexpr int roundedTo = 5;

} // namespace

Minutes estimateDuration(const DirectoryEntry &from, const DirectoryEntry &to, std::optional<int> changes,
                         const std::vector<Segment> &segments)
{
    QGeoCoordinate position = from.position();
    double metres = 0;
    for (std::size_t next = 1; next < segments.size(); ++next) {
        if (const Airport *via = PlaceDirectory::bundled().airport(segments[next].from)) {
            metres += position.distanceTo(via->position);
            position = via->position;
        }
    }
    const double kilometres = (metres + position.distanceTo(to.position())) / 1000;
    const int stops = changes.value_or(kilometres > longestDirectKilometres ? 1 : 0);
    const double flown = stops > 0 && segments.empty() ? kilometres * detourOfChange : kilometres;
    const double minutes =
        flown / flownKilometresPerMinute + minutesOnGround * (stops + 1) + minutesOfWait * stops;
    return Minutes(static_cast<int>(std::lround(minutes / roundedTo)) * roundedTo);
}

} // namespace wayfare
