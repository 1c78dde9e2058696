#include "PlaceEdit.h"

#include "PlaceDirectory.h"
#include "TextFolding.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

namespace wayfare {
namespace {

constexpr int mostCompletions = 8;
constexpr int namesRole = Qt::UserRole;
constexpr QStringView nameSeparator = u" + ";

QStringList toStringList(const std::vector<std::string> &names)
{
    QStringList list;
    for (const std::string &name : names)
        list.append(QString::fromStdString(name));
    return list;
}

QString describe(const DirectoryEntry &entry)
{
    const City &city = *entry.city;
    if (entry.airport)
        return QStringLiteral("%1 – %2, %3").arg(entry.airport->code, entry.airport->name, city.country);
    const QString airports =
        city.servedAirports().size() > 1 ? PlaceEdit::tr("all airports") : city.mainAirport().code;
    return QStringLiteral("%1, %2 (%3)").arg(city.name, city.country, airports);
}

} // namespace

PlaceEdit::PlaceEdit(const FareTables &tables, QWidget *parent)
    : QLineEdit(parent)
    , m_tables(tables)
    , m_completions(new QStandardItemModel(this))
    , m_completer(new QCompleter(m_completions, this))
{
    setAcceptDrops(false);
    m_completer->setWidget(this);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(mostCompletions);
    connect(this, &QLineEdit::textEdited, this, &PlaceEdit::complete);
    connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
            [this](const QModelIndex &index) { choose(index.data(namesRole).toStringList()); });
}

void PlaceEdit::setPlace(const Place &place)
{
    setText(toStringList(place.names).join(nameSeparator));
    setCursorPosition(0);
}

void PlaceEdit::complete(const QString &text)
{
    m_completions->clear();
    const auto offer = [&](const QString &description, const QStringList &names) {
        auto *item = new QStandardItem(description);
        item->setData(names, namesRole);
        m_completions->appendRow(item);
    };
    constexpr int mostTablePlaces = 30;
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    const QString query = folded(text);
    std::vector<DirectoryEntry> offered;
    for (const Place &place : m_tables.contents().summary.places) {
        if (m_completions->rowCount() >= (query.isEmpty() ? mostTablePlaces : mostCompletions / 2))
            break;
        const QStringList names = toStringList(place.names);
        // Three capitals ask for a code.
        if (!folded(names.first()).startsWith(query) ||
            (text.size() == 3 && text.isUpper() && directory.find(text)))
            continue;
        const std::optional<DirectoryEntry> entry = directory.find(names.first());
        offer(entry ? describe(*entry) : names.first(), names);
        if (entry)
            offered.push_back(*entry);
    }
    for (const DirectoryEntry &entry : directory.search(text, mostCompletions)) {
        if (m_completions->rowCount() < mostCompletions && std::ranges::count(offered, entry) == 0)
            offer(describe(entry), toStringList(directory.namesFor(entry)));
    }

    if (const City *meant = m_completions->rowCount() == 0 ? directory.nearestSpelling(text) : nullptr)
        offer(describe({meant}), toStringList(directory.namesFor({meant})));

    QAbstractItemView *popup = m_completer->popup();
    if (m_completions->rowCount() == 0) {
        popup->hide();
        return;
    }
    constexpr int popupMargin = 16;
    m_completer->complete({0, 0, std::max(width(), popup->sizeHintForColumn(0) + popupMargin), height()});
    popup->setCurrentIndex(m_completer->completionModel()->index(0, 0));
}

void PlaceEdit::choose(const QStringList &names)
{
    Place place;
    for (const QString &name : names) {
        if (!name.trimmed().isEmpty())
            place.names.push_back(name.trimmed().toStdString());
    }
    setPlace(place);
    emit placeChosen(place);
}

void PlaceEdit::chooseTypedText()
{
    if (isModified())
        choose(text().split(nameSeparator.toString()));
}

bool PlaceEdit::event(QEvent *event)
{
    // With nothing typed, Undo and Redo are for the trip.
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto *keys = static_cast<QKeyEvent *>(event);
        if (keys->matches(QKeySequence::Undo) || keys->matches(QKeySequence::Redo))
            return true;
    }
    return QLineEdit::event(event);
}

void PlaceEdit::keyPressEvent(QKeyEvent *event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const QAbstractItemView *popup = m_completer->popup();
    if (popup->isVisible() && (isEnter || event->key() == Qt::Key_Escape || event->key() == Qt::Key_Tab))
        event->ignore(); // The completer acts on these once the field has passed them up.
    else if (isEnter)
        chooseTypedText();
    else if (event->key() == Qt::Key_Down && !popup->isVisible())
        complete(text());
    else
        QLineEdit::keyPressEvent(event);
}

void PlaceEdit::focusOutEvent(QFocusEvent *event)
{
    QLineEdit::focusOutEvent(event);
    if (m_choosesOnLeaving && event->reason() != Qt::PopupFocusReason &&
        event->reason() != Qt::ActiveWindowFocusReason)
        chooseTypedText();
}

} // namespace wayfare
