#include "PreferenceMenus.h"

#include "Language.h"
#include "widgets/NoticeBar.h"
#include "widgets/Theme.h"

#include <QActionGroup>
#include <QCoreApplication>
#include <QMenu>

namespace wayfare {
namespace {

class PreferenceMenus
{
    Q_DECLARE_TR_FUNCTIONS(PreferenceMenus)
};

void addPreference(QMenu &menu, QActionGroup &choices, const QString &name, bool isChosen,
                   const std::function<void()> &choose)
{
    QAction *action = choices.addAction(menu.addAction(name, &menu, choose));
    action->setCheckable(true);
    action->setChecked(isChosen);
}

} // namespace

void fillThemeMenu(QMenu *menu)
{
    auto *choices = new QActionGroup(menu);
    for (const auto &[name, theme] : {std::pair(PreferenceMenus::tr("As the &System"), Theme::System),
                                      {PreferenceMenus::tr("&Light"), Theme::Light},
                                      {PreferenceMenus::tr("&Dark"), Theme::Dark}})
        addPreference(*menu, *choices, name, theme == chosenTheme(), [own = theme] { chooseTheme(own); });
}

void fillLanguageMenu(QMenu *menu, NoticeBar *notices)
{
    auto *choices = new QActionGroup(menu);
    const auto offer = [&](const QString &name, const QString &code) {
        addPreference(*menu, *choices, name, code == chosenLanguage(), [notices, code] {
            chooseLanguage(code);
            notices->post(QStringLiteral("language"),
                          {PreferenceMenus::tr("The language changes when Wayfare next starts.")});
        });
    };
    offer(PreferenceMenus::tr("As the &System"), {});
    for (const Language &language : languages)
        offer(QString::fromUtf8(language.name), QLatin1String(language.code));
}

} // namespace wayfare
