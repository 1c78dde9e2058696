#include "FareSource.h"

#include "ignav/IgnavSource.h"
#include "kiwi/KiwiSource.h"
#include "ryanair/RyanairSource.h"
#include "travelpayouts/TravelpayoutsSource.h"

namespace wayfare {

// With model/Source.h, this is the list of sources: the only code outside a service's folder that names it.
const FareSource &FareSource::of(Source source)
{
    switch (source) {
    case Source::Travelpayouts:
        return travelpayoutsSource();
    case Source::Ryanair:
        return ryanairSource();
    case Source::Ignav:
        return ignavSource();
    case Source::Kiwi:
        break;
    }
    return kiwiSource();
}

} // namespace wayfare
