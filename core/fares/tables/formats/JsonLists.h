#pragma once

#include "Grid.h"
#include "Header.h"
#include "JsonDocument.h"

namespace wayfare {

/// Gathers the lists of priced entries in JSON documents, each as a grid that is named for its path. A nested
/// key gives a column such as `price.total` or `segments.1.from`. The plain values around a list count for
/// each entry.
class JsonLists
{
public:
    /// The deadline must outlive it.
    explicit JsonLists(const Deadline &deadline)
        : m_deadline(deadline)
    {
    }

    /// Throws FileError and Interrupted.
    void add(const JsonTree &document, bool isLine);

    std::vector<Grid> grids;

private:
    struct Value
    {
        std::string key;
        std::string text;
        Cell::Type type = Cell::Type::Text;
    };
    using Values = std::vector<Value>;

    const Header &headerOf(const std::string &key);
    bool hasKey(const JsonTree &entry, Tags any);
    bool isPriced(const JsonTree &value);
    bool listsEntries(const std::string &key, const JsonTree &list, bool isWithinEntry);
    void flatten(const JsonTree &value, const std::string &path, Values &values);
    void addList(const JsonTree &list, const std::string &path, const Values &shared);
    void addListsIn(const JsonTree &object, const std::string &path, Values shared, bool isEntry);
    void addEntry(const JsonTree &entry, const std::string &path, const Values &shared);
    void addColumns(const JsonTree &columns);
    bool addDataFrame(const JsonTree &document);
    Grid &newRowIn(const std::string &path);

    const Deadline &m_deadline;
    std::map<std::string, Header> m_headers;
    std::map<std::string, std::size_t> m_gridsByPath;
};

} // namespace wayfare
