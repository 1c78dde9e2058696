#include "Strings.h"

#include <QRegularExpression>

namespace wayfare {

QString displayText(const std::string &text)
{
    static const QRegularExpression controls(QStringLiteral("\\p{Cc}"));
    return QString::fromStdString(text).replace(controls, QStringLiteral(" ")).simplified();
}

QString excerpt(QString value)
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

QString joined(QStringList parts, const QString &separator)
{
    parts.removeAll(QString());
    return parts.join(separator);
}

} // namespace wayfare
