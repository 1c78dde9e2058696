#include "Workspace.h"

#include "ChangeEdits.h"
#include "ChangeText.h"
#include "FileError.h"
#include "FixedLegEdits.h"
#include "TripFitting.h"

#include <QCoreApplication>

#include <utility>

namespace wayfare {

/// An undoable change of the trip shown.
class Workspace::Revision : public QUndoCommand
{
public:
    Revision(Workspace &workspace, ShownTrip after)
        : m_workspace(workspace)
        , m_before(workspace.m_selection.held())
        , m_after(std::move(after))
    {
    }

    void undo() override { m_workspace.hold(m_before); }
    void redo() override { m_workspace.hold(m_after); }

private:
    Workspace &m_workspace;
    ShownTrip m_before;
    ShownTrip m_after;
};

Workspace::Workspace()
{
    connect(&m_tables, &FareTables::changed, this, &Workspace::update);
    connect(&m_live, &LivePrices::changed, this, &Workspace::update);
    connect(&m_session, &PlanSession::changed, this, &Workspace::update);
    connect(&m_suggestions, &Suggestions::changed, this, &Workspace::update);
    connect(&m_live, &LivePrices::checked, this, &Workspace::adopt);
    connect(&m_live, &LivePrices::downloaded, this, [this] {
        // The file holds the trip shown, which new prices change.
        if (m_live.state().progress.sent > 0)
            m_document.outdateFile();
        update();
    });
}

void Workspace::update()
{
    followDocument();
    m_suggestions.follow(m_session.job(), m_session.state(), m_live.state());
    recordDownloadedPrice();
    completeEarlySave();
    // Drawing may give a command, as when a field loses the focus.
    if (m_unpublishedUpdates++ > 0)
        return;
    for (; m_unpublishedUpdates > 0; --m_unpublishedUpdates) {
        const WindowState before = std::exchange(m_state, snapshot());
        emit published(m_state, before);
    }
}

void Workspace::followDocument()
{
    m_tables.follow(m_document);
    m_live.follow(m_document.request(), m_tables.state());
    m_session.follow(m_document, m_tables.state(), m_live);
    m_selection.follow(m_document, m_session.state());
}

WindowState Workspace::snapshot() const
{
    return {m_document.state(),
            m_tables.state(),
            m_live.state(),
            m_session.state(),
            m_selection.state(m_session.state()),
            m_suggestions.state()};
}

void Workspace::edit(const QString &description, const std::function<void(TripSpec &)> &change,
                     const QString &mergeKey)
{
    editFile(description, [&](TripFile &file) { change(file.request); }, mergeKey);
}

void Workspace::apply(const Change &change)
{
    edit(ChangeText::command(change), [&](TripSpec &request) { applyChange(request, change); });
}

void Workspace::editFile(const QString &description, const std::function<void(TripFile &)> &change,
                         const QString &mergeKey)
{
    m_document.edit(description, change, mergeKey);
    update();
}

void Workspace::importTable(const QString &description, const std::function<void(TripFile &)> &change)
{
    m_document.edit(description, change);
    m_tables.read(m_document, true);
    update();
}

void Workspace::fixLegs(const QString &description, Itinerary trip,
                        const std::function<void(TripSpec &)> &change)
{
    m_document.edit(description, [&](TripFile &file) { change(file.request); });
    if (!m_state.shown.isBest() && !trip.legs.empty()) {
        followDocument();
        const ResolvedTrip &resolved = *m_session.state().plan->request;
        // What was paid may differ from the fare.
        if (const std::optional<Itinerary> kept =
                fittedTo(resolved, withFixedPrices(resolved, std::move(trip))))
            hold({kept, ShownTrip::Origin::Picked});
    }
    update();
}

void Workspace::undo()
{
    m_document.undoStack().undo();
    update();
}

void Workspace::redo()
{
    m_document.undoStack().redo();
    update();
}

void Workspace::open(TripToOpen trip)
{
    const bool hadLivePrices = !trip.contents.liveSources.empty();
    m_document.replace(std::move(trip));
    m_tables.read(m_document);
    m_live.leaveTrip();
    // A trip that was saved with live prices goes on with those in the cache.
    if (hadLivePrices || m_document.savedTrip() || !m_document.tables().empty())
        m_live.setOn(hadLivePrices);
    m_selection = {};
    m_earlySave.reset();
    update();
}

TripFile Workspace::tripToSave() const
{
    const ShownTrip shown = m_selection.state(m_session.state());
    // A pin of an earlier request is only being looked at.
    const auto unseen = m_document.savedTrip() ? std::nullopt : m_session.state().solution().best;
    TripFile trip = m_document.contents(shown.isChosen() ? shown.trip : unseen);
    // Until the tables are read, it is not known which of two namesakes they reach.
    if (!m_tables.state().isReading())
        trip.request = m_session.state().plan->request->spec;
    trip.tables = m_tables.state().contents->withYearsSettled(trip.tables);
    const LiveState &live = m_live.state();
    const bool holdsLivePrices = trip.chosen && hasLivePrices(*trip.chosen);
    if (!holdsLivePrices)
        trip.liveSources.clear();
    if (live.isOn || holdsLivePrices)
        trip.liveSources.insert(live.choice.sources.begin(), live.choice.sources.end());
    return trip;
}

bool Workspace::save(const QString &path, const QByteArray &seenDigest)
{
    if (!write(path, seenDigest))
        return false;
    if (m_selection.state(m_session.state()).isChosen())
        m_earlySave.reset();
    update();
    return true;
}

bool Workspace::write(const QString &path, const QByteArray &seenDigest)
{
    const TripFile trip = tripToSave();
    if (!m_document.save(path, seenDigest, trip))
        return false;
    m_earlySave.reset();
    if (!m_session.state().hasFinalTrip())
        m_earlySave = trip.chosen ? EarlySave::WithTrip : EarlySave::WithoutTrip;
    return true;
}

void Workspace::completeEarlySave()
{
    if (!m_document.undoStack().isClean())
        m_earlySave.reset();
    // The first trip is written too, since a long search may not be left to end.
    const SearchState &search = m_session.state();
    if (m_earlySave &&
        (search.hasFinalTrip() || (m_earlySave == EarlySave::WithoutTrip && search.solution().best)))
        saveAgain();
}

void Workspace::finishSaving()
{
    if (m_earlySave != EarlySave::WithoutTrip)
        return;
    m_tables.awaitReading(Seconds(30));
    m_session.awaitFinalTrip(Seconds(3));
    if (m_earlySave && m_session.state().solution().best)
        saveAgain();
    update();
}

void Workspace::saveAgain()
{
    m_earlySave.reset();
    try {
        write(QString(m_document.path()), m_document.digest());
    } catch (const FileError &error) {
        // The request is saved, and its trip can be found again.
        qWarning("%s", error.what());
    }
}

void Workspace::noteFile(const TripFile &stored, const QByteArray &digest)
{
    m_document.noteFile(stored, digest);
    update();
}

void Workspace::overrule(const TripFile &stored)
{
    m_document.overrule(stored);
    update();
}

void Workspace::download()
{
    m_live.download();
    update();
}

void Workspace::refreshPrices()
{
    m_live.check(m_state.shown.trip.value());
    update();
}

void Workspace::cancelDownload()
{
    m_live.cancel();
    update();
}

void Workspace::turnOffLivePrices()
{
    m_live.setOn(false);
    m_earlySave.reset();
    update();
}

void Workspace::useSamples()
{
    m_live.setOn(false);
    m_earlySave.reset();
    m_document.edit(QCoreApplication::translate("wayfare::FareCommands", "Use Sample Prices"),
                    [](TripFile &file) { file.tables.clear(); });
    m_tables.follow(m_document);
    searchAgain();
}

void Workspace::chooseSources(const SourceChoice &choice)
{
    m_live.setChoice(choice);
    update();
}

void Workspace::recordDownloadedPrice()
{
    const LiveState &live = m_live.state();
    if (m_session.state().isBusy() ||
        std::exchange(m_recordedDownload, live.lastDownload) == live.lastDownload)
        return;
    const std::optional<Itinerary> &best = m_session.state().solution().best;
    // A download that failed may have checked nothing.
    if (best && live.isOn && live.lastDownload && live.lastDownload->sent > 0 &&
        (live.lastDownload->problems.empty() || hasLivePrices(*best, live.began)))
        m_document.recordPrice(*best);
}

void Workspace::adopt(const PriceCheck &check)
{
    if (check.givesTotal())
        m_document.recordPrice(check.after);
    const bool isGone = check.count(PriceCheck::Result::Gone) > 0;
    const SharedRequest resolved = m_session.state().plan->request;
    if ((isGone || check.after != check.before) && meets(*resolved, check.before)) {
        QUndoStack &undoStack = m_document.undoStack();
        undoStack.beginMacro(QCoreApplication::translate("wayfare::FareCommands", "Refresh Prices"));
        m_document.edit({}, [&](TripFile &file) {
            repriceFixedLegs(file.request, *resolved, check.before, check.after);
        });
        followDocument();
        undoStack.push(new Revision(
            *this, {check.after, isGone ? ShownTrip::Origin::Unbookable : ShownTrip::Origin::Refreshed}));
        undoStack.endMacro();
    }
    update();
}

void Workspace::searchAgain()
{
    m_session.searchAgain(m_document, m_tables.state(), m_live);
    update();
}

void Workspace::wantGrid(bool isWanted)
{
    m_suggestions.wantGrid(isWanted);
    update();
}

void Workspace::hold(ShownTrip held)
{
    followDocument();
    m_selection.hold(std::move(held));
}

void Workspace::pick(const Itinerary &trip)
{
    hold({trip, ShownTrip::Origin::Picked});
    if (m_state.shown.trip != trip && m_selection.held().meetsRequest)
        m_document.outdateFile();
    update();
}

void Workspace::followBest()
{
    hold({});
    if (m_state.shown.isChosen() && !m_state.shown.isBest())
        m_document.outdateFile();
    update();
}

void Workspace::pointAt(std::optional<std::size_t> leg)
{
    if (std::exchange(m_pointedLeg, leg) != leg)
        emit pointedLegChanged();
}

} // namespace wayfare
