#pragma once

#include "document/Workspace.h"

class QMenu;

namespace wayfare {

class NoticeBar;

/// Importing and removing fare tables, and the news of tables, downloads and price checks.
class FareCommands : public QObject
{
    Q_OBJECT

public:
    FareCommands(Workspace &workspace, NoticeBar *notices);

    void chooseTables();
    /// Previews each in turn, and adds those that are accepted.
    void import(const QStringList &paths);
    /// The same for rows that were copied from a spreadsheet.
    void importText(const QString &rows);
    void fillTablesMenu(QMenu *menu);
    void announce(const WindowState &state, const WindowState &before);

private:
    /// Takes the place of the table at `replacedPath`, if the trip has one. False if it is cancelled.
    bool review(const TableReference &table, const QString &replacedPath);
    void locate(const TableReference &table);
    void announceTableProblem();
    void offerTablesTrip();
    void announceDownload(const DownloadProgress &progress);

    Workspace &m_workspace;
    NoticeBar *m_notices;
};

} // namespace wayfare
