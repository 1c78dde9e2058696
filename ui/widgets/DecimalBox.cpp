#include "DecimalBox.h"

#include <QRegularExpression>

namespace wayfare {

QValidator::State DecimalBox::validate(QString &text, int &position) const
{
    // What is typed stays, since a third digit would make the mark one of thousands after all.
    QString own = withOwnMark(text);
    return QDoubleSpinBox::validate(own == text ? text : own, position);
}

double DecimalBox::valueFromText(const QString &text) const
{
    return QDoubleSpinBox::valueFromText(withOwnMark(text));
}

QString DecimalBox::withOwnMark(QString text) const
{
    static const QRegularExpression lastMark(QStringLiteral("(?<=\\d)[.,](?=\\d{0,2}\\D*$)"));
    return decimals() > 0 ? text.replace(lastMark, locale().decimalPoint()) : text;
}

} // namespace wayfare
