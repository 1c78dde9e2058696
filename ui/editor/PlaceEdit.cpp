#include "PlaceEdit.h"

#include "Completion.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceText.h"
#include "QualifiedNames.h"
#include "TextFolding.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QStandardItemModel>

namespace wayfare {
namespace {

constexpr int mostCompletions = 8;

constexpr QStringView nameSeparator = u" + ";

QStringList toStringList(const std::vector<std::string> &names)
{
    QStringList list;
    for (const std::string &name : names)
        list.append(QString::fromStdString(name));
    return list;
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
            [this](const QModelIndex &index) { choose(m_offers.at(index.row())()); });
}

void PlaceEdit::setPlace(const Place &place)
{
    setText(toStringList(place.names).join(nameSeparator));
    setCursorPosition(0);
}

void PlaceEdit::offer(const QString &description, std::function<Place()> place)
{
    m_completions->appendRow(new QStandardItem(description));
    m_offers.push_back(std::move(place));
}

/// Returns what they mean.
std::vector<Meaning> PlaceEdit::offerTablePlaces(const QString &text, const std::vector<Meaning> &completions)
{
    constexpr int mostTablePlaces = 30;
    const QString query = folded(text);
    std::vector<Meaning> offered;
    for (const Place &place : isCode(text) ? std::vector<Place>() : m_tables.contents().summary.places) {
        if (m_completions->rowCount() >= (query.isEmpty() ? mostTablePlaces : mostCompletions / 2))
            break;
        const QString name = QString::fromStdString(place.names.front());
        if (!folded(name).startsWith(query))
            continue;
        const std::vector<Meaning> meanings = meaningsIn(place);
        // "Bari" must not become the table's Bariloche.
        const bool isOutdone = folded(withoutQualifiers(name)) != query && !completions.empty() &&
                               nameKey(completions.front().locality->localName()) == nameKey(text) &&
                               completions.front().renown >= notableRenown;
        if (isOutdone)
            continue;
        offer(meanings.empty() ? name : PlaceText::describe(meanings.front()), [place] { return place; });
        offered.insert(offered.end(), meanings.begin(), meanings.end());
    }
    return offered;
}

void PlaceEdit::complete(const QString &text)
{
    m_completions->clear();
    m_offers.clear();
    const std::vector<Meaning> completions = completionsOf(text, mostCompletions);
    const std::vector<Meaning> offered = offerTablePlaces(text, completions);
    for (const Meaning &meaning : completions) {
        if (m_completions->rowCount() < mostCompletions && std::ranges::count(offered, meaning) == 0)
            offer(PlaceText::describe(meaning), [meaning] { return placeFor(meaning); });
    }
    const bool hasMatch = m_completions->rowCount() > 0;
    if (const std::optional<Lookalike> lookalike = hasMatch ? std::nullopt : lookalikeOf(text)) {
        const Meaning meaning = Meaning::of(*lookalike->locality);
        offer(tr("Did you mean %1?").arg(PlaceText::describe(meaning)),
              [meaning] { return placeFor(meaning); });
    }

    QAbstractItemView *popup = m_completer->popup();
    if (m_completions->rowCount() == 0) {
        popup->hide();
        return;
    }
    constexpr int popupMargin = 16;
    m_completer->complete({0, 0, std::max(width(), popup->sizeHintForColumn(0) + popupMargin), height()});
    // Enter takes the current row, so a lookalike must be chosen on purpose.
    popup->setCurrentIndex(hasMatch ? m_completer->completionModel()->index(0, 0) : QModelIndex());
}

void PlaceEdit::choose(const Place &place)
{
    setPlace(place);
    emit placeChosen(place);
}

void PlaceEdit::chooseTypedText()
{
    if (!isModified())
        return;
    Place place;
    for (const QString &name : text().split(nameSeparator.toString())) {
        if (!name.trimmed().isEmpty())
            place.names.push_back(name.trimmed().toStdString());
    }
    choose(place);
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
    QAbstractItemView *popup = m_completer->popup();
    if (popup->isVisible() && !popup->currentIndex().isValid() && (isEnter || event->key() == Qt::Key_Tab))
        popup->hide();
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
