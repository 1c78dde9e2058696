#pragma once

#include "Access.h"
#include "PlaceNames.h"
#include "TestFiles.h"

#include <QRegularExpression>

namespace wayfare::test {

/// The rows of a CSV file after its header. A cell may be quoted, but holds no quote or line break.
inline QList<QStringList> rowsOfCases(const QString &path)
{
    static const QRegularExpression separator(R"(,(?=(?:[^"]*"[^"]*")*[^"]*$))");
    QList<QStringList> rows;
    for (const QString &line : QString::fromUtf8(contentsOf(path)).split(u'\n', Qt::SkipEmptyParts).sliced(1))
        rows.append(line.trimmed().split(separator).replaceInStrings("\"", ""));
    return rows;
}

inline const Locality &likeliest(const QString &name)
{
    return *meaningsOf(name).at(0).locality;
}

} // namespace wayfare::test
