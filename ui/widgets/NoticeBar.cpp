#include "NoticeBar.h"

#include "Controls.h"
#include "Labels.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace wayfare {
namespace {

class Strip : public QWidget
{
public:
    explicit Strip(Note::Tone tone)
        : m_tone(tone)
    {
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        const QColor colour = Colours(palette()).*m_tone;
        painter.fillRect(rect(), faded(colour, 0.13));
        painter.fillRect(0, 0, 4, height(), colour);
    }

private:
    Note::Tone m_tone;
};

} // namespace

NoticeBar::NoticeBar(QWidget *parent)
    : QWidget(parent)
{
    flushLayout<QVBoxLayout>(this, 1);
}

void NoticeBar::post(const QString &topic, const Notice &notice)
{
    withdraw(topic);
    auto *strip = new Strip(notice.isProblem ? &Colours::caution : &Colours::route);
    auto *line = new QHBoxLayout(strip);
    line->setContentsMargins(14, 4, 4, 4);
    auto *text = new Note;
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    line->addWidget(text, 1);
    text->say((notice.isProblem ? QStringLiteral("⚠ ") : QString()) + notice.text);
    if (notice.action) {
        auto *button = new QPushButton(notice.actionText);
        button->setObjectName(topic);
        line->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, topic, action = notice.action] {
            withdraw(topic);
            action();
        });
    }
    QToolButton *close = symbolButton(QStringLiteral("✕"), tr("Close this notice"));
    line->addWidget(close);
    connect(close, &QToolButton::clicked, this, [this, topic] { withdraw(topic); });
    layout()->addWidget(strip);
    strip->show();
    m_strips[topic] = strip;
}

void NoticeBar::withdraw(const QString &topic)
{
    if (QWidget *strip = m_strips.take(topic)) {
        strip->hide();
        strip->deleteLater();
    }
}

void NoticeBar::clear()
{
    while (!m_strips.isEmpty())
        withdraw(QString(m_strips.firstKey()));
}

} // namespace wayfare
