#include "Segment.h"

namespace wayfare {

std::vector<Layover> layoversOf(const std::vector<Segment> &segments)
{
    std::vector<Layover> layovers;
    for (std::size_t next = 1; next < segments.size(); ++next) {
        const Segment &in = segments[next - 1];
        const Segment &out = segments[next];
        const std::optional<Minutes> wait =
            in.arrive && out.depart ? timeBetween(*in.arrive, *out.depart) : std::nullopt;
        layovers.push_back({in.to, out.from, wait >= Minutes(0) ? wait : std::nullopt,
                            !in.airline.empty() && !out.airline.empty() && in.airline != out.airline});
    }
    return layovers;
}

} // namespace wayfare
