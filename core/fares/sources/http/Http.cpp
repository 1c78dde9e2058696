#include "Http.h"

#include "Reply.h"

#include <QStringList>

namespace wayfare {

const QByteArray &HttpOutcome::answer() const
{
    if (kind == Kind::Answered)
        return body;
    const QString ours = cause.isEmpty() ? Reply::tr("no request was left for it") : cause;
    const QString theirs = status >= 400 ? Reply::messageIn(body) : QString();
    throw ReplyError(theirs.isEmpty() ? ours : ours + QStringLiteral(": ") + theirs);
}

QByteArray userAgent()
{
    return "Wayfare/" WAYFARE_VERSION " (open-source desktop trip planner)";
}

QUrl addressUnder(QUrl base, const QString &path, const QList<std::pair<QString, QString>> &parameters)
{
    QString prefix = base.path();
    while (prefix.endsWith(u'/'))
        prefix.chop(1);
    base.setPath(prefix + path);
    QStringList items;
    for (const auto &[name, value] : parameters)
        items.append(name + u'=' + QString::fromLatin1(QUrl::toPercentEncoding(value)));
    if (!items.isEmpty())
        base.setQuery(items.join(u'&'), QUrl::StrictMode);
    return base;
}

} // namespace wayfare
