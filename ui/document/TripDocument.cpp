#include "TripDocument.h"

#include <QFileInfo>

namespace wayfare {

class TripDocument::EditCommand : public QUndoCommand
{
public:
    EditCommand(TripDocument &document, const QString &description, Request after, QString mergeKey)
        : QUndoCommand(description)
        , m_document(document)
        , m_before(document.request())
        , m_after(std::move(after))
        , m_mergeKey(std::move(mergeKey))
    {
    }

    void undo() override { m_document.setRequest(m_before); }
    void redo() override { m_document.setRequest(m_after); }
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
    Request m_before;
    Request m_after;
    QString m_mergeKey;
};

TripDocument::TripDocument(QObject *parent)
    : QObject(parent)
{
    connect(&m_undoStack, &QUndoStack::cleanChanged, this, &TripDocument::stateChanged);
}

const Itinerary *TripDocument::savedTrip() const
{
    return m_file.chosen && m_file.request == m_request ? &*m_file.chosen : nullptr;
}

QString TripDocument::name() const
{
    return m_path.isEmpty() ? m_unsavedName : QFileInfo(m_path).fileName();
}

void TripDocument::edit(const QString &description, const std::function<void(Request &)> &change,
                        const QString &mergeKey)
{
    Request changed = m_request;
    change(changed);
    if (changed != m_request)
        m_undoStack.push(new EditCommand(*this, description, std::move(changed), mergeKey));
}

void TripDocument::startNew(const Request &request, const QString &name)
{
    m_unsavedName = name;
    replace({request}, {}, {});
}

void TripDocument::open(const QString &path)
{
    QStringList warnings;
    TripFile contents = loadTripFile(path, warnings);
    replace(std::move(contents), QFileInfo(path).absoluteFilePath(), warnings);
}

void TripDocument::save(const QString &path, const std::optional<Itinerary> &chosen)
{
    TripFile contents = m_file;
    if (chosen || !savedTrip())
        contents.chosen = chosen;
    contents.request = m_request;
    saveTripFile(path, contents);

    m_file = std::move(contents);
    m_path = QFileInfo(path).absoluteFilePath();
    m_undoStack.setClean();
    emit stateChanged();
}

void TripDocument::replace(TripFile contents, const QString &path, const QStringList &warnings)
{
    m_file = std::move(contents);
    m_request = m_file.request;
    m_path = path;
    m_warnings = warnings;
    m_undoStack.clear();
    emit replaced();
    emit requestChanged();
    emit stateChanged();
}

void TripDocument::setRequest(const Request &request)
{
    m_request = request;
    emit requestChanged();
}

} // namespace wayfare
