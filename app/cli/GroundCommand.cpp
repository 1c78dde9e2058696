#include "Access.h"
#include "Commands.h"
#include "Exchange.h"
#include "Formatting.h"
#include "PlaceNames.h"
#include "PlaceText.h"
#include "PlanJson.h"
#include "WayText.h"

namespace wayfare::cli {

namespace {

class GroundCommand
{
    Q_DECLARE_TR_FUNCTIONS(GroundCommand)

public:
    static ExitStatus run(const QStringList &arguments)
    {
        QCommandLineParser parser;
        parser.setApplicationDescription(
            tr("Estimates the trains, coaches and ferries between two places, the quickest first."));
        parser.addPositionalArgument("FROM", tr("A town, island, region, country or airport."));
        parser.addPositionalArgument("TO", tr("Another."));
        parser.addOptions({{"json", tr("Print a JSON array.")},
                           {"currency", tr("The currency of the prices; EUR by default."), "CODE", "EUR"}});
        if (!parseArguments(parser, arguments))
            return ExitStatus::Done;
        const std::optional<Currency> currency = Currency::fromCode(parser.value("currency").toStdString());
        requireValid(parser, "currency", currency.has_value(), tr("an ISO 4217 code such as EUR"));
        if (parser.positionalArguments().size() != 2)
            throw UsageError(tr("ground takes two places; put a name of several words in quotes"));
        const Meaning from = meaningOf(parser.positionalArguments()[0]);
        const Meaning to = meaningOf(parser.positionalArguments()[1]);

        const std::vector<WayEstimate> ways = converted(waysOf(from, to), currency.value_or(Currency()));
        if (parser.isSet("json"))
            printResult(QString::fromUtf8(toJsonText(ways)));
        else if (!ways.empty())
            printResult(table(from, to, ways));
        if (!ways.empty())
            return ExitStatus::Done;
        printMessage(
            tr("Wayfare knows no road, railway or ferry between %1 and %2.").arg(name(from), name(to)));
        return ExitStatus::NoTrip;
    }

private:
    static Meaning meaningOf(const QString &text)
    {
        const std::vector<Meaning> meanings = meaningsOf(text);
        if (meanings.empty())
            throw UsageError(PlaceText::unknown(text));
        return meanings.front();
    }

    static QString name(const Meaning &meaning)
    {
        return meaning.airport ? PlaceText::describe(meaning) : PlaceText::fullName(*meaning.locality);
    }

    static std::vector<WayEstimate> waysOf(const Meaning &from, const Meaning &to)
    {
        if (from == to)
            throw UsageError(tr("ground takes two different places"));
        if (from.airport && to.airport) {
            const std::optional<WayEstimate> way = usualWayBetween(*from.airport, *to.airport);
            return way ? std::vector{*way} : std::vector<WayEstimate>();
        }
        if (from.airport)
            return waysBetween(*to.locality, *from.airport);
        return to.airport ? waysBetween(*from.locality, *to.airport)
                          : waysBetween(*from.locality, *to.locality);
    }

    static std::vector<WayEstimate> converted(std::vector<WayEstimate> ways, Currency currency)
    {
        for (WayEstimate &way : ways)
            way.price = estimateIn(currency, way.price);
        return ways;
    }

    static QString table(const Meaning &from, const Meaning &to, const std::vector<WayEstimate> &ways)
    {
        QList<QStringList> rows;
        for (const WayEstimate &way : ways) {
            const QString mode = WayText::mode(way.mode, way.isOvernight);
            rows.append({mode.first(1).toUpper() + mode.sliced(1), Format::duration(way.duration, true),
                         Format::money(way.price, true)});
        }
        const auto [place, other] = from.airport ? std::pair(to, from) : std::pair(from, to);
        const std::string url = other.airport ? lookUpUrl(*place.locality, *other.airport)
                                              : lookUpUrl(*place.locality, *other.locality);
        return tr("Estimates for one adult, from %1 to %2:\n\n%3\n\nLook them up: %4\n")
            .arg(name(from), name(to), Format::columns(rows, {1, 2}).join(u'\n'),
                 QString::fromStdString(url));
    }
};

} // namespace

ExitStatus runGround(const QStringList &arguments)
{
    return GroundCommand::run(arguments);
}

} // namespace wayfare::cli
