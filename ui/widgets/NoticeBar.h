#pragma once

#include <QMap>
#include <QWidget>

#include <functional>

namespace wayfare {

/// News that needs no answer, in strips across the window. Each can be closed, and may offer one action.
class NoticeBar : public QWidget
{
    Q_OBJECT

public:
    struct Notice
    {
        QString text;
        bool isProblem = false;
        QString actionText = {};
        std::function<void()> action = {};
    };

    explicit NoticeBar(QWidget *parent = nullptr);

    /// Replaces the notice on the same topic.
    void post(const QString &topic, const Notice &notice);
    void withdraw(const QString &topic);
    void clear();

private:
    QMap<QString, QWidget *> m_strips;
};

} // namespace wayfare
