#pragma once

#include "Diagnostic.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// The words for mistakes, warnings and obstacles. All of it is plain text.
class DiagnosticText
{
    Q_DECLARE_TR_FUNCTIONS(DiagnosticText)

public:
    static QString describe(const Diagnostic &diagnostic);
    /// A sentence is given once, unless it came worded.
    static QStringList describeEach(const Diagnostics &diagnostics);

private:
    static QString mistake(const Diagnostic &diagnostic);
    static QString warning(const Diagnostic &diagnostic);
    static QString obstacle(const Diagnostic &diagnostic);
    static QString missingPrice(const Diagnostic &diagnostic);
};

} // namespace wayfare
