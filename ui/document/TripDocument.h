#pragma once

#include "TripFile.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace wayfare {

/// The open trip: its request, pins and fare tables, its file, and its edits.
class TripDocument : public QObject
{
    Q_OBJECT

public:
    explicit TripDocument(QObject *parent = nullptr);

    const TripSpec &request() const { return m_contents.request; }
    const std::vector<Itinerary> &pinned() const { return m_contents.pinned; }
    const std::vector<TableReference> &tables() const { return m_contents.tables; }
    const PriceHistory &history() const { return m_history; }
    /// It is no edit, and Undo leaves it alone.
    void recordPrice(const Itinerary &trip);
    /// The trip that the file holds, while the request is still the one that it was saved with.
    const Itinerary *savedTrip() const;
    /// The first date of the trip that the file holds, whatever the request is now.
    std::optional<Date> savedTripDate() const;
    /// What saving would write.
    TripFile contents(const std::optional<Itinerary> &chosen) const;
    /// Those of opening the file.
    const QStringList &warnings() const { return m_warnings; }

    /// Empty until the trip is saved.
    const QString &path() const { return m_path; }
    /// The file's name, or what an unsaved trip is called.
    QString name() const;
    bool isModified() const { return !m_undoStack.isClean(); }
    /// For a change to the chosen trip, which is saved but is no edit.
    void markModified() { m_undoStack.resetClean(); }
    QUndoStack &undoStack() { return m_undoStack; }

    /// Makes an undoable change. Consecutive changes with the same `mergeKey`, if any, are undone together.
    void edit(const QString &description, const std::function<void(TripSpec &)> &change,
              const QString &mergeKey = {});
    /// As edit(), for the pins and the tables too.
    void editFile(const QString &description, const std::function<void(TripFile &)> &change,
                  const QString &mergeKey = {});

    /// Takes the place of the open trip. `name` is for one without a path.
    void replace(TripFile contents, const QString &path, const QString &name,
                 const QStringList &warnings = {});
    /// Writes contents(), or a completed copy of them. Throws FileError, and then changes nothing.
    void save(const QString &path, const TripFile &contents);

    /// What its file held when it was last read or written.
    const TripFile &stored() const { return m_stored; }
    /// For a trip that did not come from its file.
    void setStored(TripFile stored) { m_stored = std::move(stored); }
    /// Takes in the price history that its file has now. That is no edit.
    void mergeHistory(const PriceHistory &stored);
    /// Stays as it is, whatever its file holds now, but takes in the bookings and pins that were added there.
    void overrule(const TripFile &stored);

signals:
    /// Another trip has taken this one's place. tablesChanged(), requestChanged() and the others follow.
    void replaced();
    void tablesChanged();
    void requestChanged();
    void pinsChanged();
    void historyChanged();
    /// name() or isModified() may have changed.
    void stateChanged();

private:
    class EditCommand;

    void setContents(const TripFile &contents);

    /// Without a chosen trip or a history.
    TripFile m_contents;
    PriceHistory m_history;
    /// With the request and the trip that were last opened or saved, as this object had them.
    TripFile m_saved;
    TripFile m_stored;
    QString m_path;
    QString m_unsavedName;
    QStringList m_warnings;
    QUndoStack m_undoStack;
};

} // namespace wayfare
