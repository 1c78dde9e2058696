#include "CsvExport.h"

#include "import/CellValues.h"
#include "import/TextScanner.h"

#include <algorithm>
#include <future>
#include <span>

namespace wayfare {
namespace {

constexpr std::array<std::string_view, 8> formulaSigns{"=", "+", "-", "@", "＝", "＋", "－", "＠"};

/// Builds CSV text cell by cell.
class CsvWriter
{
public:
    CsvWriter &text(std::string_view value)
    {
        const std::string_view start = trimmed(value);
        const bool looksLikeFormula =
            !start.empty() && !TextScanner::isLetter(start.front()) &&
            std::ranges::any_of(formulaSigns, [&](std::string_view sign) { return start.starts_with(sign); });
        // Semicolons and tabs part the cells in some locales' spreadsheets.
        const bool needsQuotes = std::ranges::any_of(value, [](char byte) {
            return byte == ',' || byte == ';' || byte == '"' || static_cast<unsigned char>(byte) < ' ';
        });
        if (!needsQuotes && !looksLikeFormula)
            return plain(value);
        content += needsQuotes ? "\"" : "";
        content += looksLikeFormula ? "'" : "";
        for (const char byte : value)
            content.append(byte == '"' ? 2 : 1, byte);
        return plain(needsQuotes ? "\"" : "");
    }

    /// For what Wayfare itself has written.
    CsvWriter &plain(std::string_view value)
    {
        content.append(value).push_back(',');
        return *this;
    }

    CsvWriter &number(std::optional<int> value)
    {
        return plain(value ? std::to_string(*value) : std::string());
    }
    CsvWriter &minutes(std::optional<Minutes> value)
    {
        return number(value ? std::optional(value->count()) : std::nullopt);
    }

    CsvWriter &amount(Money value)
    {
        const std::int64_t perMajor = value.currency().minorUnitsPerMajor();
        const std::int64_t rest = std::abs(value.minorUnits() % perMajor);
        return plain(std::to_string(value.minorUnits() / perMajor) +
                     (rest == 0 ? "" : '.' + std::to_string(perMajor + rest).substr(1)));
    }

    void endRow() { content.back() = '\n'; }

    std::string content;
};

std::string rowsOf(const FareTable &table, std::span<const Fare> fares, bool hasMinutes)
{
    const auto name = [&](LocationIndex index) -> const std::string & {
        const Location &location = table.locations()[index];
        return location.key.kind == LocationKey::Kind::Other ? location.label : location.key.id;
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
        csv.endRow();
    }
    return std::move(csv.content);
}

} // namespace

QByteArray toCsv(const Itinerary &trip)
{
    CsvWriter csv{"from,to,depart,arrive,price,currency,stops,airline,flight,url,minutes,source,stay,nights,"
                  "stayCost,note,priceFor\n"};
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const Leg &leg = trip.legs[index];
        csv.text(leg.from.label).text(leg.to.label).plain(leg.depart.toIso()).plain(leg.arrive.toIso());
        csv.amount(leg.price).plain(leg.price.currency().code()).number(leg.changes);
        csv.text(leg.airline)
            .text(leg.flight)
            .text(leg.url)
            .minutes(leg.duration)
            .text(leg.provenance ? leg.provenance->source : "");
        if (index < trip.stays.size())
            csv.text(trip.stays[index].place).number(trip.stays[index].nights).amount(trip.stays[index].cost);
        else
            csv.text("").text("").text("");
        csv.text(trip.fareKind == FareKind::Sample ? sampleNotice : "").number(trip.adults).endRow();
    }
    // Without the mark, Excel takes the file for the local code page.
    const bool isAscii = std::ranges::all_of(csv.content, [](char byte) { return (byte & 0x80) == 0; });
    return QByteArray::fromStdString((isAscii ? "" : "\xEF\xBB\xBF") + csv.content);
}

void writeFareTable(const FareTable &table, const std::function<void(std::string_view)> &write)
{
    constexpr std::size_t faresInPiece = 20'000;
    const auto needsMinutes = [](const Fare &fare) {
        return fare.duration && !(fare.depart.hasOffset() && fare.arrive.hasOffset());
    };
    const bool hasMinutes = std::ranges::any_of(table.fares(), needsMinutes);
    write(std::string("from,to,depart,arrive,price,currency,stops,airline,flight,url") +
          (hasMinutes ? ",minutes\n" : "\n"));
    std::span<const Fare> rest(table.fares());
    const auto takePiece = [&] {
        const std::span<const Fare> piece = rest.first(std::min(faresInPiece, rest.size()));
        rest = rest.subspan(piece.size());
        return piece;
    };
    while (!rest.empty()) {
        const std::span<const Fare> own = takePiece();
        std::future<std::string> next =
            std::async(std::launch::async, rowsOf, std::cref(table), takePiece(), hasMinutes);
        write(rowsOf(table, own, hasMinutes));
        write(next.get());
    }
}

} // namespace wayfare
