#include "CellValues.h"

#include "Limits.h"
#include "PriceText.h"
#include "TextFolding.h"

#include <cmath>

namespace wayfare {
namespace {

/// Which of a pattern's groups the folded text matches, from 0.
std::optional<int> groupMatching(const QRegularExpression &groups, const QString &text)
{
    const QRegularExpressionMatch match = groups.match(folded(text).normalized(QString::NormalizationForm_C));
    return match.hasMatch() ? std::optional(match.lastCapturedIndex() - 1) : std::nullopt;
}

template <class Value>
std::optional<Value> readOneOf(const QRegularExpression &groups, const QString &text)
{
    const std::optional<int> group = groupMatching(groups, text);
    return group ? std::optional(static_cast<Value>(*group)) : std::nullopt;
}

std::optional<double> readSpelledDuration(const QString &text)
{
    // "2j 10m" is Indonesian for hours and minutes; French days would be followed by hours.
    static const QRegularExpression parts = wordPattern(
        R"(^P?(?:(?<d>\d+)(?:\s?(?:d|days?|tage?|j(?=\s?\d+\s?h)|jours?|d[ií]as?|дн?|天)[.,]?\s?|\.(?=\d+:)))?T?)"
        R"((?:(?<h>\d+(?:[.,]\d+)?)\s?(?:h|hrs?|hours?|std|stunden?|horas?|heures?|or[ae]|u|uur|godz|sa|saat|j|jam|ч|час\w*|小[时時]|時間|시간)[.,]?\s?(?:and |e |y )?)?)"
        R"((?:(?<m>\d+(?:[.,]\d+)?)\s?(?:m|mins?|minut\w*|mn|dk|dakika|menit|mnt|м|мин\w*|分[钟鐘]?|분|'|(?(h)$|(*F)))\.?\s?)?)"
        R"((?:(?<s>\d+)\s?(?:s|secs?|seconds?))?)"
        R"((?:(?<hh>\d+):(?<mm>[0-5]\d)(?::\d\d(?:\.\d+)?)?\s?(?:h|hrs?|std\.?)?)?(?:\s?\(\d stops?\))?$)");
    const QRegularExpressionMatch match = parts.match(text);
    const auto part = [&](QStringView name) { return match.captured(name).replace(u',', u'.').toDouble(); };
    if (match.lastCapturedIndex() <= 0)
        return std::nullopt;
    return 1440 * part(u"d") + 60 * (part(u"h") + part(u"hh")) + part(u"m") + part(u"mm") + part(u"s") / 60;
}

} // namespace

QRegularExpression wordPattern(const char *pattern)
{
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption |
                                                              QRegularExpression::UseUnicodePropertiesOption);
}

std::optional<Minutes> readDuration(const QString &text, double minutesPerUnit)
{
    const std::optional<double> point = readNumber(text, DecimalMark::Point);
    const std::optional<double> comma = readNumber(text, DecimalMark::Comma);
    // In "1.500" minutes or seconds, the mark groups the digits.
    const std::optional<double> number =
        point && comma && minutesPerUnit > 1 ? std::min(point, comma) : std::max(point, comma);
    const std::optional<double> minutes = number ? *number * minutesPerUnit : readSpelledDuration(text);
    if (!minutes || *minutes < 0 || *minutes > limits::legDuration.count())
        return std::nullopt;
    return Minutes(std::lround(*minutes));
}

std::optional<int> readStops(const QString &text)
{
    static const QRegularExpression layovers = wordPattern(R"(^\d+\s?(?:h|hrs?|m|mins?|:)(?:\b|\d))");
    static const QRegularExpression number = wordPattern(R"(^\W*(\d)(?:[.,]0+)?(?![\d.,:])|(\d)次)");
    static const QRegularExpression words = wordPattern(
        R"(^(?:(?:flight|vuelo|voo|vol|volo|vlucht|lot|penerbangan) )?(?:)"
        R"((dire|non ?stop|zero|none$|rechtstreeks|bezposredni|aktarmasiz|langsung|беспересадочн|прям|直[飞飛达達行航]|[无無不][经經中转轉]|乗り?継き?なし|직항)"
        R"(|(?:no|sin|sem|sans|senza|ohne|keine?|geen|zonder|bez|tanpa|без) (?:stop|change|layover|connection|transfer|escal|parad|scal|correspond|umst|zwischen|overstap|tussen|przesiad|transit|пересад)))"
        R"(|(one|eine?|un[aeo]?|uma|een)\b|(two|zwei|dos|duas|deux|due|twee)\b|(three|drei|tres|trois|tre|drie)\b|(four)\b))");
    if (text.contains(layovers))
        return text.contains(u" in ") ? std::optional(static_cast<int>(text.count(u" in "))) : std::nullopt;
    const QRegularExpressionMatch match = number.match(text);
    if (match.hasMatch() && !text.startsWith(u'-'))
        return match.captured(match.lastCapturedIndex()).toInt();
    return groupMatching(words, text);
}

std::optional<double> readCount(const QString &text)
{
    static const QRegularExpression count = wordPattern(R"(^[-+]?(\d{1,4}(?:[.,]\d+)?)\s?\p{L}*$)");
    const QRegularExpressionMatch match = count.match(text);
    return match.hasMatch() ? std::optional(match.captured(1).replace(u',', u'.').toDouble()) : std::nullopt;
}

std::optional<Cabin> readCabin(const QString &text)
{
    // In the order of the enumeration.
    static const QRegularExpression cabins = wordPattern(
        "^(?:basic |standard |clase |classe )?(?:(eco(?!.*(?:premium|plus))|coach|turista|эконом|经济)|"
        "(premium|eco|超级经济)|(business|ejecutiv|executiv|affaires|бизнес|商务|公务)|"
        "(first|erste|primera|primeira|premiere|头等))");
    return readOneOf<Cabin>(cabins, text);
}

std::optional<Mode> readTravelMode(const QString &text)
{
    // In the order of the enumeration.
    static const QRegularExpression modes =
        wordPattern("^(?:(flights?|fly|air|(?:air)?plane|flug(?:zeug)?|vuelo|voo|vol|volo|avion|aviao|aereo)|"
                    "((?:night |sleeper )?train|rail(?:way)?|(?:nacht)?zug|bahn|tren|trem|treno|comboio)|"
                    "((?:night )?(?:coach|bus)|fernbus|autobus|autocar|autocarro|onibus)|"
                    "(ferry|boat|ship|fahre|schiff|ferri|barco|balsa|bateau|traghetto))$");
    return readOneOf<Mode>(modes, text);
}

std::optional<int> readBagCount(const QString &text)
{
    static const QRegularExpression counts = wordPattern(
        R"(^(?:(\d)(?:[.,]0+)?(?: ?(?:[x×] ?\d+ ?kg|pcs?|pieces?|bags?)(?: included| \(\d+ ?kg\))?)?|(\d\d?) ?kgs?)$)");
    static const QRegularExpression words =
        wordPattern("^(?:(not included|excluded|none|no bags?)|(included|incl|free))$");
    if (const QRegularExpressionMatch match = counts.match(text); match.hasMatch())
        return match.hasCaptured(1) ? match.captured(1).toInt() : std::min(1, match.captured(2).toInt());
    const std::optional<bool> isYes = readYesOrNo(text);
    return isYes ? std::optional(*isYes ? 1 : 0) : groupMatching(words, text);
}

std::optional<bool> readYesOrNo(const QString &text)
{
    static const QRegularExpression words =
        wordPattern(R"(^(?:(false|no?|0(?:\.0)?|falsch|nein|faux|non|não|falso|[✗✘❌])|)"
                    R"((true|y|yes|1(?:\.0)?|x|wahr|ja|vrai|oui|sim|s[ií]|verdadei?ro|[✓✔✅]))$)");
    const QRegularExpressionMatch match = words.match(text);
    return match.hasMatch() ? std::optional(match.hasCaptured(2)) : std::nullopt;
}

std::optional<bool> readIsReturn(const QString &text)
{
    static const QRegularExpression kinds =
        wordPattern("^(?:(one ?way|o ?w|single|(?:s[oó](?:lo|mente)?|apenas) ida|aller simple|solo "
                    "andata|nur hinflug|单程|單程|片道|편도)|"
                    "(round(?: ?trip)?|r ?t|return|open ?jaw|ida (?:[ey] )?v.*lta|aller retour|andata e "
                    "ritorno|hin.*ruck.*|往返|往復|來回|왕복))$");
    return readOneOf<bool>(kinds, text);
}

std::optional<bool> readIsWayBack(const QString &text)
{
    static const QRegularExpression directions =
        wordPattern("^(?:(out(?:bound|ward|going)?|onward|going|depart(?:ure|ing)?|hin(?:flug|fahrt|reise)?|"
                    "ida|aller|andata|heen|去程|往路)|"
                    "(in(?:bound)?|back|home(?:ward)?|ret|return(?:ing)?|ruck(?:flug|fahrt|reise)?|vuelta|"
                    "volta|regreso|retorno|retour|ritorno|terug|[返回]程|復路))"
                    "(?: ?(?:flights?|legs?|options|fares))?$");
    return readOneOf<bool>(directions, text);
}

std::optional<bool> readIsAfternoon(const QString &text)
{
    static const QRegularExpression halves = wordPattern("^(?:(a ?m)|(p ?m))$");
    return readOneOf<bool>(halves, text);
}

bool saysSelfTransfer(const QString &text)
{
    static const QRegularExpression words =
        wordPattern("(?<!no |not a |without )(?:self.?(?:transfer|connect)|separate tickets)");
    return text.contains(words);
}

bool saysSoldOut(const QString &text)
{
    static const QRegularExpression words =
        wordPattern("^(sold ?out|(?:fully )?booked (?:up|out)|fully booked|full|unavailable|(?:not|no "
                    "longer) available|no seats.*|cancel+ed|"
                    "ausverkauft|ausgebucht|nicht verfugbar|agotad[oa]|esgotad[oa]|no "
                    "disponible|indisponi\\w+|complet|epuise|"
                    "esaurit[oa]|uitverkocht|wyprzedan\\w+|нет мест|售罄|已售完|満席)$");
    return groupMatching(words, text).has_value();
}

QStringList segmentsIn(const QString &text)
{
    QStringList segments = text.split(u'|', Qt::SkipEmptyParts);
    for (QString &segment : segments)
        segment = segment.trimmed();
    return segments.isEmpty() ? QStringList(QString()) : segments;
}

} // namespace wayfare
