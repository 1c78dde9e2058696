#include "Theme.h"

#include "Strings.h"
#include "UserFiles.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

#include <array>

namespace wayfare {
namespace {

constexpr auto themeKey = "window/theme";
constexpr std::array themeNames{"system", "light", "dark"};
/// Legible on white and on black.
constexpr QRgb middleGrey = 0x8b929a;

bool isDarkColour(const QColor &colour)
{
    return colour.lightness() < 128;
}

QPalette paletteFor(bool isDark)
{
    const auto pick = [&](QRgb light, QRgb dark) { return QColor(isDark ? dark : light); };
    QPalette palette(pick(0xf3f4f6, 0x3a414a), pick(0xf0f1f3, 0x262b31));
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1b1f24));
    palette.setColor(QPalette::AlternateBase, pick(0xf5f6f8, 0x22272d));
    palette.setColor(QPalette::ToolTipBase, palette.color(QPalette::Base));
    palette.setColor(QPalette::PlaceholderText, pick(0x6c747d, 0x9aa3ad));
    palette.setColor(QPalette::Highlight, pick(0x1558b0, 0x3574c4));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1558b0, 0x7db4ff));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1b1f24, 0xe8ebee));
        palette.setColor(QPalette::Disabled, role, middleGrey);
    }
    return palette;
}

/// Many dark palettes leave this role black.
void mendPlaceholders()
{
    QPalette palette = QApplication::palette();
    if (isDarkColour(palette.color(QPalette::Base)) &&
        isDarkColour(palette.color(QPalette::PlaceholderText))) {
        palette.setColor(QPalette::PlaceholderText, middleGrey);
        QApplication::setPalette(palette);
    }
}

/// Fusion outlines a box in a darker shade of the window, which on a dark window is no outline at all.
class LegibleStyle : public QProxyStyle
{
public:
    explicit LegibleStyle(const QString &key)
        : QProxyStyle(key)
    {
        QApplication::instance()->installEventFilter(this);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isBox = element == PE_IndicatorCheckBox ||
                           (element == PE_FrameLineEdit && !option->state.testFlag(State_HasFocus));
        if (!isBox || !isDarkColour(option->palette.color(QPalette::Window)))
            return;
        painter->save();
        painter->setPen(element == PE_IndicatorCheckBox ? QColor(middleGrey)
                                                        : QColor(middleGrey).darker(160));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    bool eventFilter(QObject *watched, QEvent *event) override
    {
        if (event->type() == QEvent::ApplicationPaletteChange && watched == QApplication::instance())
            QMetaObject::invokeMethod(this, mendPlaceholders, Qt::QueuedConnection);
        return false;
    }
};

} // namespace

Theme chosenTheme()
{
    return valueNamed<Theme>(userSettings().value(themeKey).toString(), themeNames).value_or(Theme::System);
}

void chooseTheme(Theme theme)
{
    userSettings().setValue(themeKey, QLatin1String(themeNames.at(static_cast<std::size_t>(theme))));
    applyChosenTheme();
}

void applyChosenTheme()
{
#ifdef Q_OS_WIN
    // The native style of Windows 10 ignores its dark mode.
    static const QString systemStyle = QStringLiteral("fusion");
#else
    static const QString systemStyle = QApplication::style()->name();
#endif
    static std::optional<Theme> applied;
    const Theme theme = chosenTheme();
    if (std::exchange(applied, theme) == theme)
        return;
    // A platform's own style may take no notice of the palette.
    QApplication::setStyle(new LegibleStyle(theme == Theme::System ? systemStyle : QStringLiteral("fusion")));
    QApplication::setPalette(theme == Theme::System ? QPalette() : paletteFor(theme == Theme::Dark));
    mendPlaceholders();
}

} // namespace wayfare
