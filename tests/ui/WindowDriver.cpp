#include "WindowDriver.h"

#include "results/ItineraryList.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QTimer>

namespace wayfare::test {

WindowDriver::WindowDriver(const QString &tripPath, const QStringList &farePaths)
{
    m_window.show();
    if (!QTest::qWaitForWindowActive(&m_window))
        qFatal("the window did not open");
    m_window.start(tripPath, farePaths);
}

bool WindowDriver::waitForPlan() const
{
    return QTest::qWaitFor([this] { return !session().isBusy(); }, 120'000);
}

QString WindowDriver::shownText(const QWidget *within) const
{
    QStringList texts;
    for (const QLabel *label : all<QLabel>()) {
        if (!within || within->isAncestorOf(label))
            texts.append(label->text());
    }
    if (const auto *list = one<ItineraryList>(); list && !within) {
        for (int row = 0; row < list->model()->rowCount(); ++row)
            texts.append(list->model()->index(row, 0).data().toString());
    }
    return texts.join(u'\n');
}

void WindowDriver::type(const QString &field, const QString &text, bool pressEnter) const
{
    auto *edit = one<QLineEdit>(field);
    edit->setFocus();
    edit->selectAll();
    const auto receiver = [&] {
        return QApplication::activePopupWidget() ? QApplication::activePopupWidget() : edit;
    };
    for (const QChar letter : text)
        QTest::keyClicks(receiver(), letter);
    if (pressEnter)
        QTest::keyClick(receiver(), Qt::Key_Return);
}

void WindowDriver::press(const QKeySequence &keys)
{
    m_window.activateWindow();
    if (!QTest::qWaitForWindowActive(&m_window))
        qFatal("the window is not active");
    QTest::keySequence(&m_window, keys);
}

void WindowDriver::whenDialogOpens(const std::function<void(QWidget *)> &act)
{
    auto *timer = new QTimer(&m_window);
    QObject::connect(timer, &QTimer::timeout, [timer, act] {
        if (QWidget *dialog = QApplication::activeModalWidget()) {
            timer->stop();
            act(dialog);
        }
    });
    timer->start(10);
}

void WindowDriver::whenAskedForFile(const QString &path)
{
    whenDialogOpens([path](QWidget *dialog) {
        auto *name = dialog->findChild<QLineEdit *>("fileNameEdit");
        // A selected file would win over the name.
        dialog->findChild<QListView *>("listView")->clearSelection();
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace wayfare::test
