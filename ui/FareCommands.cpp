#include "FareCommands.h"

#include "FixedLegEdits.h"
#include "Formatting.h"
#include "LiveText.h"
#include "RequestEdits.h"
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
        "Fare tables (*.csv *.tsv *.txt *.xlsx *.xlsm *.ods *.json *.jsonl *.ndjson);;All files (*)");
}

} // namespace

FareCommands::FareCommands(Workspace &workspace, NoticeBar *notices)
    : m_workspace(workspace)
    , m_notices(notices)
{
    connect(&workspace.tables, &FareTables::changed, this, &FareCommands::announceTables);
    connect(&workspace.live, &LivePrices::downloadEnded, this, &FareCommands::announceDownload);
    connect(&workspace.live, &LivePrices::checked, this, &FareCommands::announceCheck);
    connect(&workspace.live, &LivePrices::stateChanged, this, [this] {
        if (m_workspace.live.isBusy() || !m_workspace.live.isOn() || !m_workspace.live.forecast())
            m_notices->withdraw(downloadTopic);
    });
}

void FareCommands::chooseTables()
{
    const std::vector<TableReference> &tables = m_workspace.document.tables();
    import(QFileDialog::getOpenFileNames(m_notices->window(), tr("Import Fares"),
                                         tables.empty() ? QString() : QFileInfo(tables.back().path).path(),
                                         tableFilter()));
}

void FareCommands::import(const QStringList &paths)
{
    for (const TableReference &table : withRememberedSettings(tablesAt(paths), m_workspace.document.tables()))
        review(table, table.path);
}

void FareCommands::review(const TableReference &table, const QString &replacedPath)
{
    TripDocument &document = m_workspace.document;
    ImportDialog dialog(table, document.request().currency, m_notices->window());
    if (dialog.exec() != QDialog::Accepted) {
        announceTables();
        return;
    }
    m_hasImported = true;
    document.editFile(tr("Import Fares"), [&](TripFile &file) {
        const auto replaced = std::ranges::find(file.tables, replacedPath, &TableReference::path);
        (replaced == file.tables.end() ? file.tables.emplace_back() : *replaced) = dialog.table();
    });
    // The file may have changed where its settings have not.
    if (!m_workspace.tables.isReading())
        m_workspace.tables.reload();
}

void FareCommands::locate(const TableReference &table)
{
    TableReference moved = table;
    moved.path = QFileDialog::getOpenFileName(
        m_notices->window(), tr("Find %1").arg(QFileInfo(table.path).fileName()), {}, tableFilter());
    if (moved.path.isEmpty())
        announceTables();
    else
        review(moved, table.path);
}

void FareCommands::fillTablesMenu(QMenu *menu)
{
    menu->clear();
    for (const TableReference &table : m_workspace.document.tables()) {
        const QString name = plainMenuText(QFileInfo(table.path).fileName());
        menu->addAction(tr("Review %1…").arg(name), this, [this, table] { review(table, table.path); });
        menu->addAction(tr("Remove %1").arg(name), this, [this, table] {
            m_workspace.document.editFile(tr("Remove Fare Table"),
                                          [&](TripFile &file) { std::erase(file.tables, table); });
        });
        menu->addSeparator();
    }
    menu->addAction(tr("&Import Fares…"), this, &FareCommands::chooseTables);
}

void FareCommands::useSamples()
{
    m_workspace.live.setOn(false);
    m_workspace.document.editFile(tr("Use Sample Prices"), [](TripFile &file) { file.tables.clear(); });
    m_workspace.session.searchAgain();
}

void FareCommands::announceTables()
{
    m_notices->withdraw(tableProblemTopic);
    m_notices->withdraw(tableOfferTopic);
    const FareTables::Contents &contents = m_workspace.tables.contents();
    if (!contents.problems.empty()) {
        const TableReference table = contents.problems.front().table;
        const bool exists = QFileInfo(table.path).isFile();
        m_notices->post(
            tableProblemTopic,
            {tr("A fare table is left out. %1").arg(contents.problems.front().message.section(u'\n', 0, 1)),
             true, exists ? tr("Review It…") : tr("Find It…"),
             [this, table, exists] { exists ? review(table, table.path) : locate(table); }});
    }
    const bool isUnsavedExample = m_workspace.document.path().isEmpty() && !m_workspace.document.isModified();
    if (contents.fares && (std::exchange(m_hasImported, false) || isUnsavedExample))
        offerTablesTrip();
}

void FareCommands::offerTablesTrip()
{
    const FareTables::Contents &contents = m_workspace.tables.contents();
    QStringList names;
    for (const PlaceName &place : contents.summary.places)
        names.append(displayText(place.names.front()).section(u',', 0, 0));
    m_notices->post(
        tableOfferTopic,
        {tr("The fares cover %1, %2.").arg(Format::someOf(names), Format::during(contents.fares->dates())),
         false, tr("Use These Cities and Dates"), [this, suggestion = contents.summary.trip] {
             m_workspace.document.edit(tr("Use the Table's Cities"),
                                       [&](TripSpec &request) { adoptRoute(request, suggestion); });
         }});
}

void FareCommands::announceDownload()
{
    constexpr int mostProblemsShown = 3;
    const DownloadProgress &progress = m_workspace.live.progress();
    const bool isDone = progress.state == DownloadProgress::State::Done;
    // The file holds the trip shown, which new prices change.
    if (progress.sent > 0 && !m_workspace.document.path().isEmpty())
        m_workspace.document.markModified();
    QStringList lines = progress.problems.mid(0, mostProblemsShown);
    if (!isDone || (progress.sent == 0 && lines.isEmpty()))
        lines.append(describeEnd(progress));
    lines += progress.allowances;
    if (lines.isEmpty() || !m_workspace.live.isOn())
        return;
    NoticeBar::Notice notice{lines.join(u'\n'), !progress.problems.isEmpty()};
    if ((!isDone || notice.isProblem) && !progress.mustWait) {
        notice.actionText = notice.isProblem ? tr("Try Again") : tr("Carry On");
        notice.action = [this] { m_workspace.live.download(); };
    }
    m_notices->post(downloadTopic, notice);
}

void FareCommands::announceCheck(const PriceCheck &check)
{
    const bool isGone = check.count(PriceCheck::Result::Gone) > 0;
    const ResolvedTrip resolved = *m_workspace.session.plan().request;
    if ((isGone || check.after != check.before) && meets(resolved, check.before)) {
        QUndoStack &undoStack = m_workspace.document.undoStack();
        undoStack.beginMacro(tr("Refresh Prices"));
        m_workspace.document.edit(
            {}, [&](TripSpec &request) { repriceFixedLegs(request, resolved, check.before, check.after); });
        m_workspace.selection.revise({}, check.after,
                                     isGone ? Selection::Origin::Unbookable : Selection::Origin::Refreshed);
        undoStack.endMacro();
    }
    showMessage(m_notices->window(), LiveText::headline(check), LiveText::changes(check).join(u'\n'), false);
}

} // namespace wayfare
