#include "FieldJson.h"

#include <QTime>

namespace wayfare {
namespace {

constexpr RangeKeys minMax{"min", "max"};
constexpr RangeKeys waitKeys{"minHours", "maxHours"};

/// A single value stands for both ends. An end that has a usual value may be left out.
template <class Range, class End>
Range readRange(const JsonValue &json, RangeKeys ends, End (JsonValue::*read)() const,
                const std::optional<std::type_identity_t<End>> &usualLow = {},
                const std::optional<std::type_identity_t<End>> &usualHigh = {})
{
    if (json.json().is_primitive())
        return {(json.*read)(), (json.*read)()};
    const auto end = [&](const char *name, const std::optional<End> &usual) {
        return usual ? json.at(name, read).value_or(*usual) : (json.required(name).*read)();
    };
    return {end(ends.low, usualLow), end(ends.high, usualHigh)};
}

std::optional<Minutes> minutesAt(const JsonValue &object, const char *name)
{
    const std::optional<int> minutes = object.at(name, &JsonValue::integer);
    return minutes ? std::optional(Minutes(*minutes)) : std::nullopt;
}

} // namespace

void FieldReader::read(const JsonValue &json, const FieldKey & /*key*/, PlaceName &place)
{
    for (const JsonValue &name : json.oneOrMore()) {
        if (!name.json().is_string())
            name.failExpecting(JsonValue::tr("the code or name of a place"));
        if (std::string text = name.text(); !text.empty())
            place.names.push_back(std::move(text));
    }
}

Json FieldWriter::written(const PlaceName &place, const FieldKey & /*key*/)
{
    return place.names.size() == 1 ? Json(place.names.front()) : Json(place.names);
}

/// A number alone gives the kilometres.
void FieldReader::read(const JsonValue &json, const FieldKey &key, Overland &limits)
{
    if (json.json().is_primitive()) {
        limits.kilometres = json.integer();
        return;
    }
    limits = {json.at(key.member, &JsonValue::integer), minutesAt(json, key::overlandMinutes.member)};
    if (limits == Overland())
        json.failExpecting(JsonValue::tr("a limit such as {\"maxMinutes\": 720} or {\"maxKm\": 400}"));
}

Json FieldWriter::written(const Overland &limits, const FieldKey &key)
{
    Json json;
    if (limits.kilometres)
        json[key.member] = *limits.kilometres;
    if (limits.duration)
        json[key::overlandMinutes.member] = limits.duration->count();
    return json;
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, OwnAirportTimes &times)
{
    if (!json.json().is_object())
        json.failExpecting(JsonValue::tr("minutes such as {\"before\": 90, \"after\": 30}"));
    times = {minutesAt(json, key.ends.low), minutesAt(json, key.ends.high)};
}

Json FieldWriter::written(const OwnAirportTimes &times, const FieldKey &key)
{
    Json json;
    if (times.before)
        json[key.ends.low] = times.before->count();
    if (times.after)
        json[key.ends.high] = times.after->count();
    return json;
}

Json FieldWriter::written(TimeOfDay time, const FieldKey & /*key*/)
{
    return QTime(0, 0).addSecs(60 * time.sinceMidnight.count()).toString(u"HH:mm").toStdString();
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, Minutes &duration)
{
    duration = key.isInHours ? json.hours() : Minutes(json.integer());
}

Json FieldWriter::written(Minutes duration, const FieldKey &key)
{
    return key.isInHours ? asHours(duration) : Json(duration.count());
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, DateRange &dates)
{
    dates = readRange<DateRange>(json, key.ends, &JsonValue::date);
}

Json FieldWriter::written(DateRange dates, const FieldKey &key)
{
    return written(Window{dates.first, dates.last}, key);
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, Window &window)
{
    window = json.json().is_primitive()
                 ? Window{json.date(), json.date()}
                 : Window{json.at(key.ends.low, &JsonValue::date), json.at(key.ends.high, &JsonValue::date)};
}

Json FieldWriter::written(const Window &window, const FieldKey &key)
{
    Json json = Json::object();
    if (window.earliest)
        json[key.ends.low] = window.earliest->toIso();
    if (window.latest)
        json[key.ends.high] = window.latest->toIso();
    return json;
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, NightRange &nights)
{
    nights = readRange<NightRange>(json, minMax, &JsonValue::integer,
                                   key.isRequired ? std::nullopt : std::optional(0));
}

Json FieldWriter::written(NightRange nights, const FieldKey & /*key*/)
{
    return {{minMax.low, nights.min}, {minMax.high, nights.max}};
}

void FieldReader::read(const JsonValue &json, const FieldKey & /*key*/, StopCounts &counts)
{
    counts = readRange<StopCounts>(json, minMax, &JsonValue::integer, 0, limits::stops);
}

Json FieldWriter::written(StopCounts counts, const FieldKey &key)
{
    return written(NightRange{counts.min, counts.max}, key);
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, Hours &hours)
{
    // A single time would allow just that minute, which nobody means.
    if (!json.json().is_object())
        json.failExpecting(JsonValue::tr("times such as {\"earliest\": \"17:00\", \"latest\": \"22:00\"}"));
    hours = readRange<Hours>(json, key.ends, &JsonValue::timeOfDay, Hours().earliest, Hours().latest);
}

Json FieldWriter::written(Hours hours, const FieldKey &key)
{
    Json json = Json::object();
    if (hours.earliest != Hours().earliest)
        json[key.ends.low] = written(TimeOfDay{hours.earliest}, key);
    if (hours.latest != Hours().latest)
        json[key.ends.high] = written(TimeOfDay{hours.latest}, key);
    return json;
}

void FieldReader::read(const JsonValue &json, const FieldKey & /*key*/, Weekdays &weekdays)
{
    const QStringList inFull{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
    for (const JsonValue &value : json.oneOrMore()) {
        const QString name =
            value.json().is_string() ? QString::fromStdString(value.text()).toLower() : QString();
        const auto day = std::ranges::find_if(
            inFull, [&](const QString &full) { return name.size() >= 3 && full.startsWith(name); });
        if (day == inFull.end())
            value.failExpecting(JsonValue::tr("a weekday from \"mon\" to \"sun\""));
        weekdays.set(day - inFull.begin());
    }
}

Json FieldWriter::written(Weekdays weekdays, const FieldKey & /*key*/)
{
    Json names = Json::array();
    for (std::size_t day = 0; day < weekdayNames.size(); ++day) {
        if (weekdays.test(day))
            names.push_back(weekdayNames[day]);
    }
    return names;
}

void FieldReader::read(const JsonValue &json, const FieldKey & /*key*/, LegRule &rule) const
{
    forEachLegRuleField(FieldReader(json, m_currency), rule);
}

Json FieldWriter::written(const LegRule &rule, const FieldKey & /*key*/)
{
    const LegRule usual;
    Json json;
    forEachLegRuleField(FieldWriter(json), rule, usual);
    return json;
}

void FieldReader::read(const JsonValue &json, const FieldKey & /*key*/, Appointment &appointment) const
{
    forEachAppointmentField(FieldReader(json, m_currency), appointment);
}

Json FieldWriter::written(const Appointment &appointment, const FieldKey & /*key*/)
{
    const Appointment usual;
    Json json = Json::object();
    forEachAppointmentField(FieldWriter(json), appointment, usual);
    return json;
}

void FieldReader::read(const JsonValue &json, const FieldKey &key, BookedStay &booking) const
{
    booking = {json.textAt("name"),
               {json.required(key.ends.low).date(), json.required(key.ends.high).date()},
               {},
               json.textAt("reference")};
    if (const std::optional<JsonValue> price = json.optional(key::price.name)) {
        booking.price = price->money(json.at(key::currency.name, &JsonValue::currency).value_or(m_currency));
        if (booking.price->minorUnits() < 0)
            price->failExpecting(JsonValue::tr("what was paid"));
    }
}

Json FieldWriter::written(const BookedStay &booking, const FieldKey &key)
{
    Json json = written(booking.dates, key);
    for (const auto &[name, text] : {std::pair("name", booking.name), {"reference", booking.reference}}) {
        if (!text.empty())
            json[name] = text;
    }
    if (booking.price) {
        json[key::price.name] = toJson(*booking.price);
        json[key::currency.name] = booking.price->currency().code();
    }
    return json;
}

/// `true` stands for the usual waits.
void FieldReader::read(const JsonValue &json, const FieldKey & /*key*/, std::optional<Connections> &waits)
{
    const Connections usual;
    if (!json.json().is_object()) {
        waits = json.boolean() ? std::optional(usual) : std::nullopt;
        return;
    }
    const Minutes longest = json.at(waitKeys.high, &JsonValue::hours).value_or(usual.longestWait);
    waits = {json.at(waitKeys.low, &JsonValue::hours).value_or(std::min(usual.shortestWait, longest)),
             longest};
}

Json FieldWriter::written(const Connections &waits, const FieldKey & /*key*/)
{
    return {{waitKeys.low, asHours(waits.shortestWait)}, {waitKeys.high, asHours(waits.longestWait)}};
}

Party readParty(const JsonValue &object)
{
    const Currency unused;
    Party party;
    forEachPartyField(FieldReader(object, unused), party);
    return party;
}

void addParty(const Party &party, Json &object)
{
    const Party usual;
    forEachPartyField(FieldWriter(object), party, usual);
}

} // namespace wayfare
