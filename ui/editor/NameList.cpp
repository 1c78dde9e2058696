#include "NameList.h"

#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace wayfare {

NameList::NameList(QLineEdit *field, QWidget *parent)
    : QWidget(parent)
    , m_field(field)
{
    auto *rows = flushLayout<QVBoxLayout>(this, 0);
    rows->addWidget(field);
}

void NameList::setNames(const QStringList &names)
{
    // A file may hold thousands, which would stall the window.
    constexpr int mostShown = 100;
    if (std::exchange(m_names, names) == names)
        return;
    while (!m_rows.isEmpty())
        retire(m_rows.takeLast(), m_field);
    for (int index = 0; const QString &name : names.mid(0, mostShown)) {
        auto *text = new Note;
        QToolButton *remove = symbolButton(QStringLiteral("✕"), tr("Remove %1").arg(name));
        remove->setObjectName(m_field->objectName() + QStringLiteral("Remove"));
        connect(remove, &QToolButton::clicked, this, [this, own = index++] { emit removeRequested(own); });
        auto *line = new QHBoxLayout(m_rows.emplace_back(new QWidget));
        line->setContentsMargins(4, 0, 0, 0);
        line->addWidget(text, 1);
        line->addWidget(remove);
        text->say(name);
        layout()->addWidget(m_rows.last());
        m_rows.last()->show();
    }
    emit fieldsChanged();
}

} // namespace wayfare
