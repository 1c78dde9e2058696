#include "CalendarBookings.h"

#include "FileKind.h"
#include "Strings.h"
#include "TextClues.h"
#include "TimeZone.h"

#include <QRegularExpression>

#include <libical/ical.h>

#include <memory>

namespace wayfare {
namespace {

QRegularExpression anyCase(const char *pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption |
                                                              QRegularExpression::UseUnicodePropertiesOption);
}

/// `property` may have a zone's name that only the calendar defines, as Outlook's have.
std::optional<Timestamp> timeOf(icaltimetype time, icalproperty *property)
{
    const std::optional<Date> date = Date::fromParts(time.year, time.month, time.day);
    if (!date || time.is_date != 0)
        return date ? std::optional(Timestamp(*date)) : std::nullopt;
    const WallClock clock = WallClock(date->midnight()) + Minutes(60 * (time.hour % 24) + time.minute % 60);
    icalparameter *id = property ? icalproperty_get_first_parameter(property, ICAL_TZID_PARAMETER) : nullptr;
    const QByteArray name(id ? icalparameter_get_tzid(id) : "");
    for (const QByteArray &known : {name, QTimeZone::windowsIdToDefaultIanaId(name)}) {
        if (QTimeZone::isTimeZoneIdAvailable(known))
            return TimeZone(known).at(clock);
    }
    if (!time.zone)
        return Timestamp(clock);
    const std::chrono::seconds sinceEpoch(icaltime_as_timet_with_zone(time, time.zone));
    return Timestamp(clock, clock.time_since_epoch() - std::chrono::floor<Minutes>(sinceEpoch));
}

std::optional<Mode> modeIn(const QString &text)
{
    for (
        const auto &[mode, words] :
        {std::pair(Mode::Ferry, R"(\b(ferry|fähre|traghetto|ferri|balsa|crossing)\b|⛴)"),
         {Mode::Coach, R"(\b(coach|(flix|mega)?bus|autob[uú]s|autocarro|ônibus|pullman)\b|🚌)"},
         {Mode::Train,
          R"(\b(train|rail|zug|bahn|gleis|treno?|trem|comboio|platform|ice|tgv|ave|eurostar|intercity)\b|🚆|🚄)"},
         {Mode::Flight, R"(\b(flight|flug|vuelo|voo|volo?)\b|✈)"}}) {
        if (text.contains(anyCase(words)))
            return mode;
    }
    return std::nullopt;
}

/// From "Train: Rome → Florence", or from "Flight to Rome" and the event's location.
QStringList endsIn(const QString &title, const QString &location)
{
    const QRegularExpressionMatch match =
        anyCase(
            R"(^(?:.*?(?:: |\b(?:from|von|desde) ))?(.*?)(?:\s*(?:[→➞➔–—]|->)\s*| - | (?:to|nach|para|a) )([^(,:]+))")
            .match(title);
    if (!match.hasMatch())
        return {};
    return {joined({match.captured(1), location}, QStringLiteral("\n")), match.captured(2).trimmed()};
}

std::optional<ConfirmedJourney> journeyOf(icalcomponent *event)
{
    const QString title = QString::fromUtf8(icalcomponent_get_summary(event)).simplified();
    const QString location = QString::fromUtf8(icalcomponent_get_location(event)).simplified();
    const QString whole =
        title + u'\n' + location + u'\n' + QString::fromUtf8(icalcomponent_get_description(event));
    // These name the journey too, but have times of their own.
    if (title.contains(
            anyCase(R"(\b(check.?in|remind\w*|erinnerung|recordatorio|lembrete|boarding|taxi|parking)\b)")))
        return std::nullopt;
    const TextClues ofTitle = cluesIn(title);
    const TextClues clues = cluesIn(whole);

    std::optional<Mode> mode = modeIn(title);
    if (!mode)
        mode = ofTitle.airports.size() > 1 ? Mode::Flight : modeIn(whole);
    if (!mode && !ofTitle.flights.isEmpty())
        mode = Mode::Flight;
    const bool isFlight = mode == Mode::Flight;
    QStringList ends = endsIn(title, location);
    if (isFlight && ofTitle.airports.size() > 1) {
        ends = {ofTitle.airports.front(), ofTitle.airports.back()};
    } else if (isFlight && clues.airports.size() == 2) {
        // The title of "Flight to FCO" names the far end first.
        const TextClues onward = cluesIn(whole.mid(title.size()) + u' ' + title);
        ends = onward.airports.size() == 2 ? onward.airports : ends;
    }

    const auto timeAt = [&](icaltimetype time, icalproperty_kind kind) {
        return timeOf(time, icalcomponent_get_first_property(event, kind));
    };
    const std::optional<Timestamp> depart = timeAt(icalcomponent_get_dtstart(event), ICAL_DTSTART_PROPERTY);
    if (!mode || ends.size() != 2 || !depart)
        return std::nullopt;
    const bool hasEnd = icalcomponent_get_first_property(event, ICAL_DTEND_PROPERTY) != nullptr;
    std::optional<Timestamp> arrive =
        timeAt(icalcomponent_get_dtend(event), hasEnd ? ICAL_DTEND_PROPERTY : ICAL_DTSTART_PROPERTY);
    if (!depart->hasTime() || arrive == depart)
        arrive.reset();
    return ConfirmedJourney{.mode = *mode,
                            .from = {ends.front().split(u'\n')},
                            .to = {{ends.back()}},
                            .depart = *depart,
                            .arrive = arrive,
                            .flight = isFlight ? clues.flights.value(0).toStdString() : "",
                            .reference = clues.reference.toStdString()};
}

} // namespace

Confirmation readCalendarBookings(const QString &text)
{
    const QByteArray bytes = text.trimmed().toUtf8();
    if (kindOfFile(bytes) != FileKind::Calendar)
        return {};
    const std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> calendar(
        icalparser_parse_string(bytes.constData()), icalcomponent_free);
    Confirmation found;
    for (icalcomponent *event =
             calendar ? icalcomponent_get_first_component(calendar.get(), ICAL_VEVENT_COMPONENT) : nullptr;
         event; event = icalcomponent_get_next_component(calendar.get(), ICAL_VEVENT_COMPONENT)) {
        const std::optional<ConfirmedJourney> journey = journeyOf(event);
        if (!journey)
            continue;
        if (icalcomponent_get_status(event) == ICAL_STATUS_CANCELLED ||
            icalcomponent_get_method(calendar.get()) == ICAL_METHOD_CANCEL)
            found.warnings.append(QCoreApplication::translate(
                "ReservationReader", "A booking that it calls cancelled is left out. If the trip holds it, "
                                     "mark it as cancelled there."));
        else if (QByteArray(icalcomponent_get_uid(event)).endsWith("@wayfare") && journey->reference.empty())
            found.warnings.append(QCoreApplication::translate(
                "ReservationReader", "Journeys that Wayfare has only planned are left out."));
        else
            found.journeys.push_back(*journey);
    }
    return found;
}

} // namespace wayfare
