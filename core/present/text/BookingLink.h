#pragma once

#include <QUrl>

#include <string>

namespace wayfare {

/// Invalid unless the text is a plain https address. Links come from files and services, and any other kind
/// could start a program or hide its true host.
inline QUrl bookingLink(const std::string &text)
{
    constexpr std::size_t longest = 4000;
    const QUrl url(text.size() <= longest ? QString::fromStdString(text) : QString());
    const bool isPlain =
        url.isValid() && url.scheme() == u"https" && !url.host().isEmpty() && url.userInfo().isEmpty();
    return isPlain ? url : QUrl();
}

} // namespace wayfare
