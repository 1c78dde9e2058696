// Takes the place of QuickStreetMap.cpp where Qt has no Location module.

#include "StreetMap.h"

namespace wayfare {

bool StreetMap::isAvailable()
{
    return false;
}

StreetMap *StreetMap::create(QString & /*problem*/)
{
    return nullptr;
}

} // namespace wayfare
