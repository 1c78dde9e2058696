#include "PlanText.h"

#include "ChangeText.h"
#include "DiagnosticText.h"
#include "Formatting.h"
#include "ItineraryTable.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "TicketText.h"
#include "TipText.h"

namespace wayfare {
namespace {

class PlanWriter
{
    Q_DECLARE_TR_FUNCTIONS(PlanText)

public:
    static QString write(const Plan &plan, Extras extras)
    {
        const ResolvedTrip &request = *plan.request;
        const Solution &solution = plan.solution;
        if (!solution.best)
            return solution.byStopCount.empty() ? QString() : stopCounts(solution);
        QString text =
            ItineraryTable::text(*solution.best, plan.coverage
                                                     ? LiveText::caveat(*plan.coverage, request.objective)
                                                     : QString()) +
            ItineraryText::quality(request, solution, plan.coverage.has_value()) + QStringLiteral(".\n");
        if (plan.coverage)
            text += LiveText::coverage(*plan.coverage) + u'\n';
        if (const QString saving = ItineraryText::saving(request, solution); !saving.isEmpty())
            text += saving + QStringLiteral(".\n");
        if (const QString home = ItineraryText::homecoming(*solution.best, !request.to); !text.contains(home))
            text += home + u'\n';
        if (plan.secondVisit)
            text += TicketText::secondVisit(*plan.secondVisit) + u'\n';
        if (plan.tips && plan.tips->budget)
            text += tipList(plan.tips->budget->isOver ? tr("To come within the budget:")
                                                      : tr("What else the budget allows:"),
                            *plan.tips, true);
        if (extras.alternatives)
            text += section(request.goesAnywhere() ? tr("Other destinations and orders") : tr("Other orders"),
                            solution.alternatives, solution.areAlternativesComplete);
        if (extras.frontier)
            text += section(tr("Price against time"), solution.frontier, solution.isFrontierComplete);
        if (extras.byStartDate)
            text +=
                section(tr("Cheapest by start date"), solution.byStartDate, solution.areStartDatesComplete);
        if (extras.byStopCount)
            text += stopCounts(solution);
        if (plan.tips && plan.tips->areSavingsSought)
            text += tipList(tr("Tips:"), *plan.tips, false);
        return text;
    }

    static QString stopCounts(const Solution &solution)
    {
        std::vector<Itinerary> trips;
        QList<QStringList> headings;
        for (const auto &[count, trip] : solution.byStopCount) {
            const QString step = trips.empty() ? QString()
                                               : (trip.price < trips.back().price ? u'−' : u'+') +
                                                     ItineraryText::priceGap(trip, trips.back());
            headings.append({QString::number(count), step});
            trips.push_back(trip);
        }
        return section(tr("Cheapest by number of optional stops"), trips, solution.areStopCountsComplete,
                       headings);
    }

private:
    static QString tipList(const QString &heading, const Tips &tips, bool isForBudget)
    {
        QStringList lines;
        for (const Tip &tip : tips.list) {
            if (tip.isForBudget() == isForBudget)
                lines.append(TipText::sentence(tip));
        }
        lines.append(isForBudget ? TipText::budgetOutcome(tips) : TipText::savingsOutcome(tips));
        const QString text = joined(lines, QStringLiteral("\n"));
        return text.isEmpty() ? text : QStringLiteral("\n%1\n%2\n").arg(heading, text);
    }

    /// `headings` has the first cells of each row, if there are any.
    static QString section(QString title, const std::vector<Itinerary> &trips, bool isComplete,
                           const QList<QStringList> &headings = {})
    {
        if (!isComplete)
            title = tr("%1, as far as the search got").arg(title);
        if (trips.empty())
            return QStringLiteral("\n") + tr("%1: none").arg(title) + u'\n';
        if (trips.front().fareKind == FareKind::Sample)
            title += QStringLiteral(" (%1)").arg(ItineraryText::sampleLabel());

        QList<QStringList> rows;
        for (const Itinerary &trip : trips) {
            rows.append(headings.value(rows.size()) +
                        QStringList{ItineraryText::price(trip),
                                    trip.duration ? ItineraryText::duration(trip) : tr("unknown"),
                                    Format::shortDate(trip.dates().first), ItineraryText::order(trip)});
        }
        return QStringLiteral("\n%1:\n").arg(title) +
               Format::columns(rows, headings.isEmpty() ? QList{0, 1} : QList{0, 1, 2, 3}).join(u'\n') +
               u'\n';
    }
};

} // namespace

QString planText(const Plan &plan, Extras extras)
{
    return PlanWriter::write(plan, extras);
}

QString reasonText(const Plan &plan)
{
    if (plan.setback)
        return DiagnosticText::describe(*plan.setback).trimmed();
    QStringList sentences = DiagnosticText::describeEach(plan.obstacles);
    QStringList clauses;
    for (const Change &remedy : plan.remedies)
        clauses.append(ChangeText::clause(remedy));
    if (!clauses.isEmpty())
        sentences.append(
            PlanWriter::tr("A trip exists if you %1.").arg(clauses.join(PlanWriter::tr(", or "))));
    return sentences.join(u' ');
}

} // namespace wayfare
