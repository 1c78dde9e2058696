#include "TripDocument.h"

#include "TripStorage.h"
#include "TripVersions.h"

#include <QFileInfo>

#include <utility>

namespace wayfare {

class TripDocument::EditCommand : public QUndoCommand
{
public:
    EditCommand(TripDocument &document, const QString &description, TripFile after, QString mergeKey)
        : QUndoCommand(description)
        , m_document(document)
        , m_before(document.m_state.contents)
        , m_after(std::make_shared<const TripFile>(std::move(after)))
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
        setObsolete(*m_after == *m_before);
        return true;
    }

private:
    TripDocument &m_document;
    std::shared_ptr<const TripFile> m_before;
    std::shared_ptr<const TripFile> m_after;
    QString m_mergeKey;
};

DocumentState TripDocument::state() const
{
    DocumentState state = m_state;
    if (!path().isEmpty())
        state.name = QFileInfo(path()).fileName();
    state.isModified = !m_undoStack.isClean();
    if (m_undoStack.canUndo())
        state.undoText = m_undoStack.undoText();
    if (m_undoStack.canRedo())
        state.redoText = m_undoStack.redoText();
    return state;
}

const Itinerary *TripDocument::savedTrip() const
{
    return m_saved.chosen && m_saved.request == request() ? &*m_saved.chosen : nullptr;
}

std::optional<Date> TripDocument::savedTripDate() const
{
    return m_saved.chosen ? std::optional(m_saved.chosen->dates().first) : std::nullopt;
}

TripFile TripDocument::contents(const std::optional<Itinerary> &chosen) const
{
    TripFile contents = *m_state.contents;
    contents.history = m_state.history;
    contents.chosen = m_saved.chosen;
    if (chosen)
        contents.choose(*chosen);
    else if (!savedTrip())
        contents.chosen.reset();
    return contents;
}

void TripDocument::edit(const QString &description, const std::function<void(TripFile &)> &change,
                        const QString &mergeKey)
{
    TripFile changed = *m_state.contents;
    change(changed);
    for (TableReference &table : changed.tables) {
        // Prices that name no currency were read in the old one, and must now be converted from it.
        if (changed.request.currency != request().currency && !table.settings.tripCurrency)
            table.settings.tripCurrency = request().currency;
    }
    if (changed != *m_state.contents)
        m_undoStack.push(new EditCommand(*this, description, std::move(changed), mergeKey));
}

void TripDocument::setContents(const std::shared_ptr<const TripFile> &contents)
{
    if (contents->request != request())
        ++m_state.revision;
    m_state.contents = contents;
}

void TripDocument::outdateFile()
{
    if (!path().isEmpty())
        m_undoStack.resetClean();
}

void TripDocument::recordPrice(const Itinerary &trip)
{
    addPrice(m_state.history, trip, currentInstant());
    m_undoStack.resetClean();
}

void TripDocument::replace(TripToOpen trip)
{
    ++m_state.opening;
    ++m_state.revision;
    m_saved = trip.contents;
    m_state.stored = std::make_shared<const TripFile>(trip.stored.value_or(m_saved));
    m_state.digest = trip.digest;
    trip.contents.chosen.reset();
    m_state.history = std::exchange(trip.contents.history, {});
    m_state.contents = std::make_shared<const TripFile>(std::move(trip.contents));
    m_state.path = trip.path.isEmpty() ? QString() : QFileInfo(trip.path).absoluteFilePath();
    m_state.name = trip.name;
    m_state.warnings = trip.warnings;
    m_undoStack.clear();
    if (trip.isModified)
        m_undoStack.resetClean();
}

bool TripDocument::save(const QString &path, const QByteArray &seenDigest, const TripFile &contents)
{
    std::optional<StoredTrip> written = replaceTripFile(path, seenDigest, contents);
    if (!written)
        return false;
    m_state.stored = std::make_shared<const TripFile>(std::move(written->trip));
    m_state.digest = written->digest;
    m_saved = this->contents(contents.chosen);
    m_state.history = m_state.stored->history;
    m_state.path = QFileInfo(path).absoluteFilePath();
    m_undoStack.setClean();
    return true;
}

void TripDocument::noteFile(const TripFile &stored, const QByteArray &digest)
{
    if (stored.history != m_state.stored->history) {
        m_state.history = mergedHistory(m_state.stored->history, m_state.history, stored.history);
        TripFile known = *m_state.stored;
        known.history = stored.history;
        m_state.stored = std::make_shared<const TripFile>(std::move(known));
    }
    m_state.digest = stored == *m_state.stored ? digest : QByteArray();
}

void TripDocument::overrule(const TripFile &stored)
{
    noteFile(stored, {});
    edit(tr("Take In Bookings and Pins"),
         [&](TripFile &own) { adoptAdditions(*m_state.stored, own, stored); });
    m_state.stored = std::make_shared<const TripFile>(stored);
    outdateFile();
}

} // namespace wayfare
