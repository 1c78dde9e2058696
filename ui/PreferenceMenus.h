#pragma once

class QMenu;

namespace wayfare {

class NoticeBar;

void fillThemeMenu(QMenu *menu);
/// `notices` tells that a choice waits for the next start.
void fillLanguageMenu(QMenu *menu, NoticeBar *notices);

} // namespace wayfare
