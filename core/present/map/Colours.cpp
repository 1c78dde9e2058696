#include "Colours.h"

#include <QPalette>

namespace wayfare {

Colours::Colours(const QPalette &palette)
{
    const bool isDark = palette.color(QPalette::Window).lightness() < 128;
    const auto pick = [&](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    route = pick(0x1558b0, 0x7db4ff);
    onRoute = pick(0xffffff, 0x0d1b2e);
    pointed = pick(0xc2410c, 0xffb066);
    muted = pick(0x5c6570, 0xa4adb8);
    good = pick(0x17692f, 0x72d08d);
    caution = pick(0x8a5200, 0xf2bd5c);
    error = pick(0xb3261e, 0xff9a90);
    sea = pick(0xd3e4f0, 0x16212d);
    land = pick(0xf8f6f0, 0x2d3640);
    border = pick(0xbcc2c4, 0x4c5864);
}

} // namespace wayfare
