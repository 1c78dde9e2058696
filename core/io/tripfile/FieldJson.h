#pragma once

#include "Fields.h"
#include "JsonValue.h"

// The form that each type of field has in a file. Fields.h says which fields there are.

namespace wayfare {

/// Reads the fields that it is given from one object. It checks their form only.
class FieldReader
{
public:
    /// Amounts are in `currency`, as it is when they are read.
    FieldReader(JsonValue object, const Currency &currency)
        : m_object(std::move(object))
        , m_currency(currency)
    {
    }

    template <class Value>
    void operator()(const FieldKey &key, Value &value) const
    {
        if (const std::optional<JsonValue> json =
                key.isRequired ? m_object.required(key.name) : m_object.optional(key.name))
            read(*json, key, value);
    }

    static void read(const JsonValue &json, const FieldKey &key, PlaceName &place);

private:
    template <class Value>
    void read(const JsonValue &json, const FieldKey &key, std::optional<Value> &value) const
    {
        read(json, key, value.emplace());
    }
    template <class Value>
    void read(const JsonValue &json, const FieldKey &key, std::vector<Value> &values) const
    {
        for (const JsonValue &element : json.oneOrMore())
            read(element, key, values.emplace_back());
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, bool &flag) { flag = json.boolean(); }
    static void read(const JsonValue &json, const FieldKey & /*key*/, std::string &text)
    {
        text = json.text();
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Date &date) { date = json.date(); }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Currency &currency)
    {
        currency = json.currency();
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Cabin &cabin)
    {
        cabin = json.choice<Cabin>(cabinNames);
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Objective &goal)
    {
        goal = json.choice<Objective>(objectiveNames);
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Lodging &lodging)
    {
        lodging = json.choice<Lodging>(lodgingNames);
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Mode &mode)
    {
        mode = json.choice<Mode>(modeNames);
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, TimeOfDay &time)
    {
        time = {json.timeOfDay()};
    }
    static void read(const JsonValue &json, const FieldKey & /*key*/, Position &position)
    {
        position = static_cast<Position>(json.choice<int>(positionNames) + 1);
    }
    void read(const JsonValue &json, const FieldKey & /*key*/, Money &amount) const
    {
        amount = json.money(m_currency);
    }
    void read(const JsonValue &json, const FieldKey &key, LegRule &rule) const;
    void read(const JsonValue &json, const FieldKey &key, Appointment &appointment) const;
    void read(const JsonValue &json, const FieldKey &key, BookedStay &booking) const;
    static void read(const JsonValue &json, const FieldKey & /*key*/, int &number)
    {
        number = json.integer();
    }
    static void read(const JsonValue &json, const FieldKey &key, Overland &limits);
    static void read(const JsonValue &json, const FieldKey &key, OwnAirportTimes &times);
    static void read(const JsonValue &json, const FieldKey &key, Minutes &duration);
    static void read(const JsonValue &json, const FieldKey &key, DateRange &dates);
    static void read(const JsonValue &json, const FieldKey &key, Window &window);
    static void read(const JsonValue &json, const FieldKey &key, NightRange &nights);
    static void read(const JsonValue &json, const FieldKey &key, StopCounts &counts);
    static void read(const JsonValue &json, const FieldKey &key, Hours &hours);
    static void read(const JsonValue &json, const FieldKey &key, Weekdays &weekdays);
    static void read(const JsonValue &json, const FieldKey &key, std::optional<Connections> &waits);

    JsonValue m_object;
    const Currency &m_currency;
};

/// Adds the fields that it is given to one object, where they are required or differ from their usual values.
class FieldWriter
{
public:
    explicit FieldWriter(Json &object)
        : m_object(object)
    {
    }

    template <class Value>
    void operator()(const FieldKey &key, const Value &value, const Value &usual) const
    {
        if (key.isRequired || value != usual)
            m_object[key.name] = written(value, key);
    }

    static Json written(const PlaceName &place, const FieldKey &key);

private:
    template <class Value>
    static Json written(const std::optional<Value> &value, const FieldKey &key)
    {
        return written(value.value(), key);
    }
    template <class Value>
    static Json written(const std::vector<Value> &values, const FieldKey &key)
    {
        Json list = Json::array();
        for (const Value &value : values)
            list.push_back(written(value, key));
        return list;
    }
    static Json written(bool flag, const FieldKey & /*key*/) { return flag; }
    static Json written(const std::string &text, const FieldKey & /*key*/) { return text; }
    static Json written(Date date, const FieldKey & /*key*/) { return date.toIso(); }
    static Json written(Currency currency, const FieldKey & /*key*/) { return currency.code(); }
    static Json written(Cabin cabin, const FieldKey & /*key*/)
    {
        return cabinNames.at(static_cast<std::size_t>(cabin));
    }
    static Json written(Objective goal, const FieldKey & /*key*/)
    {
        return objectiveNames.at(static_cast<std::size_t>(goal));
    }
    static Json written(Position position, const FieldKey & /*key*/)
    {
        return positionNames.at(static_cast<std::size_t>(position) - 1);
    }
    static Json written(Money amount, const FieldKey & /*key*/) { return toJson(amount); }
    static Json written(Lodging lodging, const FieldKey & /*key*/)
    {
        return lodgingNames.at(static_cast<std::size_t>(lodging));
    }
    static Json written(Mode mode, const FieldKey & /*key*/) { return nameOf(mode); }
    static Json written(int number, const FieldKey & /*key*/) { return number; }
    static Json written(TimeOfDay time, const FieldKey &key);
    static Json written(const Overland &limits, const FieldKey &key);
    static Json written(const OwnAirportTimes &times, const FieldKey &key);
    static Json written(Minutes duration, const FieldKey &key);
    static Json written(DateRange dates, const FieldKey &key);
    static Json written(const Window &window, const FieldKey &key);
    static Json written(NightRange nights, const FieldKey &key);
    static Json written(StopCounts counts, const FieldKey &key);
    static Json written(Hours hours, const FieldKey &key);
    static Json written(Weekdays weekdays, const FieldKey &key);
    static Json written(const LegRule &rule, const FieldKey &key);
    static Json written(const Appointment &appointment, const FieldKey &key);
    static Json written(const BookedStay &booking, const FieldKey &key);
    static Json written(const Connections &waits, const FieldKey &key);

    Json &m_object;
};

/// From the members of a request or a trip.
Party readParty(const JsonValue &object);
/// Adds what differs from one adult in economy.
void addParty(const Party &party, Json &object);

} // namespace wayfare
