#pragma once

#include "TripFile.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace wayfare {

/// The open trip: its request, its file and its edits.
class TripDocument : public QObject
{
    Q_OBJECT

public:
    explicit TripDocument(QObject *parent = nullptr);

    /// As the user wrote it; its places are not resolved.
    const Request &request() const { return m_request; }
    /// The trip that the file holds, while the request is still the one that it was saved with.
    const Itinerary *savedTrip() const;
    /// Those of opening the file.
    const QStringList &warnings() const { return m_warnings; }

    /// Empty until the trip is saved.
    const QString &path() const { return m_path; }
    /// The file's name, or what an unsaved trip is called.
    QString name() const;
    bool isModified() const { return !m_undoStack.isClean(); }
    QUndoStack &undoStack() { return m_undoStack; }

    /// Makes an undoable change. Consecutive changes with the same `mergeKey`, if any, are undone together.
    void edit(const QString &description, const std::function<void(Request &)> &change,
              const QString &mergeKey = {});

    void startNew(const Request &request, const QString &name);
    /// These throw FileError, and then change nothing.
    void open(const QString &path);
    void save(const QString &path, const std::optional<Itinerary> &chosen);

signals:
    /// Another trip has taken this one's place. requestChanged() follows.
    void replaced();
    void requestChanged();
    /// name() or isModified() may have changed.
    void stateChanged();

private:
    class EditCommand;

    void replace(TripFile contents, const QString &path, const QStringList &warnings);
    void setRequest(const Request &request);

    /// As last opened or saved.
    TripFile m_file;
    Request m_request;
    QString m_path;
    QString m_unsavedName;
    QStringList m_warnings;
    QUndoStack m_undoStack;
};

} // namespace wayfare
