#include "NumberFormat.h"

#include "Date.h"
#include "PriceText.h"
#include "Sheet.h"

#include <QRegularExpression>

#include <cmath>

namespace wayfare {

NumberFormat::NumberFormat(const QString &code)
{
    static const QRegularExpression literal(
        QStringLiteral(R"re("([^"]*)"|\[\$([^\]-]*)[^\]]*\]|((?:\\.)+)|[_*].|(\p{Sc}))re"));
    static const QRegularExpression elapsed(QStringLiteral("\\[(h+|m+)\\]"));
    static const QRegularExpression remark(QStringLiteral("\\[[^\\]]*\\]|general|am/pm|a/p"));
    constexpr qsizetype longestCode = 255;
    QString pattern = code.left(longestCode).section(u';', 0, 0);
    for (const QRegularExpressionMatch &match : literal.globalMatch(pattern)) {
        const std::string text =
            match.captured(match.lastCapturedIndex()).remove(u'\\').trimmed().toStdString();
        if (match.lastCapturedIndex() > 0 && !CurrencyMeanings(text).all.empty())
            m_currency = text;
    }
    pattern = pattern.remove(literal).toLower();
    m_isElapsed = pattern.contains(elapsed);
    pattern.remove(remark);
    m_decimals = pattern.contains(u".00") ? 2 : 0;
    m_hasTime = m_isElapsed || pattern.contains(u'h') || pattern.contains(u's');
    m_hasDate = pattern.contains(u'd') || pattern.contains(u'y') || (!m_hasTime && pattern.contains(u'm'));
}

NumberFormat NumberFormat::builtIn(int id)
{
    const auto isWithin = [id](int first, int last) { return id >= first && id <= last; };
    NumberFormat format;
    format.m_isElapsed = id == 46;
    format.m_decimals = id == 2 ? 2 : 0;
    // From 27 on, they are East Asian.
    format.m_hasTime = isWithin(18, 22) || isWithin(32, 35) || isWithin(45, 47) || isWithin(55, 56);
    format.m_hasDate =
        id == 22 || (!format.m_hasTime && (isWithin(14, 17) || isWithin(27, 36) || isWithin(50, 58)));
    return format;
}

std::string NumberFormat::show(double value, bool startsIn1904) const
{
    constexpr double lastDay = 400'000;
    if (!(m_hasDate || m_hasTime) || !std::isfinite(value) || value < 0 || value > lastDay)
        return m_currency.empty() ? plainNumber(value, m_decimals) : plainNumber(value) + ' ' + m_currency;
    constexpr long long secondsPerDay = 86'400;
    const long long seconds = std::llround(value * secondsPerDay);
    if (m_isElapsed)
        return clockOf(seconds);
    const auto days = static_cast<int>(seconds / secondsPerDay);
    if (!m_hasDate || days == 0)
        return clockOf(seconds % secondsPerDay);
    const int daysBefore1970 = startsIn1904 ? 24'107 : 25'569;
    const std::string date = (Date() + (days - daysBefore1970)).toIso();
    return m_hasTime ? date + ' ' + clockOf(seconds % secondsPerDay) : date;
}

std::string clockOf(long long seconds)
{
    const auto twoDigits = [](long long number) { return (number < 10 ? "0" : "") + std::to_string(number); };
    const std::string clock = twoDigits(seconds / 3600) + ':' + twoDigits(seconds / 60 % 60);
    return seconds % 60 == 0 ? clock : clock + ':' + twoDigits(seconds % 60);
}

} // namespace wayfare
