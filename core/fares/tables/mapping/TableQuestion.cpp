#include "TableQuestion.h"

#include <QRegularExpression>

namespace wayfare {
namespace {

/// As one word of a shell's command.
QString asArgument(QString text)
{
    static const QRegularExpression plain(QStringLiteral(R"(\A\w[\w.=#-]*\z)"));
    static const QRegularExpression special(QStringLiteral(R"(["$`\\!%])"));
    if (text.contains(plain))
        return text;
    return text.contains(special) ? u'\'' + text.replace(u'\'', QStringLiteral("'\\''")) + u'\''
                                  : u'"' + text + u'"';
}

QString flagOf(const TableSettings &answer)
{
    if (answer.currency)
        return QStringLiteral("--currency ") + QString::fromStdString(std::string(answer.currency->code()));
    if (answer.dateOrder)
        return QStringLiteral("--date-order ") +
               dateOrderNames.at(static_cast<std::size_t>(*answer.dateOrder));
    if (answer.decimalMark)
        return QStringLiteral("--decimal-mark ") +
               decimalMarkNames.at(static_cast<std::size_t>(*answer.decimalMark));
    if (!answer.encoding.isEmpty())
        return QStringLiteral("--encoding ") + answer.encoding;
    if (!answer.sheet.isEmpty())
        return QStringLiteral("--sheet ") + asArgument(answer.sheet);
    const auto &[field, text] = *(answer.values.empty() ? answer.columns : answer.values).begin();
    return (answer.values.empty() ? "--column " : "--set ") + asArgument(nameOf(field) + u'=' + text);
}

} // namespace

TableQuestion::Answer TableQuestion::column(const QString &text, FareField field, const QString &header)
{
    return {text, {.columns = {{field, header}}}};
}

TableQuestion::Answer TableQuestion::value(const QString &text, FareField field, const QString &value)
{
    Answer answer{text, {}};
    answer.settings.set(field, value);
    return answer;
}

QString TableQuestion::withFlags() const
{
    QStringList lines{text};
    for (const Answer &answer : answers)
        lines.append(QStringLiteral("  %1: %2").arg(answer.text, flagOf(answer.settings)));
    if (takesValueFor && answers.empty() && *takesValueFor != FareField::Year)
        lines.append(QStringLiteral("  %1: --column %2=HEADER")
                         .arg(TableQuestion::tr("A column"), nameOf(*takesValueFor)));
    if (takesValueFor && *takesValueFor != FareField::Price)
        lines.append(QStringLiteral("  %1: --set %2=VALUE")
                         .arg(TableQuestion::tr("The same in all rows"), nameOf(*takesValueFor)));
    if (takesAnyCurrency)
        lines.append(QStringLiteral("  %1: --currency CODE").arg(TableQuestion::tr("Any currency")));
    return lines.join(u'\n');
}

void askAll(std::vector<TableQuestion> questions)
{
    if (!questions.empty()) {
        const QString first = questions.front().text;
        throw OpenQuestions(first, std::move(questions));
    }
}

std::vector<TableQuestion::Answer> usualEncodings()
{
    std::vector<TableQuestion::Answer> answers;
    for (const auto &[title, page] : {std::pair(TableQuestion::tr("Western European"), 1252),
                                      {TableQuestion::tr("Central European"), 1250},
                                      {TableQuestion::tr("Cyrillic"), 1251},
                                      {TableQuestion::tr("Greek"), 1253},
                                      {TableQuestion::tr("Turkish"), 1254},
                                      {TableQuestion::tr("Baltic"), 1257},
                                      {TableQuestion::tr("Japanese"), 932},
                                      {TableQuestion::tr("Simplified Chinese"), 936},
                                      {TableQuestion::tr("Traditional Chinese"), 950},
                                      {TableQuestion::tr("Korean"), 949}})
        answers.push_back({title, {.encoding = QStringLiteral("windows-%1").arg(page)}});
    answers.push_back({QStringLiteral("Mac OS Roman"), {.encoding = QStringLiteral("macintosh")}});
    answers.push_back({QStringLiteral("Unicode"), {.encoding = QStringLiteral("UTF-8")}});
    return answers;
}

QString titleOf(FareField field)
{
    using enum FareField;
    const std::map<FareField, QString> titles{{From, TableQuestion::tr("From")},
                                              {To, TableQuestion::tr("To")},
                                              {Depart, TableQuestion::tr("Departure date")},
                                              {Price, TableQuestion::tr("Price")},
                                              {DepartTime, TableQuestion::tr("Departure time")},
                                              {Arrive, TableQuestion::tr("Arrival date")},
                                              {ArriveTime, TableQuestion::tr("Arrival time")},
                                              {NextDay, TableQuestion::tr("Lands next day")},
                                              {Duration, TableQuestion::tr("Duration")},
                                              {Currency, TableQuestion::tr("Currency")},
                                              {Stops, TableQuestion::tr("Changes")},
                                              {Airline, TableQuestion::tr("Airline")},
                                              {AirlineCode, TableQuestion::tr("Airline code")},
                                              {Flight, TableQuestion::tr("Flight number")},
                                              {Url, TableQuestion::tr("Booking link")},
                                              {Month, TableQuestion::tr("Month")},
                                              {Year, TableQuestion::tr("Year")},
                                              {PriceFor, TableQuestion::tr("Travellers in the price")},
                                              {DepartAmPm, TableQuestion::tr("Departure AM/PM")},
                                              {ArriveAmPm, TableQuestion::tr("Arrival AM/PM")},
                                              {Seen, TableQuestion::tr("Date of the search")},
                                              {Via, TableQuestion::tr("Airports of the changes")},
                                              {TripType, TableQuestion::tr("One-way or return")},
                                              {SeenTime, TableQuestion::tr("Time of the search")},
                                              {DaysBefore, TableQuestion::tr("Days before, at the search")},
                                              {Cabin, TableQuestion::tr("Cabin")},
                                              {SelfTransfer, TableQuestion::tr("Self-transfer")},
                                              {Mode, TableQuestion::tr("Means of travel")},
                                              {CabinBags, TableQuestion::tr("Cabin bags")},
                                              {CheckedBags, TableQuestion::tr("Checked bags")},
                                              {Tax, TableQuestion::tr("Tax on top")},
                                              {SoldOut, TableQuestion::tr("Sold out")},
                                              {Direction, TableQuestion::tr("Way out or way back")},
                                              {Nights, TableQuestion::tr("Nights until the way back")},
                                              {Approximate, TableQuestion::tr("Price is approximate")}};
    const auto *const back =
        std::ranges::find(wayBackFields.data(), wayBackFields.data() + wayBackFields.size(), field,
                          &std::pair<FareField, FareField>::first);
    return titles.contains(field) ? titles.at(field)
                                  : TableQuestion::tr("Way back: %1").arg(titles.at(back->second));
}

} // namespace wayfare
