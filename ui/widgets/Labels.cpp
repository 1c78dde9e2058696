#include "Labels.h"

#include <QApplication>
#include <QEvent>
#include <QMessageBox>

namespace wayfare {

Note::Note(Tone tone, QWidget *parent)
    : QLabel(parent)
{
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTone(tone);
    hide();
}

void Note::say(const QString &text)
{
    setText(text);
    setVisible(!text.isEmpty());
}

void Note::setTone(Tone tone)
{
    m_tone = tone;
    QPalette toned;
    if (tone) {
        for (const QPalette::ColorGroup group : {QPalette::Active, QPalette::Inactive})
            toned.setColor(group, QPalette::WindowText, Colours(QApplication::palette()).*tone);
    }
    setPalette(toned);
}

void Note::setEmphasis(double scale, QFont::Weight weight)
{
    QFont emphasised = QApplication::font();
    emphasised.setPointSizeF(emphasised.pointSizeF() * scale);
    emphasised.setWeight(weight);
    setFont(emphasised);
}

void Note::changeEvent(QEvent *event)
{
    // Setting an equal palette sends no event, so this does not loop.
    if (event->type() == QEvent::PaletteChange)
        setTone(m_tone);
    QLabel::changeEvent(event);
}

QString plainToolTip(const QString &text)
{
    return QStringLiteral("<p style='white-space:pre'>%1</p>").arg(text.toHtmlEscaped());
}

QString plainMenuText(QString text)
{
    return text.replace(u'&', QStringLiteral("&&")).replace(u'\t', u' ');
}

void showMessage(QWidget *parent, const QString &summary, const QString &details, bool isProblem)
{
    auto *box = new QMessageBox(isProblem ? QMessageBox::Warning : QMessageBox::Information,
                                QStringLiteral("Wayfare"), summary + QStringLiteral("\n\n") + details,
                                QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace wayfare
