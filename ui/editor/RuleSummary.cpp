#include "RuleSummary.h"

#include "Formatting.h"

namespace wayfare {
namespace {

QString span(DateRange dates)
{
    const QString first = Format::shortDate(dates.first);
    return dates.first == dates.last ? first : first + QStringLiteral(" – ") + Format::shortDate(dates.last);
}

} // namespace

QString RuleSummary::of(const Stop &stop)
{
    QStringList rules;
    if (stop.position != Position::Anywhere)
        rules.append(stop.position == Position::First ? tr("First stop") : tr("Last stop"));
    if (stop.beThere)
        rules.append(tr("Be there %1").arg(span(*stop.beThere)));
    if (stop.window)
        rules.append(tr("Only within %1").arg(span(*stop.window)));
    if (stop.nightlyCost)
        rules.append(tr("%1 a night").arg(Format::money(*stop.nightlyCost)));
    return rules.join(QStringLiteral(" · "));
}

QString RuleSummary::of(const Request &request)
{
    QStringList rules;
    if (request.returnBy)
        rules.append(tr("Back by %1").arg(Format::longDate(*request.returnBy)));
    if (request.totalNights)
        rules.append(
            tr("%1 to %2 in all")
                .arg(QString::number(request.totalNights->min), Format::nights(request.totalNights->max)));
    if (request.maxChanges)
        rules.append(request.maxChanges == 0 ? tr("Direct flights only")
                                             : tr("Changes on a leg: at most %1").arg(*request.maxChanges));
    if (request.maxLegDuration)
        rules.append(tr("No leg over %1").arg(Format::duration(*request.maxLegDuration)));
    for (const Link &link : request.links)
        rules.append(
            tr("Your link: %1 → %2, %3")
                .arg(displayText(link.from.label), displayText(link.to.label), Format::money(link.price)));
    return rules.join(u'\n');
}

} // namespace wayfare
