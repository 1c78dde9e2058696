#include "NumberFormat.h"
#include "Spreadsheets.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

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

bool isTrue(QStringView flag)
{
    return flag == u"1" || flag == u"true";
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

/// From 0, for a reference such as `AB12`; -1 without one.
int columnOfReference(QStringView reference)
{
    int column = 0;
    for (const QChar letter : reference.left(3)) {
        if (letter < u'A' || letter > u'Z')
            break;
        column = column * 26 + letter.unicode() - u'A' + 1;
    }
    return column - 1;
}

class XlsxReader
{
    Q_DECLARE_TR_FUNCTIONS(XlsxReader)

public:
    explicit XlsxReader(ZipArchive &archive)
        : m_archive(archive)
    {
    }

    std::vector<Grid> run()
    {
        const Relations ofPackage = relationsOf({});
        const auto document = std::ranges::find(ofPackage, QStringLiteral("officeDocument"), &Relation::type);
        if (document == ofPackage.end())
            return {};
        const Relations relations = relationsOf(document->part);
        for (const Relation &relation : relations) {
            if (relation.type == u"sharedStrings")
                m_archive.readXml(relation.part, [this](QXmlStreamReader &xml) { readStrings(xml); });
            else if (relation.type == u"styles")
                m_archive.readXml(relation.part, [this](QXmlStreamReader &xml) { readStyles(xml); });
        }
        std::vector<Grid> sheets;
        for (auto &[sheet, part] : listSheets(document->part, relations)) {
            Grid &grid = sheets.emplace_back(std::move(sheet));
            m_archive.readXml(part, [&](QXmlStreamReader &xml) { readSheet(xml, grid); });
        }
        return sheets;
    }

private:
    struct Relation
    {
        QString id;
        /// Its last word, which both kinds of workbook share.
        QString type;
        QString part;
    };
    using Relations = std::vector<Relation>;

    /// Those of the package, for an empty `part`.
    Relations relationsOf(const QString &part)
    {
        const QString folder = part.left(part.lastIndexOf(u'/') + 1);
        const QString list = folder + QStringLiteral("_rels/%1.rels").arg(part.sliced(folder.size()));
        Relations relations;
        const auto add = [&](const QXmlStreamAttributes &relation) {
            const QString target = relation.value(QLatin1String("Target")).toString();
            relations.push_back({relation.value(QLatin1String("Id")).toString(),
                                 relation.value(QLatin1String("Type")).toString().section(u'/', -1),
                                 QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
        };
        if (m_archive.has(list))
            m_archive.readXml(
                list, [&](QXmlStreamReader &xml) { forEachElement(xml, [&] { add(xml.attributes()); }); });
        return relations;
    }

    void readStrings(QXmlStreamReader &xml)
    {
        forEachElement(xml, [&] {
            if (xml.name() == u"si")
                m_strings.push_back(readRichText(xml).toStdString());
        });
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

    /// Each is still empty, and has the name of its part beside it.
    std::vector<std::pair<Grid, QString>> listSheets(const QString &workbook, const Relations &relations)
    {
        std::vector<std::pair<Grid, QString>> sheets;
        const auto visit = [&](const QXmlStreamAttributes &attributes) {
            if (isTrue(attributes.value(QLatin1String("date1904"))))
                m_dayZero = QDate(1904, 1, 1);
            const auto id = std::ranges::find(attributes, QStringView(u"id"), &QXmlStreamAttribute::name);
            const auto relation = id == attributes.end()
                                      ? relations.end()
                                      : std::ranges::find(relations, id->value(), &Relation::id);
            if (relation == relations.end() || relation->type != u"worksheet")
                return;
            Grid &sheet = sheets.emplace_back(Grid(), relation->part).first;
            sheet.name = attributes.value(QLatin1String("name")).toString();
            sheet.isHidden = attributes.value(QLatin1String("state")).contains(u"idden");
        };
        m_archive.readXml(
            workbook, [&](QXmlStreamReader &xml) { forEachElement(xml, [&] { visit(xml.attributes()); }); });
        return sheets;
    }

    void readSheet(QXmlStreamReader &xml, Grid &sheet)
    {
        static const QRegularExpression span(QStringLiteral("^[A-Z]{1,3}(\\d{1,9}):[A-Z]{1,3}(\\d{1,9})$"));
        m_unsavedFormulas = 0;
        forEachElement(xml, [&] {
            if (xml.name() == u"row") {
                readRow(xml, sheet);
            } else if (xml.name() == u"mergeCell") {
                const QString range = xml.attributes().value(QLatin1String("ref")).toString();
                const QRegularExpressionMatch lines = span.match(range);
                if (lines.captured(1) != lines.captured(2))
                    sheet.merge(columnOfReference(range), lines.captured(1).toInt(),
                                lines.captured(2).toInt());
            }
        });
        if (m_unsavedFormulas > 0)
            sheet.warnings.append(tr("formulas without a stored value count as empty (%1 of them); open the "
                                     "workbook in a spreadsheet, and save it again")
                                      .arg(m_unsavedFormulas));
    }

    void readRow(QXmlStreamReader &xml, Grid &sheet)
    {
        constexpr int lastLine = 1 << 24;
        const QXmlStreamAttributes attributes = xml.attributes();
        const RowIndex row =
            sheet.addRow(std::max(std::min(attributes.value(QLatin1String("r")).toInt(), int{lastLine}),
                                  sheet.lines.empty() ? 1 : sheet.lines.back() + 1));
        if (isTrue(attributes.value(QLatin1String("hidden"))))
            sheet.hiddenRows.push_back(row);
        for (int column = -1; xml.readNextStartElement();) {
            const QXmlStreamAttributes cell = xml.attributes();
            column = std::max(column + 1, columnOfReference(cell.value(QLatin1String("r"))));
            sheet.set(column, readCell(xml, cell).cell());
        }
    }

    TypedText readCell(QXmlStreamReader &xml, const QXmlStreamAttributes &attributes)
    {
        const QStringView type = attributes.value(QLatin1String("t"));
        QString value;
        bool hasFormula = false;
        while (xml.readNextStartElement()) {
            hasFormula = hasFormula || xml.name() == u"f";
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = readRichText(xml);
            else
                xml.skipCurrentElement();
        }
        m_unsavedFormulas += value.isEmpty() && hasFormula && type != u"str" ? 1 : 0;
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (type == u"s")
            return {isNumber && number >= 0 && number < static_cast<double>(m_strings.size())
                        ? m_strings[static_cast<std::size_t>(number)]
                        : ""};
        if (type == u"b")
            return {value == u"0" ? "false" : "true"};
        const std::size_t style = attributes.value(QLatin1String("s")).toUInt();
        const NumberFormat format = style < m_formats.size() ? m_formats[style] : NumberFormat();
        if (type == u"d")
            return format.show(value);
        return isNumber && (type.isEmpty() || type == u"n") ? format.show(number, m_dayZero)
                                                            : TypedText{value.toStdString()};
    }

    ZipArchive &m_archive;
    /// The shared ones.
    std::vector<std::string> m_strings;
    /// By a cell's style.
    std::vector<NumberFormat> m_formats;
    QDate m_dayZero{1899, 12, 30};
    /// In the sheet that is being read.
    int m_unsavedFormulas = 0;
};

} // namespace

std::vector<Grid> readXlsx(ZipArchive &archive)
{
    return XlsxReader(archive).run();
}

} // namespace wayfare
