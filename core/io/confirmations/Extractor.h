#pragma once

#include "Confirmation.h"

namespace wayfare {

/// KDE's kitinerary-extractor, which knows the e-mails, PDFs and passes of hundreds of carriers.
class Extractor
{
    Q_DECLARE_TR_FUNCTIONS(Extractor)

public:
    /// Its path; empty if it is not installed, or is turned off.
    static QString program();
    /// A failure gives only a warning.
    static Confirmation read(const QString &program, const QByteArray &bytes, const std::stop_token &stop,
                             std::chrono::milliseconds timeLimit = std::chrono::seconds(20));
};

} // namespace wayfare
