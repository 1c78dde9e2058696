#include "Reply.h"

#include "Formatting.h"

#include <QRegularExpression>

namespace wayfare {

JsonPart Reply::json(const QByteArray &body)
{
    const QByteArray text = (body.startsWith("\xEF\xBB\xBF") ? body.sliced(3) : body).trimmed();
    if (text.isEmpty())
        throw ReplyError(tr("its reply is empty"));
    if (text.startsWith('<'))
        throw ReplyError(tr("it sent a web page instead of data; the network may be blocking it"));
    JsonPart document(text);
    if (!document.isObject() && !document.isArray())
        throw ReplyError(tr("its reply is cut off or is not JSON"));
    return document;
}

void Reply::failOnForm(const char *what)
{
    throw ReplyError(tr("its reply has no usable \"%1\"; the service may have changed its format")
                         .arg(QLatin1String(what)));
}

void Reply::failWithMessage(const QString &servicesText)
{
    throw ReplyError(tr("it reported an error: %1").arg(quoted(servicesText)));
}

QString Reply::quoted(const QString &servicesText)
{
    constexpr qsizetype longest = 240;
    const QString line = displayText(servicesText.left(2 * longest).toStdString());
    return line.size() > longest ? line.first(longest) + u'…' : line;
}

bool Reply::isSignInPage(const QByteArray &body)
{
    // A service's own refusal has nothing to fill in, or does not speak of the network.
    static const QRegularExpression form(QStringLiteral(R"(<form|<input|http-equiv=.?refresh)"),
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression guests(
        QStringLiteral(R"(wi-?fi|wlan|hotspot|captive|guest|voucher|room number|password|(sign|log) ?in)"),
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longest = 200'000;
    const QString page = QString::fromUtf8(body.left(longest)).trimmed();
    return page.startsWith(u'<') && page.contains(form) && page.contains(guests);
}

QString Reply::messageIn(const QByteArray &body)
{
    const JsonPart json(body);
    for (const JsonPart &message :
         {json["error"], json["error"]["message"], json["message"], json["errors"].first()["message"]}) {
        if (message.isText())
            return quoted(message.text());
    }
    return {};
}

} // namespace wayfare
