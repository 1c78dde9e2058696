#include "Xlsx.h"

#include "MergedCells.h"
#include "NumberFormat.h"
#include "RowShortcut.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <map>

namespace wayfare {
namespace {

/// Calls `visit` for each element below the current one, at any depth.
template <class Visit>
void forEachElement(QXmlStreamReader &xml, Visit visit)
{
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit();
    }
}

/// Of a string item, whose runs are joined, and whose phonetic guides are left out.
QString readRichText(QXmlStreamReader &xml)
{
    static const QRegularExpression escapedControl(QStringLiteral("_x00[01][0-9A-Fa-f]_"));
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return text.contains(u'_') ? text.replace(escapedControl, QStringLiteral(" ")) : text;
}

std::string readCellText(QXmlStreamReader &xml, bool &hasFormula)
{
    QString value;
    while (xml.readNextStartElement()) {
        hasFormula = hasFormula || xml.name() == u"f";
        if (xml.name() == u"v")
            value = xml.readElementText();
        else if (xml.name() == u"is")
            value = readRichText(xml);
        else
            xml.skipCurrentElement();
    }
    return value.toStdString();
}

/// From 0, for a reference such as `AB12`; -1 without one.
int columnOfReference(std::string_view reference)
{
    int column = 0;
    for (const char letter : reference.substr(0, 3)) {
        if (letter < 'A' || letter > 'Z')
            break;
        column = column * 26 + letter - 'A' + 1;
    }
    return column - 1;
}

/// For a range such as `A2:B5`. Empty unless it spans rows.
std::optional<MergedCell> mergedCellAt(const QString &range)
{
    static const QRegularExpression form(QStringLiteral("^[A-Z]{1,3}(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})$"));
    const QRegularExpressionMatch match = form.match(range);
    const std::size_t first = match.captured(1).toUInt();
    const std::size_t last = match.captured(2).toUInt();
    if (first >= last)
        return std::nullopt;
    return MergedCell{static_cast<std::size_t>(columnOfReference(range.toStdString())), first, last};
}

class XlsxReader
{
public:
    explicit XlsxReader(ZipArchive &archive)
        : m_archive(archive)
    {
    }

    std::vector<Sheet> run()
    {
        readRelations();
        std::vector<std::pair<Sheet, QString>> listed = readWorkbook();
        std::vector<Sheet> sheets;
        for (auto &[sheet, part] : listed) {
            readSheet(part, sheet);
            sheets.push_back(std::move(sheet));
        }
        return sheets;
    }

private:
    void readRelations()
    {
        QString strings = QStringLiteral("xl/sharedStrings.xml");
        QString styles = QStringLiteral("xl/styles.xml");
        m_archive.readXml(QStringLiteral("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader &xml) {
            forEachElement(xml, [&] {
                const QXmlStreamAttributes relation = xml.attributes();
                const QString target = relation.value(QLatin1String("Target")).toString();
                const QString part =
                    QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : QStringLiteral("xl/") + target);
                const QStringView type = relation.value(QLatin1String("Type"));
                if (type.endsWith(u"/sharedStrings"))
                    strings = part;
                else if (type.endsWith(u"/styles"))
                    styles = part;
                else if (!type.endsWith(u"/chartsheet"))
                    m_parts[relation.value(QLatin1String("Id")).toString()] = part;
            });
        });
        if (m_archive.has(strings))
            m_archive.readXml(strings, [this](QXmlStreamReader &xml) {
                forEachElement(xml, [&] {
                    if (xml.name() == u"si")
                        appendCell(m_strings.emplace_back(), readRichText(xml).toStdString());
                });
            });
        if (m_archive.has(styles))
            m_archive.readXml(styles, [this](QXmlStreamReader &xml) { readStyles(xml); });
    }

    void readStyles(QXmlStreamReader &xml)
    {
        std::map<int, NumberFormat> custom;
        while (xml.readNextStartElement()) {
            const bool isOfCells = xml.name() == u"cellXfs";
            if (!isOfCells && xml.name() != u"numFmts") {
                xml.skipCurrentElement();
                continue;
            }
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const QXmlStreamAttributes style = xml.attributes();
                const int id = style.value(QLatin1String("numFmtId")).toInt();
                if (isOfCells)
                    m_formats.push_back(custom.contains(id) ? custom.at(id) : NumberFormat::builtIn(id));
                else
                    custom[id] = NumberFormat(style.value(QLatin1String("formatCode")).toString());
            }
        }
    }

    std::vector<std::pair<Sheet, QString>> readWorkbook()
    {
        std::vector<std::pair<Sheet, QString>> sheets;
        m_archive.readXml(QStringLiteral("xl/workbook.xml"), [&](QXmlStreamReader &xml) {
            forEachElement(xml, [&] {
                const QXmlStreamAttributes attributes = xml.attributes();
                if (const QStringView flag = attributes.value(QLatin1String("date1904"));
                    flag == u"1" || flag == u"true")
                    m_startsIn1904 = true;
                const auto id = std::ranges::find(attributes, QStringView(u"id"), &QXmlStreamAttribute::name);
                if (xml.name() != u"sheet" || id == attributes.end() ||
                    !m_parts.contains(id->value().toString()))
                    return;
                sheets.emplace_back(
                    Sheet{.name = attributes.value(QLatin1String("name")).toString(),
                          .isHidden = attributes.value(QLatin1String("state")).contains(u"idden")},
                    m_parts.at(id->value().toString()));
            });
        });
        return sheets;
    }

    void readSheet(const QString &part, Sheet &sheet)
    {
        constexpr int mostRows = 1 << 24;
        RowShortcut rows(
            "row", [&](std::span<const XmlCell> cells) { return convertRow(cells, sheet); }, readCellText);
        int line = 1;
        const auto readRow = [&](QXmlStreamReader &xml) {
            for (const int number =
                     std::min(xml.attributes().value(QLatin1String("r")).toInt(), int{mostRows});
                 line < number; ++line)
                sheet.csv += '\n';
            sheet.csv.append(rows.readRow(xml)).push_back('\n');
            ++line;
        };
        std::vector<MergedCell> merged;
        const auto readMerge = [&](const QXmlStreamReader &xml) {
            if (const auto cell = mergedCellAt(xml.attributes().value(QLatin1String("ref")).toString()))
                merged.push_back(*cell);
        };
        m_archive.readXml(
            part,
            [&](QXmlStreamReader &xml) {
                forEachElement(xml, [&] {
                    if (xml.name() == u"row")
                        readRow(xml);
                    else if (xml.name() == u"mergeCell")
                        readMerge(xml);
                });
            },
            &rows);
        fillMergedCells(sheet, std::move(merged), m_archive);
    }

    std::string convertRow(std::span<const XmlCell> cells, Sheet &sheet)
    {
        std::string row;
        int column = -1;
        int commas = 0;
        for (const XmlCell &cell : cells) {
            column = std::max(column + 1, columnOfReference(cell.attribute("r")));
            if (cell.text.empty()) {
                sheet.unsavedFormulas += cell.hasFormula && cell.attribute("t") != "str" ? 1 : 0;
                continue;
            }
            row.append(static_cast<std::size_t>(column - std::exchange(commas, column)), ',');
            appendValue(row, cell);
            m_archive.requireRoomFor(m_bytes + row.size());
        }
        m_bytes += row.size();
        return row;
    }

    void appendValue(std::string &row, const XmlCell &cell) const
    {
        const std::string_view type = cell.attribute("t");

        bool isNumber = false;
        const double number = QByteArrayView(cell.text).toDouble(&isNumber);
        if (type == "s") {
            if (isNumber && number >= 0 && number < static_cast<double>(m_strings.size()))
                row += m_strings[static_cast<std::size_t>(number)];
        } else if (type == "b") {
            row += cell.text == "0" ? "false" : "true";
        } else if (isNumber && (type.empty() || type == "n")) {
            const std::size_t style = cell.count("s");
            appendCell(
                row,
                (style < m_formats.size() ? m_formats[style] : NumberFormat()).show(number, m_startsIn1904));
        } else {
            appendCell(row, cell.text);
        }
    }

    ZipArchive &m_archive;
    /// Of the worksheets, by the id of their relation.
    std::map<QString, QString> m_parts;
    /// The shared ones, each ready to stand in a row.
    std::vector<std::string> m_strings;
    /// By a cell's style.
    std::vector<NumberFormat> m_formats;
    bool m_startsIn1904 = false;
    std::size_t m_bytes = 0;
};

} // namespace

std::vector<Sheet> readXlsx(ZipArchive &archive)
{
    return XlsxReader(archive).run();
}

} // namespace wayfare
