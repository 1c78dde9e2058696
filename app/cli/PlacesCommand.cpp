#include "Commands.h"
#include "Formatting.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceText.h"
#include "PlanJson.h"

namespace wayfare::cli {

namespace {

class PlacesCommand
{
    Q_DECLARE_TR_FUNCTIONS(PlacesCommand)

public:
    static ExitStatus run(const QStringList &arguments)
    {
        QCommandLineParser parser;
        parser.setApplicationDescription(
            tr("Lists what the name of a place could mean, the likeliest first."));
        parser.addPositionalArgument("TEXT", tr("A town, island, region, country or airport."));
        parser.addOption({"json", tr("Print a JSON array.")});
        if (!parseArguments(parser, arguments))
            return ExitStatus::Done;
        const QString text = parser.positionalArguments().join(u' ');
        if (text.trimmed().isEmpty())
            throw UsageError(tr("places takes the name of a place"));

        const std::vector<Meaning> meanings = meaningsOf(text);
        if (parser.isSet("json"))
            printResult(QString::fromUtf8(toJsonText(meanings)));
        else if (!meanings.empty())
            printResult(table(meanings));
        if (!meanings.empty())
            return ExitStatus::Done;
        printMessage(PlaceText::unknown(text));
        return ExitStatus::NoTrip;
    }

private:
    static QString airportsFor(const Meaning &meaning)
    {
        const Place place = resolved(meaning);
        QStringList airports;
        for (const Airport *airport : airportsOf(place)) {
            const Transfer *transfer = place.transferAt(airport->key());
            airports.append(transfer
                                ? tr("%1 (about %2)").arg(airport->code, Format::duration(transfer->duration))
                                : airport->code);
        }
        return airports.isEmpty() ? tr("no airport nearby") : airports.join(QStringLiteral(", "));
    }

    static QString table(const std::vector<Meaning> &meanings)
    {
        QList<QStringList> rows{{tr("Place"), tr("Write"), tr("Airports")}};
        for (const Meaning &meaning : meanings)
            rows.append({meaning.locality->kind == Locality::Kind::Town && !meaning.airport
                             ? PlaceText::fullName(*meaning.locality)
                             : PlaceText::describe(meaning),
                         plainestName(meaning), airportsFor(meaning)});
        return Format::columns(rows, {}).join(u'\n') + u'\n';
    }
};

} // namespace

ExitStatus runPlaces(const QStringList &arguments)
{
    return PlacesCommand::run(arguments);
}

} // namespace wayfare::cli
