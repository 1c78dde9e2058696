#include "ColumnProfile.h"

#include "CellValues.h"
#include "FareEnds.h"
#include "HeaderWords.h"
#include "Moment.h"
#include "PriceText.h"
#include "TextFolding.h"
#include "TextScanner.h"

#include <QRegularExpression>
#include <set>

namespace wayfare {
namespace {

bool hasLetters(std::string_view text)
{
    return std::ranges::any_of(text,
                               [](char byte) { return TextScanner::isLetter(byte) || (byte & 0x80) != 0; });
}

bool isKnownPlace(std::string_view text)
{
    constexpr std::size_t longest = 100;
    return text.size() <= longest && hasLetters(text) && !TextScanner::isDigit(text.back()) &&
           !flightEndsCalled(QString::fromUtf8(QByteArrayView(text))).empty();
}

bool isTimeAlone(std::string_view text)
{
    const std::optional<Moment> moment = Moment::read(text);
    return moment && !moment->hasDate();
}

} // namespace

QStringList headerWords(const QString &header)
{
    static const QRegularExpression hump(
        QStringLiteral("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})"));
    return folded(header.left(100).replace(hump, QStringLiteral(" "))).split(u' ', Qt::SkipEmptyParts);
}

ColumnProfile::ColumnProfile(const QString &header, std::vector<std::string> values)
    : m_header(header)
    , m_words(headerWords(header))
    , m_letters(m_words.join(QString()))
    , m_values(std::move(values))
{
    for (const std::string &value : m_values) {
        if (!isMissing(value))
            classify(value);
    }
    if (is(Kind::TimeRange) && listsPartsOfDay())
        std::swap(m_counts[static_cast<std::size_t>(Kind::PartOfDay)],
                  m_counts[static_cast<std::size_t>(Kind::TimeRange)]);
}

/// Ranges of whole hours that are quarters of the day, or that follow each other without a gap, are no
/// flights' times.
bool ColumnProfile::listsPartsOfDay() const
{
    constexpr Minutes quarter = wholeDay / 4;
    std::set<std::pair<Minutes, Minutes>> ranges;
    for (const std::string &value : m_values) {
        const auto pair = splitPair(value);
        if (value.find_first_of(":h") != std::string::npos)
            return false;
        const std::string start = pair ? startOfRange(pair->first, pair->second) : std::string();
        if (isTimeAlone(start) && isTimeAlone(pair->second))
            ranges.emplace(*Moment::read(start)->time, *Moment::read(pair->second)->time);
    }
    const auto isQuarter = [&](const auto &range) {
        return range.first % quarter == Minutes(0) && range.second % quarter == Minutes(0);
    };
    const auto leavesGap = [](const auto &one, const auto &next) { return one.second != next.first; };
    return std::ranges::all_of(ranges, isQuarter) ||
           (ranges.size() > 2 && std::ranges::adjacent_find(ranges, leavesGap) == ranges.end());
}

bool ColumnProfile::note(Kind kind, bool applies)
{
    m_counts[static_cast<std::size_t>(kind)] += applies ? 1 : 0;
    return applies;
}

bool ColumnProfile::classifyAsMoment(std::string_view value)
{
    const std::optional<Moment> moment = Moment::read(value);
    const bool hasDate = moment && moment->hasDate();
    note(Kind::Date, hasDate);
    note(Kind::DateAndTime, hasDate && moment->time);
    note(Kind::Time, moment && !hasDate);
    note(Kind::WithSeconds, moment && moment->hasSeconds);
    note(Kind::DateWithoutYear, hasDate && moment->year == 0);
    const std::optional<Moment> asDate = moment ? moment : Moment::readDate(value);
    note(Kind::CodedDate, !moment && asDate);
    note(Kind::Midnight, asDate && asDate->hasDate() && asDate->time == Minutes(0));
    note(Kind::CodedTime, !moment && (Moment::readTime(value) || Moment::readPartOfDay(value)));
    return moment.has_value();
}

void ColumnProfile::classify(const std::string &cell)
{
    static const QRegularExpression airlineCode(QStringLiteral("^(?:[A-Z][A-Z0-9]|[0-9][A-Z])$"));
    static const QRegularExpression flightNumber(
        QStringLiteral("^(?:[A-Z][A-Z0-9]|[0-9][A-Z])[ -]*[0-9]{1,4}$"));
    const std::string_view value = firstSegment(cell).substr(0, 200);
    const QString text = QString::fromUtf8(QByteArrayView(value));
    ++m_filled;
    const bool isMoment = classifyAsMoment(value);
    const PriceParts price(value);
    const PriceReadings readings(price.number);
    const bool hasNumber = !isMoment && (readings.withPoint || readings.withComma);
    const bool isNumber = note(Kind::Number, hasNumber && price.unit.empty());
    const bool isFlight = note(Kind::FlightNumber, flightNumber.match(text).hasMatch());
    const bool isAmount =
        note(Kind::Amount, hasNumber && !isFlight && !CurrencyMeanings(price.unit).all.empty());
    const bool isDuration = note(Kind::AnyDuration, readDuration(value, isNumber ? 1.0 / 60 : 1).has_value());
    note(Kind::SpelledDuration, isDuration && hasLetters(value));
    note(Kind::DayCount, readDayCount(value).has_value());
    note(Kind::CabinName, readCabin(value).has_value());
    note(Kind::AmOrPm, readIsAfternoon(value).has_value());
    note(Kind::Currency, !CurrencyMeanings(value).all.empty());
    const bool isYesOrNo = note(Kind::YesOrNo, readYesOrNo(value).has_value());
    note(Kind::Stops, !isMoment && readStops(value));
    note(Kind::SpelledStops, readStops(value) && (text.contains(u"stop", Qt::CaseInsensitive) ||
                                                  text.startsWith(u"dire", Qt::CaseInsensitive)));
    note(Kind::AirlineCode, airlineCode.match(text).hasMatch());
    const bool isUrl = note(Kind::Url, text.startsWith(u"http", Qt::CaseInsensitive));

    static const QRegularExpression outward(
        QStringLiteral("^(out(bound|ward)?|onward|depart(ure|ing)?|hinflug|ida|aller)$"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression clock(QStringLiteral("\\d:[0-5]\\d"));
    note(Kind::WithClock, !isUrl && text.contains(clock));
    const std::optional<bool> isReturn = readIsReturn(value);
    note(Kind::RoundTrip, isReturn.value_or(false));
    note(Kind::TripType, isReturn.has_value());
    note(Kind::Outward, outward.match(text).hasMatch());

    const auto pair = isMoment ? std::nullopt : splitPair(value);
    const bool isRange = note(Kind::TimeRange, pair && isTimeAlone(startOfRange(pair->first, pair->second)) &&
                                                   isTimeAlone(pair->second));
    if (!note(Kind::Words,
              hasLetters(value) && !isMoment && !isAmount && !isNumber && !isUrl && !isRange && !isYesOrNo))
        return;
    const bool isPlace = note(Kind::Place, isKnownPlace(value));
    note(Kind::PlaceCode, isPlace && value.size() == 3 && (text.isUpper() || text.isLower()));
    static const QRegularExpression codeAfterWord(QStringLiteral("[a-z]\\W+[A-Z]{3}\\b"));
    note(Kind::WithCode, text.contains(codeAfterWord));
    note(Kind::Route, pair && isKnownPlace(pair->first) && isKnownPlace(pair->second));
}

bool ColumnProfile::says(const char *words) const
{
    const QStringList sought = QString::fromUtf8(words).split(u' ');
    return std::ranges::any_of(sought, [&](const QString &word) {
        const bool mayBePart = word.size() >= 4 || word.front().script() == QChar::Script_Han;
        if (!mayBePart || !m_letters.contains(word))
            return m_words.contains(word);
        // "End time" does not say "dtime".
        qsizetype start = 0;
        return std::ranges::any_of(m_words, [&](const QString &own) {
            return QStringView(m_letters).sliced(std::exchange(start, start + own.size())).startsWith(word) ||
                   own.contains(word);
        });
    });
}

bool ColumnProfile::saysSide(bool isArrival) const
{
    return isArrival ? says(words::landing)
                     : says(words::leaving) || (says(words::outward) && !says(words::landing));
}

bool ColumnProfile::saysLeavingOrJourney() const
{
    return saysSide(false) || says(words::journey);
}

std::vector<double> ColumnProfile::numbers() const
{
    std::vector<double> numbers;
    for (const std::string &value : m_values) {
        const PriceReadings readings(value);
        if (readings.withPoint || readings.withComma)
            numbers.push_back(readings.withPoint.value_or(readings.withComma.value_or(0)));
    }
    std::ranges::sort(numbers);
    return numbers.empty() ? std::vector<double>{0} : numbers;
}

double ColumnProfile::typicalNumber() const
{
    const std::vector<double> all = numbers();
    return all[(all.size() - 1) / 2];
}

double ColumnProfile::largestNumber() const
{
    return numbers().back();
}

int ColumnProfile::typicalDaysAfter(const ColumnProfile &other) const
{
    std::vector<int> gaps;
    for (std::size_t row = 0; row < m_values.size(); ++row) {
        if (const std::optional<int> gap = daysBetween(other.m_values[row], m_values[row]))
            gaps.push_back(*gap);
    }
    std::ranges::sort(gaps);
    return gaps.empty() ? 0 : gaps[gaps.size() / 2];
}

} // namespace wayfare
