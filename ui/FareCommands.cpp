#include "FareCommands.h"

#include "DiagnosticText.h"
#include "Formatting.h"
#include "LiveText.h"
#include "RequestEdits.h"
#include "TextFile.h"
#include "UserFiles.h"
#include "dialogs/ImportDialog.h"
#include "widgets/Labels.h"
#include "widgets/NoticeBar.h"

#include <QFileDialog>
#include <QMenu>

namespace wayfare {
namespace {

constexpr auto tableProblemTopic = "tableProblem";
constexpr auto tableOfferTopic = "tableOffer";
constexpr auto downloadTopic = "downloadNews";

QString describeEnd(const DownloadProgress &progress)
{
    return progress.state == DownloadProgress::State::BudgetSpent
               ? FareCommands::tr(
                     "Wayfare has stopped at the limit for one download. Carrying on may find a better trip.")
               : progress.describe();
}

QString tableFilter()
{
    return FareCommands::tr(
        "Fare tables (*.csv *.tsv *.txt *.md *.xlsx *.xlsm *.ods *.json *.jsonl *.ndjson);;All files (*)");
}

} // namespace

FareCommands::FareCommands(Workspace &workspace, NoticeBar *notices)
    : m_workspace(workspace)
    , m_notices(notices)
{
}

void FareCommands::announce(const WindowState &state, const WindowState &before)
{
    if (state.tables.revision != before.tables.revision) {
        announceTableProblem();
        m_notices->withdraw(tableOfferTopic);
        const bool isUnsavedExample = state.document.path.isEmpty() && !state.document.isModified;
        if (state.tables.contents->fares && (state.tables.areImported || isUnsavedExample))
            offerTablesTrip();
    }
    const LiveState &live = state.live;
    if (live.isBusy() || !live.isOn || (!live.forecast && before.live.forecast))
        m_notices->withdraw(downloadTopic);
    if (live.isOn && live.lastDownload && live.lastDownload != before.live.lastDownload)
        announceDownload(*live.lastDownload);
    if (live.lastCheck && live.lastCheck != before.live.lastCheck)
        showMessage(m_notices->window(), LiveText::headline(*live.lastCheck),
                    LiveText::changes(*live.lastCheck).join(u'\n'), false);
}

void FareCommands::chooseTables()
{
    const std::vector<TableReference> &tables = m_workspace.state().document.contents->tables;
    import(QFileDialog::getOpenFileNames(m_notices->window(), tr("Import Fares"),
                                         tables.empty() ? QString() : QFileInfo(tables.back().path).path(),
                                         tableFilter()));
}

void FareCommands::import(const QStringList &paths)
{
    for (const TableReference &table :
         withRememberedSettings(tablesAt(paths), m_workspace.state().document.contents->tables))
        review(table, table.path);
}

void FareCommands::importText(const QString &rows)
{
    // A trip holds only the paths of its tables, so the rows need a file.
    const QDir folder(dataFolder() + QStringLiteral("/pasted"));
    const QString name =
        tr("Pasted fares %1").arg(QDateTime::currentDateTime().toString(u"yyyy-MM-dd hh.mm.ss"));
    QString path = folder.filePath(name + QStringLiteral(".txt"));
    for (int copy = 2; QFileInfo::exists(path); ++copy)
        path = folder.filePath(name + QStringLiteral(" (%1).txt").arg(copy));
    try {
        folder.mkpath(QStringLiteral("."));
        TextFile::write(path, rows.toUtf8(), TextFile::Readers::OwnerAlone);
        if (!review({path}, path))
            QFile::remove(path);
    } catch (const FileError &error) {
        m_notices->post(tableProblemTopic, {error.message(), true});
    }
}

bool FareCommands::review(const TableReference &table, const QString &replacedPath)
{
    ImportDialog dialog(table, m_workspace.state().request().currency, m_notices->window());
    if (dialog.exec() != QDialog::Accepted) {
        announceTableProblem();
        return false;
    }
    m_workspace.importTable(tr("Import Fares"), [&](TripFile &file) {
        const auto replaced = std::ranges::find(file.tables, replacedPath, &TableReference::path);
        (replaced == file.tables.end() ? file.tables.emplace_back() : *replaced) = dialog.table();
    });
    return true;
}

void FareCommands::locate(const TableReference &table)
{
    TableReference moved = table;
    moved.path = QFileDialog::getOpenFileName(
        m_notices->window(), tr("Find %1").arg(QFileInfo(table.path).fileName()), {}, tableFilter());
    if (moved.path.isEmpty())
        announceTableProblem();
    else
        review(moved, table.path);
}

void FareCommands::fillTablesMenu(QMenu *menu)
{
    menu->clear();
    for (const TableReference &table : m_workspace.state().document.contents->tables) {
        const QString name = plainMenuText(QFileInfo(table.path).fileName());
        menu->addAction(tr("Review %1…").arg(name), this, [this, table] { review(table, table.path); });
        menu->addAction(tr("Remove %1").arg(name), this, [this, table] {
            m_workspace.editFile(tr("Remove Fare Table"),
                                 [&](TripFile &file) { std::erase(file.tables, table); });
        });
        menu->addSeparator();
    }
    menu->addAction(tr("&Import Fares…"), this, &FareCommands::chooseTables);
}

void FareCommands::announceTableProblem()
{
    m_notices->withdraw(tableProblemTopic);
    const TablesState::Contents &contents = *m_workspace.state().tables.contents;
    if (!contents.problems.empty()) {
        const TableReference table = contents.problems.front().table;
        const bool exists = QFileInfo(table.path).isFile();
        m_notices->post(
            tableProblemTopic,
            {tr("A fare table is left out. %1").arg(contents.problems.front().message.section(u'\n', 0, 1)),
             true, exists ? tr("Review It…") : tr("Find It…"), [this, table, exists] {
                 if (exists)
                     review(table, table.path);
                 else
                     locate(table);
             }});
    }
}

void FareCommands::offerTablesTrip()
{
    const TablesState::Contents &contents = *m_workspace.state().tables.contents;
    QStringList names;
    for (const PlaceName &place : contents.summary.places)
        names.append(displayText(place.names.front()).section(u',', 0, 0));
    m_notices->post(
        tableOfferTopic,
        {tr("The fares cover %1, %2.").arg(Format::someOf(names), Format::during(contents.fares->dates())),
         false, tr("Use These Cities and Dates"), [this, suggestion = contents.summary.trip] {
             m_workspace.edit(tr("Use the Table's Cities"),
                              [&](TripSpec &request) { adoptRoute(request, suggestion); });
         }});
}

void FareCommands::announceDownload(const DownloadProgress &progress)
{
    constexpr int mostProblemsShown = 3;
    const bool isDone = progress.state == DownloadProgress::State::Done;
    QStringList lines = DiagnosticText::describeEach(progress.problems).mid(0, mostProblemsShown);
    if (!isDone || (progress.sent == 0 && lines.isEmpty()))
        lines.append(describeEnd(progress));
    lines += progress.notes;
    if (lines.isEmpty())
        return;
    NoticeBar::Notice notice{lines.join(u'\n'), !progress.problems.empty()};
    if ((!isDone || notice.isProblem) && !progress.mustWait) {
        notice.actionText = notice.isProblem ? tr("Try Again") : tr("Carry On");
        notice.action = [this] { m_workspace.download(); };
    }
    m_notices->post(downloadTopic, notice);
}

} // namespace wayfare
