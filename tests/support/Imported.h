#pragma once

#include "FareTableReader.h"
#include "FareTableWriter.h"
#include "FileError.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {

/// A table read with no trip to go by, and written in Wayfare's own form without its header.
struct Imported
{
    explicit Imported(const QByteArray &contents, const TableSettings &settings = {})
    {
        const Scratch scratch;
        try {
            FareTable table;
            messages =
                readFareTable(scratch.write("t.csv", contents), {settings}, table).join('\n').toStdString();
            writeFareTable(table, [&](std::string_view piece) { rows += piece; });
            rows.erase(0, rows.find('\n') + 1);
        } catch (const OpenQuestions &open) {
            messages = std::string("asks: ") + open.what();
            questions = open.questions;
        } catch (const FileError &error) {
            messages = std::string("refused: ") + error.what();
        }
    }

    std::string rows;
    std::string messages;
    std::vector<TableQuestion> questions;
};

inline std::ostream &operator<<(std::ostream &stream, const Imported &table)
{
    return stream << table.rows << table.messages;
}

/// A file of tests/fixtures/tables.
inline Imported importedCase(const QString &name, const TableSettings &settings = {})
{
    return Imported(contentsOf(fixture("tables/" + name)), settings);
}

/// A row from Porto to Riga on 14 June 2027, with more columns.
inline Imported withColumns(const QByteArray &headers, const QByteArray &cells,
                            const TableSettings &settings = {})
{
    return Imported("Origin;Destination;Date;" + headers + "\nOPO;RIX;2027-06-14;" + cells, settings);
}

inline auto startsWithRow(const char *row)
{
    return testing::Field(&Imported::rows, testing::StartsWith(row));
}

inline auto asksFor(const char *flag)
{
    return testing::Field(&Imported::messages,
                          testing::AllOf(testing::StartsWith("asks: "), testing::HasSubstr(flag)));
}

/// As `--set` gives them.
inline TableSettings withValues(const std::map<FareField, QString> &values, TableSettings settings = {})
{
    for (const auto &[field, value] : values)
        settings.set(field, value);
    return settings;
}

inline auto isRefusedNaming(const char *text)
{
    return testing::Field(&Imported::messages,
                          testing::AllOf(testing::StartsWith("refused: "), testing::HasSubstr(text)));
}

} // namespace wayfare::test
