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
    /// Starts each line that warns.
    static constexpr QChar warningSign{u'⚠'};

    static QString warning(const QString &text) { return QString(warningSign) + u' ' + text; }
    /// `Change in London (STN): 2 h 10 min`
    static QString change(const Layover &layover);
    /// That for each layover, and after it any warnings. Empty for a direct
    /// leg, and without segments.
    static QStringList lines(const Leg &leg);
    /// `via VIE`, or `⚠ via STN → LGW`; empty as lines() is.
    static QString brief(const Leg &leg);

private:
    static QString where(const Layover &layover);
};

} // namespace wayfare
