#pragma once

#include "Deadline.h"
#include "Sheet.h"
#include "TableSettings.h"

#include <QCoreApplication>
#include <QIODevice>
#include <QStringList>

namespace wayfare {

/// The text of a fare table, whatever kind of file it came in.
class TableText
{
    Q_DECLARE_TR_FUNCTIONS(TableText)

public:
    /// Goes by the contents, not the name. Throws FileError, whose message names no file, and Interrupted.
    TableText(QIODevice &file, const TableSettings &settings, const Deadline &deadline);

    /// UTF-8 with delimiters, and with the full-width forms of letters and digits made plain.
    std::string_view text() const
    {
        return m_sheet.csv.empty() ? std::string_view(m_bytes.data(), m_bytes.size()) : m_sheet.csv;
    }
    /// The number of its first line. JSON's header is line 0, so that the others have the numbers of the
    /// entries.
    int firstLine() const { return m_firstLine; }
    /// Those of a workbook that are not empty.
    const QStringList &sheetNames() const { return m_sheetNames; }
    const QStringList &warnings() const { return m_warnings; }

private:
    void chooseSheet(std::vector<Sheet> sheets, const TableSettings &settings);

    QByteArray m_bytes;
    Sheet m_sheet;
    int m_firstLine = 1;
    QStringList m_sheetNames;
    QStringList m_warnings;
};

/// As TableText does to its text.
QString withPlainWidths(const QString &text);

} // namespace wayfare
