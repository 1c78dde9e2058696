#pragma once

#include "TripFile.h"

#include <QCommandLineParser>
#include <QCoreApplication>

namespace wayfare::cli {

/// The options --save and --force. A save loses nothing that its file holds, or gains while a command runs.
class SaveArguments
{
    Q_DECLARE_TR_FUNCTIONS(SaveArguments)

public:
    static void addTo(QCommandLineParser &parser, const QString &help);

    /// `trip` has just been read from `tripPath`. Throws FileError if the result, on prices of this kind,
    /// could not be saved, so that no work is done in vain.
    SaveArguments(const QCommandLineParser &parser, const QString &tripPath, const TripFile &trip,
                  FareKind result);

    bool isWanted() const { return !m_path.isEmpty(); }

    // These do nothing without --save, and throw FileError.

    /// What to do if the trip's own file has changed in more than its price history. Another file is refused.
    enum class OnChange { Refuse, AddHistory };
    void save(const TripFile &trip, OnChange onChange = OnChange::Refuse) const;
    /// For a command that edits bookings. Those that it has replaced in the trip's own file are no loss.
    void saveEdit(const TripFile &trip) const;
    /// For a search that found no trip: a file that has a result stays as it is.
    void saveRequest(const TripFile &trip) const;

private:
    std::optional<TripFile> stored() const;
    void requireNoLosses(const TripFile &stored, const TripFile &trip, std::optional<FareKind> result) const;
    TripFile merged(TripFile trip, const TripFile &present, OnChange onChange) const;

    QString m_path;
    bool m_isForced;
    bool m_isOwnFile;
    /// What the file held when the command began.
    std::optional<TripFile> m_base;
};

} // namespace wayfare::cli
