#pragma once

#include <QByteArray>
#include <QString>

#include <string_view>

namespace wayfare {

/// One line of a DataTable, from which its cells are taken in turn.
class DataRow
{
public:
    explicit DataRow(std::string_view line)
        : m_rest(line)
    {
    }

    /// Empty beyond the last cell.
    std::string_view cell();
    QString text() { return QString::fromUtf8(QByteArrayView(cell())); }
    int integer();
    double number() { return QByteArrayView(cell()).toDouble(); }

private:
    std::string_view m_rest;
};

/// A bundled file of tab-separated lines, which resources/data/README.md describes. It is searched as it
/// stands, since parsing all of it would delay the start. A line that starts with `#` is a comment.
class DataTable
{
public:
    explicit DataTable(const char *name);

    template <class Visit>
    void forEachRow(Visit visit) const
    {
        forEachRowStartingWith({}, visit);
    }

    /// Unless the prefix is empty, the lines must be sorted by their bytes.
    template <class Visit>
    void forEachRowStartingWith(std::string_view prefix, Visit visit) const
    {
        for (std::string_view rest = linesFrom(prefix); !rest.empty() && rest.starts_with(prefix);) {
            const std::size_t end = rest.find('\n');
            if (!rest.starts_with('#'))
                visit(DataRow(rest.substr(0, end)));
            rest.remove_prefix(end + 1);
        }
    }

private:
    std::string_view linesFrom(std::string_view prefix) const;

    QByteArray m_bytes;
};

} // namespace wayfare
