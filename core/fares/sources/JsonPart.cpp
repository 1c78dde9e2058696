#include "JsonPart.h"

#include <cmath>

namespace wayfare {
namespace {

/// The parser has no limit of its own, and takes quadratic time with the callback that could give it one.
bool nestsTooDeeply(const QByteArray &document)
{
    constexpr int deepest = 100;
    int depth = 0;
    bool isQuoted = false;
    for (qsizetype at = 0; at < document.size() && depth <= deepest; ++at) {
        const char byte = document[at];
        if (byte == '\\')
            ++at;
        else if (byte == '"')
            isQuoted = !isQuoted;
        else if (!isQuoted && (byte == '[' || byte == '{'))
            ++depth;
        else if (!isQuoted && (byte == ']' || byte == '}'))
            --depth;
    }
    return depth > deepest;
}

} // namespace

JsonPart::JsonPart(const QByteArray &document)
{
    if (nestsTooDeeply(document))
        return;
    if (auto json = nlohmann::json::parse(document.begin(), document.end(), nullptr, false);
        json.is_structured())
        m_value = std::make_shared<nlohmann::json>(std::move(json));
}

JsonPart JsonPart::operator[](std::string_view key) const
{
    const auto member = m_value->find(key);
    return member == m_value->end() ? JsonPart() : part(*member);
}

JsonPart JsonPart::part(const nlohmann::json &inner) const
{
    JsonPart result = *this;
    result.m_value = {m_value, &inner};
    return result;
}

std::vector<JsonPart> JsonPart::items() const
{
    std::vector<JsonPart> parts;
    for (std::size_t index = 0; isArray() && index < m_value->size(); ++index)
        parts.push_back(part((*m_value)[index]));
    return parts;
}

QString JsonPart::text(const QString &otherwise) const
{
    return isText() ? QString::fromStdString(m_value->get<std::string>()) : otherwise;
}

QString JsonPart::label() const
{
    return m_value->is_number() ? QString::number(m_value->get<double>(), 'f', 0) : text().trimmed();
}

std::optional<double> JsonPart::number() const
{
    bool isNumber = m_value->is_number();
    const double result = isNumber ? m_value->get<double>() : text().toDouble(&isNumber);
    return isNumber && std::isfinite(result) ? std::optional(result) : std::nullopt;
}

std::optional<int> JsonPart::count(int largest) const
{
    const std::optional<double> result = number();
    return result >= 0 && result <= largest ? std::optional(static_cast<int>(*result)) : std::nullopt;
}

QByteArray compactJson(const nlohmann::json &json)
{
    return QByteArray::fromStdString(json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

} // namespace wayfare
