#pragma once

#include <QColor>

class QPalette;

namespace wayfare {

/// The colours that a palette has no role for, chosen to suit a light or a dark one.
struct Colours
{
    explicit Colours(const QPalette &palette);

    QColor route;
    QColor onRoute;
    /// For the leg or the city that is pointed at.
    QColor pointed;
    QColor muted;
    QColor good;
    QColor caution;
    QColor error;
    QColor sea;
    QColor land;
    QColor border;
};

inline QColor faded(QColor colour, double opacity)
{
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

} // namespace wayfare
