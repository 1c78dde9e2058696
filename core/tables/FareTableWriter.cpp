#include "FareTableWriter.h"

#include "CsvWriter.h"
#include "Via.h"

#include <future>
#include <span>

namespace wayfare {

namespace {

std::string rowsOf(const FareTable &table, std::span<const Fare> fares, bool hasMinutes, bool hasVia)
{
    const auto name = [&](LocationIndex index) -> const std::string & {
        const Location &location = table.locations()[index];
        const bool hasCode =
            location.key.kind == LocationKey::Kind::Airport || location.key.kind == LocationKey::Kind::City;
        return hasCode ? location.key.id : location.label;
    };
    CsvWriter csv;
    for (const Fare &fare : fares) {
        const bool saysNothing = !fare.arrive.hasTime() && fare.arrive.date() == fare.depart.date();
        csv.text(name(fare.from))
            .text(name(fare.to))
            .plain(fare.depart.toIso())
            .plain(saysNothing ? "" : fare.arrive.toIso());
        csv.amount(fare.price).plain(fare.price.currency().code()).number(fare.changes);
        csv.text(table.text(fare.airline)).text(table.text(fare.flight)).text(table.text(fare.url));
        if (hasMinutes)
            csv.minutes(fare.duration);
        if (hasVia)
            csv.text(viaText(table.segments(fare.segments)));
        csv.endRow();
    }
    return std::move(csv.content);
}

} // namespace

void writeFareTable(const FareTable &table, const std::function<void(std::string_view)> &write)
{
    constexpr std::size_t faresInPiece = 20'000;
    const auto needsMinutes = [](const Fare &fare) {
        return fare.duration && !(fare.depart.hasOffset() && fare.arrive.hasOffset());
    };
    const bool hasMinutes = std::ranges::any_of(table.fares(), needsMinutes);
    const bool hasVia = std::ranges::any_of(table.fares(), &SegmentsIndex::isValid, &Fare::segments);
    write(std::string("from,to,depart,arrive,price,currency,stops,airline,flight,url") +
          (hasMinutes ? ",minutes" : "") + (hasVia ? ",via\n" : "\n"));
    std::span<const Fare> rest(table.fares());
    const auto takePiece = [&] {
        const std::span<const Fare> piece = rest.first(std::min(faresInPiece, rest.size()));
        rest = rest.subspan(piece.size());
        return piece;
    };
    while (!rest.empty()) {
        const std::span<const Fare> own = takePiece();
        std::future<std::string> next =
            std::async(std::launch::async, rowsOf, std::cref(table), takePiece(), hasMinutes, hasVia);
        write(rowsOf(table, own, hasMinutes, hasVia));
        write(next.get());
    }
}

} // namespace wayfare
