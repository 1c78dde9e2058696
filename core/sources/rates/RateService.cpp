#include "RateService.h"

#include "http/Reply.h"

#include <QXmlStreamReader>

namespace wayfare {
namespace {

void add(ExchangeRates &rates, const QString &currency, std::optional<double> rate, const QString &date)
{
    const std::optional<Currency> known = Currency::fromCode(currency.toStdString());
    const std::optional<Date> day = Date::parse(date.toStdString());
    if (known && day && rate > 0)
        rates.add(*known, *rate, *day);
}

void readJson(const QByteArray &body, ExchangeRates &rates)
{
    const QJsonValue reply = Reply::json(body);
    const QString base = (reply.isArray() ? reply[0] : reply)["base"].toString();
    for (const QJsonValue row : reply.toArray()) {
        if (row["base"] == base) {
            add(rates, base, 1, row["date"].toString());
            add(rates, row["quote"].toString(), Reply::number(row["rate"]), row["date"].toString());
        }
    }
    // The older form of the service.
    const QJsonObject byCurrency = reply["rates"].toObject();
    add(rates, base, 1, reply["date"].toString());
    for (auto rate = byCurrency.begin(); rate != byCurrency.end(); ++rate)
        add(rates, rate.key(), Reply::number(rate.value()), reply["date"].toString());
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
            Reply::number(attributes.value(QLatin1String("rate")).toString()), date);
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
