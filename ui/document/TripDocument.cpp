#include "TripDocument.h"

#include "TripStorage.h"
#include "TripVersions.h"

#include <QFileInfo>

namespace wayfare {

class TripDocument::EditCommand : public QUndoCommand
{
public:
    EditCommand(TripDocument &document, const QString &description, TripFile after, QString mergeKey)
        : QUndoCommand(description)
        , m_document(document)
        , m_before(document.m_contents)
        , m_after(std::move(after))
        , m_mergeKey(std::move(mergeKey))
    {
    }

    void undo() override { m_document.setContents(m_before); }
    void redo() override { m_document.setContents(m_after); }
    int id() const override { return m_mergeKey.isEmpty() ? -1 : 0; }

    bool mergeWith(const QUndoCommand *other) override
    {
        const auto *later = static_cast<const EditCommand *>(other);
        if (later->m_mergeKey != m_mergeKey)
            return false;
        m_after = later->m_after;
        setObsolete(m_after == m_before);
        return true;
    }

private:
    TripDocument &m_document;
    TripFile m_before;
    TripFile m_after;
    QString m_mergeKey;
};

TripDocument::TripDocument(QObject *parent)
    : QObject(parent)
{
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &TripDocument::stateChanged);
}

const Itinerary *TripDocument::savedTrip() const
{
    return m_saved.chosen && m_saved.request == request() ? &*m_saved.chosen : nullptr;
}

std::optional<Date> TripDocument::savedTripDate() const
{
    return m_saved.chosen ? std::optional(m_saved.chosen->legs.front().depart.date()) : std::nullopt;
}

TripFile TripDocument::contents(const std::optional<Itinerary> &chosen) const
{
    TripFile contents = m_contents;
    contents.history = m_history;
    contents.chosen = m_saved.chosen;
    if (chosen)
        contents.choose(*chosen);
    else if (!savedTrip())
        contents.chosen.reset();
    return contents;
}

void TripDocument::recordPrice(const Itinerary &trip)
{
    addPrice(m_history, trip, currentInstant());
    if (!m_path.isEmpty())
        markModified();
    emit historyChanged();
}

QString TripDocument::name() const
{
    return m_path.isEmpty() ? m_unsavedName : QFileInfo(m_path).fileName();
}

void TripDocument::edit(const QString &description, const std::function<void(TripSpec &)> &change,
                        const QString &mergeKey)
{
    editFile(description, [&](TripFile &contents) { change(contents.request); }, mergeKey);
}

void TripDocument::editFile(const QString &description, const std::function<void(TripFile &)> &change,
                            const QString &mergeKey)
{
    TripFile changed = m_contents;
    change(changed);
    if (changed != m_contents)
        m_undoStack.push(new EditCommand(*this, description, std::move(changed), mergeKey));
}

void TripDocument::replace(TripFile contents, const QString &path, const QString &name,
                           const QStringList &warnings)
{
    m_saved = m_stored = contents;
    m_contents = std::move(contents);
    m_contents.chosen.reset();
    m_history = std::exchange(m_contents.history, {});
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_unsavedName = name;
    m_warnings = warnings;
    m_undoStack.clear();
    emit replaced();
    emit tablesChanged();
    emit requestChanged();
    emit pinsChanged();
    emit historyChanged();
    emit stateChanged();
}

void TripDocument::save(const QString &path, const TripFile &contents)
{
    m_stored = saveTripFile(path, contents);
    m_saved = this->contents(contents.chosen);
    m_history = m_stored.history;
    m_path = QFileInfo(path).absoluteFilePath();
    m_undoStack.setClean();
    emit stateChanged();
}

void TripDocument::mergeHistory(const PriceHistory &stored)
{
    if (stored == m_stored.history)
        return;
    m_history = mergedHistory(m_stored.history, m_history, stored);
    m_stored.history = stored;
    emit historyChanged();
}

void TripDocument::overrule(const TripFile &stored)
{
    mergeHistory(stored.history);
    editFile(tr("Take In Bookings and Pins"), [&](TripFile &own) { adoptAdditions(m_stored, own, stored); });
    m_stored = stored;
    markModified();
}

void TripDocument::setContents(const TripFile &contents)
{
    const TripFile before = std::exchange(m_contents, contents);
    if (before.tables != tables())
        emit tablesChanged();
    if (before.request != request())
        emit requestChanged();
    if (before.pinned != pinned())
        emit pinsChanged();
}

} // namespace wayfare
