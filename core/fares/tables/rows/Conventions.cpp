#include "Conventions.h"

#include "CellValues.h"
#include "DateEvidence.h"
#include "FileError.h"
#include "Formatting.h"
#include "HeaderWords.h"
#include "PriceText.h"
#include "TextScanner.h"

#include <QRegularExpression>

#include <set>

namespace wayfare {
namespace {

/// A rare slip of the pen is skipped with its row.
constexpr qint64 overwhelming = 20;

} // namespace

Conventions::Conventions(const TableLayout &layout, const ReadOptions &options)
    : m_layout(layout)
    , m_options(options)
    , m_dateOrder(options.settings.dateOrder)
    , m_isYearDayMonth(m_dateOrder == DateOrder::YearDayMonth)
    , m_decimalMark(options.settings.decimalMark)
{
}

void Conventions::adoptWarnings(const Conventions &copy)
{
    m_warnings += copy.m_warnings;
    m_warnings.removeDuplicates();
}

double Conventions::priceUnit(Currency currency) const
{
    const ColumnProfile &column = *m_layout.column(FareField::Price);
    if (column.says(words::minorUnits))
        return 1.0 / static_cast<double>(currency.minorUnitsPerMajor());
    return column.says("000 thousand") ? 1000 : 1;
}

Date Conventions::today() const
{
    const Date now = toDate(QDate::currentDate());
    return m_options.settings.datedAsOf.value_or(std::min(now, m_options.savedTripDate.value_or(now)));
}

DateOrder Conventions::orderOf(const Moment &date)
{
    if (!date.isOrderOpen)
        return m_isYearDayMonth ? DateOrder::YearDayMonth : DateOrder::DayFirst;
    if (!m_dateOrder)
        m_dateOrder = findDateOrder();
    return *m_dateOrder;
}

DateOrder Conventions::orderOfSearch(const Moment &date)
{
    if (!date.isOrderOpen)
        return date.date(orderOf(date)) ? orderOf(date) : DateOrder::DayFirst;
    if (!m_orderOfSearches)
        m_orderOfSearches = findOrderOfSearches();
    return *m_orderOfSearches;
}

DateOrder Conventions::findOrderOfSearches()
{
    const auto hasOpenOrder = [](const std::string &value) {
        return Moment::read(firstSegment(value)).value_or(Moment()).isOrderOpen;
    };
    if (m_dateOrder || std::ranges::any_of(m_layout.column(FareField::Depart)->values(), hasOpenOrder))
        return orderOf({.isOrderOpen = true});
    DateEvidence evidence;
    std::set<int> firsts;
    std::set<int> seconds;
    for (CsvReader row = m_layout.rows(); row.readRow();) {
        m_options.deadline.checkNowAndThen(row.line());
        const std::string_view text = m_layout.cell(row, FareField::Seen);
        evidence.weigh(text, row.line());
        if (evidence.dayFirst.count + evidence.monthFirst.count > 0)
            return evidence.dayFirst.count > 0 ? DateOrder::DayFirst : DateOrder::MonthFirst;
        if (const std::optional<Moment> moment = evidence.moments.read(text)) {
            firsts.insert(moment->first);
            seconds.insert(moment->second);
        }
    }
    // Searches span more days than months. Where only one of the numbers varies, both orders sort them alike.
    const bool isDayFirst = firsts.size() >= seconds.size();
    if (firsts.size() > 1 && seconds.size() > 1)
        m_warnings.append(
            m_options.withFlag((isDayFirst ? tr("the date of the search %1 was read with the day first")
                                           : tr("the date of the search %1 was read with the month first"))
                                   .arg(evidence.open.first),
                               QStringLiteral("--date-order")));
    return isDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

bool Conventions::findYearDayMonth()
{
    DateEvidence evidence;
    for (CsvReader row = m_layout.rows(); !m_options.settings.dateOrder && row.readRow();) {
        m_options.deadline.checkNowAndThen(row.line());
        for (const FareField field : {FareField::Depart, FareField::ReturnDepart})
            evidence.weighYearFirst(firstSegment(m_layout.cell(row, field)), row.line());
    }
    m_isYearDayMonth = evidence.monthFirst.count > overwhelming * evidence.dayFirst.count;
    if (m_isYearDayMonth)
        m_warnings.append(
            m_options.withFlag(tr("the dates were read as year, day and month, since %1 can only be so")
                                   .arg(evidence.monthFirst.first),
                               QStringLiteral("--date-order ymd")));
    return m_isYearDayMonth;
}

DateOrder Conventions::findDateOrder()
{
    DateEvidence evidence;
    // Only then are the dates of the searches read.
    const bool lacksYears = m_layout.column(FareField::Depart)->is(ColumnProfile::Kind::DateWithoutYear);
    for (CsvReader row = m_layout.rows(); row.readRow();) {
        m_options.deadline.checkNowAndThen(row.line());
        for (const FareField field :
             {FareField::Depart, FareField::Arrive, FareField::ReturnDepart, FareField::ReturnArrive})
            evidence.weigh(firstSegment(m_layout.cell(row, field)), row.line());
        if (lacksYears)
            evidence.weigh(m_layout.cell(row, FareField::Seen), row.line());
    }
    const auto &[moments, leadingNumbers, years, dayFirst, monthFirst, open, isDotted] = evidence;
    const QString flag = tr("--date-order dmy or --date-order mdy");
    if (evidence.hasYearFirst()) {
        m_warnings.append(
            m_options.withFlag(tr("the date %1 was read with the year first").arg(dayFirst.first),
                               QStringLiteral("--date-order")));
        return DateOrder::YearFirst;
    }

    if (dayFirst.count > overwhelming * monthFirst.count)
        return DateOrder::DayFirst;
    if (monthFirst.count > overwhelming * dayFirst.count)
        return DateOrder::MonthFirst;
    if (dayFirst.count > 0)
        throw FileError(m_options.withFlag(tr("the date %1 has the day first, but %2 has the month first")
                                               .arg(dayFirst.first, monthFirst.first),
                                           flag));
    if (open.count > 0 && !isDotted)
        throw FileError(m_options.withFlag(
            tr("the date %1 could have the day or the month first, and no other date tells").arg(open.first),
            flag));
    if (open.count > 0)
        m_warnings.append(m_options.withFlag(
            tr("the date %1 was read with the day first, as is usual with dots").arg(open.first), flag));
    return DateOrder::DayFirst;
}

DecimalMark Conventions::decimalMark(const CsvReader &row, Currency currency)
{
    if (!std::exchange(m_hasSoughtDecimalMark, true)) {
        // Where so many prices leave it open, all do.
        constexpr int mostLinesAsked = 20'000;
        const int lastLine = row.line() + mostLinesAsked;
        for (CsvReader other = m_layout.rows(); !m_decimalMark && other.readRow() && other.line() < lastLine;)
            m_decimalMark =
                PriceReadings(PriceParts(m_layout.cell(other, FareField::Price)).number).provenMark();
    }
    if (m_decimalMark)
        return *m_decimalMark;
    const std::string_view text = m_layout.cell(row, FareField::Price);
    const bool hasComma = PriceParts(text).number.find(',') != std::string_view::npos;
    if (currency.decimals() == 3)
        return hasComma && row.delimiter() != ',' ? DecimalMark::Comma : DecimalMark::Point;
    if (currency.decimals() == 0)
        return hasComma ? DecimalMark::Point : DecimalMark::Comma;
    // Wayfare's own form has a point, and other tables seldom give three decimals after a comma.
    if (hasComma || (row.delimiter() == ',' && m_layout.isOwnForm()))
        return DecimalMark::Point;
    // Semicolons part the cells where the comma is the decimal mark, and beside 881, 1.942 is no price
    // under 2.
    const auto isInHundreds = [](const std::string &price) {
        const std::string_view number = PriceParts(price).number;
        return number.size() == 3 && std::ranges::all_of(number, TextScanner::isDigit);
    };
    const bool wouldBeTiny = PriceParts(text).number.find('.') == 1 &&
                             std::ranges::any_of(m_layout.column(FareField::Price)->values(), isInHundreds);
    if ((row.delimiter() == ';' || wouldBeTiny) && !m_layout.isOwnForm()) {
        m_warnings.append(m_options.withFlag(
            tr("line %1: the point in %2 was taken to mark thousands")
                .arg(QString::number(row.line()), excerpt(QString::fromUtf8(QByteArrayView(text)))),
            QStringLiteral("--decimal-mark")));
        return m_decimalMark.emplace(DecimalMark::Comma);
    }
    throw FileError(m_options.withFlag(
        tr("line %1: the price %2 may have decimals or thousands, and no other price tells")
            .arg(QString::number(row.line()), excerpt(QString::fromUtf8(QByteArrayView(text)))),
        tr("--decimal-mark point or --decimal-mark comma")));
}

std::optional<Currency> Conventions::currency(std::string_view text)
{
    if (const auto known = m_currencies.find(text); known != m_currencies.end())
        return known->second;
    const std::optional<Currency> found = text.empty() ? unnamedCurrency() : findCurrency(text);
    if (found)
        m_currencies.emplace(text, found);
    return found;
}

std::optional<Currency> Conventions::findCurrency(std::string_view text)
{
    const CurrencyMeanings meanings(text);
    if (meanings.all.size() <= 1)
        return meanings.all.empty() ? std::nullopt : std::optional(meanings.all.front());
    const auto isMeant = [&](std::optional<Currency> currency) {
        return currency && std::ranges::count(meanings.all, *currency) > 0;
    };
    for (const std::optional<Currency> stated : {m_options.settings.currency, currencyInHeader()}) {
        if (isMeant(stated))
            return stated;
    }
    const QString symbol = excerpt(QString::fromUtf8(QByteArrayView(text)));
    if (!isMeant(m_options.currencyOfTrip()) && !meanings.hasUsual)
        throw FileError(m_options.withFlag(tr("\"%1\" stands for several currencies").arg(symbol),
                                           QStringLiteral("--currency CODE")));
    const Currency taken =
        isMeant(m_options.currencyOfTrip()) ? *m_options.currencyOfTrip() : meanings.all.front();
    m_warnings.append(m_options.withFlag(tr("\"%1\" was taken for %2, though other currencies use it too")
                                             .arg(symbol, Format::currencyCode(taken)),
                                         QStringLiteral("--currency CODE")));
    return taken;
}

std::optional<Currency> Conventions::currencyInHeader() const
{
    static const QRegularExpression symbol(QStringLiteral("(\\b[A-Z]{1,3})?\\p{Sc}|zł|Kč"));
    const QString &header = m_layout.column(FareField::Price)->header();
    for (const QString &word : headerWords(header) + QStringList(symbol.match(header).captured())) {
        // These codes are also ordinary words.
        const bool isWord = QStringList{"all", "top", "try", "pen", "cup", "r"}.contains(word) &&
                            !header.contains(word.toUpper() + u')');
        if (const CurrencyMeanings meanings(word.toStdString()); !isWord && meanings.all.size() == 1)
            return meanings.all.front();
    }
    return std::nullopt;
}

Currency Conventions::unnamedCurrency()
{
    if (const std::optional<Currency> stated =
            currencyInHeader() ? currencyInHeader() : m_options.settings.currency)
        return *stated;
    for (const char *symbol : {"$", "£", "¥"}) {
        if (m_layout.column(FareField::Price)->header().contains(QString::fromUtf8(symbol)))
            return currency(symbol).value();
    }
    const QString flag = QStringLiteral("--currency CODE");
    // People often write the currency on some rows only.
    std::set<Currency> named;
    for (CsvReader row = m_layout.rows(); !m_layout.isOwnForm() && named.size() < 2 && row.readRow();) {
        m_options.deadline.checkNowAndThen(row.line());
        const std::string_view own = m_layout.cell(row, FareField::Currency);
        const std::string_view text =
            own.empty() ? PriceParts(m_layout.cell(row, FareField::Price)).unit : own;
        if (const std::optional<Currency> found = text.empty() ? std::nullopt : currency(text))
            named.insert(*found);
    }
    const std::optional<Currency> taken = named.size() == 1 ? *named.begin() : m_options.currencyOfTrip();
    if (!taken)
        throw FileError(m_options.withFlag(tr("the prices name no currency"), flag));
    if (!m_layout.isOwnForm())
        m_warnings.append(m_options.withFlag(
            tr("prices that name no currency were taken to be in %1").arg(Format::currencyCode(*taken)),
            flag));
    return *taken;
}

double Conventions::minutesPerUnit(const ColumnProfile &column)
{
    double &unit = m_minutesPerUnit[&column];
    if (unit > 0)
        return unit;
    // No flight takes under 25 minutes, and few take over 48 hours.
    const double typical = column.is(ColumnProfile::Kind::Number) ? column.typicalNumber() : 60;
    if (column.says("min mins minute") ||
        (typical >= 25 && typical < 48 * 60 && !column.says("sec secs second hour hr hrs h"))) {
        unit = 1;
    } else if (column.says("sec secs second") || column.says("hour hr hrs h")) {
        unit = column.says("sec secs second") ? 1.0 / 60 : 60;
    } else {
        unit = typical < 25 ? 60 : 1.0 / 60;
        m_warnings.append((typical < 25 ? tr("the numbers in \"%1\" were taken for hours")
                                        : tr("the numbers in \"%1\" were taken for seconds"))
                              .arg(excerpt(column.header())));
    }
    return unit;
}

} // namespace wayfare
