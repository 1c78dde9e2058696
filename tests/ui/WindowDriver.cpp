#include "WindowDriver.h"

#include "FakeServices.h"
#include "PlaceDirectory.h"
#include "results/ItineraryList.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

#include <QComboBox>
#include <QDialogButtonBox>
#include <QTabBar>
#include <span>

namespace wayfare::test {

namespace {

void showAndWait(QWidget &window)
{
    window.show();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("the window did not open");
}

} // namespace

WindowDriver::WindowDriver(const QString &tripPath, const QStringList &farePaths)
{
    showAndWait(m_window);
    m_window.start(tripPath, farePaths);
    if (request().from.names.empty() && state().document.path.isEmpty())
        m_window.findChild<QAction *>("showExample")->trigger();
}

WindowDriver::WindowDriver(FirstStart /*tag*/)
{
    showAndWait(m_window);
    m_window.start({}, {});
}

bool WindowDriver::waitForSuggestions() const
{
    const AdviceState &advice = state().advice;
    const bool hasEnded =
        waitForPlan() &&
        QTest::qWaitFor(
            [&] { return !advice.isSeekingTips && !advice.isSeekingBalanced && !advice.isFillingGrid; },
            120'000);
    QTest::qWait(20);
    return hasEnded;
}

bool WindowDriver::waitForPlan() const
{
    const bool hasEnded = QTest::qWaitFor([this] { return !state().isBusy(); }, 240'000);
    QTest::qWait(60);
    return hasEnded;
}

QString WindowDriver::total() const
{
    const auto *label = waitForPlan() ? one<QLabel>("total") : nullptr;
    return label ? label->text() : QString();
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
    QWidget *named = one(field);
    auto *edit =
        named->inherits("QLineEdit") ? static_cast<QLineEdit *>(named) : named->findChild<QLineEdit *>();
    named->setFocus();
    edit->selectAll();
    const auto receiver = [&] {
        return QApplication::activePopupWidget() ? QApplication::activePopupWidget() : named;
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
    QTest::keySequence(QApplication::focusWidget() ? QApplication::focusWidget() : &m_window, keys);
}

void WindowDriver::click(const QString &name) const
{
    // A button that has just appeared has no size until its layouts have run, from the inside out.
    for (int depth = 0; depth < 5; ++depth)
        QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QWidget *button = one(name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
}

void WindowDriver::choose(const QString &list, const QString &entry) const
{
    auto *box = one<QComboBox>(list);
    click(list);
    QAbstractItemView *view = box->view();
    const QPoint position = view->visualRect(box->model()->index(box->findText(entry), 0)).center();
    // A list ignores a click straight after it has opened, unless the mouse has travelled.
    QTest::qWait(QApplication::doubleClickInterval() + 50);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, position);
}

void WindowDriver::openTab(const QString &title) const
{
    for (QTabBar *bar : all<QTabBar>()) {
        for (int tab = 0; tab < bar->count(); ++tab) {
            if (bar->isTabVisible(tab) && bar->tabText(tab).remove(u'&').startsWith(title)) {
                QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
                QTest::qWait(20);
                return;
            }
        }
    }
    qFatal("there is no such tab");
}

void WindowDriver::clickLeg(int leg, QRect ItineraryRows::Areas::*part) const
{
    auto *list = one<ItineraryList>();
    const QModelIndex row = list->model()->index(2 * leg, 0);
    list->scrollTo(row);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      (ItineraryRows::areasOf(row, list->visualRect(row), list->font()).*part).center());
}

bool WindowDriver::chooseOnLeg(int leg, const QStringList &entries) const
{
    clickLeg(leg);
    const bool isChosen = std::ranges::all_of(entries, chooseFromMenu);
    while (QWidget *menu = QApplication::activePopupWidget())
        menu->close();
    return isChosen;
}

bool WindowDriver::chooseAmongAirports(const QString &entry) const
{
    QMenu *menu = one<QToolButton>("airports")->menu();
    menu->popup({});
    const bool isChosen = chooseFromMenu(entry);
    menu->close();
    return isChosen;
}

void WindowDriver::typeDate(const QString &field, const QString &text) const
{
    one(field)->setFocus();
    for (const QChar letter : text)
        QTest::keyClick(m_window.focusWidget(), letter.toLatin1());
    QTest::keyClick(m_window.focusWidget(), Qt::Key_Return);
}

void WindowDriver::addWay(const QString &button, const QStringList &endsPriceAndHours) const
{
    click(button);
    const QStringList fields{"newWayFrom", "newWayTo", "newWayPrice", "newWayHours"};
    for (qsizetype index = 0; index < endsPriceAndHours.size(); ++index)
        type(fields[index], endsPriceAndHours[index], index < 2);
    QTest::mouseClick(one<QDialogButtonBox>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
}

void WindowDriver::openMenu(const QString &title) const
{
    const QList<QMenu *> menus = m_window.findChildren<QMenu *>();
    const auto menu = std::ranges::find(menus, title, &QMenu::title);
    QVERIFY(menu != menus.end());
    (*menu)->popup({});
}

bool WindowDriver::chooseFromMenu(const QString &text)
{
    auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
    const QList<QAction *> actions = menu ? menu->actions() : QList<QAction *>();
    const auto entry = std::ranges::find_if(actions, [&](const QAction *action) {
        return action->text().remove(u'&').contains(text) && action->isEnabled();
    });
    if (entry == actions.end())
        return false;
    menu->setActiveAction(*entry);
    QTest::keyClick(menu, Qt::Key_Return);
    return true;
}

void WindowDriver::command(const QString &text)
{
    const QList<QAction *> actions = m_window.findChildren<QAction *>();
    const auto found = std::ranges::find_if(
        actions, [&](const QAction *action) { return action->text().remove(u'&').startsWith(text); });
    if (found == actions.end())
        qFatal("there is no such command");
    (*found)->trigger();
}

void WindowDriver::whenDialogOpens(const std::function<void(QWidget *)> &act, const char *className)
{
    auto *timer = new QTimer(&m_window);
    QObject::connect(timer, &QTimer::timeout, [timer, act, className] {
        if (QWidget *dialog = QApplication::activeModalWidget(); dialog && dialog->inherits(className)) {
            timer->stop();
            act(dialog);
        }
    });
    timer->start(10);
}

void WindowDriver::whenAskedForFile(const QString &path)
{
    whenDialogOpens(
        [path](QWidget *dialog) {
            auto *name = dialog->findChild<QLineEdit *>("fileNameEdit");
            // A selected file would win over the name.
            dialog->findChild<QListView *>("listView")->clearSelection();
            name->setText(path);
            QTest::keyClick(name, Qt::Key_Return);
        },
        "QFileDialog");
}

void WindowDriver::whenAsked(QMessageBox::StandardButton answer)
{
    whenDialogOpens(
        [answer](QWidget *dialog) {
            QTest::mouseClick(static_cast<QMessageBox *>(dialog)->button(answer), Qt::LeftButton);
        },
        "QMessageBox");
}

void WindowTestCase::init()
{
    m_scratch = std::make_unique<Scratch>();
    moveHomeTo(scratch().path("home"));
}

QByteArray stopsOfLargestCities(std::size_t count)
{
    QByteArrayList stops;
    for (const City &city : std::span(PlaceDirectory::bundled().cities()).first(count))
        stops.append(R"({"nights": {"min": 1, "max": 2}, "place": ")" + city.mainAirport().code.toUtf8() +
                     "\"}");
    return R"("from": "LIS", "start": "2027-06-01", "currency": "EUR", "stops": [)" + stops.join(',') + ']';
}

void hoverAt(QWidget *widget, QPoint position)
{
    QMouseEvent move(QEvent::MouseMove, position, widget->mapToGlobal(position), Qt::NoButton, {}, {});
    QApplication::sendEvent(widget, &move);
}

} // namespace wayfare::test
