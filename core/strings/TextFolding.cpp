#include "TextFolding.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace wayfare {
namespace {

/// Letters that Unicode does not split into a base and an accent.
QStringView plainSpelling(QChar letter)
{
    switch (letter.unicode()) {
    case u'ß':
        return u"ss";
    case u'æ':
        return u"ae";
    case u'œ':
        return u"oe";
    case u'þ':
        return u"th";
    case u'ø':
        return u"o";
    case u'ł':
        return u"l";
    case u'đ':
    case u'ð':
        return u"d";
    case u'ħ':
        return u"h";
    case u'ı':
        return u"i";
    default:
        return {};
    }
}

bool isApostrophe(QChar character)
{
    return QStringView(u"'’‘ʻʼ`").contains(character);
}

} // namespace

QString folded(QStringView text)
{
    QString result;
    result.reserve(text.size());
    for (const QChar character : text.toString().normalized(QString::NormalizationForm_KD).toLower()) {
        if (character.isMark() || (!character.isLower() && isApostrophe(character)))
            continue;
        if (const QStringView spelling = plainSpelling(character); !spelling.isEmpty())
            result += spelling;
        else if (character.isLetterOrNumber() || character.isSurrogate())
            result += character;
        else if (!result.isEmpty() && result.back() != u' ')
            result += u' ';
    }
    if (result.endsWith(u' '))
        result.chop(1);
    return result;
}

std::string nameKey(QStringView name)
{
    constexpr QStringView article = u"the ";
    QString key = folded(name);
    if (key.startsWith(article))
        key.remove(0, article.size());
    return key.remove(u' ').toStdString();
}

int editDistance(QStringView a, QStringView b)
{
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<int> above = row;
    std::vector<int> twoAbove = row;
    for (int i = 1; i <= a.size(); ++i) {
        std::swap(twoAbove, above);
        std::swap(above, row);
        row[0] = i;
        for (int j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace wayfare
