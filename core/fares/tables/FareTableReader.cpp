#include "FareTableReader.h"

#include "Draft.h"
#include "FareRows.h"
#include "Formatting.h"
#include "TableFile.h"
#include "TextFile.h"

namespace wayfare {
namespace {

class TableImport
{
    Q_DECLARE_TR_FUNCTIONS(FareTableReader)

public:
    TableImport(QByteArray bytes, const ReadOptions &options)
        : m_options(options)
        , m_settings(options.settings)
        , m_file(std::move(bytes), m_settings, options.deadline)
    {
        warn(m_file.encodingWarnings, QStringLiteral("--encoding NAME"));
        for (std::size_t index = 0; m_file.tables.size() > 1 && index < m_file.tables.size(); ++index) {
            const QString &name = m_file.tables[index].name;
            const bool isUnique =
                !name.isEmpty() && std::ranges::count(m_file.tables, name, &Table::name) == 1;
            m_sheetNames.append(isUnique ? name : QStringLiteral("#%1").arg(index + 1));
        }
    }

    ReadRows run()
    {
        Draft draft(m_file.tables.at(m_settings.sheet.isEmpty() ? likeliestSheet() : namedSheet()),
                    m_settings);
        suggestColumns(draft);
        if (!m_file.encodingWarnings.isEmpty())
            doubtEncoding(draft);
        if (draft.questions.empty())
            weighDoubts(draft);
        if (draft.questions.empty()) {
            const Date now = toDate(QDate::currentDate());
            settleTimeNotations(
                draft, m_settings.datedAsOf.value_or(std::min(now, m_options.savedTripDate.value_or(now))));
            settlePriceNotation(draft,
                                m_settings.tripCurrency ? m_settings.tripCurrency : m_options.tripCurrency);
        }
        warn(draft.currencyWarnings, QStringLiteral("--currency CODE"));
        showOutline(draft.table, draft.mapping);
        if (!draft.table.lines.empty())
            askAll(draft.questions);
        ReadRows rows = readRows(draft.table, draft.questions.empty() ? draft.mapping : Mapping(),
                                 m_options.deadline, m_options.onProgress);
        rows.warnings = m_warnings + draft.table.warnings + draft.warnings + rows.warnings +
                        keepLatestPrices(rows.fares, rows.sightings);
        if (draft.mapping.datedAsOf && m_options.onDatedByWeekday)
            m_options.onDatedByWeekday(*draft.mapping.datedAsOf);
        // "Days ago" count from when their own table was made, so they say nothing of another's prices.
        if (!draft.mapping.has(FareField::Seen) && draft.says(FareField::DaysBefore, Tag::Ago))
            rows.sightings = {};
        return rows;
    }

private:
    void warn(const QStringList &texts, const QString &flag)
    {
        for (const QString &text : texts)
            m_warnings.append(m_options.namesFlags ? tr("%1; settle it with %2").arg(text, flag) : text);
    }

    qsizetype namedSheet() const
    {
        QStringList names;
        for (std::size_t index = 0; index < m_file.tables.size(); ++index) {
            names.append(m_file.tables[index].name.trimmed());
            if (names.back().compare(m_settings.sheet.trimmed(), Qt::CaseInsensitive) == 0 ||
                m_settings.sheet == QStringLiteral("#%1").arg(index + 1))
                return static_cast<qsizetype>(index);
        }
        // The flag holds for all of a trip's tables.
        if (!m_file.isWorkbook && names.size() == 1)
            return 0;
        throw FileError(tr("no sheet with contents is called \"%1\"; the file has: %2")
                            .arg(excerpt(m_settings.sheet), names.join(QStringLiteral(", ")).left(400)));
    }

    /// How many of the required fields it has columns for, and then whether it is shown. Without prices, none
    /// count.
    std::pair<int, bool> rankOf(Table &table) const
    {
        const TableSettings named{.columns = m_settings.columns};
        try {
            Draft draft(table, named);
            suggestColumns(draft);
            const auto isFound = [&](FareField field) {
                return std::ranges::count(draft.questions, field, &TableQuestion::takesValueFor) == 0 ||
                       m_settings.values.contains(field);
            };
            using enum FareField;
            return {isFound(Price)
                        ? 1 + static_cast<int>(std::ranges::count_if(std::array{From, To, Depart}, isFound))
                        : 0,
                    !table.isHidden};
        } catch (const FileError &) {
            return {0, false};
        }
    }

    qsizetype likeliestSheet()
    {
        if (m_file.tables.size() == 1)
            return 0;
        std::vector<std::pair<int, bool>> ranks;
        ranks.reserve(m_file.tables.size());
        for (Table &table : m_file.tables)
            ranks.push_back(rankOf(table));
        const auto best = static_cast<qsizetype>(std::ranges::max_element(ranks) - ranks.begin());
        TableQuestion question{tr("The file holds several tables of fares. Which one do you mean?")};
        QStringList others;
        for (qsizetype index = 0; index < m_sheetNames.size(); ++index) {
            const QString title = excerpt(m_file.tables[index].name.isEmpty() ? m_sheetNames[index]
                                                                              : m_file.tables[index].name);
            if (ranks[index] == ranks[best] && ranks[best].first > 0)
                question.answers.push_back(
                    {tr("%1, with %n row(s)", nullptr, m_file.tables[index].lines.count()).arg(title),
                     {.sheet = m_sheetNames[index]}});
            if (index != best && ranks[index].first > 0)
                others.append(title);
        }
        // A workbook has a first sheet, which is the one that people mean.
        if (question.answers.size() > 1 && !m_file.isWorkbook) {
            showOutline(m_file.tables[best], {});
            askAll({question});
        }
        if (!others.isEmpty())
            m_warnings.append(tr("only \"%1\" was read; these hold prices too: %2")
                                  .arg(excerpt(m_sheetNames[best]), Format::someOf(others)));
        return best;
    }

    void showOutline(const Table &table, const Mapping &mapping) const
    {
        constexpr int rowsShown = 20;
        if (!m_options.onOutline)
            return;
        TableOutline outline{.sheetNames = m_sheetNames};
        outline.firstRows.resize(std::min(rowsShown, table.lines.count()));
        for (const ColumnIndex column : table.columns.indices()) {
            outline.columnNames.append(table.nameOf(column));
            for (int row = 0; row < outline.firstRows.size(); ++row)
                outline.firstRows[row].append(table.columns[column].cells.at(RowIndex(row)).string());
        }
        for (const auto &[field, column] : mapping.columns)
            outline.fields[field] = column.value();
        m_options.onOutline(outline);
    }

    const ReadOptions &m_options;
    const TableSettings &m_settings;
    TableFile m_file;
    QStringList m_sheetNames;
    QStringList m_warnings;
};

QStringList readFrom(QByteArray bytes, const QString &name, const ReadOptions &options, FareTable &table)
{
    const QString prefix = name + QStringLiteral(": ");
    ReadRows rows;
    try {
        rows = TableImport(std::move(bytes), options).run();
    } catch (const OpenQuestions &open) {
        QStringList texts;
        for (const TableQuestion &question : open.questions)
            texts.append(prefix + (options.namesFlags ? question.withFlags() : question.text));
        throw OpenQuestions(texts.join(u'\n'), open.questions);
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
    for (QString &warning : rows.warnings)
        warning.prepend(prefix);
    // A table may do no more than say what has sold out of another.
    if (rows.fares.ticketCount() == 0 && (!options.onSightings || rows.sightings.soldOut.empty()))
        throw FileError(
            (QStringList(prefix + TableImport::tr("the table holds no usable fare")) + rows.warnings)
                .join(u'\n'));
    if (options.onSightings)
        options.onSightings(rows.sightings);
    if (table.ticketCount() == 0 && table.kind() == rows.fares.kind())
        table = std::move(rows.fares);
    else
        table.append(rows.fares);
    return rows.warnings;
}

} // namespace

QStringList parseFareTable(std::string_view bytes, const QString &name, const ReadOptions &options,
                           FareTable &table)
{
    return readFrom(QByteArrayView(bytes).toByteArray(), name, options, table);
}

QStringList readFareTable(const QString &path, const ReadOptions &options, FareTable &table)
{
    return readFrom(TextFile::bytesOf(path, largestTableMegabytes), path, options, table);
}

} // namespace wayfare
