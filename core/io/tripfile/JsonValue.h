#pragma once

// No header that the window includes may include this one, since nlohmann_json is slow to compile.

#include "FileError.h"
#include "Money.h"
#include "Strings.h"
#include "Timestamp.h"
#include "TripSpec.h"

#include <QCoreApplication>
#include <QStringList>

#include <nlohmann/json.hpp>

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace wayfare {

using Json = nlohmann::ordered_json;

/// A value in a document that is being read. It knows its path, so each FileError names the key at fault.
/// People edit these files, so numbers and booleans may stand in quotes, and null is the same as no key.
class JsonValue
{
    Q_DECLARE_TR_FUNCTIONS(JsonValue)

public:
    /// Refuses repeated keys and deep nesting.
    static Json parse(std::string_view text);

    /// What has been read of a document. It must outlive the document's values.
    struct Log
    {
        QStringList warnings;
        std::map<const Json *, QStringList> askedKeys;
        /// Those whose unknown keys have been taken.
        std::set<const Json *> finished;
    };

    JsonValue(const Json &json, QString path, Log &log)
        : m_json(&json)
        , m_path(std::move(path))
        , m_log(&log)
    {
    }

    const Json &json() const { return *m_json; }
    [[noreturn]] void fail(const QString &cause) const;
    [[noreturn]] void failExpecting(const QString &expected) const;

    std::optional<JsonValue> optional(const char *key) const;
    JsonValue required(const char *key) const;
    /// The members at any depth that nobody has asked for, each with a warning, but for those of values whose
    /// own have been taken. `rewritten` is what saving makes of this value, so what that has is known too.
    UnknownKeys takeUnknownKeys(const Json &rewritten) const;
    std::vector<JsonValue> elements() const;
    /// A single value stands for a list of one.
    std::vector<JsonValue> oneOrMore() const { return m_json->is_array() ? elements() : std::vector{*this}; }

    // Of a member, and empty or false without it.
    std::vector<JsonValue> listAt(const char *key) const;
    std::string textAt(const char *key) const { return at(key, &JsonValue::text).value_or(std::string()); }
    bool isTrueAt(const char *key) const { return at(key, &JsonValue::boolean).value_or(false); }
    template <class Value>
    std::optional<Value> at(const char *key, Value (JsonValue::*read)() const) const
    {
        const std::optional<JsonValue> member = optional(key);
        return member ? std::optional((*member.*read)()) : std::nullopt;
    }

    /// The value of an enumeration, from a list of their names.
    template <class Enum, std::size_t Count>
    Enum choice(const std::array<const char *, Count> &names) const
    {
        const std::optional<Enum> named =
            m_json->is_string() ? valueNamed<Enum>(QString::fromStdString(text()), names) : std::nullopt;
        if (!named)
            failExpecting(tr("\"%1\" or \"%2\"")
                              .arg(QStringList(names.begin(), names.end() - 1).join(QStringLiteral("\", \"")),
                                   QLatin1String(names.back())));
        return *named;
    }
    std::string text() const;
    bool boolean() const;
    int integer() const;
    Money money(Currency currency) const;
    Currency currency() const;
    Date date() const;
    Timestamp timestamp() const;
    Instant instant() const;
    /// `17:30`; `24:00` is the last minute.
    Minutes timeOfDay() const;
    /// A number of hours, to the minute.
    Minutes hours() const;

private:
    std::optional<double> number() const;
    void gatherUnknown(const Json *rewritten, const Json::json_pointer &where, Json &found) const;
    void warnOfUnknown(const QString &key) const;
    QString pathOf(const QString &key) const { return m_path.isEmpty() ? key : m_path + u'.' + key; }

    const Json *m_json;
    QString m_path;
    Log *m_log;
};

/// A whole amount is written without decimals.
Json toJson(Money amount);
Json toJson(std::optional<Minutes> duration);
Json toJson(Instant instant);
Json asHours(Minutes duration);

/// Puts unknown keys back where they came from, unless an edit has removed what they were part of.
Json withUnknownKeys(Json object, const UnknownKeys &keys);

} // namespace wayfare
