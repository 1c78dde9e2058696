#include "Reservations.h"

#include "Strings.h"

#include <QLocale>
#include <QRegularExpression>

#include <nlohmann/json.hpp>

namespace wayfare {
namespace {

/// A part of a JSON-LD document. What it lacks reads as empty.
class Node
{
public:
    explicit Node(const nlohmann::json *json = nullptr)
        : m_json(json && json->is_array() && !json->empty() ? &json->front() : json)
    {
    }

    Node operator[](const std::string &key) const
    {
        return Node(m_json && m_json->is_object() && m_json->contains(key) ? &m_json->at(key) : nullptr);
    }

    /// Of a thing, its name.
    QString text() const
    {
        if (m_json && m_json->is_object())
            return (*this)[m_json->contains("@value") ? "@value" : "name"].text();
        if (!m_json || !(m_json->is_string() || m_json->is_number()))
            return {};
        return displayText(m_json->is_string() ? m_json->get<std::string>() : m_json->dump()).simplified();
    }

    /// A term may be written as its address.
    QString term() const { return text().section(u'/', -1); }
    std::optional<Timestamp> time() const { return Timestamp::parse(text().toStdString()); }
    std::optional<double> number() const
    {
        bool isNumber = false;
        const double value = text().toDouble(&isNumber);
        return isNumber ? std::optional(value) : std::nullopt;
    }

private:
    const nlohmann::json *m_json;
};

/// What schema.org calls the parts of each kind of journey.
struct JourneyTerms
{
    const char *type;
    Mode mode;
    const char *end;
    const char *number;
};

constexpr std::array journeyTerms{JourneyTerms{"FlightReservation", Mode::Flight, "Airport", "flightNumber"},
                                  JourneyTerms{"TrainReservation", Mode::Train, "Station", "trainNumber"},
                                  JourneyTerms{"BusReservation", Mode::Coach, "BusStop", "busNumber"},
                                  JourneyTerms{"BoatReservation", Mode::Ferry, "BoatTerminal", "name"}};

StatedPlace statedPlace(Node place)
{
    StatedPlace stated{{place["iataCode"].text(), place["address"]["addressLocality"].text(), place.text()}};
    stated.names.removeAll(QString());
    if (const auto latitude = place["geo"]["latitude"].number(),
        longitude = place["geo"]["longitude"].number();
        latitude && longitude)
        stated.position = {*latitude, *longitude};
    return stated;
}

/// schema.org wants plain numbers, but senders write them as they print them.
std::optional<double> amountIn(Node price)
{
    for (const QLocale::Language notation : {QLocale::C, QLocale::English, QLocale::German}) {
        bool isNumber = false;
        QLocale locale(notation);
        if (notation == QLocale::C)
            locale.setNumberOptions(QLocale::RejectGroupSeparator);
        if (const double amount = locale.toDouble(price.text(), &isNumber); isNumber)
            return amount;
    }
    return std::nullopt;
}

std::optional<Money> totalOf(Node reservation)
{
    for (const Node priced : {reservation, reservation["totalPrice"], reservation["reservedTicket"]}) {
        const std::optional<Currency> currency =
            Currency::fromCode(priced["priceCurrency"].text().toStdString());
        for (const Node price : {priced["totalPrice"], priced["totalPrice"]["price"], priced["price"]}) {
            if (const std::optional<double> amount = amountIn(price); amount > 0 && currency)
                return Money::fromMajor(*amount, *currency);
        }
    }
    return std::nullopt;
}

class ReservationReader
{
    Q_DECLARE_TR_FUNCTIONS(ReservationReader)

public:
    Confirmation found;

    /// A package's reference and total hold for the reservations in it.
    struct Terms
    {
        QString reference;
        std::optional<Money> price;
    };

    void search(const nlohmann::json &json, Terms terms, int depth)
    {
        constexpr int deepest = 8;
        const Node node(json.is_object() ? &json : nullptr);
        const QString type = node["@type"].term();
        if (type.contains(u"Reservation")) {
            const QString own = joined({node["reservationNumber"].text(), node["reservationId"].text()},
                                       QStringLiteral("\n"));
            terms = {own.isEmpty() ? terms.reference : own.section(u'\n', 0, 0),
                     totalOf(node) ? totalOf(node) : terms.price};
            if (node["reservationStatus"].term().endsWith(u"Cancelled")) {
                found.warnings.append(tr("A booking that it calls cancelled is left out. If the trip holds "
                                         "it, mark it as cancelled there."));
                return;
            }
        }
        const auto kind = std::ranges::find_if(
            journeyTerms, [&](const JourneyTerms &each) { return type == QLatin1String(each.type); });
        if (kind != journeyTerms.end()) {
            addJourney(node["reservationFor"], *kind, terms);
        } else if (type == u"LodgingReservation") {
            addStay(node, terms);
        } else if (json.is_structured() && depth < deepest) {
            for (const nlohmann::json &child : json)
                search(child, terms, depth + 1);
        }
    }

private:
    void addJourney(Node trip, const JourneyTerms &kind, const Terms &terms)
    {
        const std::optional<Timestamp> depart =
            trip["departureTime"].time() ? trip["departureTime"].time() : trip["departureDay"].time();
        const StatedPlace from = statedPlace(trip[std::string("departure") + kind.end]);
        const StatedPlace to = statedPlace(trip[std::string("arrival") + kind.end]);
        if (!depart || from.names.isEmpty() || to.names.isEmpty()) {
            found.warnings.append(tr("A journey that lacks its date or one of its ends is left out."));
            return;
        }
        const Node carrier = trip[kind.mode == Mode::Flight ? "airline" : "provider"];
        const QString code = carrier["iataCode"].text();
        QString number = trip[kind.number].text();
        if (kind.mode == Mode::Flight && !number.remove(u' ').isEmpty() && !number.startsWith(code))
            number.prepend(code);
        found.journeys.push_back({kind.mode, from, to, *depart, trip["arrivalTime"].time(),
                                  (carrier.text().isEmpty() ? code : carrier.text()).toStdString(),
                                  number.toStdString(), terms.reference.toStdString(), terms.price});
    }

    void addStay(Node reservation, const Terms &terms)
    {
        const auto dayOf = [&](const std::string &event) {
            const std::optional<Timestamp> time = reservation[event + "Time"].time();
            return time ? time : reservation[event + "Date"].time();
        };
        const std::optional<Timestamp> in = dayOf("checkin");
        const std::optional<Timestamp> out = dayOf("checkout");
        if (!in || !out || out->date() <= in->date()) {
            found.warnings.append(tr("A stay that lacks its dates is left out."));
            return;
        }
        const Node hotel = reservation["reservationFor"];
        found.stays.push_back({statedPlace(hotel),
                               {hotel.text().toStdString(),
                                {in->date(), out->date()},
                                terms.price,
                                terms.reference.toStdString()}});
    }
};

} // namespace

Confirmation readReservations(const QString &text)
{
    static const QRegularExpression script(
        QStringLiteral(R"(<script\b[^>]*application/ld\+json[^>]*>((?:[^<]++|<(?!/script))*+))"),
        QRegularExpression::CaseInsensitiveOption);
    QStringList documents{text};
    for (const QRegularExpressionMatch &match : script.globalMatch(text))
        documents.append(match.captured(1));
    ReservationReader reader;
    const auto isShallow = [](int depth, nlohmann::json::parse_event_t /*event*/,
                              nlohmann::json & /*parsed*/) {
        constexpr int deepest = 32;
        return depth < deepest;
    };
    for (const QString &document : std::as_const(documents))
        reader.search(nlohmann::json::parse(document.toStdString(), isShallow, false, true), {}, 0);
    return reader.found;
}

} // namespace wayfare
