#pragma once

#include "NetworkSettings.h"
#include "Provenance.h"

#include <QObject>

namespace wayfare {

/// The link is invalid if there is a problem.
using LinkCallback = std::function<void(const QUrl &link, const QString &problem)>;

/// Asks an offer's source for its booking link. Calls back once, unless `context` has gone.
void findBookingLink(const Provenance &offer, const NetworkSettings &settings, QObject *context,
                     const LinkCallback &done);

} // namespace wayfare
