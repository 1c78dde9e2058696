#include "Language.h"
#include "MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QFileOpenEvent>
#include <QScreen>

namespace {

/// macOS hands over a file from the Finder as an event, not as an argument.
class FileOpenFilter : public QObject
{
public:
    explicit FileOpenFilter(wayfare::MainWindow &window)
        : m_window(window)
    {
        QApplication::instance()->installEventFilter(this);
    }

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::FileOpen)
            m_window.receive({static_cast<QFileOpenEvent *>(event)->file()});
        return false;
    }

private:
    wayfare::MainWindow &m_window;
};

} // namespace

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    QApplication::setApplicationName(QStringLiteral("wayfare"));
    QApplication::setApplicationVersion(QStringLiteral(WAYFARE_VERSION));
    QApplication::setDesktopFileName(QStringLiteral("app.wayfare.Wayfare"));
    QApplication::setWindowIcon(QIcon(QStringLiteral(":/wayfare.png")));
    wayfare::installLanguage();

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "Plans a trip through several cities."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("TRIP", QApplication::translate("main", "A .wayfare file to open."),
                                 "[TRIP]");
    parser.addOption(
        {"fares", QApplication::translate("main", "A fare table; give it again for more."), "FILE"});
    parser.process(application);
    if (parser.positionalArguments().size() > 1)
        parser.showHelp(2);

    wayfare::MainWindow window;
    FileOpenFilter filter(window);
    // The frame is not known before the window is shown.
    constexpr QMargins usualFrame(4, 40, 4, 4);
    const QSize room = window.screen()->availableSize().shrunkBy(usualFrame);
    if (window.size().boundedTo(room) != window.size())
        window.setWindowState(window.windowState() | Qt::WindowMaximized);
    window.show();
    window.start(parser.positionalArguments().value(0), parser.values("fares"));
    return QApplication::exec();
}
