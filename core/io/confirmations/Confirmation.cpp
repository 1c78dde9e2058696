#include "Confirmation.h"

#include "CalendarBookings.h"
#include "Extractor.h"
#include "FileError.h"
#include "FileKind.h"
#include "MailParts.h"
#include "Reservations.h"
#include "TextClues.h"
#include "TextFile.h"

#include <QFile>
#include <QRegularExpression>

namespace wayfare {
namespace {

constexpr int largestMegabytes = 50;

bool holdsText(FileKind kind)
{
    return kind == FileKind::Other || kind == FileKind::Calendar || kind == FileKind::WebPage;
}

/// Of an e-mail, those of its parts and attachments.
QStringList textsIn(const QByteArray &bytes, QStringList &warnings)
{
    const FileKind kind = kindOfFile(bytes);
    if (kind == FileKind::Email)
        return textPartsOfMail(bytes);
    if (!holdsText(kind))
        return {};
    const QByteArray text = TextFile::decode(bytes, warnings);
    // An e-mail that was saved in UTF-16 is known for one only now.
    return kindOfFile(text) == FileKind::Email ? textPartsOfMail(text) : QStringList(QString::fromUtf8(text));
}

/// Its first two lines have the same few separators.
bool looksLikeRows(const QString &text)
{
    const QStringList lines = text.trimmed().split(QRegularExpression(QStringLiteral("[\r\n]+")));
    return lines.size() > 1 && std::ranges::any_of(std::u16string_view(u"\t,;|"), [&](char16_t separator) {
               return lines[0].count(separator) > 1 && lines[0].count(separator) == lines[1].count(separator);
           });
}

} // namespace

void Confirmation::append(const Confirmation &more)
{
    journeys.insert(journeys.end(), more.journeys.begin(), more.journeys.end());
    stays.insert(stays.end(), more.stays.begin(), more.stays.end());
    clues.insert(clues.end(), more.clues.begin(), more.clues.end());
    warnings += more.warnings;
    warnings.removeDuplicates();
}

Confirmation Confirmation::read(const QByteArray &bytes, const std::stop_token &stop)
{
    QStringList ofEncoding;
    const QStringList texts = textsIn(bytes, ofEncoding);
    // The later ways lose the price and the like, so each is tried only if those before it found nothing.
    Confirmation found;
    for (const auto read : {readReservations, readCalendarBookings}) {
        for (const QString &text : found.hasBookings() ? QStringList() : texts)
            found.append(read(text));
    }
    // What was left out, as a cancelled booking is, must not come in another way.
    const bool isSettled = found.hasBookings() || !found.warnings.isEmpty();
    const QString extractor = Extractor::program();
    if (!isSettled && !extractor.isEmpty())
        found.append(Extractor::read(extractor, bytes, stop));

    if (!isSettled && !found.hasBookings()) {
        const auto isPlain = [](const QString &text) { return kindOfFile(text.toUtf8()) == FileKind::Other; };
        const auto plain = std::ranges::find_if(texts, isPlain);
        const TextClues clues = cluesIn(plain == texts.end() ? withoutMarkup(texts.value(0)) : *plain);
        if (clues.suggestBooking())
            found.clues.push_back(clues);
    }
    if (found.hasBookings() || !found.clues.empty()) {
        found.warnings += ofEncoding;
        return found;
    }
    if (texts.isEmpty() && extractor.isEmpty() && kindOfFile(bytes) != FileKind::Email)
        found.warnings.append(
            tr("A PDF or a pass can be read only with KDE's kitinerary-extractor. Copy its text instead."));
    throw FileError((QStringList{tr("no booking was found in it.")} + found.warnings).join(u' '));
}

Confirmation Confirmation::readFile(const QString &path, const std::stop_token &stop)
{
    const QString prefix = path + QStringLiteral(": ");
    const QByteArray bytes = TextFile::bytesOf(path, largestMegabytes);
    try {
        Confirmation found = read(bytes, stop);
        for (QString &warning : found.warnings)
            warning.prepend(prefix);
        return found;
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
}

bool Confirmation::isOne(const QByteArray &bytes)
{
    constexpr qsizetype longestStart = 50'000;
    const FileKind kind = kindOfFile(bytes);
    if (kind != FileKind::Other)
        return holdsText(kind) || kind == FileKind::Email || kind == FileKind::Pdf;
    const QString text = QString::fromUtf8(bytes.left(longestStart)).trimmed();
    if (text.startsWith(u'{') || text.startsWith(u'['))
        return text.contains(u"\"@type\"");
    return !looksLikeRows(text) && !text.contains(u"|-") && !text.contains(u"| -") &&
           cluesIn(text).suggestBooking();
}

bool Confirmation::isOneAt(const QString &path)
{
    static const QRegularExpression ofTables(QStringLiteral(R"(\.(csv|tsv|md|xls[xm]?|ods|jsonl|ndjson)$)"),
                                             QRegularExpression::CaseInsensitiveOption);
    constexpr qint64 longestStart = 50'000;
    QFile file(path);
    return path.endsWith(u".pkpass", Qt::CaseInsensitive) ||
           (!path.contains(ofTables) && file.open(QIODevice::ReadOnly) && isOne(file.read(longestStart)));
}

} // namespace wayfare
