#pragma once

#include <QDoubleSpinBox>

namespace wayfare {

/// Takes either mark before one or two decimals. Qt would drop the other as one of thousands, and make 4150
/// of 41,50.
class DecimalBox : public QDoubleSpinBox
{
public:
    using QDoubleSpinBox::QDoubleSpinBox;

    QValidator::State validate(QString &text, int &position) const override;
    double valueFromText(const QString &text) const override;

private:
    QString withOwnMark(QString text) const;
};

} // namespace wayfare
