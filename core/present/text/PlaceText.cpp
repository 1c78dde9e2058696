#include "PlaceText.h"

#include "Completion.h"
#include "Formatting.h"
#include "Gazetteer.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "QualifiedNames.h"
#include "ZoneChanges.h"

#include <QRegularExpression>

namespace wayfare {

namespace {

/// What tells it from its city's other airports: `Gatwick`.
QString shortName(const Airport &airport)
{
    static const QRegularExpression filler(
        QStringLiteral("\\b(International|Airport|Regional|Municipal|Intl)\\b|[,\"()]|(?<!\\S)'|'$"));
    static const QRegularExpression looseEnds(QStringLiteral("^[\\s/–-]+|[\\s/–-]+$"));
    QString name = airport.name;
    // The airport may have the city's own name for itself, as Milano Malpensa has.
    const QRegularExpression city(QRegularExpression::escape(airport.city->name) + QStringLiteral("\\p{L}*"));
    name = name.remove(city).remove(filler).simplified().remove(looseEnds);
    // Of "Leonardo da Vinci–Fiumicino", people say the town.
    for (const QString &part : name.split(u'–')) {
        if (!localitiesCalled(part).empty())
            return part.trimmed();
    }
    return name.isEmpty() ? airport.code : name;
}

/// `, Italy` if its name or its airport's code could be taken for another place.
QString clarification(const Locality &locality, const Airport *airport)
{
    const QString plainest = plainestName(Meaning::of(locality));
    if (const QString bare = withoutQualifiers(plainest); bare != plainest && plainest[bare.size()] == u',')
        return plainest.sliced(bare.size());
    const std::vector<Meaning> lookalikes =
        airport ? localitiesCalled(airport->code) : std::vector<Meaning>();
    const bool isMistakable = !lookalikes.empty() && lookalikes.front().renown >= notableRenown &&
                              isRival(lookalikes.front(), Meaning::of(locality));
    return isMistakable ? QStringLiteral(", ") + locality.country().localName() : QString();
}

/// A label is made of English names, with ` / ` between them and perhaps an airport's code after one.
template <class Find>
QString translated(const std::string &label, Find find)
{
    QStringList parts = displayText(label).split(QStringLiteral(" / "));
    for (QString &part : parts) {
        const QString name = part.left(part.indexOf(QStringLiteral(" (")));
        if (const Locality *locality = find(name))
            part.replace(0, name.size(), locality->localName());
    }
    return parts.join(QStringLiteral(" / "));
}

} // namespace

QString PlaceText::name(const Place &place)
{
    const std::vector<Meaning> meanings = meaningsIn(place);
    return translated(place.label, [&](const QString &english) {
        const auto found = std::ranges::find(meanings, english,
                                             [](const Meaning &meaning) { return meaning.locality->name; });
        return found == meanings.end() ? nullptr : found->locality;
    });
}

QString PlaceText::name(const std::string &label, const Location &near)
{
    return translated(
        label, [&](const QString &english) { return localityLabelled(english.toStdString(), near.key); });
}

QString PlaceText::town(const Location &location)
{
    const Locality *locality = Gazetteer::bundled().at(location.key);
    return locality ? locality->localName() : displayText(location.label);
}

QString PlaceText::end(const Location &location)
{
    const Locality *locality = Gazetteer::bundled().at(location.key);
    if (!locality)
        return displayText(location.label);
    const Airport *airport = location.key.kind == LocationKey::Kind::Airport
                                 ? PlaceDirectory::bundled().airport(location.key.id)
                                 : nullptr;
    const bool isOneOfSeveral = airport && airport->city->airports.size() > 1 &&
                                airport->city->servedAirports() != std::vector{airport};
    return locality->localName() + (isOneOfSeveral ? u' ' + shortName(*airport) : QString()) +
           clarification(*locality, airport);
}

QString PlaceText::endWithCode(const Location &location)
{
    QString name = end(location);
    const QString code = displayText(location.key.id);
    if (location.key.kind != LocationKey::Kind::Airport || name == code)
        return name;
    // An airport without a name of its own has its code there already.
    return QStringLiteral("%1 (%2)").arg(name.remove(u' ' + code), code);
}

QString PlaceText::airport(const std::string &code)
{
    const LocationKey key{LocationKey::Kind::Airport, code};
    return endWithCode({key, code});
}

QString PlaceText::fullName(const Locality &locality)
{
    QStringList parts{locality.localName()};
    if (const Locality *region = locality.region(); region && locality.kind == Locality::Kind::Town)
        parts.append(region->localName());
    parts.append(locality.country().localName());
    parts.removeDuplicates();
    return parts.join(QStringLiteral(", "));
}

QString PlaceText::describeKind(const Locality &locality)
{
    switch (locality.kind) {
    case Locality::Kind::Island:
        return tr("island");
    case Locality::Kind::Region:
        return tr("region");
    case Locality::Kind::Country:
        return tr("country");
    case Locality::Kind::Town:
        break;
    }
    const std::vector<const Airport *> airports =
        locality.city ? locality.city->servedAirports() : std::vector<const Airport *>();
    if (airports.empty())
        return tr("airports nearby");
    return airports.size() > 1 ? tr("all airports") : airports.front()->code;
}

QString PlaceText::describe(const Meaning &meaning)
{
    if (const Airport *airport = meaning.airport) {
        const QString text = QStringLiteral("%1 – %2, %3")
                                 .arg(airport->code, airport->name, meaning.locality->country().localName());
        return airport->successor ? tr("%1 (replaced by %2)").arg(text, airport->successor->code) : text;
    }
    return QStringLiteral("%1 (%2)").arg(fullName(*meaning.locality), describeKind(*meaning.locality));
}

QString PlaceText::describe(const NameNotes::Doubtful &note)
{
    const Meaning taken = Meaning::withId(note.taken).value();
    const std::optional<Meaning> rival = note.rival ? Meaning::withId(*note.rival) : std::nullopt;
    const Airport *airport = taken.airport;
    if (airport && airport->successor)
        return tr("%1 has been replaced by %2, %3, so its flights are used.")
            .arg(airport->code, airport->successor->code, airport->successor->name);
    if (airport && !airport->isServed() && !rival)
        return tr("%1, %2, is not known to have scheduled flights, so the airports near it are used too.")
            .arg(airport->code, airport->name);
    const auto whole = [](const Meaning &meaning) {
        return meaning.airport ? describe(meaning) : fullName(*meaning.locality);
    };
    QString text =
        tr("\"%1\" was taken for %2.").arg(excerpt(QString::fromStdString(note.name)), whole(taken));
    if (rival)
        text += u' ' + tr("For %1, write \"%2\".").arg(whole(*rival), plainestName(*rival));
    return text;
}

QString PlaceText::unknown(const QString &name)
{
    QString text = tr("No place or airport is known as \"%1\".").arg(excerpt(name));
    std::vector<Meaning> likely = completionsOf(name, 1);
    if (const std::optional<Lookalike> lookalike = lookalikeOf(name);
        lookalike && (likely.empty() || likely.front().renown < notableRenown))
        likely = {Meaning::of(*lookalike->locality)};
    if (!likely.empty())
        text += u' ' + tr("Did you mean %1?").arg(plainestName(likely.front()));
    return text;
}

QString PlaceText::outdatedZones(const QStringList &zones)
{
    if (zones.isEmpty())
        return {};
    return tr("This computer's time zones are too old for %1, whose clocks have changed. Wayfare uses the "
              "rules of tzdata %2 there; update the system to get any later ones.")
        .arg(zones.join(QStringLiteral(", ")), QLatin1String(knownZoneRelease));
}

} // namespace wayfare
