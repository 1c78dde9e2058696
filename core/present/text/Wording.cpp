#include "Wording.h"

#include "Formatting.h"
#include "PlaceText.h"
#include "RuleText.h"

#include <algorithm>

namespace wayfare {
namespace {

struct ValueWriter
{
    QString operator()(int number) const { return QString::number(number); }
    QString operator()(NightCount nights) const { return Format::nights(nights.count); }
    QString operator()(const std::string &text) const { return QString::fromStdString(text); }
    QString operator()(Date date) const { return Format::longDate(date); }
    QString operator()(DateRange dates) const { return Format::during(dates); }
    QString operator()(Minutes duration) const { return Format::duration(duration); }
    QString operator()(Weekdays days) const { return RuleText::weekdays(days); }
    QString operator()(Currency currency) const { return Format::currencyCode(currency); }
    QString operator()(Cabin cabin) const { return RuleText::cabin(cabin); }
    QString operator()(Source source) const { return Format::source(source); }
    QString operator()(const Location &end) const { return PlaceText::end(end); }
    QString operator()(const Place &place) const { return PlaceText::name(place); }
    QString operator()(const Stop &stop) const { return RuleText::stop(stop); }
    QString operator()(const Leg &leg) const { return RuleText::fixedLeg(leg); }
    QString operator()(const NameNotes::Doubtful &note) const { return PlaceText::describe(note); }
};

} // namespace

QStringList worded(const Values &values)
{
    QStringList texts;
    for (const Value &value : values)
        texts.append(std::visit(ValueWriter(), value));
    return texts;
}

QString filled(const QString &sentence, const QStringList &texts)
{
    QStringList parts = sentence.split(u'%');
    for (qsizetype index = 1; index < parts.size(); ++index)
        parts[index].replace(0, 1, texts.value(parts[index].left(1).toInt() - 1));
    return parts.join(QString());
}

int countIn(const Values &values)
{
    const auto number =
        std::ranges::find_if(values, [](const Value &value) { return std::holds_alternative<int>(value); });
    return number == values.end() ? 0 : std::get<int>(*number);
}

} // namespace wayfare
