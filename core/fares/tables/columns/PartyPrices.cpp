#include "PartyPrices.h"

#include "HeaderWords.h"
#include "Limits.h"
#include "TextScanner.h"

#include <QRegularExpression>

#include <algorithm>

namespace wayfare {
namespace {

/// As in `Price (2 adults, 1 child)` or `Price for 2`; 0 if it names none.
int seatsInHeader(const QString &header)
{
    static const QRegularExpression count(
        QStringLiteral("\\b(\\d) ?(?:%1|%2|%3|person|people)|\\b(?:for|fur|para|pour|voor) (\\d)$")
            .arg(QString::fromUtf8(words::travellers), QString::fromUtf8(words::adults),
                 QString::fromUtf8(words::children))
            .replace(QRegularExpression(QStringLiteral("(?<=\\w) (?=\\w)")), QStringLiteral("|")));
    int seats = 0;
    for (const QRegularExpressionMatch &match : count.globalMatch(headerWords(header).join(u' ')))
        seats += match.captured(match.lastCapturedIndex()).toInt();
    return seats;
}

std::optional<std::size_t> countOf(const char *who, const std::vector<ColumnProfile> &columns)
{
    const auto found = std::ranges::find_if(columns, [&](const ColumnProfile &column) {
        return column.says(who) && !column.says(words::price) &&
               !column.says("id age rating max min bag left available") &&
               column.is(ColumnProfile::Kind::Stops) && column.largestNumber() <= limits::adults;
    });
    return found == columns.end() ? std::nullopt
                                  : std::optional(static_cast<std::size_t>(found - columns.begin()));
}

int seatsIn(std::string_view cell)
{
    const std::optional<TextScanner::Number> number = TextScanner(cell).takeNumber();
    return number && number->digits <= 2 ? number->value : 0;
}

} // namespace

std::optional<PartyPrices> PartyPrices::find(const std::vector<ColumnProfile> &columns,
                                             const ColumnProfile &price)
{
    if (price.says(words::perPerson))
        return std::nullopt;
    if (const int seats = seatsInHeader(price.header()); seats > 0) {
        const auto same = [seats](DerivedColumns::Cells /*cells*/) { return std::to_string(seats); };
        return seats > 1 ? std::optional(PartyPrices{same, price.header(), true}) : std::nullopt;
    }
    const std::optional<std::size_t> adults = countOf(words::adults, columns);
    const std::optional<std::size_t> first = adults ? adults : countOf(words::travellers, columns);
    const std::optional<std::size_t> children = adults ? countOf(words::children, columns) : std::nullopt;
    const auto reaches = [&](std::optional<std::size_t> column, int seats) {
        return column && std::ranges::any_of(columns[*column].values(), [&](const std::string &value) {
                   return seatsIn(value) >= seats;
               });
    };
    if (!reaches(first, 2) && !reaches(children, 1))
        return std::nullopt;
    const auto sum = [=](DerivedColumns::Cells cells) {
        return std::to_string(seatsIn(cells[*first]) + (children ? seatsIn(cells[*children]) : 0));
    };
    return PartyPrices{sum, columns[*first].header(), price.says(words::total)};
}

} // namespace wayfare
