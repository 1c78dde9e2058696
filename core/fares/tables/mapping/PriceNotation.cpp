#include "Draft.h"
#include "Formatting.h"
#include "PriceText.h"

namespace wayfare {
namespace {

class PriceNotation
{
    Q_DECLARE_TR_FUNCTIONS(PriceNotation)

public:
    PriceNotation(Draft &draft, std::optional<Currency> tripCurrency)
        : m_draft(draft)
        , m_mapping(draft.mapping)
        , m_prices(draft.columnOf(FareField::Price))
        , m_tripCurrency(tripCurrency)
    {
        for (const Cell &cell : m_prices.cells.values())
            m_texts.push_back(PriceText(cell));
    }

    void settle()
    {
        if (m_prices.header.says(Tag::Cents | Tag::Thousands))
            m_mapping.priceUnit =
                m_prices.header.says(Tag::Cents) ? Mapping::PriceUnit::Minor : Mapping::PriceUnit::Thousand;
        settleCurrencies();
        m_mapping.decimalMark =
            m_draft.settings.decimalMark ? *m_draft.settings.decimalMark : findDecimalMark();
    }

private:
    void settleCurrencies()
    {
        const Column none;
        const Column &named =
            m_mapping.has(FareField::Currency) ? m_draft.columnOf(FareField::Currency).cells : none;
        std::set<QString> units;
        for (const Cell &cell : named.values())
            units.insert(cell.string());
        units.erase(QString());
        // A row that only adds up the others has none.
        const Column &destinations = m_draft.columnOf(FareField::To).cells;
        for (const RowIndex row : m_draft.table.lines.indices()) {
            if (const PriceText &price = m_texts[m_prices.cells.valueAt(row)];
                price.amount() && named.at(row).isEmpty() && !destinations.at(row).isEmpty())
                units.insert(price.unit);
        }
        for (const QString &unit : units) {
            if (const std::optional<Currency> currency = meaningOf(unit))
                m_mapping.currencies[unit] = *currency;
        }
        if (units.contains(QString()))
            settleUnnamedCurrency();
    }

    std::optional<Currency> meaningOf(const QString &unit)
    {
        const CurrencyMeanings meanings(unit);
        if (meanings.all.size() <= 1)
            return meanings.all.empty() ? std::nullopt : std::optional(meanings.all.front());
        const auto isMeant = [&](std::optional<Currency> currency) {
            return currency && std::ranges::count(meanings.all, *currency) > 0;
        };
        const CurrencyMeanings inHeader(m_prices.header.moneyUnit);
        for (const std::optional<Currency> stated :
             {m_draft.settings.currency,
              inHeader.all.size() == 1 ? std::optional(inHeader.all.front()) : std::nullopt}) {
            if (isMeant(stated))
                return stated;
        }
        const Currency taken = isMeant(m_tripCurrency) ? *m_tripCurrency : meanings.all.front();
        if (isMeant(m_tripCurrency) || meanings.hasUsual) {
            m_draft.currencyWarnings.append(tr("\"%1\" was taken for %2, though other currencies use it too")
                                                .arg(excerpt(unit), Format::currencyCode(taken)));
            return taken;
        }
        TableQuestion question{tr("Which currency is \"%1\"?").arg(excerpt(unit))};
        for (const Currency currency : meanings.all)
            question.answers.push_back({Format::currencyCode(currency), {.currency = currency}});
        m_draft.questions.push_back(question);
        return taken;
    }

    void settleUnnamedCurrency()
    {
        // People often write the currency on some rows only.
        std::set<Currency> named;
        for (const auto &[unit, currency] : m_mapping.currencies)
            named.insert(currency);
        std::optional<Currency> currency = meaningOf(m_prices.header.moneyUnit);
        currency = currency ? currency : m_draft.settings.currency;
        if (!currency) {
            currency = named.size() == 1 && !m_mapping.isOwnForm ? *named.begin() : m_tripCurrency;
            if (currency && !m_mapping.isOwnForm)
                m_draft.currencyWarnings.append(tr("prices that name no currency were taken to be in %1")
                                                    .arg(Format::currencyCode(*currency)));
        }
        if (currency)
            m_mapping.currencies[QString()] = *currency;
        else
            m_draft.questions.push_back(
                {.text = tr("In which currency are the prices?"), .takesAnyCurrency = true});
    }

    DecimalMark findDecimalMark()
    {
        using enum DecimalMark;
        const auto count = [&](const auto &test) { return std::ranges::count_if(m_texts, test); };
        const auto points = count([](const PriceText &price) { return price.withPoint && !price.withComma; });
        const auto commas = count([](const PriceText &price) { return price.withComma && !price.withPoint; });
        const auto open = std::ranges::find_if(m_texts, &PriceText::isAmbiguous);
        if (points != commas || open == m_texts.end())
            return commas > points ? Comma : Point;
        const DecimalMark asDecimals = open->withPoint < open->withComma ? Point : Comma;
        const DecimalMark asThousands = asDecimals == Point ? Comma : Point;
        const auto allHaveDecimals = [&](int decimals) {
            return !m_mapping.currencies.empty() &&
                   std::ranges::all_of(m_mapping.currencies, [&](const auto &entry) {
                       return entry.second.decimals() == decimals;
                   });
        };
        if (allHaveDecimals(3))
            return m_draft.table.hasSemicolons ? asDecimals : Point;
        // Hardly a table gives three decimals after a comma.
        if (allHaveDecimals(0) || asThousands == Point)
            return asThousands;
        if (m_mapping.isOwnForm && !m_draft.table.hasSemicolons)
            return Point;
        // Beside 881, 1.942 is no price under 2.
        if (count([](const PriceText &price) { return price.isAmbiguous() && price.withPoint >= 10; }) == 0 &&
            count([](const PriceText &price) { return price.withPoint >= 100; }) > 0)
            return Comma;
        m_draft.questions.push_back(
            {tr("How much is the price %1?")
                 .arg(excerpt(m_prices.cells.values()[ValueIndex(open - m_texts.begin())].string())),
             {{tr("%L1, with thousands").arg(*open->withComma, 0, 'f', 0), {.decimalMark = Comma}},
              {tr("About %L1, with decimals").arg(*open->withPoint, 0, 'f', 0), {.decimalMark = Point}}}});
        return Point;
    }

    Draft &m_draft;
    Mapping &m_mapping;
    const TableColumn &m_prices;
    std::optional<Currency> m_tripCurrency;
    IndexedVector<ValueIndex, PriceText> m_texts;
};

} // namespace

void settlePriceNotation(Draft &draft, std::optional<Currency> tripCurrency)
{
    PriceNotation(draft, tripCurrency).settle();
}

} // namespace wayfare
