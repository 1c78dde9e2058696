#include "FareTableWriter.h"

#include "CsvWriter.h"
#include "UsualModes.h"
#include "Via.h"

#include <algorithm>
#include <future>

namespace wayfare {
namespace {

/// The columns that only some tables need.
struct ExtraColumns
{
    bool minutes = false;
    bool via = false;
    bool wayBack = false;
    bool selfTransfer = false;
    bool mode = false;
    bool cabin = false;
    bool bags = false;
    bool approximate = false;
};

class RowWriter
{
public:
    RowWriter(const FareTable &table, ExtraColumns extra)
        : m_table(table)
        , m_extra(extra)
    {
    }

    /// The one-way fares from one index up to another, with the returns that stood before each.
    std::string rows(int first, int end) &&
    {
        const auto &returns = m_table.returns();
        auto ticket = std::ranges::lower_bound(returns, first, {}, &ReturnFare::faresBefore);
        for (int index = first; index < end; ++index) {
            for (; ticket != returns.end() && ticket->faresBefore == index; ++ticket)
                addRow(ticket->out, &ticket->back);
            if (index < m_table.fares().count())
                addRow(m_table.fares()[FareIndex(index)], nullptr);
        }
        return std::move(m_csv.content);
    }

private:
    const std::string &name(LocationIndex index) const
    {
        const Location &location = m_table.locations()[index];
        const bool hasCode =
            location.key.kind == LocationKey::Kind::Airport || location.key.kind == LocationKey::Kind::City;
        return hasCode ? location.key.id : location.label;
    }

    void addEnds(const Fare &fare)
    {
        const bool saysNothing = !fare.arrive.hasTime() && fare.arrive.date() == fare.depart.date();
        m_csv.text(name(fare.from))
            .text(name(fare.to))
            .plain(fare.depart.toIso())
            .plain(saysNothing ? "" : fare.arrive.toIso());
    }

    void addCarrier(const Fare &fare)
    {
        m_csv.number(fare.changes).text(m_table.text(fare.airline)).text(m_table.text(fare.flight));
    }

    void addExtras(const Fare &fare)
    {
        if (m_extra.minutes)
            m_csv.minutes(fare.duration);
        if (m_extra.via)
            m_csv.text(viaText(m_table.segments(fare.segments)));
    }

    void addRow(const Fare &fare, const Fare *back)
    {
        addEnds(fare);
        m_csv.amount(fare.price).plain(fare.price.currency().code());
        addCarrier(fare);
        m_csv.text(m_table.text(fare.url));
        addExtras(fare);
        if (back) {
            addEnds(*back);
            addCarrier(*back);
            addExtras(*back);
        } else if (m_extra.wayBack) {
            constexpr std::size_t usualColumns = 7;
            m_csv.content.append(usualColumns + (m_extra.minutes ? 1 : 0) + (m_extra.via ? 1 : 0), ',');
        }
        if (m_extra.selfTransfer)
            m_csv.plain(fare.isSelfTransfer || (back && back->isSelfTransfer) ? "true" : "");
        addTerms(fare, back);
        m_csv.endRow();
    }

    void addTerms(const Fare &fare, const Fare *back)
    {
        const FareTerms &terms = m_table.terms(fare.terms);
        // Two journeys differ only where each has its usual mode.
        if (m_extra.mode)
            m_csv.plain(back && back->mode != fare.mode ? "" : nameOf(fare.mode));
        if (m_extra.cabin)
            m_csv.plain(terms.cabin ? cabinNames.at(static_cast<std::size_t>(*terms.cabin)) : "");
        if (m_extra.bags)
            m_csv.number(terms.bags.cabin).number(terms.bags.checked);
        if (m_extra.approximate)
            m_csv.plain(terms.isApproximate ? "true" : "");
    }

    const FareTable &m_table;
    ExtraColumns m_extra;
    CsvWriter m_csv;
};

std::string headerOf(ExtraColumns extra)
{
    std::string header = "from,to,depart,arrive,price,currency,stops,airline,flight,url";
    header.append(extra.minutes ? ",minutes" : "").append(extra.via ? ",via" : "");
    if (extra.wayBack)
        header.append(",returnFrom,returnTo,returnDepart,returnArrive,returnStops,returnAirline,returnFlight")
            .append(extra.minutes ? ",returnMinutes" : "")
            .append(extra.via ? ",returnVia" : "");
    header.append(extra.selfTransfer ? ",selfTransfer" : "").append(extra.mode ? ",mode" : "");
    header.append(extra.cabin ? ",cabin" : "").append(extra.bags ? ",cabinBags,checkedBags" : "");
    return header.append(extra.approximate ? ",approximate" : "") + '\n';
}

} // namespace

void writeFareTable(const FareTable &table, const std::function<void(std::string_view)> &write)
{
    constexpr int faresInPiece = 20'000;
    ExtraColumns extra{.wayBack = !table.returns().empty()};
    UsualModes usualModes(table);
    table.forEachJourney([&](const Fare &fare) {
        extra.mode = extra.mode || fare.mode != usualModes.of(fare);
        extra.cabin = extra.cabin || table.terms(fare.terms).cabin;
        extra.bags = extra.bags || !table.terms(fare.terms).bags.isUnknown();
        extra.approximate = extra.approximate || table.terms(fare.terms).isApproximate;
        extra.minutes =
            extra.minutes || (fare.duration && !(fare.depart.hasOffset() && fare.arrive.hasOffset()));
        extra.via = extra.via || fare.segments.isValid();
        extra.selfTransfer = extra.selfTransfer || fare.isSelfTransfer;
    });
    write(headerOf(extra));
    // One more, for the returns after the last one-way fare.
    const int end = table.fares().count() + 1;
    const auto pieceFrom = [&](int first) {
        return RowWriter(table, extra).rows(first, std::min(end, first + faresInPiece));
    };
    for (int first = 0; first < end; first += 2 * faresInPiece) {
        std::future<std::string> next = std::async(std::launch::async, pieceFrom, first + faresInPiece);
        write(pieceFrom(first));
        write(next.get());
    }
}

} // namespace wayfare
