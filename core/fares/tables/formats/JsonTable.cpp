#include "JsonTable.h"

#include "FileError.h"
#include "Formatting.h"
#include "JsonShapes.h"

#include <QCoreApplication>

#include <set>

namespace wayfare {
namespace {

using Document = JsonShapes::Document;

constexpr std::string_view jsonSpaces = " \t\r\n";

class JsonTable
{
    Q_DECLARE_TR_FUNCTIONS(JsonTable)

public:
    explicit JsonTable(const Deadline &deadline)
        : m_deadline(deadline)
    {
    }

    /// `line` is 0 for a whole file.
    void addDocument(std::string_view text, int line)
    {
        const Document document = parse(text, line);
        if (document.contains("format") && document["format"] == "wayfare-trip")
            throw FileError(tr("this is a trip file, not a fare table"));
        // pandas may also give the headers apart from the rows.
        if (document.contains("columns") && document.contains("data") && document["columns"].is_array())
            addEntriesIn(document["columns"], {});
        if (line == 0 && JsonShapes::isByColumn(document))
            addColumns(document);
        else
            addEntriesIn(document, {});
    }

    /// Python writes NaN for an empty cell. Also refuses deep nesting, which later steps would recurse
    /// through.
    static auto withoutNan(std::string_view text)
    {
        std::string strict(text);
        constexpr int deepest = 64;
        int depth = 0;
        bool isInText = false;
        for (std::size_t at = 0; at < text.size(); at += isInText && text[at] == '\\' ? 2 : 1) {
            isInText = isInText != (text[at] == '"');
            if (isInText)
                continue;
            if (text.substr(at).starts_with("NaN"))
                strict.replace(at, 3, "\"\" ");
            if (text[at] == ']' || text[at] == '}')
                --depth;
            if ((text[at] == '[' || text[at] == '{') && ++depth > deepest)
                throw FileError(tr("the JSON is nested more than %1 levels deep").arg(deepest));
        }
        return strict;
    }

    /// A program that is stopped leaves its last line unfinished.
    void addLastLine(std::string_view text, int line)
    {
        if (std::ranges::count(text, '{') > std::ranges::count(text, '}') &&
            !Document::accept(withoutNan(text)))
            m_warnings.append(tr("skipped line %1: it is cut off").arg(line));
        else
            addDocument(text, line);
    }

    Sheet finish() const
    {
        Sheet sheet;
        for (const std::string &header : m_headers) {
            appendCell(sheet.csv, header);
            sheet.csv += ',';
        }
        if (m_rows.empty())
            throw FileError(tr("the JSON holds no list of fares"));
        if (!sheet.csv.empty())
            sheet.csv.back() = '\n';
        sheet.csv += m_rows;
        sheet.warnings = m_warnings;
        if (!m_unreadLists.empty())
            sheet.warnings.append(tr("not read, though they list prices too: %1")
                                      .arg(Format::someOf({m_unreadLists.begin(), m_unreadLists.end()})));
        return sheet;
    }

private:
    using Cell = std::string;
    using Row = std::vector<Cell>;

    Document parse(std::string_view text, int line) const
    {
        // A parsed document takes many times its size.
        constexpr std::size_t largestMegabytes = 100;
        if (text.size() > largestMegabytes * 1'000'000)
            throw FileError(tr("a JSON document may have %1 MB; save a larger list as JSON Lines or CSV")
                                .arg(largestMegabytes));
        const std::string strict = withoutNan(text);
        m_deadline.check();
        try {
            return Document::parse(strict);
        } catch (const Document::exception &error) {
            const QString cause = QString::fromUtf8(error.what()).section(QStringLiteral("] "), 1).left(200);
            throw FileError(line == 0 ? tr("not valid JSON: %1").arg(cause)
                                      : tr("line %1 is not valid JSON: %2").arg(line).arg(cause));
        }
    }

    void addColumns(const Document &document)
    {
        std::vector<Row> rows(document.front().size());
        for (const auto &column : document.items()) {
            for (auto row = rows.begin(); const Document &value : column.value())
                flatten(value, column.key(), *row++);
        }
        for (const Row &row : rows)
            addRow(row);
    }

    /// `row` has the plain values of the objects around, such as a currency or a route that all entries
    /// share.
    void addEntriesIn(const Document &value, Row row, bool isHistory = false)
    {
        const Document *list = value.is_array() ? &value : m_shapes.listOfFares(value);
        if (list == &value && (value.empty() || std::ranges::any_of(value, &Document::is_structured))) {
            for (const Document &entry : value) {
                if (entry.is_structured())
                    addEntriesIn(entry, row, isHistory);
            }
        } else if (list == &value) {
            Row cells;
            for (const Document &cell : value)
                cells.push_back(textOf(cell));
            addRow(cells);
        } else if (list) {
            addEntriesBelow(value, *list, std::move(row));
        } else {
            for (const auto &member : value.items()) {
                // In a history, a bare date is that of the search, and must not replace the flight's.
                const bool isOfSearch = isHistory && m_shapes.key(member.key()).bareMoment;
                flatten(member.value(), isOfSearch ? "seen." + member.key() : member.key(), row);
            }
            addRow(row);
        }
    }

    void addEntriesBelow(const Document &parent, const Document &list, Row row)
    {
        std::vector<std::pair<const Document *, JsonShapes::Key>> holders;
        for (const auto &member : parent.items()) {
            const Document *own =
                member.value().is_structured() ? m_shapes.listOfFares(member.value()) : nullptr;
            const JsonShapes::Key &key = m_shapes.key(member.key());
            if (own && (own == &list || (!key.history && JsonShapes::haveLikeEntries(*own, list))))
                holders.emplace_back(&member.value(), key);
            else if (own)
                noteUnread(member.key());
            else if (!member.value().is_array())
                flatten(member.value(), member.key(), row);
        }
        const bool listsWayBack =
            std::ranges::any_of(holders, [](const auto &holder) { return holder.second.wayBack; });
        for (const auto &[holder, key] : holders)
            addEntriesIn(*holder, listsWayBack ? sharedByOneWay(row, key.wayBack) : row, key.history);
    }

    /// Of a search that lists the fares of each way apart, what holds for one of them.
    Row sharedByOneWay(Row row, bool isWayBack)
    {
        const auto cellsOf = [&](bool JsonShapes::Key::*meaning, bool ofWayBack) {
            std::vector<Cell *> cells;
            for (std::size_t column = 0; column < row.size(); ++column) {
                const JsonShapes::Key &key = m_shapes.key(m_headers[column]);
                if (!row[column].empty() && key.*meaning && key.wayBack == ofWayBack)
                    cells.push_back(&row[column]);
            }
            return cells;
        };
        const std::vector<Cell *> returnDates = cellsOf(&JsonShapes::Key::date, true);
        if (isWayBack) {
            const std::vector<Cell *> origins = cellsOf(&JsonShapes::Key::origin, false);
            const std::vector<Cell *> destinations = cellsOf(&JsonShapes::Key::destination, false);
            for (std::size_t pair = 0; pair < std::min(origins.size(), destinations.size()); ++pair)
                std::swap(*origins[pair], *destinations[pair]);
            for (Cell *date : cellsOf(&JsonShapes::Key::date, false))
                *date = returnDates.empty() ? Cell() : *returnDates.front();
        }
        for (Cell *date : returnDates)
            date->clear();
        return row;
    }

    void noteUnread(const std::string &key)
    {
        constexpr std::size_t mostNamed = 100;
        if (m_unreadLists.size() < mostNamed)
            m_unreadLists.insert(excerpt(QString::fromStdString(key)));
    }

    static std::string textOf(const Document &value)
    {
        if (value.is_string())
            return value.get<std::string>();
        if (value.is_number_float())
            return plainNumber(value.get<double>());
        return value.is_null() || value.is_structured() ? std::string() : value.dump();
    }

    void flatten(const Document &value, const std::string &path, Row &row)
    {
        const std::string prefix = path.empty() ? path : path + '.';
        if (value.is_object()) {
            for (const auto &member : value.items())
                flatten(member.value(), prefix + member.key(), row);
        } else if (value.is_array() && m_shapes.key(path).history && m_shapes.isListOfEntries(value)) {
            noteUnread(path);
        } else if (value.is_array() && value.size() <= 2 && (path == "itineraries" || path == "slices")) {
            // These are an offer's journeys, each with its own flights.
            for (std::size_t journey = 0; journey < value.size(); ++journey)
                flatten(value[journey], journey == 0 ? "outbound" : "return", row);
        } else if (value.is_array() && !value.empty() && value.front().is_structured()) {
            for (int number = 1; const Document &element : value)
                flatten(element, prefix + std::to_string(number++), row);
        } else {
            std::string &cell = cellOf(path, row);
            cell.clear();
            for (const Document &part : value)
                cell += (cell.empty() ? "" : ", ") + textOf(part);
        }
    }

    Cell &cellOf(const std::string &header, Row &row)
    {
        constexpr std::size_t mostKeys = 500;
        const auto [entry, isNew] = m_columns.try_emplace(header, m_headers.size());
        if (isNew)
            m_headers.push_back(header);
        if (m_headers.size() > mostKeys)
            throw FileError(tr("the entries have more than %1 different keys").arg(mostKeys));
        row.resize(std::max(row.size(), entry->second + 1));
        return row[entry->second];
    }

    void addRow(const Row &row)
    {
        m_deadline.checkNowAndThen(++m_rowCount);
        for (std::size_t column = 0; column < row.size(); ++column)
            appendCell(m_rows.append(column > 0 ? 1 : 0, ','), row[column]);
        m_rows += '\n';
        if (std::cmp_greater(m_rows.size() / 1'000'000, largestTableMegabytes))
            throw FileError(tr("unpacked, it is larger than the limit of %1 MB").arg(largestTableMegabytes));
    }

    const Deadline &m_deadline;
    std::vector<std::string> m_headers;
    std::map<std::string, std::size_t> m_columns;
    JsonShapes m_shapes;
    std::set<QString> m_unreadLists;
    QStringList m_warnings;
    std::string m_rows;
    int m_rowCount = 0;
};

} // namespace

bool looksLikeJson(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(jsonSpaces);
    const std::size_t second =
        first == std::string_view::npos ? first : text.find_first_not_of(jsonSpaces, first + 1);
    if (second == std::string_view::npos)
        return false;
    return (text[first] == '{' && (text[second] == '"' || text[second] == '}')) ||
           (text[first] == '[' && (text[second] == '{' || text[second] == '[' || text[second] == ']'));
}

Sheet readJsonTable(std::string_view text, const Deadline &deadline)
{
    JsonTable table(deadline);
    const std::string_view whole = text.substr(text.find_first_not_of(jsonSpaces));
    const std::string_view firstLine = whole.substr(0, whole.find('\n'));
    const bool hasLines = whole.find_first_not_of(jsonSpaces, firstLine.size()) != std::string_view::npos &&
                          Document::accept(JsonTable::withoutNan(firstLine));
    if (!hasLines) {
        table.addDocument(text, 0);
        return table.finish();
    }
    for (int line = 1; !text.empty(); ++line) {
        const std::string_view entry = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(text.size(), entry.size() + 1));
        if (entry.find_first_not_of(jsonSpaces) == std::string_view::npos)
            continue;
        if (text.find_first_not_of(jsonSpaces) == std::string_view::npos)
            table.addLastLine(entry, line);
        else
            table.addDocument(entry, line);
    }
    return table.finish();
}

} // namespace wayfare
