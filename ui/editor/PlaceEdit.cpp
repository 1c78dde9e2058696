#include "PlaceEdit.h"

#include "Area.h"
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

PlaceEdit::PlaceEdit(const Workspace &workspace, QWidget *parent)
    : QLineEdit(parent)
    , m_workspace(workspace)
    , m_completions(new QStandardItemModel(this))
    , m_completer(new QCompleter(m_completions, this))
{
    setAcceptDrops(false);
    m_completer->setWidget(this);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(mostCompletions);
    connect(this, &QLineEdit::textEdited, this, &PlaceEdit::complete);
    connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
            [this](const QModelIndex &index) { std::function(m_offers.at(index.row()))(); });
}

QString PlaceEdit::textOf(const PlaceName &place)
{
    return toStringList(place.names).join(nameSeparator);
}

PlaceName PlaceEdit::place() const
{
    if (!isModified())
        return m_place;
    PlaceName typed;
    for (const QString &name : text().split(nameSeparator.toString())) {
        if (!name.trimmed().isEmpty())
            typed.names.push_back(name.trimmed().toStdString());
    }
    return typed;
}

void PlaceEdit::setPlace(const PlaceName &place)
{
    m_place = place;
    setText(textOf(place));
    // Shows the start of a long name. With the focus, typing then replaces the whole.
    end(false);
    home(window()->focusWidget() == this);
}

void PlaceEdit::offer(const QString &description, std::function<PlaceName()> place)
{
    m_completions->appendRow(new QStandardItem(description));
    m_offers.emplace_back([this, place = std::move(place)] { choose(place()); });
}

void PlaceEdit::offerArea(const QString &name, std::function<PlaceName()> area)
{
    m_completions->appendRow(
        new QStandardItem(name.isEmpty() ? tr("Anywhere") : tr("Anywhere in %1").arg(name)));
    m_offers.emplace_back([this, area = std::move(area)] {
        setPlace({});
        emit anywhereChosen(area());
    });
}

/// Returns whether the text starts with the whole word, so that nothing else is meant.
bool PlaceEdit::offerAnywhere(const QString &text)
{
    constexpr qsizetype fewestLetters = 4;
    const QString typed = text.simplified();
    for (const QString &phrase : {tr("Anywhere in %1").arg(QString()), QStringLiteral("Anywhere in ")}) {
        if (typed.size() >= fewestLetters && folded(phrase).startsWith(folded(typed))) {
            offerArea({}, [] { return PlaceName(); });
            return false;
        }
        if (!folded(typed).startsWith(folded(phrase) + u' '))
            continue;
        const QString name = typed.section(u' ', static_cast<int>(phrase.count(u' ')));
        const PlaceName asTyped{{name.toStdString()}};
        if (!Area(asTyped, Area::Use::Destinations).groupName().isEmpty())
            offerArea(name, [asTyped] { return PlaceName(asTyped); });
        for (const Meaning &meaning : completionsOf(name, std::size_t{3} * mostCompletions)) {
            if (meaning.locality->kind != Locality::Kind::Town && m_completions->rowCount() < mostCompletions)
                offerArea(PlaceText::fullName(*meaning.locality), [meaning] { return placeFor(meaning); });
        }
        if (m_completions->rowCount() == 0)
            offerArea(name, [asTyped] { return PlaceName(asTyped); });
        return true;
    }
    // A continent is no place to fly to.
    if (const PlaceName asTyped{{typed.toStdString()}};
        !Area(asTyped, Area::Use::Destinations).groupName().isEmpty())
        offerArea(typed, [asTyped] { return PlaceName(asTyped); });
    return false;
}

/// Returns what they mean.
std::vector<Meaning> PlaceEdit::offerTablePlaces(const QString &text, const std::vector<Meaning> &completions)
{
    constexpr int mostTablePlaces = 30;
    const QString query = folded(text);
    std::vector<Meaning> offered;
    for (const PlaceName &place :
         isCode(text) ? std::vector<PlaceName>() : m_workspace.state().tables.contents->summary.places) {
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

void PlaceEdit::offerPlaces(const QString &text)
{
    const std::vector<Meaning> completions = completionsOf(text, mostCompletions);
    const std::vector<Meaning> offered = offerTablePlaces(text, completions);
    for (const Meaning &meaning : completions) {
        // Only a code that is typed in capitals stands for the airport itself, and not for its town.
        const bool isTown = meaning.airport && meaning.airport->code != text.trimmed();
        if (m_completions->rowCount() < mostCompletions && std::ranges::count(offered, meaning) == 0)
            offer(PlaceText::describe(meaning),
                  [=] { return isTown ? townVia(*meaning.airport) : placeFor(meaning); });
    }
    m_hasMatch = m_completions->rowCount() > 0;
    if (const std::optional<Lookalike> lookalike = m_hasMatch ? std::nullopt : lookalikeOf(text)) {
        const Meaning meaning = Meaning::of(*lookalike->locality);
        offer(tr("Did you mean %1?").arg(PlaceText::describe(meaning)),
              [meaning] { return placeFor(meaning); });
    }
}

void PlaceEdit::complete(const QString &text)
{
    m_completions->clear();
    m_offers.clear();
    m_hasMatch = true;
    if (!m_offersAnywhere || !offerAnywhere(text))
        offerPlaces(text);

    QAbstractItemView *popup = m_completer->popup();
    if (m_completions->rowCount() == 0) {
        popup->hide();
        return;
    }
    constexpr int popupMargin = 16;
    m_completer->complete({0, 0, std::max(width(), popup->sizeHintForColumn(0) + popupMargin), height()});
    popup->setCurrentIndex(m_hasMatch ? m_completer->completionModel()->index(0, 0) : QModelIndex());
}

void PlaceEdit::choose(const PlaceName &place)
{
    setPlace(place);
    emit placeChosen(place);
}

void PlaceEdit::chooseTypedText()
{
    if (isModified())
        choose(place());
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
