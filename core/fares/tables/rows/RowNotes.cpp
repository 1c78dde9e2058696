#include "RowNotes.h"

#include "Formatting.h"
#include "ResolvedTrip.h"

namespace wayfare {
namespace {

constexpr int linesListed = 3;

} // namespace

std::nullopt_t RowNotes::add(Cause cause, int line, std::string_view value)
{
    Occurrences &seen = m_causes[cause];
    if (++seen.count == 1)
        seen.firstValue = excerpt(QString::fromUtf8(QByteArrayView(value)));
    if (seen.count <= linesListed)
        seen.firstLines.append(line);
    return std::nullopt;
}

QStringList RowNotes::describe() const
{
    QStringList notes;
    for (const auto &[cause, seen] : m_causes) {
        QStringList numbers;
        for (const int line : seen.firstLines)
            numbers.append(QString::number(line));
        if (seen.count > linesListed)
            numbers.append(QStringLiteral("…"));
        const QString lines = numbers.join(QStringLiteral(", "));
        const QString where =
            (seen.count == 1 ? tr("line %1") : tr("%n row(s) (line %1)", nullptr, seen.count)).arg(lines);
        notes.append((cause >= Cause::IgnoredDuration ? tr("%1: %2") : tr("skipped %1: %2"))
                         .arg(where, explain(cause, seen.firstValue)));
    }
    return notes;
}

QString RowNotes::explain(Cause cause, const QString &value)
{
    switch (cause) {
    case Cause::OpenQuote:
        return tr("a quote is not closed");
    case Cause::ExtraCells:
        return tr("more cells than the header has; put quotes around a cell that holds the delimiter");
    case Cause::Hidden:
        return tr("hidden in the workbook");
    case Cause::SoldOut:
        return tr("sold out");
    case Cause::CutOffPlace:
        return tr("\"%1\" may be a name that was cut off; write it out, or write a code in capitals")
            .arg(value);
    case Cause::MergedPrice:
        return tr("one price spans several rows, and may be that of them all; give each ticket one row");
    case Cause::Seats:
        return tr("\"%1\" is not a number of travellers").arg(value);
    case Cause::TripType:
        return tr("\"%1\" is neither a one-way nor a return ticket").arg(value);
    case Cause::SamplePrice:
        return tr("it is marked as a sample price, which is invented");
    case Cause::EstimatedPrice:
        return tr("it is marked as an estimate, and so is no fare");
    case Cause::NoPlace:
        return tr("from or to is empty");
    case Cause::SamePlace:
        return tr("from and to are both \"%1\"").arg(value);
    case Cause::Currency:
        return tr("currency \"%1\" is not an ISO 4217 code or a known symbol").arg(value);
    case Cause::NoPrice:
        return tr("no fare: the price is empty, zero, negative or a placeholder");
    case Cause::Price:
        return tr("price \"%1\" is not a number").arg(value);
    case Cause::TwoCurrencies:
        return tr("price \"%1\" does not fit the currency of its row").arg(value);
    case Cause::Depart:
        return tr("depart \"%1\" is not a date or time like 2027-06-01 or 06:20").arg(value);
    case Cause::NoYear:
        return tr("depart \"%1\" has no year; add it, or a column with the date of the search").arg(value);
    case Cause::Arrive:
        return tr("arrive \"%1\" is not a date or time like 2027-06-01 or 10:15").arg(value);
    case Cause::Duration:
        return tr("the duration \"%1\" is not like 2h 10m or 130, so the landing is not known").arg(value);
    case Cause::Impossible:
        return tr("it lands no later than it leaves, or more than %1 days after")
            .arg(limits::legDuration / wholeDay);
    case Cause::NoWayBack:
        return tr("it is a return ticket, and the date of the way back is not given");
    case Cause::WayBackDate:
        return tr("the way back, \"%1\", is not a date or time like 2027-06-01 or 06:20").arg(value);
    case Cause::EarlyWayBack:
        return tr("the way back, on %1, leaves before the way out has landed").arg(value);
    case Cause::IgnoredDuration:
        return tr("the duration \"%1\" is not like 2h 10m or 130, and was ignored").arg(value);
    case Cause::YearByWeekday:
        return tr("\"%1\" has no year, so its weekday decided").arg(value);
    case Cause::RepeatedDate:
        return tr("\"%1\" is before the departure, so the landing was taken to be on a later date")
            .arg(value);
    case Cause::Seen:
        return tr("\"%1\" does not tell when the price was seen, so it counts beside any newer one")
            .arg(value);
    case Cause::OtherDuration:
        return tr("the duration \"%1\" differs from the time between leaving and landing, which counts")
            .arg(value);
    case Cause::OtherArrivalDate:
        return tr("the date in \"%1\" does not fit the duration, which counts").arg(value);
    case Cause::Stops:
        return tr("stops \"%1\" is not a whole number, so the changes count as unknown").arg(value);
    case Cause::SelfTransfer:
        return tr("\"%1\" is neither yes nor no, so the fare does not count as a self-transfer").arg(value);
    case Cause::Mode:
        return tr("mode \"%1\" is not flight, train, coach or ferry, and was ignored").arg(value);
    case Cause::Cabin:
        return tr("cabin \"%1\" is not economy, premium, business or first, so it counts as unknown")
            .arg(value);
    case Cause::Bags:
        return tr("\"%1\" is not a number of bags, so they count as unknown").arg(value);
    case Cause::Via:
        return tr("via \"%1\" is not a list of known airports, so the places of the changes count as unknown")
            .arg(value);
    case Cause::ViaAgainstStops:
        return tr("via \"%1\" does not fit the number of stops, so the places of the changes count as "
                  "unknown")
            .arg(value);
    case Cause::SameZone:
        return tr("\"%1\" has no time zone, so both ends are taken to share one; add offsets or minutes if "
                  "they do not")
            .arg(value);
    }
    return {};
}

} // namespace wayfare
