#pragma once

#include "Plan.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for changes to a request. All of it is plain text.
class ChangeText
{
    Q_DECLARE_TR_FUNCTIONS(ChangeText)

public:
    /// Continues "A trip exists if you".
    static QString clause(const Change &change);
    /// For a button.
    static QString command(const Change &change);
    static QString command(const Tip &tip);

private:
    struct Words
    {
        QString clause;
        QString command;
    };

    /// Says what a trip makes of the change, which may allow more.
    static QString command(const Change &change, const Itinerary &trip);
    static Words wordsFor(const Change &change);
    static QStringList subjects(const Change &change);
};

} // namespace wayfare
