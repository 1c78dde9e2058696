#pragma once

#include "Source.h"

#include <QByteArray>
#include <QObject>

#include <functional>

// The sources' tokens in the system's keychain. These call back on the main thread, unless `context` has
// gone. `problem` is empty on success.

namespace wayfare {

/// No stored token is no problem.
void readStoredToken(Source source, QObject *context,
                     const std::function<void(const QByteArray &token, const QString &problem)> &done);
/// An empty token removes the stored one.
void storeToken(Source source, const QByteArray &token, QObject *context,
                const std::function<void(const QString &problem)> &done);

} // namespace wayfare
