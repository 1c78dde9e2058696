#pragma once

#include "Meaning.h"
#include "PlaceResolver.h"

#include <QCoreApplication>

namespace wayfare {

/// The names of places, in the user's language.
class PlaceText
{
    Q_DECLARE_TR_FUNCTIONS(PlaceText)

public:
    static QString name(const Place &place);
    /// Of the place that a trip knows by its label, and reaches through this location.
    static QString name(const std::string &label, const Location &near);
    /// `London`; the location's own label if the gazetteer does not know it.
    static QString town(const Location &location);
    /// `London Gatwick`, `Lisbon`, or with the country where it could be doubted, `Genoa, Italy`.
    static QString end(const Location &location);
    /// That with an airport's code: `London Gatwick (LGW)`
    static QString endWithCode(const Location &location);
    /// The same for a code, which is all that an unknown airport gets.
    static QString airport(const std::string &code);

    /// `Portland, Maine, United States`
    static QString fullName(const Locality &locality);
    /// For a list to choose from: `Lisbon, Portugal (LIS)`
    static QString describe(const Meaning &meaning);
    /// Which meaning was taken, and how to get another.
    static QString describe(const NameNotes::Doubtful &note);

    /// That nothing is called so, and what may have been meant.
    static QString unknown(const QString &name);

    /// For zones whose rules the system's data has wrong; empty without any.
    static QString outdatedZones(const QStringList &zones);

private:
    static QString describeKind(const Locality &locality);
};

} // namespace wayfare
