#include "NumberFormat.h"
#include "PriceText.h"
#include "Spreadsheets.h"

#include <QXmlStreamReader>

#include <set>

namespace wayfare {
namespace {

/// By its name without a prefix.
QStringView attributeOf(const QXmlStreamAttributes &attributes, QStringView name)
{
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QStringView() : found->value();
}

/// No sheet has more rows or columns.
constexpr int mostRepeats = 1 << 24;

int countIn(const QXmlStreamAttributes &attributes, QStringView name)
{
    return std::clamp(attributeOf(attributes, name).toInt(), 1, mostRepeats);
}

/// Up to the end of the cell, without its comments.
QString readShownText(QXmlStreamReader &xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::Characters) {
            text += xml.text();
        } else if (token == QXmlStreamReader::EndElement) {
            --depth;
        } else if (token == QXmlStreamReader::StartElement && xml.name() == u"annotation") {
            xml.skipCurrentElement();
        } else if (token == QXmlStreamReader::StartElement) {
            ++depth;
            if (!text.isEmpty() && xml.name() != u"span" && xml.name() != u"a")
                text += u' ';
        }
    }
    return text;
}

TypedText valueOfCell(const QXmlStreamAttributes &cell, const QString &shown)
{
    static const NumberFormat dateAlone(QStringLiteral("yyyy-mm-dd"));
    static const NumberFormat elapsed(QStringLiteral("[h]:mm"));
    const QStringView type = attributeOf(cell, u"value-type");
    if (type == u"date")
        return (shown.isEmpty() || shown.contains(u':') ? NumberFormat() : dateAlone)
            .show(attributeOf(cell, u"date-value").toString());
    if (type == u"time") {
        // A date and time that is shown as a time has all the hours since 1899.
        const QStringView period = attributeOf(cell, u"time-value");
        constexpr qsizetype longestDuration = 6;
        return (period.indexOf(u'H') > longestDuration ? NumberFormat() : elapsed).show(period.toString());
    }
    if (type == u"boolean")
        return {attributeOf(cell, u"boolean-value").toString().toStdString()};
    if (type != u"float" && type != u"currency")
        return {shown.toStdString()};
    const QStringView code = attributeOf(cell, u"currency");
    return TypedText::number(attributeOf(cell, u"value").toDouble(),
                             code.isEmpty() ? PriceText(shown).unit : code.toString());
}

class OdsReader
{
public:
    std::vector<Grid> read(QXmlStreamReader &xml)
    {
        QString style;
        std::set<QString> hiddenStyles;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QXmlStreamAttributes attributes = xml.attributes();
            if (xml.name() == u"table-row" && !m_sheets.empty()) {
                readRow(xml, attributes);
            } else if (xml.name() == u"table") {
                endSheet();
                m_sheets.emplace_back().name = attributeOf(attributes, u"name").toString();
                m_sheets.back().isHidden =
                    hiddenStyles.contains(attributeOf(attributes, u"style-name").toString());
            } else if (xml.name() == u"style") {
                style = attributeOf(attributes, u"name").toString();
            } else if (xml.name() == u"table-properties" && attributeOf(attributes, u"display") == u"false") {
                hiddenStyles.insert(style);
            }
        }
        endSheet();
        return std::move(m_sheets);
    }

private:
    struct Run
    {
        std::size_t column;
        int count;
        TypedText value;
    };
    struct Span
    {
        std::size_t column;
        int firstLine;
        int lastLine;
    };

    void endSheet()
    {
        for (const Span &span : std::exchange(m_spans, {}))
            m_sheets.back().merge(span.column, span.firstLine, span.lastLine);
        m_line = 1;
    }

    void readRow(QXmlStreamReader &xml, const QXmlStreamAttributes &attributes)
    {
        std::vector<Run> runs;
        for (std::size_t column = 0; xml.readNextStartElement();) {
            const QXmlStreamAttributes cell = xml.attributes();
            const int count = countIn(cell, u"number-columns-repeated");
            if (const int rows = countIn(cell, u"number-rows-spanned"); rows > 1)
                m_spans.push_back({column, m_line, m_line + rows - 1});
            // Blank cells and rows are repeated to the end of the sheet.
            if (TypedText value = valueOfCell(cell, readShownText(xml)); !value.text.empty())
                runs.push_back({column, count, std::move(value)});
            column += count;
        }
        const QStringView visibility = attributeOf(attributes, u"visibility");
        const int end = std::min(m_line + countIn(attributes, u"number-rows-repeated"), mostRepeats);
        for (Grid &sheet = m_sheets.back(); !runs.empty() && m_line < end; ++m_line) {
            const RowIndex row = sheet.addRow(m_line);
            if (visibility == u"collapse" || visibility == u"filter")
                sheet.hiddenRows.push_back(row);
            for (const Run &run : runs) {
                for (int copy = 0; copy < run.count; ++copy)
                    sheet.set(run.column + copy, run.value.cell());
            }
        }
        m_line = end;
    }

    std::vector<Grid> m_sheets;
    // Of the last of them:
    std::vector<Span> m_spans;
    int m_line = 1;
};

} // namespace

std::vector<Grid> readOds(ZipArchive &archive)
{
    const QString content = QStringLiteral("content.xml");
    std::vector<Grid> sheets;
    if (archive.has(content))
        archive.readXml(content, [&](QXmlStreamReader &xml) { sheets = OdsReader().read(xml); });
    return sheets;
}

} // namespace wayfare
