#pragma once

#include "FareTables.h"
#include "PlanSession.h"
#include "Selection.h"
#include "Suggestions.h"

namespace wayfare {

/// The controller of one window. Every command, and every report of a worker, brings its parts up to date
/// in one order and then publishes their state. Views draw that, and know no part.
class Workspace : public QObject
{
    Q_OBJECT

public:
    Workspace();

    /// The last that was published. References into it last until the next command or event.
    const WindowState &state() const { return m_state; }
    /// Those that have been downloaded, which may be none.
    ExchangeRates rates() const { return m_live.jobs().rates(); }

    /// Makes an undoable change. Consecutive changes with the same `mergeKey`, if any, are undone together.
    void edit(const QString &description, const std::function<void(TripSpec &)> &change,
              const QString &mergeKey = {});
    void apply(const Change &change);
    /// Likewise for the pins and the tables.
    void editFile(const QString &description, const std::function<void(TripFile &)> &change,
                  const QString &mergeKey = {});
    /// Reads the tables even if the change leaves them as they were, since their files may have changed.
    void importTable(const QString &description, const std::function<void(TripFile &)> &change);
    /// For a change that fixes or books legs of a trip, which may be empty. The rest is planned around them,
    /// unless the user has picked the trip shown.
    void fixLegs(const QString &description, Itinerary trip, const std::function<void(TripSpec &)> &change);
    void undo();
    void redo();

    void open(TripToOpen trip);
    /// With what its names and its tables' dates meant when it was planned.
    TripFile tripToSave() const;
    /// Writes at once, and completes the file when a search delivers the trip that it lacks. False if the
    /// file no longer has the digest that it was seen with. Throws FileError.
    bool save(const QString &path, const QByteArray &seenDigest);
    /// Before the trip is closed: if its file still lacks a trip, waits a while for the tables and the
    /// search.
    void finishSaving();
    /// Takes in the price history that the file has now, which is no edit, and the file's digest if it
    /// differs in nothing else.
    void noteFile(const TripFile &stored, const QByteArray &digest = {});
    /// Stays as it is, whatever the file holds now, but takes in the bookings and pins that were added there.
    void overrule(const TripFile &stored);

    /// Turns live prices on.
    void download();
    /// Of the trip shown, which must be a chosen one.
    void refreshPrices();
    void findLink(const Provenance &offer, QObject *context, const LinkCallback &done)
    {
        m_live.findLink(offer, context, done);
    }
    void cancelDownload();
    void turnOffLivePrices();
    /// Turns them off, and removes the tables.
    void useSamples();
    /// The settings keep it.
    void chooseSources(const SourceChoice &choice);
    /// Serves until the window closes, where the keychain could not take it.
    void setToken(Source source, const QByteArray &token) { m_live.setToken(source, token); }

    /// Even while the saved trip is shown.
    void searchAgain();
    /// Settles for the best trip so far.
    void stopSearch() { m_session.stop(); }
    void wantGrid(bool isWanted);
    void pick(const Itinerary &trip);
    void followBest();

    std::optional<std::size_t> pointedLeg() const { return m_pointedLeg; }
    void pointAt(std::optional<std::size_t> leg);

signals:
    /// Every receiver gets each state in turn: that of a command given meanwhile waits until all have this
    /// one.
    void published(const wayfare::WindowState &state, const wayfare::WindowState &before);
    void pointedLegChanged();

private:
    class Revision;

    /// A file that was written before its search had found the final trip.
    enum class EarlySave { WithoutTrip, WithTrip };

    void update();
    void followDocument();
    WindowState snapshot() const;
    void hold(ShownTrip held);
    void recordDownloadedPrice();
    void adopt(const PriceCheck &check);
    bool write(const QString &path, const QByteArray &seenDigest);
    void completeEarlySave();
    void saveAgain();

    TripDocument m_document;
    FareTables m_tables;
    LivePrices m_live;
    PlanSession m_session;
    Selection m_selection;
    Suggestions m_suggestions;
    /// The last whose outcome was weighed for the price history.
    std::shared_ptr<const DownloadProgress> m_recordedDownload;
    std::optional<EarlySave> m_earlySave;
    WindowState m_state = snapshot();
    int m_unpublishedUpdates = 0;
    std::optional<std::size_t> m_pointedLeg;
};

} // namespace wayfare
