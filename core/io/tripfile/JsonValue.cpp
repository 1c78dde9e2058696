#include "JsonValue.h"

#include "TextFolding.h"

#include <cmath>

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

const Json *memberOf(const Json *container, const std::string &key)
{
    return container && container->contains(Json::json_pointer() / key)
               ? &container->at(Json::json_pointer() / key)
               : nullptr;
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

std::optional<JsonValue> JsonValue::optional(const char *key) const
{
    if (!m_json->is_object())
        failExpecting(tr("an object in braces"));
    m_log->askedKeys[m_json].append(QLatin1String(key));
    const auto member = m_json->find(key);
    if (member == m_json->end() || member->is_null())
        return std::nullopt;
    return JsonValue(*member, pathOf(QLatin1String(key)), *m_log);
}

JsonValue JsonValue::required(const char *key) const
{
    if (std::optional<JsonValue> member = optional(key))
        return *member;
    fail(tr("the key \"%1\" is missing").arg(QLatin1String(key)));
}

UnknownKeys JsonValue::takeUnknownKeys(const Json &rewritten) const
{
    Json found = Json::array();
    gatherUnknown(&rewritten, Json::json_pointer(), found);
    m_log->finished.insert(m_json);
    return found.empty() ? UnknownKeys() : found.dump();
}

/// Each entry has a key's path, its value, and whether saving would leave out what holds it.
void JsonValue::gatherUnknown(const Json *rewritten, const Json::json_pointer &where, Json &found) const
{
    if (m_json->is_primitive() || m_log->finished.contains(m_json))
        return;
    for (const auto &[key, value] : m_json->items()) {
        const QString name = QString::fromStdString(key);
        const Json *again = memberOf(rewritten, key);
        if (m_json->is_array() || m_log->askedKeys[m_json].contains(name)) {
            const QString path = m_json->is_array() ? m_path + u'[' + name + u']' : pathOf(name);
            JsonValue(value, path, *m_log).gatherUnknown(again, where / key, found);
        } else if (!again) {
            warnOfUnknown(name);
            found.push_back(Json::array({(where / key).to_string(), value, rewritten == nullptr}));
        }
    }
}

void JsonValue::warnOfUnknown(const QString &key) const
{
    const QStringList &asked = m_log->askedKeys[m_json];
    const auto distance = [&](const QString &known) {
        return editDistance(folded(known), folded(key.left(50)));
    };
    const auto nearest = std::ranges::min_element(asked, {}, distance);
    QString warning = tr("%1: unknown key, kept but not used").arg(pathOf(excerpt(key)));
    if (nearest != asked.end() && distance(*nearest) <= std::max<qsizetype>(1, nearest->size() / 3))
        warning += tr("; did you mean \"%1\"?").arg(*nearest);
    m_log->warnings.append(warning);
}

std::vector<JsonValue> JsonValue::listAt(const char *key) const
{
    return at(key, &JsonValue::elements).value_or(std::vector<JsonValue>());
}

std::vector<JsonValue> JsonValue::elements() const
{
    if (!m_json->is_array())
        failExpecting(tr("a list in square brackets"));
    std::vector<JsonValue> elements;
    elements.reserve(m_json->size());
    for (const Json &element : *m_json)
        elements.emplace_back(element, m_path + QStringLiteral("[%1]").arg(elements.size()), *m_log);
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

Instant JsonValue::instant() const
{
    if (!timestamp().hasOffset())
        failExpecting(tr("a date and time such as \"2027-06-01T06:20+01:00\""));
    return timestamp().instant();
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

Json toJson(Instant instant)
{
    return Timestamp(WallClock(instant.time_since_epoch()), Minutes(0)).toIso();
}

Json asHours(Minutes duration)
{
    const int minutes = duration.count();
    return minutes % 60 == 0 ? Json(minutes / 60) : Json(minutes / 60.0);
}

Json withUnknownKeys(Json object, const UnknownKeys &keys)
{
    for (const Json &entry : keys.empty() ? Json::array() : Json::parse(keys)) {
        const Json::json_pointer where(entry[0].get<std::string>());
        const Json::json_pointer holder = where.parent_pointer();
        const bool hasRoom = object.contains(holder) ? object[holder].is_object()
                                                     : entry[2] && object.contains(holder.parent_pointer()) &&
                                                           object[holder.parent_pointer()].is_object();
        if (hasRoom && !object.contains(where))
            object[holder][where.back()] = entry[1];
    }
    return object;
}

} // namespace wayfare
