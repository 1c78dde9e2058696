#include "PriceHistoryJson.h"

#include "ItineraryJson.h"
#include "ObjectReader.h"

namespace wayfare {

PriceHistory readPriceHistory(const JsonValue &list)
{
    PriceHistory history;
    for (JsonValue value : list.elements()) {
        const Currency currency = value.required("currency").currency();
        const std::optional<JsonValue> estimated = value.optional("estimatedPrice");
        PastPrice entry{readInstant(value.required("seen")),
                        value.required("price").money(currency),
                        estimated ? estimated->money(currency) : Money(0, currency),
                        {},
                        readParty(value)};
        for (const JsonValue &stay : listAt(value, "stays"))
            entry.stays.push_back(stay.text());
        entry.unknownKeys = packUnknownKeys(value.unknownKeys());
        history.push_back(std::move(entry));
    }
    std::ranges::stable_sort(history, {}, &PastPrice::seen);
    return history;
}

Json toJson(const PriceHistory &history)
{
    Json list = Json::array();
    for (const PastPrice &entry : history) {
        Json json{{"seen", instantToJson(entry.seen)},
                  {"price", toJson(entry.price)},
                  {"currency", entry.price.currency().code()}};
        if (entry.estimated.minorUnits() != 0)
            json["estimatedPrice"] = toJson(entry.estimated);
        json["stays"] = entry.stays;
        addParty(entry.party, json);
        restoreUnknownKeys(entry.unknownKeys, json);
        list.push_back(std::move(json));
    }
    return list;
}

} // namespace wayfare
