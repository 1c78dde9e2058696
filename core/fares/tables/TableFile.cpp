#include "TableFile.h"

#include "Csv.h"
#include "FileError.h"
#include "FileKind.h"
#include "JsonLists.h"
#include "Markdown.h"
#include "Reshaping.h"
#include "Spreadsheets.h"
#include "TextFile.h"
#include "replies/Replies.h"

namespace wayfare {
namespace {

void refuseOtherKinds(FileKind kind)
{
    const std::map<FileKind, QString> causes{
        {FileKind::OldOffice,
         TableFile::tr("an .xls workbook, or one with a password; save it as XLSX without one, or as CSV")},
        {FileKind::Pdf, TableFile::tr("this is a PDF, not a fare table")},
        {FileKind::Picture, TableFile::tr("this is a picture, not a fare table")},
        {FileKind::Calendar, TableFile::tr("this is a calendar, not a fare table")},
        {FileKind::Email, TableFile::tr("this is an e-mail, not a fare table")},
        {FileKind::WebPage, TableFile::tr("this is a web page; copy the rows of its table, and paste them "
                                          "into the window or a spreadsheet")}};
    if (causes.contains(kind))
        throw FileError(causes.at(kind));
}

std::vector<Grid> readWorkbook(QByteArray bytes, const Deadline &deadline)
{
    ZipArchive archive(std::move(bytes), largestTableMegabytes, deadline);
    std::vector<Grid> sheets = readXlsx(archive);
    if (sheets.empty())
        sheets = readOds(archive);
    if (sheets.empty())
        throw FileError(TableFile::tr("a zip archive, but no XLSX or ODS workbook; unpack it first"));
    return sheets;
}

std::vector<Grid> readJson(std::string_view text, const TableSettings &settings, const Deadline &deadline)
{
    Grid offers;
    JsonLists lists(deadline);
    // Whoever names a column by its path wants the plain list.
    const auto namesPath = [&](const auto &entry) {
        return !entry.second.isEmpty() && !offers.keys.contains(entry.second);
    };
    const auto wantsOffers = [&] {
        return !offers.lines.empty() && std::ranges::none_of(settings.columns, namesPath);
    };
    const QStringList warnings =
        visitJsonDocuments(text, deadline, [&](const JsonTree &document, bool isLine) {
            if (document.contains("format") && document.at("format") == "wayfare-trip")
                throw FileError(TableFile::tr("this is a trip file, not a fare table"));
            addOffers(document, offers);
            if (!wantsOffers())
                lists.add(document, isLine);
        });
    if (wantsOffers()) {
        lists.grids.clear();
        lists.grids.push_back(std::move(offers));
    }
    if (lists.grids.empty())
        throw FileError(TableFile::tr("the JSON holds no list of fares"));
    for (Grid &grid : lists.grids)
        grid.warnings += warnings;
    return std::move(lists.grids);
}

/// The one that gives the likeliest header.
char delimiterOf(std::string_view text, const Deadline &deadline)
{
    return std::ranges::max({',', ';', '\t', '|'}, {}, [&](char delimiter) {
        return HeaderRows::find(readCsv(text, delimiter, deadline, HeaderRows::rowsSearched)).rank;
    });
}

std::vector<Grid> readText(const QByteArray &utf8, const TableSettings &settings, const Deadline &deadline)
{
    const std::string_view text(utf8.data(), utf8.size());
    if (looksLikeJson(text))
        return readJson(text, settings, deadline);
    if (hasMarkdownTable(text))
        return readMarkdownTables(text, deadline);
    std::vector<Grid> one;
    one.push_back(readCsv(text, delimiterOf(text, deadline), deadline));
    return one;
}

} // namespace

TableFile::TableFile(QByteArray bytes, const TableSettings &settings, const Deadline &deadline)
{
    const FileKind kind = kindOfFile(bytes);
    refuseOtherKinds(kind);
    isWorkbook = kind == FileKind::Zip;
    std::vector<Grid> grids =
        isWorkbook ? readWorkbook(std::move(bytes), deadline)
                   : readText(TextFile::decode(std::move(bytes), encodingWarnings, settings.encoding),
                              settings, deadline);
    for (Grid &grid : grids) {
        deadline.check();
        if (!grid.columns.empty())
            tables.emplace_back(std::move(grid));
    }
    if (tables.empty())
        throw FileError(isWorkbook ? tr("the workbook is empty") : tr("the file is empty"));
}

} // namespace wayfare
