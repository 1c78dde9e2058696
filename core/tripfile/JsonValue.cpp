#include "JsonValue.h"

#include "Formatting.h"
#include "TextFolding.h"

#include <cmath>
#include <set>

namespace wayfare {
namespace {

constexpr int deepestNesting = 64;

/// Without the library's own prefix, and with any bytes that it quotes made printable.
QString causeOf(const Json::exception &error)
{
    const QString message = QString::fromUtf8(error.what());
    const QString cause = message.section(QStringLiteral("] "), 1).remove(QStringLiteral("parse error at "));
    const QString quoted = QStringLiteral("; last read: ");
    return cause.contains(quoted) ? cause.section(quoted, 0, 0) + quoted + excerpt(cause.section(quoted, 1))
                                  : cause.left(200);
}

void restore(const Json &members, Json &object)
{
    for (const auto &[key, value] : members.items()) {
        if (!object.contains(key))
            object[key] = value;
        else if (object[key].is_object() && value.is_object())
            restore(value, object[key]);
    }
}

} // namespace

Json JsonValue::parse(std::string_view text)
{
    std::vector<std::set<std::string>> keysOfOpenObjects;
    const auto inspect = [&](int depth, Json::parse_event_t event, const Json &parsed) {
        if (depth > deepestNesting)
            throw FileError(tr("nested more than %1 levels deep").arg(deepestNesting));
        if (event == Json::parse_event_t::object_start)
            keysOfOpenObjects.emplace_back();
        else if (event == Json::parse_event_t::object_end)
            keysOfOpenObjects.pop_back();
        else if (event == Json::parse_event_t::key &&
                 !keysOfOpenObjects.back().insert(parsed.get<std::string>()).second)
            throw FileError(tr("the key \"%1\" stands twice in one object")
                                .arg(excerpt(QString::fromStdString(parsed.get<std::string>()))));
        return true;
    };
    try {
        return Json::parse(text, inspect);
    } catch (const Json::exception &error) {
        throw FileError(tr("not valid JSON: %1").arg(causeOf(error)));
    }
}

void JsonValue::fail(const QString &cause) const
{
    throw FileError(m_path.isEmpty() ? cause : m_path + QStringLiteral(": ") + cause);
}

void JsonValue::failExpecting(const QString &expected) const
{
    fail(tr("expected %1, but found %2").arg(expected, excerpt(QString::fromStdString(m_json->dump()))));
}

std::optional<JsonValue> JsonValue::optional(const char *key)
{
    if (!m_json->is_object())
        failExpecting(tr("an object in braces"));
    m_askedKeys.append(QLatin1String(key));
    const auto member = m_json->find(key);
    if (member == m_json->end() || member->is_null())
        return std::nullopt;
    return JsonValue(*member, pathOf(QLatin1String(key)), *m_warnings);
}

JsonValue JsonValue::required(const char *key)
{
    if (std::optional<JsonValue> member = optional(key))
        return *member;
    fail(tr("the key \"%1\" is missing").arg(QLatin1String(key)));
}

Json JsonValue::unknownKeys() const
{
    Json unknown = Json::object();
    for (const auto &[key, value] : m_json->items()) {
        const QString name = QString::fromStdString(key);
        if (m_askedKeys.contains(name))
            continue;
        unknown[key] = value;
        const auto distance = [&](const QString &known) {
            return editDistance(folded(known), folded(name.left(50)));
        };
        const QString nearest = *std::ranges::min_element(m_askedKeys, {}, distance);
        QString warning = tr("%1: unknown key, kept but not used").arg(pathOf(excerpt(name)));
        if (distance(nearest) <= std::max<qsizetype>(1, nearest.size() / 3))
            warning += tr("; did you mean \"%1\"?").arg(nearest);
        m_warnings->append(warning);
    }
    return unknown;
}

std::vector<JsonValue> JsonValue::elements() const
{
    if (!m_json->is_array())
        failExpecting(tr("a list in square brackets"));
    std::vector<JsonValue> elements;
    elements.reserve(m_json->size());
    for (const Json &element : *m_json)
        elements.emplace_back(element, m_path + QStringLiteral("[%1]").arg(elements.size()), *m_warnings);
    return elements;
}

std::string JsonValue::text() const
{
    if (!m_json->is_string())
        failExpecting(tr("text in quotes"));
    return QString::fromStdString(m_json->get<std::string>()).trimmed().toStdString();
}

bool JsonValue::boolean() const
{
    if (m_json->is_boolean())
        return m_json->get<bool>();
    const QString word = m_json->is_string() ? QString::fromStdString(text()).toLower() : QString();
    if (word != u"true" && word != u"false")
        failExpecting(tr("true or false"));
    return word == u"true";
}

std::optional<double> JsonValue::number() const
{
    if (m_json->is_number())
        return m_json->get<double>();
    bool isNumber = false;
    const double value = m_json->is_string() ? QString::fromStdString(text()).toDouble(&isNumber) : 0;
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

int JsonValue::integer() const
{
    const std::optional<double> value = number();
    if (!value || *value != std::floor(*value))
        failExpecting(tr("a whole number"));
    if (std::abs(*value) > std::numeric_limits<int>::max())
        failExpecting(tr("a smaller number"));
    return static_cast<int>(*value);
}

Money JsonValue::money(Currency currency) const
{
    const std::optional<double> value = number();
    if (!value)
        failExpecting(tr("an amount such as 64.99"));
    const std::optional<Money> amount = Money::fromMajor(*value, currency);
    if (!amount)
        failExpecting(tr("a smaller amount"));
    return *amount;
}

Currency JsonValue::currency() const
{
    const std::optional<Currency> known = m_json->is_string() ? Currency::fromCode(text()) : std::nullopt;
    if (!known)
        failExpecting(tr("an ISO 4217 currency code such as \"EUR\""));
    return *known;
}

Date JsonValue::date() const
{
    const std::optional<Date> day = m_json->is_string() ? Date::parse(text()) : std::nullopt;
    if (!day)
        failExpecting(tr("a real date such as \"2027-06-01\""));
    return *day;
}

Timestamp JsonValue::timestamp() const
{
    const std::optional<Timestamp> time = m_json->is_string() ? Timestamp::parse(text()) : std::nullopt;
    if (!time)
        failExpecting(tr("a date and time such as \"2027-06-01T06:20+01:00\""));
    return *time;
}

Minutes JsonValue::timeOfDay() const
{
    const std::string written = m_json->is_string() ? text() : std::string();
    const std::optional<Timestamp> time = Timestamp::parseOn(Date(), written == "24:00" ? "23:59" : written);
    if (!time || !time->hasTime() || time->hasOffset())
        failExpecting(tr("a local time such as \"17:30\""));
    return time->timeOfDay();
}

Minutes JsonValue::hours() const
{
    constexpr double mostHours = 1e6;
    const std::optional<double> value = number();
    if (!value || std::abs(*value) > mostHours)
        failExpecting(tr("a number of hours"));
    return Minutes(std::lround(*value * 60));
}

Json toJson(Money amount)
{
    const std::int64_t perMajor = amount.currency().minorUnitsPerMajor();
    return amount.minorUnits() % perMajor == 0 ? Json(amount.minorUnits() / perMajor)
                                               : Json(amount.toMajor());
}

Json toJson(std::optional<Minutes> duration)
{
    return duration ? Json(duration->count()) : Json();
}

Json asHours(Minutes duration)
{
    const int minutes = duration.count();
    return minutes % 60 == 0 ? Json(minutes / 60) : Json(minutes / 60.0);
}

UnknownKeys packUnknownKeys(const Json &members)
{
    return members.empty() ? UnknownKeys() : members.dump();
}

void restoreUnknownKeys(const UnknownKeys &keys, Json &object)
{
    if (!keys.empty())
        restore(Json::parse(keys), object);
}

} // namespace wayfare
