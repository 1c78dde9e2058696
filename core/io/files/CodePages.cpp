#include "CodePages.h"

#include <QSet>
#include <QStringDecoder>

#include <bit>
#include <optional>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace wayfare {
namespace {

constexpr QStringView westernCodePage = u"windows-1252";

/// Empty if the system lacks the code page. Qt has them from ICU, which Windows builds are without.
std::optional<QString> decodedAs(const QString &codePage, QByteArrayView bytes)
{
#ifdef Q_OS_WIN
    const UINT number = codePage.section(u'-', -1).toUInt();
    if (number == 0 || IsValidCodePage(number) == 0)
        return std::nullopt;
    const auto size = static_cast<int>(bytes.size());
    QString text(size, Qt::Uninitialized);
    text.resize(
        MultiByteToWideChar(number, 0, bytes.data(), size, reinterpret_cast<wchar_t *>(text.data()), size));
    return text;
#else
    QStringDecoder decoder(codePage.toLatin1().constData());
    return decoder.isValid() ? std::optional(QString(decoder.decode(bytes))) : std::nullopt;
#endif
}

/// The characters of the bytes from 0x80 up.
QString upperHalf(const QString &codePage)
{
    QByteArray bytes;
    for (int byte = 0x80; byte <= 0xFF; ++byte)
        bytes.append(static_cast<char>(byte));
    // This one is known on every system.
    if (codePage == westernCodePage)
        return QString::fromLatin1(bytes).replace(0, 32, QStringLiteral("€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ"));
    return decodedAs(codePage, bytes).value_or(QString());
}

bool isHigh(char byte)
{
    return (byte & 0x80) != 0;
}

QByteArray repairedWith(QByteArrayView bytes, const QString &characters)
{
    QByteArray text;
    text.reserve(bytes.size());
    while (!bytes.isEmpty()) {
        qsizetype length = std::ranges::find_if(bytes, isHigh) - bytes.begin();
        if (length == 0)
            length = std::countl_one(static_cast<unsigned char>(bytes.front()));
        const bool isValid = length <= bytes.size() && bytes.first(length).isValidUtf8();
        if (isValid)
            text.append(bytes.first(length));
        else
            text.append(QString(characters[static_cast<unsigned char>(bytes.front()) - 0x80]).toUtf8());
        bytes = bytes.sliced(isValid ? length : 1);
    }
    return text;
}

/// Turns the bytes of one code page into UTF-8.
class PageDecoder
{
public:
    explicit PageDecoder(const QString &codePage)
        : m_name(codePage)
        , m_upperHalf(codePage.startsWith(u"windows-9") ? QString() : upperHalf(codePage))
    {
    }

    bool isValid() const
    {
        return isEastAsian() ? decodedAs(m_name, {}).has_value() : m_upperHalf.size() == 0x80;
    }

    bool isEastAsian() const { return m_upperHalf.isEmpty(); }

    QByteArray decode(QByteArrayView bytes) const
    {
        // Pairs of bytes often pass for UTF-8, so an East Asian page is applied to the whole text.
        return isEastAsian() ? decodedAs(m_name, bytes).value_or(QString()).toUtf8()
                             : repairedWith(bytes, m_upperHalf);
    }

private:
    QString m_name;
    /// Empty for a page with two bytes to a character.
    QString m_upperHalf;
};

/// What a wrong East Asian page makes of a text.
bool isDebris(QChar character)
{
    const bool isHalfWidthKana = character >= u'\uFF61' && character <= u'\uFF9F';
    return isHalfWidthKana || character == QChar::ReplacementCharacter || !character.isPrint();
}

/// Japanese is written in three scripts at once.
QChar::Script writingOf(QChar letter)
{
    const bool isKana = letter >= u'\u3040' && letter <= u'\u30FF';
    return isKana ? QChar::Script_Han : letter.script();
}

/// Some of the different cells that hold other bytes than ASCII.
QSet<QByteArray> foreignCells(QByteArrayView bytes)
{
    constexpr qsizetype mostCells = 300;
    constexpr qsizetype longestCell = 60;
    const auto endsCell = [](char byte) { return QByteArrayView(",;\t|\"\r\n").contains(byte); };
    QSet<QByteArray> cells;
    for (const auto *start = bytes.begin(); start < bytes.end() && cells.size() < mostCells;) {
        const auto *end = std::find_if(start, bytes.end(), endsCell);
        if (end - start <= longestCell && std::any_of(start, end, isHigh))
            cells.insert(QByteArray(start, end - start));
        start = end == bytes.end() ? end : end + 1;
    }
    return cells;
}

int plausibility(const QString &cell, const Vocabulary &isKnown)
{
    int score = isKnown && isKnown(cell) ? 10 : 0;
    score -= 10 * static_cast<int>(std::ranges::count_if(cell, isDebris));
    for (qsizetype index = 1; index < cell.size(); ++index) {
        const QChar before = cell[index - 1];
        const QChar here = cell[index];
        if (before.unicode() < 0x80 && here.unicode() < 0x80)
            continue;
        const bool areLetters = before.isLetter() && here.isLetter();
        const bool mixesScripts = areLetters && writingOf(before) != writingOf(here);
        const bool stacksAccents = areLetters && here.script() == QChar::Script_Latin &&
                                   before.unicode() >= 0x80 && here.unicode() >= 0x80;
        const auto isOddSign = [](QChar sign) {
            return sign.unicode() >= 0x80 && (sign.isSymbol() || sign.isNumber());
        };
        const bool splitsWord =
            (before.isLetter() && isOddSign(here)) || (here.isLetter() && isOddSign(before));
        score -= mixesScripts || splitsWord ? 3 : static_cast<int>(stacksAccents);
    }
    return score;
}

} // namespace

QStringList knownCodePages()
{
    QStringList names;
    for (const int number : {1252, 1250, 1251, 1254, 1257, 1253, 932, 949, 936, 950}) {
        if (const QString name = QStringLiteral("windows-%1").arg(number); PageDecoder(name).isValid())
            names.append(name);
    }
    return names;
}

QString guessCodePage(QByteArrayView bytes, const Vocabulary &isKnown)
{
    const QSet<QByteArray> cells = foreignCells(bytes);
    QString best;
    int bestScore = INT_MIN;
    for (const QString &codePage : knownCodePages()) {
        const PageDecoder decoder(codePage);
        // The western page is the commonest, so another must be clearly better.
        int score = codePage == westernCodePage ? 2 : 0;
        // Almost any two accented letters pass for an ideograph.
        score -= decoder.isEastAsian() ? 4 : 0;
        for (const QByteArray &cell : cells)
            score += plausibility(QString::fromUtf8(decoder.decode(cell)), isKnown);
        if (score > bestScore) {
            best = codePage;
            bestScore = score;
        }
    }
    return best;
}

QByteArray repairedUtf8(QByteArrayView bytes, const QString &codePage)
{
    return PageDecoder(codePage).decode(bytes);
}

} // namespace wayfare
