#include "PlanSession.h"

#include "FareTableReader.h"
#include "FileError.h"
#include "ItineraryCheck.h"
#include "PlaceResolver.h"

namespace wayfare {

PlanSession::PlanSession(TripDocument &document, QObject *parent)
    : QObject(parent)
    , m_document(document)
{
    m_reader.setMaxThreadCount(1);
    connect(&document, &TripDocument::replaced, this, [this] { m_prefersSavedTrip = true; });
    connect(&document, &TripDocument::requestChanged, this, &PlanSession::followDocument);
    connect(&m_planner, &Planner::progressed, this,
            [this](const Plan &plan) { record(plan, Phase::Searching); });
    connect(&m_planner, &Planner::finished, this,
            [this](const Plan &plan) { record(plan, Phase::Finished); });
}

QStringList PlanSession::warnings() const
{
    return m_document.warnings() + m_fares.warnings + m_plan.report.warnings;
}

QStringList PlanSession::otherPlaceNames() const
{
    QStringList names;
    if (!m_fares.table)
        return names;
    for (const Location &location : m_fares.table->locations()) {
        if (location.key.kind == LocationKey::Kind::Other)
            names.append(QString::fromStdString(location.label));
    }
    return names;
}

void PlanSession::useFares(const QStringList &paths)
{
    ++m_pendingReads;
    followDocument();
    m_reader.start([this, paths, currency = m_document.request().currency] {
        QMetaObject::invokeMethod(
            this, [this, paths, loaded = readFares(paths, currency)] { adoptFares(paths, loaded); },
            Qt::QueuedConnection);
    });
}

PlanSession::LoadedFares PlanSession::readFares(const QStringList &paths, Currency currency)
{
    if (paths.isEmpty())
        return {};
    const auto table = std::make_shared<FareTable>();
    LoadedFares loaded{table};
    try {
        for (const QString &path : paths)
            loaded.warnings += readFareTable(path, currency, *table);
    } catch (const FileError &error) {
        loaded.error = error.message();
    }
    return loaded;
}

void PlanSession::adoptFares(const QStringList &paths, const LoadedFares &loaded)
{
    --m_pendingReads;
    if (!loaded.error.isEmpty()) {
        followDocument();
        emit faresRefused(loaded.error);
        return;
    }
    m_farePaths = paths;
    m_fares = loaded;
    emit faresChanged();
    searchAgain();
}

void PlanSession::searchAgain()
{
    m_prefersSavedTrip = false;
    followDocument();
}

void PlanSession::followDocument()
{
    m_planner.cancel();
    m_milestones.clear();
    m_plan = {m_document.request()};
    resolve(m_plan.request, PlaceDirectory::bundled(), FareTable());

    const Itinerary *saved = m_prefersSavedTrip ? m_document.savedTrip() : nullptr;
    if (m_pendingReads > 0) {
        m_phase = Phase::ReadingFares;
    } else if (saved && findMistakes(m_plan.request).empty() &&
               findBrokenRules(m_plan.request, *saved).empty()) {
        m_phase = Phase::ShowingSaved;
        m_plan.report = {.solution = {Status::Feasible, *saved},
                         .currency = m_plan.request.currency,
                         .fareKind = saved->fareKind};
    } else {
        m_phase = Phase::Searching;
        m_planner.start(
            {.request = m_document.request(), .fares = m_fares.table, .extras = {.listedOrder = true}});
    }
    m_isAwaitingPlan = isBusy();
    emit changed();
}

void PlanSession::record(const Plan &plan, Phase phase)
{
    m_plan = plan;
    m_phase = phase;
    m_isAwaitingPlan = false;
    const Solution &solution = plan.report.solution;
    if (solution.best || solution.lowerBound) {
        m_milestones.push_back({plan.report.solveTime,
                                solution.best ? std::optional(solution.best->price) : std::nullopt,
                                solution.lowerBound});
    }
    emit changed();
}

} // namespace wayfare
