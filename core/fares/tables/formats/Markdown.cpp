#include "Markdown.h"

#include <QRegularExpression>
#include <QStringTokenizer>

namespace wayfare {
namespace {

QString withLineFeeds(std::string_view text)
{
    return QString::fromUtf8(QByteArrayView(text))
        .replace(QStringLiteral("\r\n"), QStringLiteral("\n"))
        .replace(u'\r', u'\n');
}

const QRegularExpression &ruleBelowHeader()
{
    static const QRegularExpression rule(QStringLiteral(R"(^[ >]*+\|?+ *+:?-++:? *+[|+] *+:?-[-:|+ ]*+$)"),
                                         QRegularExpression::MultilineOption);
    return rule;
}

/// What it shows, without emphasis and without what is struck out. A link gives its address if that is all
/// that it is there for.
QString withoutMarkup(QString text)
{
    static const QRegularExpression bareLink(
        QStringLiteral(R"(^\s*\[[^\]\d]*\]\((https?:[^) ]*)[^)]*\)\s*$)"));
    static const QRegularExpression link(QStringLiteral(R"(\[([^\]]*)\]\([^)]*\))"));
    static const QRegularExpression marks(
        QStringLiteral(R"(~~[^~]*~~|[*`]|^\s*_+|_+\s*$|</?[a-zA-Z][^>]*>)"));
    static const QRegularExpression escape(QStringLiteral(R"(\\([[:punct:]]))"));
    const QRegularExpressionMatch match = bareLink.match(text);
    if (match.hasMatch() && !text.section(u']', 0, 0).contains(u'→'))
        return match.captured(1);
    return text.replace(link, QStringLiteral("\\1"))
        .replace(QStringLiteral("<br"), QStringLiteral(" <br"))
        .remove(marks)
        .replace(escape, QStringLiteral("\\1"))
        .trimmed();
}

void addMarkdownRow(Grid &grid, QStringView text, int line)
{
    static const QRegularExpression bar(QStringLiteral(R"((?<!\\)\|)"));
    static const QRegularExpression start(QStringLiteral(R"(^[\s>]*\|?)"));
    constexpr qsizetype mostLetters = 10'000;
    grid.addRow(line);
    for (std::size_t column = 0;
         const QString &cell : text.left(mostLetters).toString().remove(start).split(bar))
        grid.set(column++, {withoutMarkup(cell).toStdString()});
}

} // namespace

bool hasMarkdownTable(std::string_view text)
{
    constexpr std::size_t furthest = 200'000;
    return withLineFeeds(text.substr(0, furthest)).contains(ruleBelowHeader());
}

std::vector<Grid> readMarkdownTables(std::string_view text, const Deadline &deadline)
{
    const QString whole = withLineFeeds(text);
    std::vector<Grid> tables;
    QString heading;
    QStringView above;
    bool isInTable = false;
    for (int line = 1; const QStringView row : qTokenize(whole, u'\n')) {
        deadline.checkNowAndThen(line);
        if (!row.contains(u'|')) {
            isInTable = false;
            if (row.startsWith(u'#'))
                heading = withoutMarkup(row.left(200).toString().remove(u'#'));
        } else if (!row.toString().contains(ruleBelowHeader())) {
            if (isInTable)
                addMarkdownRow(tables.back(), row, line);
        } else if (!std::exchange(isInTable, true)) {
            tables.emplace_back().name = heading;
            addMarkdownRow(tables.back(), above, line - 1);
        }
        above = row;
        ++line;
    }
    return tables;
}

} // namespace wayfare
