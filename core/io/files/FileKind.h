#pragma once

#include <QByteArrayView>

namespace wayfare {

enum class FileKind { Other, Zip, OldOffice, Pdf, Picture, Calendar, Email, WebPage };

/// By its first bytes.
FileKind kindOfFile(QByteArrayView bytes);

} // namespace wayfare
