#include "NumberFormat.h"

#include "Grid.h"
#include "PriceText.h"

#include <QRegularExpression>

#include <cmath>

namespace wayfare {
namespace {

constexpr long long secondsPerDay = 86'400;

} // namespace

TypedText TypedText::clock(double seconds)
{
    const long long whole = std::llround(seconds);
    const QString text = QString::asprintf("%02lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
    return {text.chopped(whole % 60 == 0 ? 3 : 0).toStdString(), Cell::Type::Moment};
}

TypedText TypedText::number(double value, const QString &unit)
{
    const bool isCurrency = !unit.isEmpty() && !CurrencyMeanings(unit).all.empty();
    return {plainNumber(value) + (isCurrency ? ' ' + unit.toStdString() : ""), Cell::Type::Number};
}

NumberFormat::NumberFormat(const QString &code)
{
    static const QRegularExpression literal(
        QStringLiteral(R"re("([^"]*)"|\[\$([^\]-]*)[^\]]*\]|((?:\\.)+)|[_*].|(\p{Sc}))re"));
    static const QRegularExpression elapsed(QStringLiteral("\\[(h+|m+)\\]"));
    static const QRegularExpression remark(QStringLiteral("\\[[^\\]]*\\]|general|am/pm|a/p"));
    constexpr qsizetype longestCode = 255;
    QString pattern = code.left(longestCode).section(u';', 0, 0);
    for (const QRegularExpressionMatch &match : literal.globalMatch(pattern)) {
        const QString text = match.captured(match.lastCapturedIndex()).remove(u'\\').trimmed();
        if (match.lastCapturedIndex() > 0 && !CurrencyMeanings(text).all.empty())
            m_currency = text;
    }
    pattern = pattern.remove(literal).toLower();
    m_isElapsed = pattern.contains(elapsed);
    pattern.remove(remark);
    m_hasTime = m_isElapsed || pattern.contains(u'h') || pattern.contains(u's');
    m_hasDate = pattern.contains(u'd') || pattern.contains(u'y') || (!m_hasTime && pattern.contains(u'm'));
}

NumberFormat NumberFormat::builtIn(int id)
{
    const auto isWithin = [id](int first, int last) { return id >= first && id <= last; };
    // Those of East Asia are dates in one country and times in the next, so there the value tells.
    const bool isEither = isWithin(34, 35) || isWithin(52, 53) || isWithin(55, 56);
    NumberFormat format;
    format.m_isElapsed = id == 46;
    format.m_hasTime = isWithin(18, 22) || isWithin(32, 33) || isWithin(45, 47);
    format.m_hasDate =
        isEither || id == 22 || isWithin(14, 17) || isWithin(27, 31) || id == 36 || isWithin(50, 58);
    return format;
}

TypedText NumberFormat::show(double value, QDate dayZero) const
{
    constexpr double lastDay = 400'000;
    if (!(m_hasDate || m_hasTime) || !std::isfinite(value) || value < 0 || value > lastDay)
        return TypedText::number(value, m_currency);
    const long long seconds = std::llround(value * secondsPerDay);
    TypedText time = TypedText::clock(static_cast<double>(m_isElapsed ? seconds : seconds % secondsPerDay));
    if (m_isElapsed || !m_hasDate || seconds < secondsPerDay)
        return time;
    const std::string date = dayZero.addDays(seconds / secondsPerDay).toString(Qt::ISODate).toStdString();
    return {m_hasTime ? date + 'T' + time.text : date, Cell::Type::Moment};
}

TypedText NumberFormat::show(const QString &stored) const
{
    static const QRegularExpression form(
        QStringLiteral(R"(^(\d{4}-\d\d-\d\d)?(?:P?T?(\d{1,9})[:H](\d\d?)[:M](\d\d?(?:\.\d+)?)[SZ]?)?$)"));
    const QRegularExpressionMatch match = form.match(stored);
    if (!match.hasMatch() || stored.isEmpty())
        return {stored.toStdString()};
    const QDate dayZero(1899, 12, 30);
    const auto days = static_cast<double>(dayZero.daysTo(QDate::fromString(match.captured(1), Qt::ISODate)));
    const double seconds = 3600 * match.captured(2).toDouble() + 60 * match.captured(3).toDouble() +
                           match.captured(4).toDouble();
    NumberFormat format = *this;
    if (!m_hasDate && !m_hasTime) {
        format.m_hasDate = match.hasCaptured(1);
        format.m_hasTime = match.hasCaptured(2);
    }
    return format.show(days + seconds / secondsPerDay, dayZero);
}

} // namespace wayfare
