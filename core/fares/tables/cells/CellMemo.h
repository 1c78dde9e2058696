#pragma once

#include <array>
#include <functional>
#include <string_view>
#include <vector>

namespace wayfare {

/// Remembers what recent short cells were read as. Tables repeat their dates, times and places, and looking
/// one up is several times quicker than reading it again.
template <class Value>
class CellMemo
{
public:
    explicit CellMemo(std::function<Value(std::string_view)> reader)
        : m_reader(std::move(reader))
    {
    }

    Value read(std::string_view text)
    {
        if (text.empty() || text.size() > longest)
            return m_reader(text);
        Entry &entry = m_entries[std::hash<std::string_view>()(text) % entryCount];
        if (std::string_view(entry.text.data(), entry.size) != text) {
            entry.value = m_reader(text);
            entry.size = text.copy(entry.text.data(), longest);
        }
        return entry.value;
    }

private:
    static constexpr std::size_t longest = 24;
    static constexpr std::size_t entryCount = 4096;

    struct Entry
    {
        std::array<char, longest> text{};
        std::size_t size = 0;
        Value value{};
    };

    std::function<Value(std::string_view)> m_reader;
    std::vector<Entry> m_entries = std::vector<Entry>(entryCount);
};

} // namespace wayfare
