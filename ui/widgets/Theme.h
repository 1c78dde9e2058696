#pragma once

namespace wayfare {

enum class Theme { System, Light, Dark };

/// The settings keep it.
Theme chosenTheme();
/// Takes effect at once.
void chooseTheme(Theme theme);
/// For the whole application. In any dark palette, it also keeps placeholders and empty boxes visible.
void applyChosenTheme();

} // namespace wayfare
