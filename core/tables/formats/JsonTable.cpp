#include "JsonTable.h"

#include "ColumnProfile.h"
#include "FileError.h"
#include "HeaderWords.h"

#include <QCoreApplication>

#include <map>
#include <nlohmann/json.hpp>

namespace wayfare {
namespace {

using Document = nlohmann::ordered_json;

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
        if (line == 0 && isByColumn(document))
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

    /// As pandas writes a table: each member is a list of plain values, or has them by the number of their
    /// row.
    static bool isByColumn(const Document &document)
    {
        return document.is_object() && document.size() > 2 &&
               std::ranges::all_of(document, [&](const Document &column) {
                   return (column.is_array() || column.contains("0")) &&
                          column.size() == document.front().size() &&
                          std::ranges::all_of(column, &Document::is_primitive);
               });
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

    /// The flights of one fare are no entries: they have no price.
    bool isListOfEntries(const Document &value)
    {
        if (!value.is_structured() || value.empty() || !std::ranges::all_of(value, &Document::is_structured))
            return false;
        return value.is_array()
                   ? value.front().is_array() || isEntry(value.front())
                   : std::ranges::all_of(value, [this](const Document &member) { return isEntry(member); });
    }

    /// It has a price and a date or a time of leaving, unlike a flight of a fare or a part of a price.
    bool isEntry(const Document &value)
    {
        bool hasPrice = false;
        bool hasMore = false;
        for (const auto &member : value.items()) {
            const auto [known, isNew] = m_keyMeanings.try_emplace(member.key());
            if (isNew) {
                const ColumnProfile key(QString::fromStdString(member.key()), {});
                known->second = {key.says(words::price), key.says(words::date) ||
                                                             key.saysLeavingOrJourney() ||
                                                             key.says("segment leg legs itinerar route")};
            }
            hasPrice = hasPrice || known->second.first;
            hasMore = hasMore || known->second.second;
        }
        return hasPrice && hasMore;
    }

    static bool listsFlights(const Document &value)
    {
        return std::ranges::any_of(std::array{"segments", "legs", "itineraries"},
                                   [&](const char *key) { return value.contains(key); });
    }

    /// In the object or those within it. Null if there is none.
    const Document *longestList(const Document &value)
    {
        if (isListOfEntries(value))
            return &value;
        if (!value.is_object())
            return nullptr;
        const Document *longest = nullptr;
        for (const Document &member : value) {
            const Document *list = member.is_structured() ? longestList(member) : nullptr;
            if (list && (!longest || list->size() > longest->size()))
                longest = list;
        }
        return longest;
    }

    /// `row` has the plain values of the objects around, such as a currency or a route that all entries
    /// share.
    void addEntriesIn(const Document &value, Row row)
    {
        const Document *list = value.is_array() ? &value : longestList(value);
        if (list == &value && (value.empty() || std::ranges::any_of(value, &Document::is_structured))) {
            for (const Document &entry : value) {
                if (entry.is_structured())
                    addEntriesIn(entry, row);
            }
        } else if (list == &value) {
            Row cells;
            for (const Document &cell : value)
                cells.push_back(textOf(cell));
            addRow(cells);
        } else if (!list || (listsFlights(value) && isEntry(value))) {
            flatten(value, {}, row);
            addRow(row);
        } else {
            addEntriesBelow(value, *list, std::move(row));
        }
    }

    void addEntriesBelow(const Document &parent, const Document &list, Row row)
    {
        std::vector<const Document *> holders;
        for (const auto &member : parent.items()) {
            const Document *own = member.value().is_structured() ? longestList(member.value()) : nullptr;
            if (own && haveLikeEntries(*own, list))
                holders.push_back(&member.value());
            else if (!member.value().is_array())
                flatten(member.value(), member.key(), row);
        }
        for (const Document *holder : holders)
            addEntriesIn(*holder, row);
    }

    /// As the best and the other flights of one search have.
    static bool haveLikeEntries(const Document &one, const Document &other)
    {
        std::size_t shared = 0;
        for (const auto &member : other.front().items())
            shared += one.front().contains(member.key()) ? 1 : 0;
        return &one == &other || 3 * shared > 2 * other.front().size();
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
    /// Whether a key speaks of a price, and whether of a journey.
    std::map<std::string, std::pair<bool, bool>> m_keyMeanings;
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
        if (entry.find_first_not_of(jsonSpaces) != std::string_view::npos)
            table.addDocument(entry, line);
    }
    return table.finish();
}

} // namespace wayfare
