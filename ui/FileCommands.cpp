#include "FileCommands.h"

#include "ChatText.h"
#include "ExampleTrip.h"
#include "FileError.h"
#include "Formatting.h"
#include "GroupTrips.h"
#include "ItineraryText.h"
#include "LossText.h"
#include "OrderText.h"
#include "TripStorage.h"
#include "UserFiles.h"
#include "widgets/Labels.h"
#include "widgets/NoticeBar.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QInputDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

namespace wayfare {
namespace {

constexpr auto recentFilesKey = "recentFiles";

Date today()
{
    return toDate(QDate::currentDate());
}

Currency localCurrency()
{
    return Currency::fromCode(QLocale().currencySymbol(QLocale::CurrencyIsoCode).toStdString())
        .value_or(Currency());
}

QString suggestedName(const WindowState &state)
{
    static const QRegularExpression unsafe(QStringLiteral(R"([\\/:*?"<>|.]+)"));
    constexpr qsizetype longest = 60;
    const std::optional<Itinerary> &trip = state.shown.trip;
    return trip ? OrderText::stays(*trip).replace(unsafe, QStringLiteral(" ")).left(longest).simplified()
                : state.document.name;
}

/// A field hands over what was typed when it loses the focus, which a shortcut or a menu does not take from
/// it.
void finishTyping()
{
    if (QWidget *field = QApplication::focusWidget()) {
        field->clearFocus();
        field->setFocus();
    }
}

} // namespace

FileCommands::FileCommands(Workspace &workspace, NoticeBar *notices)
    : m_workspace(workspace)
    , m_notices(notices)
    , m_watch(workspace, notices)
{
    connect(&m_watch, &FileWatch::copyWanted, this, &FileCommands::saveAs);
}

void FileCommands::startExample(const std::vector<TableReference> &tables)
{
    m_workspace.turnOffLivePrices();
    m_workspace.open({.contents = {.request = exampleTrip(today(), localCurrency()), .tables = tables},
                      .name = tr("Example trip")});
}

void FileCommands::startBlank()
{
    const WindowState &state = m_workspace.state();
    const Currency currency = state.document.opening == 0 ? localCurrency() : state.request().currency;
    m_workspace.open({.contents = {blankTrip(today(), currency)}, .name = tr("New trip")});
}

void FileCommands::chooseTrip()
{
    if (!mayDiscardChanges())
        return;
    const PriceHistory settled = m_workspace.state().document.history;
    const QString path =
        QFileDialog::getOpenFileName(m_notices->window(), tr("Open Trip"), m_workspace.state().document.path,
                                     tr("Wayfare trips (*.wayfare);;All files (*)"));
    // A download may have recorded a price while the dialog was open.
    if (!path.isEmpty() && (m_workspace.state().document.history == settled || mayDiscardChanges()))
        open(path);
}

bool FileCommands::open(const QString &path, const std::vector<TableReference> &tables)
{
    try {
        QStringList warnings;
        const QByteArray digest = digestOfFile(path);
        TripFile contents = loadTripFile(path, warnings);
        const bool forgetsTables =
            !tables.empty() && std::ranges::any_of(contents.tables, [&](const TableReference &table) {
                return std::ranges::count(tables, table.path, &TableReference::path) == 0;
            });
        const TripFile stored = contents;
        if (!tables.empty() && !forgetsTables)
            contents.tables = withRememberedSettings(tables, contents.tables);
        m_workspace.open({.contents = std::move(contents),
                          .path = path,
                          .warnings = warnings,
                          .stored = stored,
                          .digest = digest});
        if (forgetsTables) {
            m_workspace.editFile(tr("Use Other Fare Tables"), [&](TripFile &file) {
                file.tables = withRememberedSettings(tables, file.tables);
            });
        }
        remember();
        return true;
    } catch (const FileError &error) {
        showMessage(m_notices->window(), tr("The trip could not be opened."), error.message());
        return false;
    }
}

bool FileCommands::save()
{
    return m_workspace.state().document.path.isEmpty() ? saveAs() : saveTo(m_workspace.state().document.path);
}

bool FileCommands::saveAs()
{
    const QString path =
        askWhereToSave(tr("Save Trip"), tr("Wayfare trips (*.wayfare)"), QStringLiteral("wayfare"));
    return !path.isEmpty() && saveTo(path);
}

QString FileCommands::askWhereToSave(const QString &title, const QString &filter, const QString &suffix) const
{
    const DocumentState &document = m_workspace.state().document;
    const QFileInfo own(document.path);
    QFileDialog dialog(m_notices->window(), title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile((document.path.isEmpty() ? suggestedName(m_workspace.state())
                                               : own.dir().filePath(own.completeBaseName())) +
                      u'.' + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

bool FileCommands::confirmLoss(const QString &path, const QString &loss) const
{
    QMessageBox question(QMessageBox::Warning, tr("Replace the File"),
                         tr("Replace %1?").arg(QFileInfo(path).fileName()) + QStringLiteral("\n\n") + loss,
                         QMessageBox::Cancel, m_notices->window());
    question.setTextFormat(Qt::PlainText);
    const QPushButton *replace = question.addButton(tr("&Replace"), QMessageBox::DestructiveRole);
    question.setDefaultButton(QMessageBox::Cancel);
    question.exec();
    return question.clickedButton() == replace;
}

FileWatch::Answer FileCommands::askAboutReplacing(const QString &path, const QByteArray &digest)
{
    using enum FileWatch::Answer;
    const WindowState &state = m_workspace.state();
    std::optional<TripFile> stored;
    try {
        stored = tripStoredAt(path);
    } catch (const FileError &error) {
        return confirmLoss(path, tr("It holds something that cannot be opened here. %1").arg(error.message()))
                   ? KeepMine
                   : Cancel;
    }
    if (!stored)
        return KeepMine;
    const bool isOwnFile = QFileInfo(path) == QFileInfo(state.document.path);
    if (isOwnFile) {
        m_workspace.noteFile(*stored, digest);
        if (const FileWatch::Answer answer =
                *stored == *state.document.stored ? KeepMine : m_watch.ask(*stored);
            answer != KeepMine)
            return answer;
    }
    const TripFile own = m_workspace.tripToSave();
    const bool awaitsSample = state.search.isBusy() && state.search.usesSamples;
    const std::optional<FareKind> awaited = awaitsSample ? std::optional(FareKind::Sample) : std::nullopt;
    Losses losses = lossesOfReplacing(*stored, own, own.chosen ? own.chosen->fareKind : awaited);
    // What else the window's own file loses, the user has removed.
    if (isOwnFile)
        losses = {.realPrices = losses.realPrices};
    return !losses.any() || confirmLoss(path, tr("That would lose:") + QStringLiteral("\n• ") +
                                                  LossText::phrases(losses).join(QStringLiteral("\n• ")))
               ? KeepMine
               : Cancel;
}

bool FileCommands::saveTo(const QString &path)
{
    finishTyping();
    try {
        // No lock is held while the user is asked, so the file may change again meanwhile.
        for (;;) {
            const QByteArray seen = digestOfFile(path);
            const FileWatch::Answer answer = askAboutReplacing(path, seen);
            if (answer == FileWatch::Answer::SaveCopy)
                return saveAs();
            if (answer == FileWatch::Answer::Cancel)
                return false;
            // The file's version is still saved if this window has added past prices to it.
            if (answer == FileWatch::Answer::UseTheirs && !m_workspace.state().document.isModified)
                return true;
            if (m_workspace.save(path, seen)) {
                remember();
                return true;
            }
        }
    } catch (const FileError &error) {
        showMessage(m_notices->window(), tr("The trip could not be saved. Any earlier file is as it was."),
                    error.message());
        return false;
    }
}

bool FileCommands::mayDiscardChanges()
{
    finishTyping();
    if (m_workspace.state().document.isModified) {
        QMessageBox question(QMessageBox::Question, tr("Unsaved Changes"),
                             tr("Save the changes to %1?").arg(m_workspace.state().document.name),
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel,
                             m_notices->window());
        question.setTextFormat(Qt::PlainText);
        if (const int answer = question.exec(); answer != QMessageBox::Save || !save())
            return answer == QMessageBox::Discard;
    }
    m_workspace.finishSaving();
    return true;
}

QStringList FileCommands::recentFiles()
{
    return userSettings().value(recentFilesKey).toStringList();
}

void FileCommands::remember() const
{
    constexpr int mostRecentFiles = 8;
    QStringList paths = QStringList(m_workspace.state().document.path) + recentFiles();
    paths.removeDuplicates();
    userSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
}

void FileCommands::fillRecentMenu(QMenu *menu)
{
    menu->clear();
    for (const QString &path : recentFiles()) {
        menu->addAction(plainMenuText(QDir::toNativeSeparators(path)), this, [this, path] {
            if (mayDiscardChanges())
                open(path);
        });
    }
    if (menu->isEmpty())
        menu->addAction(tr("No recent trips"))->setEnabled(false);
    else
        menu->addAction(tr("&Clear This List"), this, [] { userSettings().remove(recentFilesKey); });
}

std::optional<Itinerary> FileCommands::askWhoseTrip(const Itinerary &trip) const
{
    if (trip.companions.empty())
        return trip;
    std::vector<Itinerary> trips = tripsOfGroups(trip);
    std::erase_if(trips, [](const Itinerary &part) { return part.legs.empty(); });
    QStringList names{tr("Everyone")};
    for (const Itinerary &part : trips)
        names.append(QStringLiteral("%1. %2").arg(names.size()).arg(ItineraryText::group(part)));
    trips.insert(trips.begin(), trip);
    bool isChosen = false;
    const QString name = QInputDialog::getItem(m_notices->window(), tr("Export Trip"), tr("Whose trip?"),
                                               names, 0, false, &isChosen);
    return isChosen ? std::optional(trips.at(names.indexOf(name))) : std::nullopt;
}

bool FileCommands::askAboutReferences(PageOptions &options) const
{
    if (m_workspace.state().request().bookingCount() == 0)
        return true;
    QMessageBox question(QMessageBox::Question, tr("Export Trip"),
                         tr("Should the page show your booking references? Whoever has one may be able to "
                            "change that booking."),
                         QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, m_notices->window());
    question.setDefaultButton(QMessageBox::No);
    const int answer = question.exec();
    options.hasReferences = answer == QMessageBox::Yes;
    return answer != QMessageBox::Cancel;
}

void FileCommands::exportAs(ExportFormat format)
{
    const auto index = static_cast<std::size_t>(format);
    const std::array filters{tr("Calendars (*.ics)"), tr("Spreadsheets (*.csv)"), tr("PDF documents (*.pdf)"),
                             tr("Pages (*.html)")};
    // The search may go on while the dialog is open.
    const std::optional<Itinerary> trip = askWhoseTrip(Itinerary(m_workspace.state().shown.trip.value()));
    PageOptions options{.excludedLegs = m_workspace.state().request().excludedLegs};
    if (!trip || (format == ExportFormat::Page && !askAboutReferences(options)))
        return;
    const QString path =
        askWhereToSave(tr("Export Trip"), filters.at(index), QLatin1String(exportFormatNames.at(index)));
    try {
        if (isTripFile(path))
            throw FileError(tr("%1 is a trip file. Choose another name.").arg(path));
        if (!path.isEmpty())
            exportTripTo(path, *trip, format, options);
    } catch (const FileError &error) {
        showMessage(m_notices->window(), tr("The trip could not be exported."), error.message());
    }
}

void FileCommands::copyAsText() const
{
    QApplication::clipboard()->setText(chatText(m_workspace.state().shown.trip.value()));
}

} // namespace wayfare
