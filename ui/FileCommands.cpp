#include "FileCommands.h"

#include "ExampleTrip.h"
#include "FileError.h"
#include "Formatting.h"
#include "ItineraryTable.h"
#include "LossText.h"
#include "OrderText.h"
#include "TripFileLock.h"
#include "TripStorage.h"
#include "widgets/Labels.h"
#include "widgets/NoticeBar.h"

#include <QApplication>
#include <QClipboard>
#include <QEventLoop>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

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

QString suggestedName(const Workspace &workspace)
{
    static const QRegularExpression unsafe(QStringLiteral(R"([\\/:*?"<>|.]+)"));
    constexpr qsizetype longest = 60;
    const std::optional<Itinerary> &trip = workspace.selection.trip();
    return trip ? OrderText::stays(*trip).replace(unsafe, QStringLiteral(" ")).left(longest).simplified()
                : workspace.document.name();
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

/// Tells whether a file has changed.
QByteArray bytesAt(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

FileCommands::FileCommands(Workspace &workspace, NoticeBar *notices)
    : m_workspace(workspace)
    , m_notices(notices)
    , m_watch(workspace, notices)
{
    connect(&m_watch, &FileWatch::copyWanted, this, &FileCommands::saveAs);
}

void FileCommands::startExample()
{
    m_workspace.live.setOn(false);
    m_workspace.document.replace({exampleTrip(today(), localCurrency())}, {}, tr("Example trip"));
}

void FileCommands::startBlank()
{
    const bool isFirstTrip = m_workspace.document.name().isEmpty();
    m_workspace.document.replace(
        {blankTrip(today(), isFirstTrip ? localCurrency() : m_workspace.document.request().currency)}, {},
        tr("New trip"));
}

void FileCommands::chooseTrip()
{
    if (!mayDiscardChanges())
        return;
    const QString path =
        QFileDialog::getOpenFileName(m_notices->window(), tr("Open Trip"), m_workspace.document.path(),
                                     tr("Wayfare trips (*.wayfare);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

bool FileCommands::open(const QString &path, const std::vector<TableReference> &tables)
{
    try {
        QStringList warnings;
        TripFile contents = loadTripFile(path, warnings);
        const bool forgetsTables =
            !tables.empty() && std::ranges::any_of(contents.tables, [&](const TableReference &table) {
                return std::ranges::count(tables, table.path, &TableReference::path) == 0;
            });
        const TripFile stored = contents;
        if (!tables.empty() && !forgetsTables)
            contents.tables = withRememberedSettings(tables, contents.tables);
        m_workspace.document.replace(std::move(contents), path, {}, warnings);
        m_workspace.document.setStored(stored);
        if (forgetsTables) {
            m_workspace.document.editFile(tr("Use Other Fare Tables"), [&](TripFile &file) {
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
    return m_workspace.document.path().isEmpty() ? saveAs() : saveTo(m_workspace.document.path());
}

bool FileCommands::saveAs()
{
    const QString path =
        askWhereToSave(tr("Save Trip"), tr("Wayfare trips (*.wayfare)"), QStringLiteral("wayfare"));
    return !path.isEmpty() && saveTo(path);
}

QString FileCommands::askWhereToSave(const QString &title, const QString &filter, const QString &suffix) const
{
    const TripDocument &document = m_workspace.document;
    const QFileInfo own(document.path());
    QFileDialog dialog(m_notices->window(), title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile((document.path().isEmpty() ? suggestedName(m_workspace)
                                                 : own.dir().filePath(own.completeBaseName())) +
                      u'.' + suffix);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

void FileCommands::awaitTrip() const
{
    constexpr std::chrono::seconds longestWait(1);
    const PlanSession &session = m_workspace.session;
    if (m_workspace.hasChosenTrip() || !session.isBusy())
        return;
    QEventLoop loop;
    connect(&session, &PlanSession::changed, &loop, [&] {
        if (!session.isBusy() || session.solution().status == Status::Optimal)
            loop.quit();
    });
    QTimer::singleShot(longestWait, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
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

FileWatch::Answer FileCommands::askAboutReplacing(const QString &path)
{
    using enum FileWatch::Answer;
    TripDocument &document = m_workspace.document;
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
    if (QFileInfo(path) == QFileInfo(document.path())) {
        document.mergeHistory(stored->history);
        return *stored == document.stored() ? KeepMine : m_watch.ask(*stored);
    }
    const TripFile own = m_workspace.tripToSave();
    const Losses losses =
        lossesOfReplacing(*stored, own, own.chosen ? std::optional(own.chosen->fareKind) : std::nullopt);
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
            const QByteArray seen = bytesAt(path);
            const FileWatch::Answer answer = askAboutReplacing(path);
            if (answer == FileWatch::Answer::SaveCopy)
                return saveAs();
            if (answer != FileWatch::Answer::KeepMine)
                return answer == FileWatch::Answer::UseTheirs;
            awaitTrip();
            const TripFileLock lock(path);
            if (bytesAt(path) == seen) {
                m_workspace.document.save(path, m_workspace.tripToSave());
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
    if (!m_workspace.document.isModified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved Changes"),
                         tr("Save the changes to %1?").arg(m_workspace.document.name()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_notices->window());
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

QStringList FileCommands::recentFiles()
{
    return QSettings().value(recentFilesKey).toStringList();
}

void FileCommands::remember() const
{
    constexpr int mostRecentFiles = 8;
    QStringList paths = QStringList(m_workspace.document.path()) + recentFiles();
    paths.removeDuplicates();
    QSettings().setValue(recentFilesKey, paths.mid(0, mostRecentFiles));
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
        menu->addAction(tr("&Clear This List"), this, [] { QSettings().remove(recentFilesKey); });
}

void FileCommands::exportAs(ExportFormat format)
{
    const auto index = static_cast<std::size_t>(format);
    const std::array filters{tr("Calendars (*.ics)"), tr("Spreadsheets (*.csv)"),
                             tr("PDF documents (*.pdf)")};
    // The search may go on while the dialog is open.
    const Itinerary trip = m_workspace.selection.trip().value();
    const QString path =
        askWhereToSave(tr("Export Trip"), filters.at(index), QLatin1String(exportFormatNames.at(index)));
    try {
        if (isTripFile(path))
            throw FileError(tr("%1 is a trip file. Choose another name.").arg(path));
        if (!path.isEmpty())
            exportTripTo(path, trip, format);
    } catch (const FileError &error) {
        showMessage(m_notices->window(), tr("The trip could not be exported."), error.message());
    }
}

void FileCommands::copyAsText() const
{
    QApplication::clipboard()->setText(ItineraryTable::text(m_workspace.selection.trip().value()));
}

} // namespace wayfare
