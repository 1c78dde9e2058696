#include "SaveArguments.h"

#include "Console.h"
#include "FileError.h"
#include "LossText.h"
#include "TripStorage.h"

#include <QFileInfo>

namespace wayfare::cli {

void SaveArguments::addTo(QCommandLineParser &parser, const QString &help)
{
    parser.addOptions(
        {{"save", help, "FILE"},
         {"force", tr("Save even if that loses bookings, pins, a price history or real prices.")}});
}

SaveArguments::SaveArguments(const QCommandLineParser &parser, const QString &tripPath, const TripFile &trip,
                             FareKind result)
    : m_path(parser.value("save"))
    , m_isForced(parser.isSet("force"))
    , m_isOwnFile(QFileInfo(m_path).isFile() && QFileInfo(m_path) == QFileInfo(tripPath))
    , m_base(m_isOwnFile ? trip : stored())
{
    if (m_base)
        requireNoLosses(*m_base, trip, result);
}

std::optional<TripFile> SaveArguments::stored() const
{
    try {
        return tripStoredAt(m_path);
    } catch (const FileError &error) {
        throw FileError(tr("--save replaces only a trip file that it can read. %1").arg(error.message()));
    }
}

void SaveArguments::requireNoLosses(const TripFile &stored, const TripFile &trip,
                                    std::optional<FareKind> result) const
{
    if (const Losses losses = lossesOfReplacing(stored, trip, result); losses.any() && !m_isForced)
        throw FileError(tr("%1: not saved, since that would lose %2. Save to another file, or add --force.")
                            .arg(m_path, LossText::phrases(losses).join(QStringLiteral("; "))));
}

void SaveArguments::saveEdit(const TripFile &trip) const
{
    SaveArguments edit = *this;
    edit.m_isForced = m_isForced || m_isOwnFile;
    edit.save(trip);
}

void SaveArguments::saveRequest(const TripFile &trip) const
{
    if (m_base && m_base->chosen)
        printMessage(tr("note: nothing was saved, so %1 keeps the result that it has").arg(m_path));
    else
        save(trip);
}

void SaveArguments::save(const TripFile &trip, OnChange onChange) const
{
    for (bool isDone = !isWanted(); !isDone;) {
        const QByteArray seen = digestOfFile(m_path);
        const std::optional<TripFile> present = stored();
        isDone = replaceTripFile(m_path, seen, present ? merged(trip, *present, onChange) : trip).has_value();
    }
}

TripFile SaveArguments::merged(TripFile trip, const TripFile &present, OnChange onChange) const
{
    const bool hasChanged = !m_base || differInMoreThanHistory(*m_base, present);
    if (hasChanged && (onChange == OnChange::Refuse || !m_isOwnFile))
        throw FileError(
            tr("%1: not saved, since it was changed while this ran. Run the command again.").arg(m_path));
    const PriceHistory history =
        m_isOwnFile ? mergedHistory(m_base->history, trip.history, present.history) : trip.history;
    if (hasChanged) {
        printMessage(tr("note: %1 was changed while this ran. That is kept, and only its price history "
                        "is added to.")
                         .arg(m_path));
        trip = present;
    }
    trip.history = history;
    requireNoLosses(present, trip, std::nullopt);
    return trip;
}

} // namespace wayfare::cli
