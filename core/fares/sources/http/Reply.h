#pragma once

#include "Http.h"
#include "JsonPart.h"

#include <QCoreApplication>

namespace wayfare {

/// What the readers of all replies share. Failures are ReplyErrors.
class Reply
{
    Q_DECLARE_TR_FUNCTIONS(Reply)

public:
    /// An object or an array.
    static JsonPart json(const QByteArray &body);
    /// `what` is the key that is missing, or holds something else than it used to.
    [[noreturn]] static void failOnForm(const char *what);
    [[noreturn]] static void failWithMessage(const QString &servicesText);
    /// A service's own words, on one line and not too long.
    static QString quoted(const QString &servicesText);
    /// Whether it is the page on which a network, such as a hotel's, has its guests sign in.
    static bool isSignInPage(const QByteArray &body);
    /// The message in the body of an HTTP error; empty if there is none.
    static QString messageIn(const QByteArray &body);
};

} // namespace wayfare
