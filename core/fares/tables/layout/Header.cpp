#include "Header.h"

#include "CellValues.h"
#include "PriceText.h"
#include "TextFolding.h"
#include "Vocabulary.h"

namespace wayfare {
namespace {

/// `depTime_UTC` gives dep, time and utc.
QStringList wordsOfHeader(const QString &header)
{
    static const QRegularExpression hump(QStringLiteral(
        R"((?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|(?<=[a-zA-Z])(?=\d\b|\d_)|(?<=\d)(?=[a-zA-Z]{3}))"));
    return folded(header.left(100).replace(hump, QStringLiteral(" "))).split(u' ', Qt::SkipEmptyParts);
}

bool mayBePartOfWord(QStringView entry)
{
    constexpr qsizetype shortest = 4;
    constexpr char16_t firstEastAsian = u'\u1100';
    return entry.size() >= shortest || entry.back() >= firstEastAsian;
}

/// The length of the longest entry of the vocabulary that the text starts with, and that `fits`; else 0.
template <class Test>
qsizetype longestEntry(QStringView text, const Test &fits)
{
    constexpr qsizetype longest = 20;
    for (qsizetype size = std::min(longest, text.size()); size > 0; --size) {
        if (vocabulary().contains(text.first(size).toString()) && fits(text.first(size)))
            return size;
    }
    return 0;
}

/// A short entry counts within a word only between other entries or its ends, as in `deptime`.
Tags tagsOfWord(QStringView word)
{
    Tags tags;
    for (bool followsEntry = true; !word.isEmpty();) {
        const qsizetype size = longestEntry(word, [&](QStringView entry) {
            const QStringView rest = word.sliced(entry.size());
            return mayBePartOfWord(entry) ||
                   (followsEntry && (entry.size() > 1 || tags.isEmpty()) &&
                    (rest.isEmpty() || (entry.size() > 1 && longestEntry(rest, mayBePartOfWord) > 0)));
        });
        tags = tags.with(vocabulary().value(word.first(size).toString()));
        followsEntry = size > 0;
        word = word.sliced(std::max<qsizetype>(1, size));
    }
    return tags;
}

int seatsIn(const QStringList &words)
{
    int seats = 0;
    for (qsizetype at = 0; at < words.size(); ++at) {
        const bool endsIt =
            at + 1 == words.size() &&
            QStringList{"for", "fur", "para", "pour", "voor", "x"}.contains(words.value(at - 1));
        if (words[at].size() == 1 &&
            (endsIt || tagsOfWord(words.value(at + 1)).hasAny(Tag::Travellers | Tag::Adults | Tag::Children)))
            seats += words[at].toInt();
    }
    return seats;
}

} // namespace

Header::Header(const QString &header)
    : text(header)
{
    static const QRegularExpression sign(QStringLiteral(R"((\b[A-Z]{1,3})?\p{Sc}|zł|Kč|[元円원](?=\W*$))"));
    const QStringList words = wordsOfHeader(header);
    letters = words.join(QString());
    seats = seatsIn(words);
    moneyUnit = sign.match(header).captured();
    tags = vocabulary().value(u'=' + letters);
    for (qsizetype at = tags.isEmpty() ? 0 : words.size(); at < words.size(); ++at) {
        // An entry may span words, as "next day" does.
        qsizetype count = std::min<qsizetype>(3, words.size() - at);
        const auto spanned = [&] { return words.mid(at, count).join(QString()); };
        while (count > 1 && !vocabulary().contains(spanned()))
            --count;
        const Tags own = tagsOfWord(spanned());
        // Some codes are also ordinary words.
        const bool isCurrency = count == 1 && words[at].size() >= 3 &&
                                !CurrencyMeanings(words[at]).all.empty() &&
                                (own.isEmpty() || header.contains(words[at].toUpper() + u')'));
        if (isCurrency)
            moneyUnit = words[at];
        else if (!own.isEmpty() || (words[at].size() > 1 && !words[at].front().isDigit()))
            tags = tags.with(own.isEmpty() ? Tag::Unknown : own);
        at += count - 1;
    }
    if (!moneyUnit.isEmpty())
        tags = tags | Tag::MoneyUnit;
    if (says(Tag::Outward) && says(Tag::Back))
        tags = tags.without(Tag::Outward | Tag::Back) | Tag::BothWays;
}

bool Header::isCalled(const QString &name) const
{
    return letters.compare(name, Qt::CaseInsensitive) == 0;
}

} // namespace wayfare
