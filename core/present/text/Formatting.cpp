#include "Formatting.h"

#include <QDateTime>
#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace wayfare {
namespace {

constexpr qint64 julianDayOfEpoch = 2'440'588;

bool writesMonthFirst()
{
    const QLocale locale;
    const QString format = locale.dateFormat(QLocale::ShortFormat);
    return locale.language() != QLocale::C && format.indexOf(u'M') < format.indexOf(u'd');
}

} // namespace

QDate toQDate(Date date)
{
    return QDate::fromJulianDay(julianDayOfEpoch + (date - Date()));
}

Date toDate(QDate date)
{
    return Date() + static_cast<int>(date.toJulianDay() - julianDayOfEpoch);
}

Timestamp onOwnClock(Instant instant)
{
    const QDateTime local = QDateTime::fromSecsSinceEpoch(qint64{60} * instant.time_since_epoch().count());
    return Timestamp(WallClock(toDate(local.date()).midnight()) +
                     Minutes(local.time().hour() * 60 + local.time().minute()));
}

QString Format::marked(const QString &value, bool isEstimated)
{
    return isEstimated ? QStringLiteral("≈ ") + value : value;
}

QString Format::currencyCode(Currency currency)
{
    return QString::fromLatin1(QByteArrayView(currency.code()));
}

QStringList Format::currencyCodes()
{
    QStringList codes;
    std::ranges::transform(Currency::all(), std::back_inserter(codes), currencyCode);
    return codes;
}

QString Format::currencySymbol(Currency currency)
{
    static const QHash<QString, QString> wellKnown{
        {"EUR", "€"}, {"GBP", "£"}, {"INR", "₹"}, {"JPY", "¥"}, {"USD", "$"}};
    const QString code = currencyCode(currency);
    const QLocale locale;
    if (locale.currencySymbol(QLocale::CurrencyIsoCode) == code)
        return locale.currencySymbol();
    // In Canada, "$" alone would be taken for the local dollar.
    const QString symbol = wellKnown.value(code, code);
    return symbol == locale.currencySymbol() ? code : symbol;
}

QString Format::money(Money amount)
{
    static const QRegularExpression codeAgainstDigit(
        QStringLiteral("(?<=[A-Z]{3})(?=\\d)|(?<=\\d)(?=[A-Z]{3})"));
    const Currency currency = amount.currency();
    const int decimals = amount.minorUnits() % currency.minorUnitsPerMajor() == 0 ? 0 : currency.decimals();
    const QString symbol = currencySymbol(currency);
#ifdef Q_OS_LINUX
    const QLocale locale;
#else
    // The system's own formatter would give every amount the decimals of the user's currency.
    const QLocale locale(QLocale().language(), QLocale().script(), QLocale().territory());
#endif
    // The C locale would put the symbol after the amount.
    QString text = QLocale().language() == QLocale::C
                       ? symbol + QString::number(amount.toMajor(), 'f', decimals)
                       : locale.toCurrencyString(amount.toMajor(), symbol, decimals);
    return text.replace(codeAgainstDigit, QStringLiteral(" "));
}

QString Format::duration(Minutes duration)
{
    const int hours = duration.count() / 60;
    const int minutes = duration.count() % 60;
    if (hours == 0)
        return tr("%1 min").arg(minutes);
    return minutes == 0 ? tr("%1 h").arg(hours)
                        : tr("%1 h %2 min").arg(hours).arg(minutes, 2, 10, QLatin1Char('0'));
}

QString Format::nights(int count)
{
    return tr("%n night(s)", nullptr, count);
}

QString Format::distance(double metres)
{
    constexpr double metresPerMile = 1609.344;
    return QLocale().measurementSystem() == QLocale::MetricSystem
               ? tr("%L1 km").arg(qRound(metres / 1000))
               : tr("%L1 mi").arg(qRound(metres / metresPerMile));
}

QString Format::age(Minutes age)
{
    if (age < Minutes(2))
        return tr("just now");
    if (age < std::chrono::hours(2))
        return tr("%1 min ago").arg(age.count());
    return age < 2 * wholeDay ? tr("%1 h ago").arg(age.count() / 60)
                              : tr("%n day(s) ago", nullptr, age / wholeDay);
}

QString Format::source(std::string_view key)
{
    const std::optional<Source> known = sourceFromKey(key);
    return displayText(std::string(known ? namesOf(*known).brand : key));
}

QString Format::sourceKey(Source source)
{
    return QString::fromLatin1(QByteArrayView(namesOf(source).key));
}

QString Format::oneOf(QStringList names)
{
    if (names.size() < 2)
        return names.value(0);
    const QString last = names.takeLast();
    return names.join(QStringLiteral(", ")) + tr(" or ") + last;
}

QString Format::someOf(const QStringList &names)
{
    constexpr int mostNamed = 4;
    if (names.size() <= mostNamed)
        return names.join(QStringLiteral(", "));
    return tr("%1 and %2 more")
        .arg(names.first(mostNamed - 1).join(QStringLiteral(", ")),
             QString::number(names.size() - mostNamed + 1));
}

QString Format::shortDate(Date date)
{
    return QLocale().toString(toQDate(date),
                              writesMonthFirst() ? QStringLiteral("ddd MMM d") : tr("ddd d MMM"));
}

QString Format::longDate(Date date)
{
    return QLocale().toString(toQDate(date),
                              writesMonthFirst() ? QStringLiteral("MMMM d, yyyy") : tr("d MMMM yyyy"));
}

QString Format::pickerFormat()
{
    return writesMonthFirst() ? QStringLiteral("ddd MMM d, yyyy") : QStringLiteral("ddd d MMM yyyy");
}

QString Format::during(DateRange dates)
{
    if (dates.first == dates.last)
        return tr("on %1").arg(longDate(dates.first));
    const QDate first = toQDate(dates.first);
    const QDate last = toQDate(dates.last);
    QString start = longDate(dates.first);
    if (first.year() == last.year()) {
        //: A date format for the day alone, as in "between 3 and 9 June".
        const QString dayFirst = first.month() == last.month() ? tr("d") : tr("d MMMM");
        start = QLocale().toString(first, writesMonthFirst() ? QStringLiteral("MMMM d") : dayFirst);
    }
    return tr("between %1 and %2").arg(start, longDate(dates.last));
}

QString Format::moment(std::chrono::sys_time<std::chrono::milliseconds> time)
{
    const Timestamp local = onOwnClock(std::chrono::ceil<Minutes>(time));
    return shortDate(local.date()) + QStringLiteral(", ") + timeOfDay(local);
}

QString Format::longMoment(Instant instant)
{
    const Timestamp local = onOwnClock(instant);
    return longDate(local.date()) + QStringLiteral(", ") + timeOfDay(local);
}

QString Format::roughly(std::chrono::duration<double> time)
{
    constexpr double step = 5;
    constexpr double longestInSeconds = 90;
    return tr("about %1")
        .arg(time.count() <= longestInSeconds
                 ? tr("%1 s").arg(step * std::max(1.0, std::ceil(time.count() / step)))
                 : duration(std::chrono::round<Minutes>(time)));
}

QString Format::timeOfDay(const Timestamp &time)
{
    if (!time.hasTime())
        return {};
    const QTime clock(time.timeOfDay().count() / 60, time.timeOfDay().count() % 60);
    // The C locale's short form has seconds, and it may set the times of another language.
    const QLocale locale;
    return locale.toString(clock, locale.timeFormat(QLocale::ShortFormat).remove(QStringLiteral(":ss")));
}

QStringList Format::columns(const QList<QStringList> &rows, const QList<int> &rightAligned)
{
    QList<qsizetype> widths(rows.value(0).size());
    for (const QStringList &row : rows)
        std::ranges::transform(row, widths, widths.begin(), [](const QString &cell, qsizetype width) {
            return std::max(width, cell.size());
        });
    QStringList lines;
    for (QStringList row : rows) {
        for (int column = 0; column < row.size(); ++column)
            row[column] = rightAligned.contains(column) ? row[column].rightJustified(widths[column])
                                                        : row[column].leftJustified(widths[column]);
        QString &line = lines.emplace_back(row.join(QStringLiteral("  ")));
        while (line.endsWith(u' '))
            line.chop(1);
    }
    return lines;
}

} // namespace wayfare
