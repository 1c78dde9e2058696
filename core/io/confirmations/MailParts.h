#pragma once

#include <QStringList>

namespace wayfare {

/// The bodies and the attached texts of a MIME message, and of those that it forwards. Throws FileError.
QStringList textPartsOfMail(const QByteArray &message);

} // namespace wayfare
