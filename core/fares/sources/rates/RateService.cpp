#include "RateService.h"

#include "http/Reply.h"

#include <QXmlStreamReader>

#include <cmath>

namespace wayfare {
namespace {

void add(ExchangeRates &rates, const QString &currency, double rate, const QString &date)
{
    const std::optional<Currency> known = Currency::fromCode(currency.toStdString());
    const std::optional<Date> day = Date::parse(date.toStdString());
    if (known && day && rate > 0 && std::isfinite(rate))
        rates.add(*known, rate, *day);
}

void readJson(const QByteArray &body, ExchangeRates &rates)
{
    const JsonPart reply = Reply::json(body);
    const QString base = reply.first()["base"].text();
    for (const JsonPart &row : reply.items()) {
        if (row["base"].text() == base) {
            add(rates, base, 1, row["date"].text());
            add(rates, row["quote"].text(), row["rate"].number().value_or(0), row["date"].text());
        }
    }
}

void readXml(const QByteArray &body, ExchangeRates &rates)
{
    QString date;
    QXmlStreamReader xml(body.trimmed());
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"Cube")
            continue;
        const QXmlStreamAttributes attributes = xml.attributes();
        if (attributes.hasAttribute(QLatin1String("time"))) {
            date = attributes.value(QLatin1String("time")).toString();
            add(rates, QStringLiteral("EUR"), 1, date);
        }
        add(rates, attributes.value(QLatin1String("currency")).toString(),
            attributes.value(QLatin1String("rate")).toDouble(), date);
    }
    if (xml.hasError())
        Reply::failOnForm("Cube");
}

} // namespace

std::vector<HttpRequest> RateService::requests(const NetworkSettings &settings)
{
    return {{addressUnder(settings.frankfurter, "/v2/rates", {{"base", "EUR"}})},
            {addressUnder(settings.centralBank, "/stats/eurofxref/eurofxref-daily.xml")}};
}

ExchangeRates RateService::read(const QByteArray &body)
{
    ExchangeRates rates;
    if (body.trimmed().startsWith('<') && body.contains("Cube"))
        readXml(body, rates);
    else
        readJson(body, rates);
    if (rates.count() < 2)
        Reply::failOnForm("rate");
    return rates;
}

} // namespace wayfare
