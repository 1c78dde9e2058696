#pragma once

#include "WindowState.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace wayfare {

/// A trip that is to take the place of the open one.
struct TripToOpen
{
    TripFile contents;
    QString path = {};
    /// For one without a path.
    QString name = {};
    QStringList warnings = {};
    /// What its file holds, where that is not `contents`.
    std::optional<TripFile> stored = {};
    /// Of its file, taken before that was read.
    QByteArray digest = {};
    bool isModified = false;
};

/// The open trip: its request, pins and fare tables, its file, and its edits.
class TripDocument : public QObject
{
    Q_OBJECT

public:
    DocumentState state() const;
    int opening() const { return m_state.opening; }
    int revision() const { return m_state.revision; }
    const TripSpec &request() const { return m_state.contents->request; }
    const std::vector<TableReference> &tables() const { return m_state.contents->tables; }
    const QString &path() const { return m_state.path; }
    const QByteArray &digest() const { return m_state.digest; }
    /// The trip that the file holds, while the request is still the one that it was saved with.
    const Itinerary *savedTrip() const;
    /// The first date of the trip that the file holds, whatever the request is now.
    std::optional<Date> savedTripDate() const;
    /// What saving would write.
    TripFile contents(const std::optional<Itinerary> &chosen) const;

    QUndoStack &undoStack() { return m_undoStack; }
    void edit(const QString &description, const std::function<void(TripFile &)> &change,
              const QString &mergeKey = {});
    /// For what is saved but is no edit. A trip that was never saved gets no question on closing for that.
    void outdateFile();
    /// Undo leaves it alone. It cannot be found again, so even a trip that was never saved is then modified.
    void recordPrice(const Itinerary &trip);

    void replace(TripToOpen trip);
    /// Writes contents(), or a completed copy of them, as replaceTripFile() does. A failure changes nothing.
    bool save(const QString &path, const QByteArray &seenDigest, const TripFile &contents);
    void noteFile(const TripFile &stored, const QByteArray &digest);
    void overrule(const TripFile &stored);

private:
    class EditCommand;

    void setContents(const std::shared_ptr<const TripFile> &contents);

    /// But for what the undo stack knows.
    DocumentState m_state;
    /// With the request and the trip that were last opened or saved, as this object had them.
    TripFile m_saved;
    QUndoStack m_undoStack;
};

} // namespace wayfare
