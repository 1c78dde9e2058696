#include "Workbooks.h"

#include <QHash>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

#include <zip.h>

#include <stdexcept>

namespace wayfare::test {
namespace {

bool isNumeric(const QByteArray &cell)
{
    bool isNumber = false;
    cell.toDouble(&isNumber);
    return isNumber;
}

QByteArray escapedForXml(const QByteArray &text)
{
    return QString::fromUtf8(text).toHtmlEscaped().toUtf8();
}

} // namespace

QByteArray zipOf(const std::map<QByteArray, QByteArray> &parts)
{
    const QTemporaryDir folder;
    QFile file(folder.filePath("parts.zip"));
    zip_t *archive = zip_open(file.fileName().toUtf8().constData(), ZIP_CREATE, nullptr);
    for (const auto &[name, bytes] : parts) {
        const zip_int64_t index = zip_file_add(
            archive, name.constData(), zip_source_buffer(archive, bytes.constData(), bytes.size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 3);
    }
    if (zip_close(archive) != 0 || !file.open(QIODevice::ReadOnly))
        throw std::runtime_error("cannot write the archive");
    return file.readAll();
}

QByteArray xlsxAround(const QByteArray &worksheet, const QByteArrayList &strings,
                      const QByteArray &properties)
{
    return zipOf(
        {{"_rels/.rels",
          "<Relationships><Relationship Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>"},
         {"xl/workbook.xml", "<workbook xmlns:r='r'><workbookPr " + properties +
                                 "/><sheets><sheet name='A' r:id='1'/></sheets></workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='1' Type='x/worksheet' Target='a.xml'/><Relationship "
          "Type='x/styles' Target='styles.xml'/>"
          "<Relationship Type='x/sharedStrings' Target='/xl/sharedStrings.xml'/></Relationships>"},
         {"xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/><xf numFmtId='55'/><xf "
                           "numFmtId='20'/></cellXfs></styleSheet>"},
         {"xl/sharedStrings.xml", "<sst><si><t>" + strings.join("</t></si><si><t>") + "</t></si></sst>"},
         {"xl/a.xml", worksheet}});
}

QByteArray xlsxOf(const Cells &rows)
{
    QByteArray xml = "<worksheet><sheetData>";
    QHash<QByteArray, qsizetype> indices;
    QByteArrayList strings;
    for (int line = 1; const QByteArrayList &row : rows) {
        const QByteArray number = QByteArray::number(line++);
        xml += "<row r='" + number + "'>";
        for (char column = 'A'; const QByteArray &cell : row) {
            const QByteArray start = "<c r='" + (column++ + number) + "' s='0' t='";
            if (isNumeric(cell)) {
                xml += start + "n'><v>" + cell + "</v></c>";
            } else if (!cell.isEmpty()) {
                if (!indices.contains(cell)) {
                    indices[cell] = strings.size();
                    strings.append(escapedForXml(cell));
                }
                xml += start + "s'><v>" + QByteArray::number(indices[cell]) + "</v></c>";
            }
        }
        xml += "</row>";
    }
    return xlsxAround(xml + "</sheetData></worksheet>", strings);
}

QByteArray odsOf(const Cells &rows)
{
    QByteArray xml = "<office:document-content xmlns:office='o' xmlns:table='t' xmlns:text='x'><table:table "
                     "table:name='A'>";
    for (const QByteArrayList &row : rows) {
        xml += "<table:table-row>";
        for (const QByteArray &cell : row) {
            const QByteArray type = isNumeric(cell) ? "float' office:value='" + cell : QByteArray("string");
            xml += "<table:table-cell office:value-type='" + type + "'><text:p>" + escapedForXml(cell) +
                   "</text:p></table:table-cell>";
        }
        xml += "<table:table-cell table:number-columns-repeated='16000'/></table:table-row>";
    }
    return zipOf({{"content.xml", xml + "</table:table></office:document-content>"}});
}

QByteArray markdownOf(const Cells &rows)
{
    QByteArrayList lines;
    for (QByteArrayList row : rows) {
        for (QByteArray &cell : row)
            cell.replace('|', "\\|");
        lines.append("| " + row.join(" | ") + " |");
    }
    lines.insert(1, QByteArray("|---").repeated(static_cast<int>(rows.front().size())) + '|');
    return "# Fares\n\n" + lines.join('\n');
}

QByteArray jsonOf(const Cells &rows, bool asLines)
{
    QByteArrayList entries;
    for (const QByteArrayList &row : rows.mid(1)) {
        QJsonObject entry;
        for (qsizetype column = 0; column < row.size(); ++column) {
            if (!row[column].isEmpty())
                entry[QString(rows.front()[column])] = isNumeric(row[column])
                                                           ? QJsonValue(row[column].toDouble())
                                                           : QJsonValue(QString(row[column]));
        }
        entries.append(QJsonDocument(entry).toJson(QJsonDocument::Compact));
    }
    return asLines ? entries.join('\n') : '[' + entries.join(",\n") + ']';
}

} // namespace wayfare::test
