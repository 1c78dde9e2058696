#pragma once

// Private to this library, so that nothing else pays for compiling nlohmann_json.

#include <QString>

#include <nlohmann/json.hpp>

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

namespace wayfare {

/// A value in JSON from outside. What is missing, or of another type, reads as empty. It keeps its document
/// alive.
class JsonPart
{
public:
    JsonPart() = default;
    /// Null unless the text is an object or an array, in UTF-8, and of a sane depth.
    explicit JsonPart(const QByteArray &document);

    const nlohmann::json &value() const { return *m_value; }
    bool isObject() const { return m_value->is_object(); }
    bool isArray() const { return m_value->is_array(); }
    bool isText() const { return m_value->is_string(); }
    /// Also if it is null.
    bool isEmpty() const { return m_value->empty(); }

    JsonPart operator[](std::string_view key) const;
    /// Of an array.
    std::vector<JsonPart> items() const;
    JsonPart first() const { return isArray() && !isEmpty() ? part(m_value->front()) : JsonPart(); }

    bool flag(bool otherwise = false) const
    {
        return m_value->is_boolean() ? m_value->get<bool>() : otherwise;
    }
    QString text(const QString &otherwise = {}) const;
    /// A text or a whole number, as text.
    QString label() const;
    /// Perhaps in quotes.
    std::optional<double> number() const;
    std::optional<int> count(int largest) const;

private:
    JsonPart part(const nlohmann::json &inner) const;

    std::shared_ptr<const nlohmann::json> m_value = std::make_shared<nlohmann::json>();
};

/// Replaces what is not UTF-8.
QByteArray compactJson(const nlohmann::json &json);

} // namespace wayfare
