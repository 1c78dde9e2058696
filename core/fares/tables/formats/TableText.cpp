#include "TableText.h"

#include "FareEnds.h"
#include "FileError.h"
#include "Formatting.h"
#include "JsonTable.h"
#include "Ods.h"
#include "TableLayout.h"
#include "TextFile.h"
#include "TextScanner.h"
#include "Xlsx.h"

namespace wayfare {
namespace {

std::vector<Sheet> readWorkbook(QIODevice &file, const Deadline &deadline)
{
    constexpr qint64 megabyte = 1'000'000;
    QByteArray bytes;
    for (QByteArray piece; !(piece = file.read(megabyte)).isEmpty(); bytes += piece) {
        if (std::max(file.size(), qint64{bytes.size()}) > largestTableMegabytes * megabyte)
            throw FileError(TableText::tr("larger than the limit of %1 MB").arg(largestTableMegabytes));
    }
    ZipArchive archive(std::move(bytes), largestTableMegabytes, deadline);
    if (archive.has(QStringLiteral("xl/workbook.xml")))
        return readXlsx(archive);
    if (archive.has(QStringLiteral("content.xml")))
        return readOds(archive);
    throw FileError(TableText::tr("a zip archive, but no XLSX or ODS workbook; unpack it first"));
}

int requiredFieldsIn(const Sheet &sheet, const TableSettings &settings)
{
    try {
        const TableLayout layout(sheet.csv, 1, settings);
        return static_cast<int>(std::ranges::count_if(layout.recognition().fields, [](const auto &entry) {
            return static_cast<std::size_t>(entry.first) < requiredFareFields;
        }));
    } catch (const FileError &) {
        return 0;
    }
}

/// The plain form of the character whose three bytes start `rest`, or 0. No delimiter or quote is made.
char plainFormOf(std::string_view rest, char before)
{
    if (rest.starts_with("\xE3\x80\x80"))
        return ' ';
    if (rest.size() < 3 || rest[0] != '\xEF' || (rest[1] != '\xBC' && rest[1] != '\xBD'))
        return 0;
    const char plain = static_cast<char>((rest[2] & 0x3F) + (rest[1] == '\xBC' ? 0x20 : 0x60));
    // An apostrophe groups digits too.
    if (plain == ',' && TextScanner::isDigit(before) && rest.substr(3).starts_with("\xEF\xBC"))
        return '\'';
    const bool isSafe = TextScanner::isLetter(plain) || TextScanner::isDigit(plain) ||
                        std::string_view("$()+-./:").find(plain) != std::string_view::npos;
    return isSafe ? plain : '\0';
}

template <class Bytes>
void makeWidthsPlain(Bytes &bytes)
{
    const std::string_view whole(bytes.data(), static_cast<std::size_t>(bytes.size()));
    std::size_t read =
        std::min({whole.find("\xEF\xBC"), whole.find("\xEF\xBD"), whole.find("\xE3\x80\x80"), whole.size()});
    char *written = bytes.data() + read;
    for (char last = 0; read < whole.size(); *written++ = last) {
        const char plain = plainFormOf(whole.substr(read), last);
        last = plain != 0 ? plain : whole[read];
        read += plain != 0 ? 3 : 1;
    }
    bytes.resize(written - bytes.data());
}

} // namespace

TableText::TableText(QIODevice &file, const TableSettings &settings, const Deadline &deadline)
{
    const QByteArray start = file.peek(4);
    if (start == "\xD0\xCF\x11\xE0")
        throw FileError(
            tr("an .xls workbook, or one with a password; save it as XLSX without one, or as CSV"));
    if (start == "PK\x03\x04") {
        chooseSheet(readWorkbook(file, deadline), settings);
    } else {
        m_bytes =
            TextFile::decode(file, largestTableMegabytes, m_warnings, namesFlightEnd, settings.encoding);
        if (looksLikeJson(text())) {
            m_sheet = readJsonTable(text(), deadline);
            m_warnings += m_sheet.warnings;
            m_bytes.clear();
            m_firstLine = 0;
        }
    }
    makeWidthsPlain(m_bytes);
    makeWidthsPlain(m_sheet.csv);
}

void TableText::chooseSheet(std::vector<Sheet> sheets, const TableSettings &settings)
{
    std::erase_if(sheets,
                  [](const Sheet &sheet) { return sheet.csv.find_first_not_of('\n') == std::string::npos; });
    if (sheets.empty())
        throw FileError(tr("the workbook is empty"));
    // A sheet is judged by the required fields that it has, and then by whether it is shown.
    std::vector<std::pair<int, bool>> ranks;
    for (const Sheet &sheet : sheets) {
        m_sheetNames.append(sheet.name);
        ranks.emplace_back(sheets.size() > 1 && settings.sheet.isEmpty() ? requiredFieldsIn(sheet, settings)
                                                                         : 0,
                           !sheet.isHidden);
    }
    qsizetype chosen = std::ranges::max_element(ranks) - ranks.begin();
    if (!settings.sheet.isEmpty()) {
        const auto named = std::ranges::find_if(m_sheetNames, [&](const QString &name) {
            return name.trimmed().compare(settings.sheet.trimmed(), Qt::CaseInsensitive) == 0;
        });
        if (named == m_sheetNames.end())
            throw FileError(
                tr("no sheet with contents is called \"%1\"; the workbook has: %2")
                    .arg(excerpt(settings.sheet), m_sheetNames.join(QStringLiteral(", ")).left(400)));
        chosen = named - m_sheetNames.begin();
    }
    QStringList others;
    for (qsizetype index = 0; index < m_sheetNames.size(); ++index) {
        if (index != chosen && std::cmp_equal(ranks[index].first, requiredFareFields))
            others.append(excerpt(m_sheetNames[index]));
    }
    m_sheet = std::move(sheets[chosen]);
    if (!others.isEmpty())
        m_warnings.append(tr("only the sheet \"%1\" was read; others hold fares too: %2")
                              .arg(excerpt(m_sheet.name), Format::someOf(others)));
    if (m_sheet.unsavedFormulas > 0)
        m_warnings.append(tr("formulas without a stored value count as empty (%1 of them); open the workbook "
                             "in a spreadsheet, and save it again")
                              .arg(m_sheet.unsavedFormulas));
    if (m_sheet.mergedPrices > 0)
        m_warnings.append(
            tr("a price that is merged over several rows counts for the first alone, though it may be "
               "that of them all (%1 of them); give each ticket one row")
                .arg(m_sheet.mergedPrices));
}

QString withPlainWidths(const QString &text)
{
    QByteArray bytes = text.toUtf8();
    makeWidthsPlain(bytes);
    return QString::fromUtf8(bytes);
}

} // namespace wayfare
