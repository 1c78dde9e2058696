#pragma once

#include "Value.h"

#include <QStringList>

#include <initializer_list>

namespace wayfare {

/// A row in a table of the words for diagnostics or changes.
template <class Kind, class Words = QString>
struct Wording
{
    Kind kind;
    Words words;
    /// Limits the row to one field.
    const FieldKey *key = nullptr;
};

/// Those of the first row that fits a diagnostic or a change; empty if none does.
template <class Kind, class Words, class Subject>
Words wordsIn(std::initializer_list<Wording<Kind, Words>> rows, const Subject &subject)
{
    for (const Wording<Kind, Words> &row : rows) {
        if (row.kind == subject.kind && (!row.key || row.key == subject.field.key))
            return row.words;
    }
    return {};
}

QStringList worded(const Values &values);
/// Puts the texts in place of %1, %2 and so on. The sentence need not use them all.
QString filled(const QString &sentence, const QStringList &texts);
/// For a sentence's %n: the first plain number.
int countIn(const Values &values);

} // namespace wayfare
