#include "OrderText.h"

#include "Formatting.h"
#include "ItineraryText.h"

namespace wayfare {
namespace {

QString listed(const QStringList &names)
{
    return names.join(QStringLiteral(", "));
}

QStringList stayNames(const Itinerary &trip)
{
    QStringList names;
    for (std::size_t stay = 0; stay < trip.stays.size(); ++stay)
        names.append(ItineraryText::stayName(trip, stay));
    return names;
}

/// Which of `order` belong to a longest common subsequence.
std::vector<bool> longestCommonOrder(const QStringList &order, const QStringList &other)
{
    std::vector longest(order.size() + 1, std::vector<int>(other.size() + 1));
    for (qsizetype i = order.size() - 1; i >= 0; --i) {
        for (qsizetype j = other.size() - 1; j >= 0; --j)
            longest[i][j] = order[i] == other[j] ? longest[i + 1][j + 1] + 1
                                                 : std::max(longest[i + 1][j], longest[i][j + 1]);
    }
    std::vector<bool> isCommon(order.size());
    for (qsizetype i = 0, j = 0; i < order.size() && j < other.size();) {
        if (order[i] == other[j]) {
            isCommon[i++] = true;
            ++j;
        } else {
            ++(longest[i + 1][j] >= longest[i][j + 1] ? i : j);
        }
    }
    return isCommon;
}

} // namespace

QString OrderText::stays(const Itinerary &trip)
{
    return trip.stays.empty() ? ItineraryText::order(trip) : listed(stayNames(trip));
}

QString OrderText::difference(const Itinerary &trip, const Itinerary &other)
{
    constexpr std::size_t mostListedWhole = 4;
    return trip.stays.size() <= mostListedWhole ? stays(trip) : difference(stayNames(trip), stayNames(other));
}

QString OrderText::difference(const QStringList &order, const QStringList &other)
{
    if (order == other)
        return listed(order);
    if (order.size() == other.size()) {
        const auto first = std::ranges::mismatch(order, other).in1 - order.begin();
        const auto end = order.rend() - std::mismatch(order.rbegin(), order.rend(), other.rbegin()).first;
        const QStringList part = order.mid(first, end - first);
        if (part.size() > 2 && std::equal(part.rbegin(), part.rend(), other.begin() + first))
            return part.size() == order.size()
                       ? tr("The other way round")
                       : tr("%1 to %2 the other way round").arg(part.back(), part.front());
    }
    return moves(order, other);
}

QString OrderText::moves(const QStringList &order, const QStringList &other)
{
    const std::vector<bool> isInPlace = longestCommonOrder(order, other);
    QStringList phrases;
    for (qsizetype index = 0; index < order.size(); ++index) {
        const qsizetype first = index;
        while (index < order.size() && !isInPlace[index])
            ++index;
        if (index == first)
            continue;
        const QString moved = listed(order.mid(first, index - first));
        if (index == first + 1 && !other.contains(order[first]))
            phrases.append(tr("with %1").arg(moved));
        else if (first == 0)
            phrases.append(tr("%1 moved to the start").arg(moved));
        else
            phrases.append(index == order.size() ? tr("%1 moved to the end").arg(moved)
                                                 : tr("%1 moved after %2").arg(moved, order[first - 1]));
    }
    QStringList missing = other;
    for (const QString &name : order)
        missing.removeOne(name);
    if (!missing.isEmpty())
        phrases.append(tr("without %1").arg(Format::someOf(missing)));
    return phrases.join(QStringLiteral("; "));
}

} // namespace wayfare
