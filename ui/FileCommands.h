#pragma once

#include "FileWatch.h"
#include "TripExport.h"
#include "document/Workspace.h"

class QMenu;
class QWidget;

namespace wayfare {

/// New, open, save and export, with their dialogs, and the list of recent files. Those that return a bool
/// return false if the user cancels, or after telling them of an error.
class FileCommands : public QObject
{
    Q_OBJECT

public:
    FileCommands(Workspace &workspace, NoticeBar *notices);

    void startExample(const std::vector<TableReference> &tables = {});
    void startBlank();
    void chooseTrip();
    /// Without asking about unsaved changes. `tables`, if any, replace those that the file names.
    bool open(const QString &path, const std::vector<TableReference> &tables = {});
    bool save();
    bool saveAs();
    bool mayDiscardChanges();

    /// The latest first.
    static QStringList recentFiles();
    void fillRecentMenu(QMenu *menu);

    void exportAs(ExportFormat format);
    void copyAsText() const;

private:
    bool saveTo(const QString &path);
    /// Settles with the user what becomes of what a file holds. KeepMine allows replacing it.
    FileWatch::Answer askAboutReplacing(const QString &path, const QByteArray &digest);
    bool confirmLoss(const QString &path, const QString &loss) const;
    QString askWhereToSave(const QString &title, const QString &filter, const QString &suffix) const;
    /// With companions, the user chooses between the whole trip and one group's. Empty if they cancel.
    std::optional<Itinerary> askWhoseTrip(const Itinerary &trip) const;
    bool askAboutReferences(PageOptions &options) const;
    void remember() const;

    Workspace &m_workspace;
    NoticeBar *m_notices;
    FileWatch m_watch;
};

} // namespace wayfare
