#include "JsonDocument.h"

#include "FileError.h"
#include "Grid.h"

namespace wayfare {
namespace {

constexpr std::string_view jsonSpaces = " \t\r\n";

/// Python writes NaN for an empty cell. Also refuses what later steps could not hold, or would recurse
/// through.
std::string strictJson(std::string_view text)
{
    // A parsed document takes many times its size.
    constexpr std::size_t largestMegabytes = 100;
    constexpr int deepest = 64;
    if (text.size() > largestMegabytes * 1'000'000)
        throw FileError(
            QCoreApplication::translate(
                "JsonTable", "a JSON document may have %1 MB; save a larger list as JSON Lines or CSV")
                .arg(largestMegabytes));
    std::string strict(text);
    int depth = 0;
    bool isInText = false;
    for (std::size_t at = 0; at < text.size(); at += isInText && text[at] == '\\' ? 2 : 1) {
        isInText = isInText != (text[at] == '"');
        if (isInText)
            continue;
        if (text.substr(at).starts_with("NaN"))
            strict.replace(at, 3, "\"\" ");
        if (text[at] == ']' || text[at] == '}')
            --depth;
        if ((text[at] == '[' || text[at] == '{') && ++depth > deepest)
            throw FileError(
                QCoreApplication::translate("JsonTable", "the JSON is nested more than %1 levels deep")
                    .arg(deepest));
    }
    return strict;
}

/// `line` is 0 for a whole file.
JsonTree parseJson(std::string_view text, int line)
{
    try {
        return JsonTree::parse(strictJson(text));
    } catch (const JsonTree::exception &error) {
        const QString cause = QString::fromUtf8(error.what()).section(QStringLiteral("] "), 1).left(200);
        throw FileError(line == 0 ? QCoreApplication::translate("JsonTable", "not valid JSON: %1").arg(cause)
                                  : QCoreApplication::translate("JsonTable", "line %1 is not valid JSON: %2")
                                        .arg(line)
                                        .arg(cause));
    }
}

} // namespace

bool looksLikeJson(std::string_view text)
{
    const std::size_t first = text.find_first_not_of(jsonSpaces);
    const std::size_t second =
        first == std::string_view::npos ? first : text.find_first_not_of(jsonSpaces, first + 1);
    if (second == std::string_view::npos)
        return false;
    return (text[first] == '{' && (text[second] == '"' || text[second] == '}')) ||
           (text[first] == '[' && (text[second] == '{' || text[second] == '[' || text[second] == ']'));
}

QStringList visitJsonDocuments(std::string_view text, const Deadline &deadline,
                               const std::function<void(const JsonTree &, bool isLine)> &visit)
{
    const auto firstLineOf = [](std::string_view lines) { return lines.substr(0, lines.find('\n')); };
    if (const std::string_view whole = trimmed(text);
        firstLineOf(whole) == whole || !JsonTree::accept(strictJson(firstLineOf(whole)))) {
        visit(parseJson(text, 0), false);
        return {};
    }
    for (int line = 1; !text.empty(); ++line) {
        deadline.checkNowAndThen(line);
        const std::string_view entry = firstLineOf(text);
        text.remove_prefix(std::min(text.size(), entry.size() + 1));
        // A program that is stopped leaves its last line unfinished.
        if (text.find_first_not_of(jsonSpaces) == std::string_view::npos &&
            std::ranges::count(entry, '{') > std::ranges::count(entry, '}') &&
            !JsonTree::accept(strictJson(entry)))
            return {QCoreApplication::translate("JsonTable", "skipped line %1: it is cut off").arg(line)};
        if (!trimmed(entry).empty())
            visit(parseJson(entry, line), true);
    }
    return {};
}

std::string textOf(const JsonTree &value)
{
    if (value.is_string())
        return value.get<std::string>();
    if (value.is_number_float())
        return plainNumber(value.get<double>());
    return value.is_null() || value.is_structured() ? std::string() : value.dump();
}

} // namespace wayfare
