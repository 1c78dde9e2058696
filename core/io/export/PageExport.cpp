#include "PageExport.h"

#include "BookingLink.h"
#include "BookingText.h"
#include "Colours.h"
#include "Formatting.h"
#include "GroupTrips.h"
#include "ItineraryText.h"
#include "TicketText.h"
#include "TripPicture.h"
#include "WayText.h"

#include <QBuffer>

#include <map>

namespace wayfare {
namespace {

constexpr auto pageStyle = R"(
*{box-sizing:border-box}
body{margin:0 auto;padding:16px;max-width:40rem;font:16px/1.45 system-ui,sans-serif;background:var(--page);color:var(--text);overflow-wrap:anywhere}
h1{font-size:1.4rem;line-height:1.25;margin:0 0 6px}
h2{font-size:1.05rem;margin:24px 0 8px}
h3{font-size:1rem;margin:0}
p{margin:4px 0}
img{display:block;width:100%;height:auto;margin:12px 0;border-radius:10px}
article{margin:8px 0;padding:12px 14px;border-radius:10px;background:var(--card)}
a{display:inline-block;padding:8px 0;color:var(--link)}
.row{display:flex;justify-content:space-between;gap:12px}
.price{white-space:nowrap;font-weight:600}
.large{font-size:1.2rem;font-weight:600}
.note{color:var(--muted);font-size:.92rem}
.caution{color:var(--caution)}
.good{color:var(--good)}
.event{border-left:4px solid var(--link)}
)";

/// Markup, in which all text has been escaped.
struct Html
{
    QString markup;

    Html &operator+=(const Html &more)
    {
        markup += more.markup;
        return *this;
    }
    Html operator+(const Html &more) const { return {markup + more.markup}; }
};

/// Nothing without contents.
Html element(const char *name, const Html &contents, const char *style = nullptr)
{
    const QString attribute = style ? QStringLiteral(" class=\"%1\"").arg(QLatin1String(style)) : QString();
    return {contents.markup.isEmpty()
                ? QString()
                : QStringLiteral("<%1%2>%3</%1>\n").arg(QLatin1String(name), attribute, contents.markup)};
}

Html element(const char *name, QString text, const char *style = nullptr)
{
    return element(name, Html{text.replace(QStringLiteral("≈ "), QStringLiteral("≈\u00A0")).toHtmlEscaped()},
                   style);
}

Html linkTo(const QUrl &url, const QString &text)
{
    if (!url.isValid())
        return {};
    return {QStringLiteral("<div><a href=\"%1\">%2</a></div>\n")
                .arg(url.toString(QUrl::FullyEncoded).toHtmlEscaped(), text.toHtmlEscaped())};
}

Html pricedRow(const QString &title, const QString &price)
{
    return element("div", element("h3", title) + element("span", price, "price"), "row");
}

QPalette pagePalette(bool isDark)
{
    QPalette palette(QColor(isDark ? 0x1f2730 : 0xffffff), QColor(isDark ? 0x11161c : 0xf1f3f6));
    palette.setColor(QPalette::Base, palette.color(QPalette::Button));
    return palette;
}

QString coloursOfPage(bool isDark)
{
    const QPalette palette = pagePalette(isDark);
    const Colours colours(palette);
    return QStringLiteral(":root{--page:%1;--card:%2;--text:%3;--link:%4;--muted:%5;--caution:%6;--good:%7}")
        .arg(palette.color(QPalette::Window).name(), palette.color(QPalette::Base).name(),
             palette.color(QPalette::Text).name(), colours.route.name(), colours.muted.name(),
             colours.caution.name(), colours.good.name());
}

class PhonePage
{
    Q_DECLARE_TR_FUNCTIONS(PhonePage)

public:
    explicit PhonePage(const Itinerary &trip)
        : m_trip(trip)
    {
    }

    QByteArray write(std::span<const ExcludedLeg> excluded, Instant now)
    {
        const QString head =
            QStringLiteral(R"(<!DOCTYPE html>
<html lang="%1"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark"><meta name="referrer" content="no-referrer">
%2<style>%3@media(prefers-color-scheme:dark){%4}%5</style></head>
)")
                .arg(tr("en", "the language's code"), element("title", ItineraryText::order(m_trip)).markup,
                     coloursOfPage(false), coloursOfPage(true), QLatin1String(pageStyle));
        const Html body =
            heading() + map() + days() + costs(excluded) +
            element("p",
                    joined({tr("Times are local."),
                            tr("Made with Wayfare on %1.").arg(Format::longDate(onOwnClock(now).date()))},
                           QStringLiteral(" ")),
                    "note");
        return (head + element("body", body).markup + QStringLiteral("</html>\n")).toUtf8();
    }

private:
    QString sampleMark() const
    {
        return m_trip.fareKind == FareKind::Sample && !m_trip.isBookedWhole() ? ItineraryText::sampleLabel()
                                                                              : QString();
    }

    Html heading() const
    {
        const DateRange dates = m_trip.datesOfAll();
        return element("h1", ItineraryText::order(m_trip)) +
               element("p",
                       Format::longDate(dates.first) + QStringLiteral(" – ") + Format::longDate(dates.last)) +
               element("p", ItineraryText::summary(m_trip), "note") + element("p", sampleMark(), "caution") +
               element("p", ItineraryText::passportNote(m_trip), "caution");
    }

    Html map() const
    {
        constexpr QSize size(360, 260);
        const auto drawn = [&](bool isDark) {
            QBuffer png;
            pictureOf(m_trip, size, pagePalette(isDark), 3).save(&png, "PNG");
            return QStringLiteral("data:image/png;base64,") + QString::fromLatin1(png.data().toBase64());
        };
        return {QStringLiteral("<picture><source media=\"(prefers-color-scheme:dark)\" srcset=\"%1\">"
                               "<img src=\"%2\" alt=\"%3\"></picture>\n")
                    .arg(drawn(true), drawn(false), tr("Map of the trip").toHtmlEscaped())};
    }

    Html legCard(const Itinerary &group, std::size_t index) const
    {
        const Leg &leg = group.legs[index];
        const Purchase purchase = group.purchaseOf(index);
        const bool isOfOneGroup = !m_trip.companions.empty() && !group.isShared(index);
        Html card = element("p", isOfOneGroup ? ItineraryText::group(group) : QString(), "note") +
                    pricedRow(ItineraryText::places(leg), ItineraryText::price(group, index)) +
                    element("p", ItineraryText::timetable(leg), "large") +
                    element("p", ItineraryText::details(leg), "note");
        for (const QString &line : ItineraryText::steps(group, index, LayoverText::Depth::Changes)) {
            if (line.startsWith(LayoverText::warningSign))
                card += element("p", line, "caution");
            else if (purchase.isBooked() && line == ItineraryText::commitment(purchase))
                card += element("p", line, "good");
            else
                card += element("p", line, line == WayText::leaving(leg) ? nullptr : "note");
        }
        card += element("p", group.isInvented(index) ? ItineraryText::sampleLabel() : QString(), "caution");
        for (const Ticket &ticket : group.tickets) {
            const QUrl link = bookingLink(ticket.url);
            if (ticket.legs.front() == index && !ticket.isBooked())
                card += linkTo(link, leg.isEstimate() ? tr("Look it up") : tr("Book at %1").arg(link.host()));
        }
        for (const auto &[name, url] : WayText::lookUps(leg))
            card += linkTo(url, tr("Directions: %1").arg(name));
        return element("article", card);
    }

    Html stayCard(std::size_t index) const
    {
        const QUrl search = BookingText::bedSearch(m_trip, index);
        return element("article", pricedRow(ItineraryText::stay(m_trip, index),
                                            ItineraryText::price(m_trip.stays[index])) +
                                      element("p", ItineraryText::stayNotes(m_trip, index), "note") +
                                      element("p", BookingText::bed(m_trip, index), "good") +
                                      linkTo(search, tr("Look for beds at %1").arg(search.host())));
    }

    /// Each day on which something happens, with its cards in the order of the trip.
    Html days() const
    {
        std::map<Date, Html> cards;
        const auto addLeg = [&](const Itinerary &group, const Leg *leg) {
            if (leg)
                cards[leg->leave().date()] +=
                    legCard(group, static_cast<std::size_t>(leg - group.legs.data()));
        };
        for (std::size_t index = 0; index < m_trip.legs.size(); ++index) {
            addLeg(m_trip, &m_trip.legs[index]);
            for (const Itinerary &companion : m_trip.companions) {
                if (!m_trip.isShared(index))
                    addLeg(companion, index == 0 ? companion.wayThere() : companion.wayHome());
            }
            if (index == m_trip.stays.size())
                break;
            const Leg &arrival = m_trip.legs[index];
            cards[std::max(arrival.leave().date(), arrival.reach().date())] += stayCard(index);
            const Stay &stay = m_trip.stays[index];
            for (qsizetype event = 0; const QString &line : ItineraryText::appointments(stay))
                cards[stay.appointments[event++].date.value()] +=
                    element("article", element("h3", line), "event");
        }
        Html all;
        for (const auto &[day, ofDay] : cards)
            all += element("section", element("h2", Format::shortDate(day)) + ofDay);
        return all;
    }

    Html costs(std::span<const ExcludedLeg> excluded) const
    {
        Html cards =
            element("article", pricedRow(tr("Total"), ItineraryText::price(m_trip)) +
                                   element("p", joined({sampleMark(), ItineraryText::estimateLabel(m_trip)}),
                                           "caution") +
                                   element("p", ItineraryText::priceParts(m_trip), "note") +
                                   element("p", ItineraryText::budget(m_trip), "note") +
                                   element("p", ItineraryText::payments(m_trip), "note") +
                                   element("p", ItineraryText::priceNote(m_trip), "note"));
        for (const Itinerary &group :
             m_trip.companions.empty() ? std::vector<Itinerary>() : tripsOfGroups(m_trip))
            cards += element("article", pricedRow(ItineraryText::group(group), ItineraryText::price(group)));
        for (const QString &refund : BookingText::refunds(excluded))
            cards += element("article", element("p", refund, "caution"));
        return element("section", element("h2", tr("Who pays what")) + cards);
    }

    const Itinerary &m_trip;
};

} // namespace

QByteArray toPage(const Itinerary &trip, std::span<const ExcludedLeg> excluded, Instant now)
{
    return PhonePage(trip).write(excluded, now);
}

} // namespace wayfare
