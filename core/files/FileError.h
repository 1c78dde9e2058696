#pragma once

#include <QString>

#include <stdexcept>

namespace wayfare {

/// A file cannot be read, understood or written. The message is for the user, and names the cause.
class FileError : public std::runtime_error
{
public:
    explicit FileError(const QString &message)
        : std::runtime_error(message.toStdString())
    {
    }

    QString message() const { return QString::fromUtf8(what()); }
};

/// Shortens a value from a file and replaces its control characters, so that it can stand in a message.
inline QString excerpt(QString value)
{
    constexpr qsizetype longest = 40;
    if (value.size() > longest)
        value = value.first(longest) + u'…';
    for (QChar &character : value) {
        if (character.category() == QChar::Other_Control)
            character = u' ';
    }
    return value;
}

} // namespace wayfare
