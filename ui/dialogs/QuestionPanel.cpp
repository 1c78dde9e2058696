#include "QuestionPanel.h"

#include "Formatting.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>

namespace wayfare {

QuestionPanel::QuestionPanel(const TableQuestion &question, QWidget *parent)
    : QFrame(parent)
{
    constexpr int mostAnswers = 12;
    setFrameShape(StyledPanel);
    setFixedWidth(fontMetrics().averageCharWidth() * 40);
    setAccessibleName(question.text);
    auto *layout = new QVBoxLayout(this);
    auto *text = new QLabel(question.text);
    text->setObjectName("question");
    text->setTextFormat(Qt::PlainText);
    text->setWordWrap(true);
    QFont bold = font();
    bold.setBold(true);
    text->setFont(bold);
    layout->addWidget(text);
    for (int index = 0; index < mostAnswers && std::cmp_less(index, question.answers.size()); ++index) {
        const TableQuestion::Answer &answer = question.answers[index];
        QPushButton *button = elidingButton(plainMenuText(answer.text));
        button->setObjectName(QStringLiteral("answer%1").arg(index));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, answer] { emit answered(answer.settings); });
        layout->addWidget(button);
    }
    if (question.takesValueFor && question.takesValueFor != FareField::Price)
        layout->addLayout(createValueField(*question.takesValueFor));
    if (question.takesAnyCurrency)
        layout->addWidget(createCurrencyList());
    if (question.takesValueFor && question.takesValueFor != FareField::Year) {
        auto *hint = new QLabel(tr("If a column holds it, choose \"%1\" above that column.")
                                    .arg(titleOf(*question.takesValueFor)));
        hint->setWordWrap(true);
        layout->addWidget(hint);
    }
    layout->addStretch();
}

QLayout *QuestionPanel::createValueField(FareField field)
{
    auto *edit = new QLineEdit;
    edit->setObjectName("answerValue");
    edit->setPlaceholderText(tr("The same in all rows"));
    edit->setAccessibleName(titleOf(field));
    auto *button = new QPushButton(tr("Use"));
    button->setAutoDefault(false);
    const auto answer = [this, edit, field] {
        if (!edit->text().trimmed().isEmpty())
            emit answered(TableQuestion::value({}, field, edit->text().trimmed()).settings);
    };
    connect(edit, &QLineEdit::returnPressed, this, answer);
    connect(button, &QPushButton::clicked, this, answer);
    auto *line = new QHBoxLayout;
    line->addWidget(edit, 1);
    line->addWidget(button);
    return line;
}

QWidget *QuestionPanel::createCurrencyList()
{
    auto *list = calm(new QComboBox);
    list->setAccessibleName(titleOf(FareField::Currency));
    list->setPlaceholderText(list->accessibleName());
    list->addItems(Format::currencyCodes());
    connect(list, &QComboBox::activated, this,
            [this](int index) { emit answered({.currency = Currency::all().at(index)}); });
    return list;
}

} // namespace wayfare
