#include "Replies.h"

#include "Offer.h"

namespace wayfare {
namespace {

std::string listOf(const std::vector<OfferedFlight> &flights, std::string OfferedFlight::*name)
{
    std::string names;
    for (const OfferedFlight &flight : flights)
        names += flight.*name + "||";
    return names.find_first_not_of('|') == std::string::npos ? std::string() : names;
}

void addJourney(const OfferedJourney &journey, bool isWayBack, Grid &grid)
{
    const auto set = [&](const std::string &key, const std::string &text) {
        grid.set((isWayBack ? "return " : "") + key, {text});
    };
    set("origin", journey.whole.from);
    set("destination", journey.whole.to);
    set("departure", journey.whole.depart);
    set("arrival", journey.whole.arrive);
    set("stops", journey.changes ? std::to_string(*journey.changes) : "");
    std::string via;
    for (std::size_t next = 1; next < journey.flights.size(); ++next)
        via += journey.flights[next - 1].to + ' ' + journey.flights[next].from + ' ';
    set("via", via);
    const std::string airlines = listOf(journey.flights, &OfferedFlight::airline);
    set("airline", airlines.empty() ? journey.whole.airline : airlines);
    set("flight number", listOf(journey.flights, &OfferedFlight::number));
}

void addOffer(const Offer &offer, Grid &grid)
{
    grid.addRow(grid.lines.count() + 1);
    for (std::size_t way = 0; way < std::min<std::size_t>(2, offer.journeys.size()); ++way)
        addJourney(offer.journeys[way], way == 1, grid);
    const std::array types{"multi-city", "one-way", "round trip"};
    grid.set("tripType", {types.at(offer.journeys.size() < types.size() ? offer.journeys.size() : 0)});
    grid.set("price",
             {offer.price ? plainNumber(*offer.price / std::max(1, offer.seats)) : "", Cell::Type::Number});
    grid.set("currency", {offer.currency});
    grid.set("url", {offer.url});
    grid.set("cabin", {offer.cabin});
    grid.set("checkedBags", {offer.checkedBags});
    grid.set("seen", {offer.seen});
    grid.set("selfTransfer", {offer.isSelfTransfer ? "true" : ""});
}

void addOffersIn(const JsonTree &value, std::vector<ReplyPart> &levels, Grid &grid)
{
    for (const auto read : {readSerpApiOffer, readAmadeusOffer, readSkyscannerOffer, readKiwiOffer}) {
        if (const std::optional<Offer> offer =
                value.is_object() ? read(ReplyPart(value), {levels}) : std::nullopt) {
            addOffer(*offer, grid);
            return;
        }
    }
    levels.emplace_back(value);
    for (const JsonTree &part : value) {
        if (part.is_structured())
            addOffersIn(part, levels, grid);
    }
    levels.pop_back();
}

} // namespace

ReplyPart ReplyPart::operator[](const std::string &key) const
{
    return m_value && m_value->contains(key) ? ReplyPart(m_value->at(key)) : ReplyPart();
}

std::vector<ReplyPart> ReplyPart::all() const
{
    return m_value && m_value->is_structured() ? std::vector<ReplyPart>(m_value->begin(), m_value->end())
                                               : std::vector<ReplyPart>();
}

ReplyPart ReplyPart::find(const std::string &key, ReplyPart id) const
{
    for (const ReplyPart element : all()) {
        if (id && element[key].text() == id.text())
            return element;
    }
    return {};
}

std::optional<double> ReplyPart::number() const
{
    bool isNumber = false;
    const double value = QByteArray::fromStdString(text()).toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

ReplyPart Envelope::operator[](const std::string &key) const
{
    const auto nearest = std::ranges::find_if(levels.rbegin(), levels.rend(),
                                              [&](ReplyPart level) { return static_cast<bool>(level[key]); });
    return nearest == levels.rend() ? ReplyPart() : (*nearest)[key];
}

OfferedJourney OfferedJourney::of(std::vector<OfferedFlight> flights)
{
    if (flights.empty())
        return {};
    const OfferedFlight whole{flights.front().from, flights.back().to, flights.front().depart,
                              flights.back().arrive};
    return {whole, static_cast<int>(flights.size()) - 1, std::move(flights)};
}

void addOffers(const JsonTree &document, Grid &grid)
{
    std::vector<ReplyPart> levels;
    if (document.is_structured())
        addOffersIn(document, levels, grid);
}

} // namespace wayfare
