#include "DataTable.h"

#include <QResource>

#include <charconv>

namespace wayfare {

std::string_view DataRow::cell()
{
    const std::string_view first = m_rest.substr(0, m_rest.find('\t'));
    m_rest.remove_prefix(std::min(m_rest.size(), first.size() + 1));
    return first;
}

int DataRow::integer()
{
    const std::string_view digits = cell();
    int value = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value;
}

DataTable::DataTable(const char *name)
    : m_bytes(QResource(QStringLiteral(":/data/") + QLatin1String(name)).uncompressedData())
{
    // Git may have checked the file out with the line ends of Windows.
    if (m_bytes.endsWith("\r\n"))
        m_bytes.replace("\r\n", "\n");
    if (!m_bytes.isEmpty() && !m_bytes.endsWith('\n'))
        m_bytes += '\n';
}

std::string_view DataTable::linesFrom(std::string_view prefix) const
{
    const std::string_view all(m_bytes.constData(), m_bytes.size());
    // Both are the starts of lines.
    std::size_t low = 0;
    for (std::size_t high = all.size(); low < high;) {
        const std::size_t middle = low + (high - low) / 2;
        const std::size_t start = middle == 0 ? 0 : all.rfind('\n', middle - 1) + 1;
        if (all.substr(start, prefix.size()) < prefix)
            low = all.find('\n', start) + 1;
        else
            high = start;
    }
    return all.substr(low);
}

} // namespace wayfare
