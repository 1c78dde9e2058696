#pragma once

#include "Leg.h"

#include <QCoreApplication>
#include <QUrl>

#include <vector>

namespace wayfare {

/// The words for travel on the ground, and for the two doors of a leg. All of it is plain text.
class WayText
{
    Q_DECLARE_TR_FUNCTIONS(WayText)

public:
    /// `night train`
    static QString mode(Mode mode, bool isOvernight = false);
    static QString mode(const Leg &leg) { return mode(leg.mode, leg.isLink() && leg.link()->isOvernight); }
    /// `06:20`, `≈ 06:20` if it is estimated, or `around 06:20` if the search chose the hour. Empty without a
    /// time.
    static QString departureTime(const Leg &leg);
    static QString arrivalTime(const Leg &leg);

    /// `Leave Oslo ≈ 05:10 · by train to OSL, ≈ 30 min, ≈ €12 · allow 1 h 30 min at the airport`. Empty
    /// without a transfer at that end.
    static QString leaving(const Leg &leg, bool isBrief = false);
    /// `Reach Paris ≈ 11:05 · by train from CDG, ≈ 45 min, ≈ €12`
    static QString reaching(const Leg &leg);

    struct LookUp
    {
        /// `Oslo – OSL`
        QString name;
        QUrl url;

        bool operator==(const LookUp &) const = default;
    };
    /// For the estimated transfers of a leg.
    static std::vector<LookUp> lookUps(const Leg &leg);

private:
    static QString time(const Leg &leg, const Timestamp &moment, bool isEstimate);
    static QString doorTime(const Leg &leg, const Timestamp &door, Date ownDate, bool isEstimate);
    static QString wayOut(const Leg &leg);
};

} // namespace wayfare
