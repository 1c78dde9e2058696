#pragma once

#include <QString>

#include <array>

namespace wayfare {

struct Language
{
    const char *code;
    /// In the language itself, with a word that a machine translated it.
    const char *name;
};

inline constexpr std::array<Language, 4> languages{{
    {"en", "English"},
    {"de", "Deutsch (maschinell übersetzt)"},
    {"es", "Español (traducción automática)"},
    {"pt", "Português (tradução automática)"},
}};

/// The code that the user has chosen; empty to follow the system.
QString chosenLanguage();
void chooseLanguage(const QString &code);

/// Loads a language's translations, in place of any earlier. Without a code, it takes WAYFARE_LANGUAGE, the
/// user's choice or the system's language, in this order. Even English needs this, for its plurals.
void installLanguage(QString code = {});

} // namespace wayfare
