#include "FareSource.h"

namespace wayfare {

const FareSource &FareSource::of(Source source)
{
    switch (source) {
    case Source::Travelpayouts:
        return travelpayoutsSource();
    case Source::Ryanair:
        return ryanairSource();
    case Source::Kiwi:
        break;
    }
    return kiwiSource();
}

} // namespace wayfare
