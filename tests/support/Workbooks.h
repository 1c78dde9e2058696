#pragma once

#include <QByteArrayList>

#include <map>

// The least that a reader needs of each kind of file. Cells that are numbers are written as such.

namespace wayfare::test {

using Cells = QList<QByteArrayList>;

QByteArray zipOf(const std::map<QByteArray, QByteArray> &parts);
/// Around the XML of one worksheet, whose shared strings are given. Its style 1 is a date and time, 2 an
/// East Asian date, and 3 a time.
QByteArray xlsxAround(const QByteArray &worksheet, const QByteArrayList &strings = {},
                      const QByteArray &properties = {});
QByteArray xlsxOf(const Cells &rows);
QByteArray odsOf(const Cells &rows);
QByteArray markdownOf(const Cells &rows);
/// The first row has the keys.
QByteArray jsonOf(const Cells &rows, bool asLines);

} // namespace wayfare::test
