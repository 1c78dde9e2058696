#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <string>

namespace wayfare {

/// A name from a file, on one line and without control characters.
QString displayText(const std::string &text);

/// Shortens a value from a file and replaces its control characters, so that it can stand in a message.
QString excerpt(QString value);

/// Those of the parts that are not empty.
QString joined(QStringList parts, const QString &separator = QStringLiteral(" · "));

/// The value of an enumeration that has this name in a list of all its names, whatever the case.
template <class Enum, std::size_t Count>
std::optional<Enum> valueNamed(const QString &name, const std::array<const char *, Count> &names)
{
    for (std::size_t index = 0; index < Count; ++index) {
        if (name.compare(QLatin1String(names[index]), Qt::CaseInsensitive) == 0)
            return static_cast<Enum>(index);
    }
    return std::nullopt;
}

} // namespace wayfare
