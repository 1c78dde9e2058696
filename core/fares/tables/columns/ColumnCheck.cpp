#include "ColumnCheck.h"

#include "FileError.h"
#include "Formatting.h"

namespace wayfare {
namespace {

QString flagFor(FareField field)
{
    return QStringLiteral("--column %1=HEADER").arg(nameOf(field));
}

} // namespace

void ColumnCheck::checkRequired() const
{
    const Recognition &found = m_layout.recognition();
    QStringList missing;
    QStringList flags;
    QStringList values;
    for (std::size_t index = 0; index < requiredFareFields; ++index) {
        if (const auto field = static_cast<FareField>(index); !found.fields.contains(field)) {
            missing.append(nameOf(field));
            flags.append(flagFor(field));
            if (field != FareField::Price)
                values.append(QStringLiteral("--set %1=VALUE").arg(nameOf(field)));
        }
    }
    if (missing.isEmpty())
        return;
    QString text = m_options.withFlag(
        tr("line %1: no column was recognised as %2; a fare table needs from, to, depart and price")
            .arg(QString::number(std::max(1, m_layout.rows().line())), missing.join(QStringLiteral(", "))),
        flags.join(u' '));
    if (!values.isEmpty())
        text += m_options.namesFlags ? tr(", or supply what it lacks with %1").arg(values.join(u' '))
                                     : tr("; choose its column, or give one value for all rows");
    if (!found.fields.contains(FareField::Depart) && found.fields.contains(FareField::Seen))
        text += u'\n' + tr("\"%1\" was taken for the date of the search, not of the flight")
                            .arg(excerpt(m_layout.nameOfColumn(found.fields.at(FareField::Seen))));
    throw FileError(text);
}

QStringList ColumnCheck::run() const
{
    checkRequired();
    QStringList warnings;
    const Recognition &found = m_layout.recognition();
    const auto nameAt = [&](std::size_t column) { return excerpt(m_layout.nameOfColumn(column)); };
    for (const auto &[field, rival] : found.rivals) {
        const QString own = nameAt(found.fields.at(field));
        if (static_cast<std::size_t>(field) < requiredFareFields)
            throw FileError(m_options.withFlag(tr("both \"%1\" and \"%2\" could be the column for %3")
                                                   .arg(own, nameAt(rival), nameOf(field)),
                                               flagFor(field)));
        warnings.append(m_options.withFlag(
            tr("\"%1\" was taken for %2, though \"%3\" fits too").arg(own, nameOf(field), nameAt(rival)),
            flagFor(field)));
    }
    for (const FareField field : found.guesses)
        warnings.append(m_options.withFlag(tr("\"%1\" was taken for %2, for want of a better column")
                                               .arg(nameAt(found.fields.at(field)), nameOf(field)),
                                           flagFor(field)));
    // An exported itinerary gives the nights after each leg, and much else that is no fare.
    const bool isExport =
        m_layout.isOwnForm() &&
        std::ranges::count(m_layout.columns(), QStringLiteral("stayCost"), &ColumnProfile::header) > 0;
    for (const auto &[doubt, column] : found.doubts) {
        if (doubt != Recognition::Doubt::Stays || !m_layout.isOwnForm())
            warnings.append(describe(doubt, nameAt(column)));
    }
    QStringList unused;
    std::ranges::transform(found.unused, std::back_inserter(unused), nameAt);
    if (!unused.isEmpty() && !isExport)
        warnings.append(tr("not used, though they look like dates, times or prices: %1")
                            .arg(unused.join(QStringLiteral(", "))));
    for (const FareField field : m_layout.unusedValues())
        warnings.append(tr("\"%1\" holds %2, so the value given for that was not used")
                            .arg(nameAt(found.fields.at(field)), nameOf(field)));
    if (m_layout.joinsSegments())
        warnings.append(tr("the numbered columns were taken for the flights of one journey"));
    if (m_layout.returnRanges() && found.fields.contains(FareField::ReturnDepart))
        warnings.append(tr("the two dates in \"%1\" were taken for those of a return ticket")
                            .arg(nameAt(*m_layout.returnRanges())));
    if (const std::optional<PartyPrices> &party = m_layout.partyPrices())
        warnings.append(m_options.withFlag(
            (party->isCertain ? tr("each price was divided among the travellers that \"%1\" gives")
                              : tr("\"%1\" gives several travellers, but each price was taken to be for one"))
                .arg(excerpt(party->header)),
            party->isCertain ? QStringLiteral("--set priceFor=1") : flagFor(FareField::PriceFor)));
    if (m_layout.hasFalseMidnights() && !m_layout.column(FareField::DepartTime))
        warnings.append(tr("every time in \"%1\" is midnight, so they were taken for dates alone")
                            .arg(nameAt(found.fields.at(FareField::Depart))));
    return warnings;
}

QString ColumnCheck::describe(Recognition::Doubt doubt, const QString &column) const
{
    using enum Recognition::Doubt;
    switch (doubt) {
    case ReturnDates:
        return tr("\"%1\" holds return dates, but each price is taken to be for the outward flight alone")
            .arg(column);
    case LaterDates:
        return m_options.withFlag(
            tr("\"%1\" holds later dates, which were not taken for those of the flights").arg(column),
            QStringLiteral("--column depart=HEADER"));
    case UnnamedReturns:
        return m_options.withFlag(
            tr("\"%1\" holds later dates, but the rows were not taken for return tickets").arg(column),
            flagFor(FareField::ReturnDepart));
    case Directions:
        return tr("\"%1\" gives several directions, but every row was taken to start at the same place")
            .arg(column);
    case UnreadTimes:
        return tr("\"%1\" holds no times like 06:20, and was left out").arg(column);
    case UnreadSearches:
        return tr("\"%1\" holds no dates like 2027-06-01, so older prices, if there are any, count too")
            .arg(column);
    case Stays:
        return tr("\"%1\" gives a length of stay, but each price is taken to be for the outward flight alone")
            .arg(column);
    }
    return {};
}

} // namespace wayfare
