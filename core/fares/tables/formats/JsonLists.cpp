#include "JsonLists.h"

#include "CellValues.h"
#include "FileError.h"

namespace wayfare {
namespace {

Cell::Type typeOf(const JsonTree &value)
{
    return value.is_number() ? Cell::Type::Number : Cell::Type::Text;
}

/// Its keys are data, such as dates or codes.
template <class Test>
bool hasMember(const JsonTree &object, Test test)
{
    for (auto member = object.begin(); object.is_object() && member != object.end(); ++member) {
        if (test(member))
            return true;
    }
    return false;
}

bool isPlainList(const JsonTree &list)
{
    return (list.is_array() || list.contains("0")) && std::ranges::all_of(list, &JsonTree::is_primitive);
}

bool isLookup(const JsonTree &value)
{
    const auto isData = [](const auto &member) {
        return member.key().find_first_of("0123456789") != std::string::npos ||
               member.key().find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ-_>") == std::string::npos;
    };
    return value.is_object() && !value.empty() && !hasMember(value, std::not_fn(isData));
}

bool isList(const JsonTree &value)
{
    return value.is_array() || (isLookup(value) && std::ranges::all_of(value, &JsonTree::is_structured));
}

std::string below(const std::string &path, const std::string &key)
{
    return path.empty() ? key : path + '.' + key;
}

std::string pathOfElement(const std::string &list, std::size_t index, std::size_t count)
{
    // These are an offer's journeys, each with its own flights.
    if (count <= 2 && (list == "itineraries" || list == "slices"))
        return index == 0 ? "outbound" : "return";
    return below(list, std::to_string(index + 1));
}

} // namespace

const Header &JsonLists::headerOf(const std::string &key)
{
    const auto known = m_headers.find(key);
    return known != m_headers.end()
               ? known->second
               : m_headers.emplace(key, Header(QString::fromStdString(key))).first->second;
}

bool JsonLists::hasKey(const JsonTree &entry, Tags any)
{
    return hasMember(entry, [&](const auto &member) {
        return headerOf(member.key()).says(any) && !headerOf(member.key()).says(Tag::Foreign | Tag::History);
    });
}

/// By itself, or by an object within it.
bool JsonLists::isPriced(const JsonTree &value)
{
    if (!value.is_object() || isList(value))
        return false;
    return hasMember(value, [&](const auto &member) {
        const Header &header = headerOf(member.key());
        const bool isPrice =
            header.says(Tag::Price | Tag::MoneyUnit) || header.isCalled(QStringLiteral("total"));
        return (isPrice && !header.says(Tag::Foreign | Tag::History) && !isList(member.value())) ||
               isPriced(member.value());
    });
}

/// Within a priced entry, its flights, its fees and its earlier prices are no fares of their own.
bool JsonLists::listsEntries(const std::string &key, const JsonTree &list, bool isWithinEntry)
{
    if (!isList(list) || !isWithinEntry)
        return isList(list);
    return !headerOf(key).says(Tag::Segment | Tag::Route | Tag::History) &&
           std::ranges::any_of(list, [&](const JsonTree &entry) {
               return isPriced(entry) && hasKey(entry, Tag::Date | Tag::Time | Tag::Leaving | Tag::Airline);
           });
}

void JsonLists::flatten(const JsonTree &value, const std::string &path, Values &values)
{
    constexpr std::size_t mostFlights = 9;
    if (value.is_object()) {
        for (const auto &member : value.items()) {
            if (!listsEntries(member.key(), member.value(), true) &&
                !headerOf(member.key()).says(Tag::History))
                flatten(member.value(), below(path, member.key()), values);
        }
    } else if (value.is_array() && !value.empty() && value.front().is_structured()) {
        for (std::size_t index = 0; index < value.size() && value.size() <= mostFlights; ++index)
            flatten(value[index], pathOfElement(path, index, value.size()), values);
    } else {
        std::string text;
        for (const JsonTree &part : value)
            text += (text.empty() ? "" : ", ") + textOf(part);
        values.push_back({path, std::move(text), typeOf(value)});
    }
}

Grid &JsonLists::newRowIn(const std::string &path)
{
    constexpr std::size_t mostLists = 200;
    const auto [entry, isNew] = m_gridsByPath.try_emplace(path, grids.size());
    if (isNew && grids.size() == mostLists)
        throw FileError(
            QCoreApplication::translate("JsonTable", "the JSON has more than %1 different lists of prices")
                .arg(mostLists));
    if (isNew)
        grids.emplace_back().name = QString::fromStdString(path);
    Grid &grid = grids[entry->second];
    m_deadline.checkNowAndThen(grid.addRow(grid.lines.count() + 1).value());
    return grid;
}

void JsonLists::addEntry(const JsonTree &entry, const std::string &path, const Values &shared)
{
    Values own;
    flatten(entry, {}, own);
    const bool isHistory = headerOf(path).says(Tag::History);
    Grid &grid = newRowIn(path);
    for (Value &value : own) {
        // In a history, a bare date is that of the search, and must not replace the flight's.
        if (isHistory && headerOf(value.key).says(Tag::Date | Tag::Time) &&
            !headerOf(value.key).says(Tag::Leaving | Tag::Landing | Tag::Flight | Tag::Back))
            value.key.insert(0, "seen.");
        grid.set(value.key, {value.text, value.type});
    }
    for (const Value &value : shared) {
        if (std::ranges::count(own, value.key, &Value::key) == 0) {
            grid.set(value.key, {value.text, value.type});
            grid.sharedKeys.insert(QString::fromStdString(value.key));
        }
    }
}

void JsonLists::addList(const JsonTree &list, const std::string &path, const Values &shared)
{
    for (const auto &member : list.items()) {
        Values around = shared;
        if (list.is_object())
            around.push_back({"(name)", member.key()});
        if (isList(member.value())) {
            addList(member.value(), path, around);
        } else if (member.value().is_object()) {
            const bool isEntry = isPriced(member.value());
            if (isEntry)
                addEntry(member.value(), path, around);
            addListsIn(member.value(), path, std::move(around), isEntry);
        }
    }
}

void JsonLists::addListsIn(const JsonTree &object, const std::string &path, Values shared, bool isEntry)
{
    constexpr std::size_t mostShared = 60;
    const auto holdsLists = [&](const auto &member) {
        return listsEntries(member.key(), member.value(), isEntry) ||
               (!isEntry && member.value().is_object());
    };
    const auto members = object.items();
    if (!hasMember(object, holdsLists))
        return;
    // A summary, such as the cheapest flight, is no part of the others.
    for (const auto &member : members) {
        const bool isPrice = isPriced(member.value()) || (headerOf(member.key()).says(Tag::Price) &&
                                                          !headerOf(member.key()).says(Tag::Currency));
        if (!member.value().is_array() && !isLookup(member.value()) && !isPrice)
            flatten(member.value(), member.key(), shared);
    }
    shared.resize(std::min(mostShared, shared.size()));
    // The nearer of two values with one key comes later, and so counts.
    for (const auto &member : members) {
        if (!holdsLists(member))
            continue;
        // The lists of the two ways are one, with a column that tells them apart.
        const std::optional<bool> isBack = readIsWayBack(QString::fromStdString(member.key()));
        Values around = shared;
        if (isBack)
            around.push_back({"direction", *isBack ? "return" : "outbound"});
        const std::string own = below(path, isBack ? "outbound" : member.key());
        if (isList(member.value()))
            addList(member.value(), own, around);
        else
            addListsIn(member.value(), own, std::move(around), false);
    }
}

void JsonLists::addColumns(const JsonTree &columns)
{
    std::vector<Values> rows(columns.front().size());
    for (const auto &column : columns.items()) {
        for (std::size_t row = 0; const JsonTree &cell : column.value()) {
            if (row < rows.size())
                flatten(cell, column.key(), rows[row++]);
        }
    }
    for (const Values &row : rows) {
        for (Grid &grid = newRowIn({}); const Value &value : row)
            grid.set(value.key, {value.text, value.type});
    }
}

/// A table as pandas writes it, by its columns or by its rows. False if the document is none.
bool JsonLists::addDataFrame(const JsonTree &document)
{
    const auto addRow = [&](const JsonTree &cells) {
        Grid &grid = newRowIn({});
        for (std::size_t column = 0; const JsonTree &cell : cells)
            grid.set(column++, {textOf(cell), typeOf(cell)});
    };
    if (document.is_object() && document.size() > 2 && std::ranges::all_of(document, isPlainList)) {
        addColumns(document);
        return true;
    }
    // The names of the columns may stand apart from the rows.
    const auto isTable = [&](const JsonTree &rows) {
        return rows.is_array() && !rows.empty() && rows.front().is_array() &&
               std::ranges::all_of(rows, isPlainList);
    };
    const auto within = document.is_object() ? std::ranges::find_if(document, isTable) : document.end();
    const JsonTree &rows = within == document.end() ? document : *within;
    const auto names = std::ranges::find_if(document, [&](const JsonTree &list) {
        return isTable(rows) && list.is_array() && list.size() == rows.front().size() &&
               std::ranges::all_of(list, &JsonTree::is_string);
    });
    if (!isTable(rows) || (document.is_object() && names == document.end()))
        return false;
    if (document.is_object())
        addRow(*names);
    std::ranges::for_each(rows, addRow);
    return true;
}

void JsonLists::add(const JsonTree &document, bool isLine)
{
    if (!isLine && addDataFrame(document))
        return;
    if (isList(document)) {
        addList(document, {}, {});
        return;
    }
    const bool isEntry =
        hasKey(document, Tag::Price) &&
        hasKey(document, Tag::Date | Tag::Leaving | Tag::Segment | Tag::Outward | Tag::Route);
    addListsIn(document, {}, {}, isEntry);
    if (isPriced(document) && (grids.empty() || m_gridsByPath.contains({})))
        addEntry(document, {}, {});
}

} // namespace wayfare
