#pragma once

#include "MainWindow.h"
#include "TestFiles.h"
#include "results/ItineraryRows.h"

#include <QMessageBox>
#include <QTest>

#include <functional>

namespace wayfare::test {

/// A real window, used through its keys and buttons and read through what it shows.
class WindowDriver
{
public:
    struct FirstStart
    {
    };

    explicit WindowDriver(FirstStart tag);
    /// Where there is no trip to open, it shows the example.
    explicit WindowDriver(const QString &tripPath = {}, const QStringList &farePaths = {});

    MainWindow &window() { return m_window; }
    const WindowState &state() const { return m_window.workspace().state(); }
    const TripSpec &request() const { return state().request(); }
    /// The one shown.
    Itinerary trip() const { return state().shown.trip.value(); }

    /// The visible widgets of a type, from the top down.
    template <class Widget = QWidget>
    QList<Widget *> all(const QString &name = {}) const
    {
        QList<Widget *> widgets = m_window.findChildren<Widget *>(name);
        widgets.removeIf([](const Widget *widget) { return !widget->isVisible(); });
        return widgets;
    }

    template <class Widget = QWidget>
    Widget *one(const QString &name = {}) const
    {
        return all<Widget>(name).value(0);
    }

    /// And for any download, and for the charts to show it.
    [[nodiscard]] bool waitForPlan() const;
    /// And for the tips and the grid of dates.
    [[nodiscard]] bool waitForSuggestions() const;
    /// As it is shown once the plan is finished.
    QString total() const;
    /// The text of every visible label and itinerary row, or only of the labels in one widget.
    QString shownText(const QWidget *within = nullptr) const;

    /// Replaces a field's text by typing, to its completion list once that opens.
    void type(const QString &field, const QString &text, bool pressEnter = true) const;
    /// Clicks a button, or a check box on its box.
    void click(const QString &name) const;
    /// Opens a combo box and clicks an entry.
    void choose(const QString &list, const QString &entry) const;
    /// Clicks the tab whose title starts with a text.
    void openTab(const QString &title) const;
    /// Clicks a part of a leg's row.
    void clickLeg(int leg, QRect ItineraryRows::Areas::*part = &ItineraryRows::Areas::menu) const;
    /// Opens a leg's menu, and chooses an entry of it, and then one of each submenu. False if one is missing.
    [[nodiscard]] bool chooseOnLeg(int leg, const QStringList &entries) const;
    /// Likewise for the menu of the home's airports.
    [[nodiscard]] bool chooseAmongAirports(const QString &entry) const;
    /// Types a date and presses Enter.
    void typeDate(const QString &field, const QString &text) const;
    /// Through the dialog that a button opens.
    void addWay(const QString &button, const QStringList &endsPriceAndHours) const;
    /// Sends it to the field that has the focus.
    void press(const QKeySequence &keys);
    /// By its title, with the mnemonic.
    void openMenu(const QString &title) const;
    /// Chooses the entry of the open menu that holds a text. False if there is none.
    [[nodiscard]] static bool chooseFromMenu(const QString &text);
    /// Triggers the entry of the menu bar that starts with a text.
    void command(const QString &text);
    /// Acts on the next modal dialog of a class once it has opened.
    void whenDialogOpens(const std::function<void(QWidget *)> &act, const char *className = "QDialog");
    void whenAsked(QMessageBox::StandardButton answer);
    void whenAskedForFile(const QString &path);

private:
    MainWindow m_window;
};

/// Gives each test its own settings, cache and folder.
class WindowTestCase : public QObject
{
    Q_OBJECT

protected:
    const Scratch &scratch() const { return *m_scratch; }
    QString writeTrip(const QByteArray &requestMembers) const
    {
        return scratch().write("trip.wayfare", tripText(requestMembers));
    }

protected slots:
    void init();

private:
    std::unique_ptr<Scratch> m_scratch;
};

/// The members of a request through so many of the largest cities.
QByteArray stopsOfLargestCities(std::size_t count);
/// Sends a move of the mouse with no button held.
void hoverAt(QWidget *widget, QPoint position);

} // namespace wayfare::test
