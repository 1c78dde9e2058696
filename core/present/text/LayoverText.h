#pragma once

#include "Itinerary.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for the changes within a leg. All of it is plain text.
class LayoverText
{
    Q_DECLARE_TR_FUNCTIONS(LayoverText)

public:
    /// How much is said of a leg: what to beware of, each change too, or each flight as well.
    enum class Depth { Warnings, Changes, Flights };

    /// Starts each line that warns.
    static constexpr QChar warningSign{u'⚠'};

    static QString warning(const QString &text) { return QString(warningSign) + u' ' + text; }
    /// `Change in London Stansted (STN): 2 h 10 min`
    static QString change(const Layover &layover);
    /// In the order that the traveller meets them.
    static QStringList lines(const Leg &leg, Depth depth = Depth::Changes);
    /// `via Vienna`, or `⚠ via London (STN → LGW)`. Empty for a direct leg, and without segments.
    static QString brief(const Leg &leg);

private:
    static QString where(const Layover &layover);
};

} // namespace wayfare
