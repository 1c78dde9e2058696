#pragma once

// Private to this library, so that nothing else pays for compiling nlohmann_json.

#include "FileError.h"
#include "Money.h"
#include "Request.h"
#include "Timestamp.h"

#include <QCoreApplication>
#include <QStringList>

#include <nlohmann/json.hpp>

#include <optional>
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

    /// `warnings` gets those of unknownKeys(), and must outlive the value.
    JsonValue(const Json &json, QString path, QStringList &warnings)
        : m_json(&json)
        , m_path(std::move(path))
        , m_warnings(&warnings)
    {
    }

    const Json &json() const { return *m_json; }
    [[noreturn]] void fail(const QString &cause) const;
    [[noreturn]] void failExpecting(const QString &expected) const;

    std::optional<JsonValue> optional(const char *key);
    JsonValue required(const char *key);
    /// The members that nobody has asked for, each with a warning.
    Json unknownKeys() const;
    std::vector<JsonValue> elements() const;

    std::string text() const;
    bool boolean() const;
    int integer() const;
    Money money(Currency currency) const;
    Currency currency() const;
    Date date() const;
    Timestamp timestamp() const;
    /// `17:30`; `24:00` is the last minute.
    Minutes timeOfDay() const;
    /// A number of hours, to the minute.
    Minutes hours() const;

private:
    std::optional<double> number() const;
    QString pathOf(const QString &key) const { return m_path.isEmpty() ? key : m_path + u'.' + key; }

    const Json *m_json;
    QString m_path;
    QStringList *m_warnings;
    QStringList m_askedKeys;
};

/// A whole amount is written without decimals.
Json toJson(Money amount);
Json toJson(std::optional<Minutes> duration);
Json asHours(Minutes duration);

UnknownKeys packUnknownKeys(const Json &members);
/// Puts unknown keys back into the object that they came from.
void restoreUnknownKeys(const UnknownKeys &keys, Json &object);

} // namespace wayfare
