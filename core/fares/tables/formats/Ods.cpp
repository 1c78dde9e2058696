#include "Ods.h"

#include "MergedCells.h"
#include "NumberFormat.h"
#include "PriceText.h"
#include "RowShortcut.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>
#include <set>

namespace wayfare {
namespace {

/// By its name without a prefix.
QStringView attributeOf(const QXmlStreamAttributes &attributes, QStringView name)
{
    const auto found = std::ranges::find(attributes, name, &QXmlStreamAttribute::name);
    return found == attributes.end() ? QStringView() : found->value();
}

std::size_t limitedRepeats(std::size_t count)
{
    constexpr std::size_t mostRepeats = 1 << 24;
    return std::clamp<std::size_t>(count, 1, mostRepeats);
}

/// Up to the end of the cell, without its comments.
std::string readShownText(QXmlStreamReader &xml, bool & /*hasFormula*/)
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
    return text.toStdString();
}

/// For `PT06H20M00S`. A date and time that is shown as a time has all the hours since 1899.
std::string clockOfPeriod(std::string_view period)
{
    static const QRegularExpression form(QStringLiteral("^PT(\\d{1,9})H(\\d\\d?)M(\\d\\d?(?:\\.\\d+)?)S$"));
    constexpr long long hoursOfYear = 366LL * 24;
    const QRegularExpressionMatch match = form.match(QString::fromUtf8(QByteArrayView(period)));
    const long long hours = match.captured(1).toLongLong();
    return match.hasMatch()
               ? clockOf((hours > hoursOfYear ? hours % 24 : hours) * 3600 +
                         match.captured(2).toLongLong() * 60 + std::llround(match.captured(3).toDouble()))
               : std::string(period);
}

std::string valueOfCell(const XmlCell &cell)
{
    const std::string_view type = cell.attribute("value-type");
    if (type == "date") {
        const std::string_view date = cell.attribute("date-value");
        return std::string(
            cell.text.empty() || cell.text.find(':') != std::string_view::npos ? date : date.substr(0, 10));
    }
    if (type == "time")
        return clockOfPeriod(cell.attribute("time-value"));
    if (type == "boolean")
        return std::string(cell.attribute("boolean-value"));
    if (type != "float" && type != "currency")
        return std::string(cell.text);
    const std::string_view digits = cell.attribute("value");
    const bool showsCents = cell.text.size() > 3 && cell.text.find_last_of(".,") == cell.text.size() - 3;
    const double value = QByteArrayView(digits).toDouble();
    const std::string_view code = type == "currency" ? cell.attribute("currency") : std::string_view();
    const std::string_view unit = code.empty() ? PriceParts(cell.text).unit : code;
    return unit.empty() || (code.empty() && CurrencyMeanings(unit).all.empty())
               ? plainNumber(value, showsCents ? 2 : 0)
               : (plainNumber(value) + ' ').append(unit);
}

class OdsReader
{
public:
    explicit OdsReader(const ZipArchive &archive)
        : m_archive(archive)
    {
    }

    void read(QXmlStreamReader &xml)
    {
        QString style;
        std::set<QString> hiddenStyles;
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const QXmlStreamAttributes attributes = xml.attributes();
            if (xml.name() == u"table-row" && !sheets.empty()) {
                addRow(rows.readRow(xml),
                       limitedRepeats(attributeOf(attributes, u"number-rows-repeated").toUInt()));
            } else if (xml.name() == u"table") {
                endSheet();
                sheets.push_back(
                    {.name = attributeOf(attributes, u"name").toString(),
                     .isHidden = hiddenStyles.contains(attributeOf(attributes, u"style-name").toString())});
            } else if (xml.name() == u"style") {
                style = attributeOf(attributes, u"name").toString();
            } else if (xml.name() == u"table-properties" && attributeOf(attributes, u"display") == u"false") {
                hiddenStyles.insert(style);
            }
        }
        endSheet();
    }

    std::vector<Sheet> sheets;
    RowShortcut rows{"table:table-row", [this](std::span<const XmlCell> cells) { return convertRow(cells); },
                     readShownText, "rows-spanned"};

private:
    void endSheet()
    {
        if (!sheets.empty())
            fillMergedCells(sheets.back(), std::exchange(m_merged, {}), m_archive);
        m_emptyRows = 0;
        m_rowCount = 0;
    }

    std::string convertRow(std::span<const XmlCell> cells)
    {
        std::string row;
        std::size_t column = 0;
        // Empty cells and rows are repeated to the end of the sheet, so they count only once something
        // follows.
        for (std::size_t commasDue = 0; const XmlCell &cell : cells) {
            const std::size_t count = limitedRepeats(cell.count("number-columns-repeated"));
            if (const std::size_t span = cell.count("number-rows-spanned"); span > 1)
                m_merged.push_back({column, m_rowCount + 1, m_rowCount + limitedRepeats(span)});
            column += count;
            const std::string value = valueOfCell(cell);
            if (value.empty()) {
                commasDue += count;
                continue;
            }
            m_archive.requireRoomFor(m_bytes += commasDue + count * value.size() + count - 1);
            for (std::size_t copy = 0; copy < count; ++copy)
                appendCell(row.append(std::exchange(commasDue, 1), ','), value);
        }
        return row;
    }

    void addRow(const std::string &row, std::size_t repeats)
    {
        m_rowCount += repeats;
        if (row.empty()) {
            m_emptyRows += repeats;
            return;
        }
        m_archive.requireRoomFor(m_bytes += m_emptyRows + repeats + (repeats - 1) * row.size());
        std::string &csv = sheets.back().csv.append(std::exchange(m_emptyRows, 0), '\n');
        for (std::size_t copy = 0; copy < repeats; ++copy)
            csv.append(row).push_back('\n');
    }

    const ZipArchive &m_archive;
    // Of the sheet that is being read:
    std::vector<MergedCell> m_merged;
    std::size_t m_rowCount = 0;
    std::size_t m_emptyRows = 0;

    std::size_t m_bytes = 0;
};

} // namespace

std::vector<Sheet> readOds(ZipArchive &archive)
{
    OdsReader reader(archive);
    archive.readXml(
        QStringLiteral("content.xml"), [&](QXmlStreamReader &xml) { reader.read(xml); }, &reader.rows);
    return std::move(reader.sheets);
}

} // namespace wayfare
