#pragma once

#include "MainWindow.h"

#include <QTest>

#include <functional>

namespace wayfare::test {

/// A real window, used through its keys and buttons and read through what it shows.
class WindowDriver
{
public:
    explicit WindowDriver(const QString &tripPath = {}, const QStringList &farePaths = {});

    MainWindow &window() { return m_window; }
    const Request &request() const { return m_window.document().request(); }
    const PlanSession &session() const { return m_window.session(); }

    /// The visible widgets of a type, from the top down.
    template <class Widget>
    QList<Widget *> all(const QString &name = {}) const
    {
        QList<Widget *> widgets = m_window.findChildren<Widget *>(name);
        widgets.removeIf([](const Widget *widget) { return !widget->isVisible(); });
        return widgets;
    }

    template <class Widget>
    Widget *one(const QString &name = {}) const
    {
        return all<Widget>(name).value(0);
    }

    [[nodiscard]] bool waitForPlan() const;
    /// The text of every visible label and itinerary row, or only of the labels in one widget.
    QString shownText(const QWidget *within = nullptr) const;

    /// Replaces a field's text by typing, to its completion list once that opens.
    void type(const QString &field, const QString &text, bool pressEnter = true) const;
    void press(const QKeySequence &keys);
    /// Acts on the next modal dialog once it has opened.
    void whenDialogOpens(const std::function<void(QWidget *)> &act);
    void whenAskedForFile(const QString &path);

private:
    MainWindow m_window;
};

} // namespace wayfare::test
