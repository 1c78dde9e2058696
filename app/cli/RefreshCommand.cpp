#include "Commands.h"
#include "FileError.h"
#include "FixedLegEdits.h"
#include "Formatting.h"
#include "LiveArguments.h"
#include "LiveText.h"
#include "PlanJson.h"
#include "SaveArguments.h"
#include "SavedTrip.h"

namespace wayfare::cli {
namespace {

class RefreshCommand
{
    Q_DECLARE_TR_FUNCTIONS(RefreshCommand)

public:
    static ExitStatus run(const QStringList &arguments)
    {
        QCommandLineParser parser;
        parser.setApplicationDescription(
            tr("Checks the prices of a saved trip again, at %1 unless sources are named.")
                .arg(Format::source(usualSource)));
        parser.addPositionalArgument("TRIP", tr("A .wayfare file that holds a result."));
        parser.addOption({"json", tr("Print one JSON object.")});
        SaveArguments::addTo(parser, tr("Write the trip with its new prices to a trip file."));
        LiveArguments::addTo(parser);
        if (!parseArguments(parser, arguments))
            return ExitStatus::Done;
        if (parser.positionalArguments().size() != 1)
            throw UsageError(tr("refresh takes exactly one trip file"));
        LiveArguments live(parser);
        const QString path = parser.positionalArguments().constFirst();
        const SavedTrip saved(path);
        const SaveArguments saving(parser, path, saved.file, FareKind::Real);
        if (live.wantsSamples() || saved.result.fareKind == FareKind::Sample)
            throw UsageError(tr("sample prices cannot be checked; plan the trip with --source %1")
                                 .arg(Format::sourceKey(usualSource)));

        const PriceCheck check = live.check(saved.file.request, saved.result);
        printResult(parser.isSet("json")
                        ? QString::fromUtf8(toJsonText(check))
                        : (LiveText::changes(check) << QString() << LiveText::headline(check)).join(u'\n') +
                              u'\n');
        using enum PriceCheck::Result;
        if (check.count(Gone) > 0) {
            if (saving.isWanted())
                printMessage(tr("note: nothing was saved"));
            return ExitStatus::NoTrip;
        }
        if (saving.isWanted()) {
            TripFile trip = saved.file;
            trip.request = saved.request.spec;
            trip.chosen = check.after;
            trip.liveSources.merge(live.sources());
            if (check.givesTotal())
                addPrice(trip.history, check.after, currentInstant());
            repriceFixedLegs(trip.request, saved.request, check.before, check.after);
            saving.save(trip, SaveArguments::OnChange::AddHistory);
        }
        const bool hasFailed =
            check.count(Failed) > 0 || (check.count(NotChecked) == check.legCount() && !check.isAllBooked());
        return hasFailed ? ExitStatus::SourceFailed : ExitStatus::Done;
    }
};

} // namespace

ExitStatus runRefresh(const QStringList &arguments)
{
    return RefreshCommand::run(arguments);
}

} // namespace wayfare::cli
