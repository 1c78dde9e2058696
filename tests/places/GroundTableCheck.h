#pragma once

#include <QStringList>

#include <map>
#include <vector>

namespace wayfare::test {

/// Finds the mistakes in the tables of resources/data/ground.
class GroundTableCheck
{
public:
    /// The table's name, such as `corridors/africa.tsv`, tells its columns.
    void read(const QString &table, const QString &text);

    /// Each starts with its file and line.
    const QStringList &mistakes() const { return m_mistakes; }

private:
    void checkRow(const QString &table, const QStringList &cells);
    void checkWay(const QStringList &cells, bool isTransfer);
    void checkCountry(const QStringList &cells);
    void checkBorder(const QStringList &cells);
    void checkCircle(const QStringList &cells);
    void requireNew(const QString &key);

    QString m_line;
    /// Where each way, country or circle was first seen.
    std::map<QString, QString> m_seen;
    QStringList m_mistakes;
};

} // namespace wayfare::test
