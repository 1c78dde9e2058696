#include "FoldedSection.h"

#include "Controls.h"
#include "Labels.h"
#include "UserFiles.h"

#include <QBoxLayout>
#include <QToolButton>

namespace wayfare {

FoldedSection::FoldedSection(const QString &id, const QString &title, QWidget *parent)
    : QWidget(parent)
    , m_heading(foldButton(title))
    , m_summary(new Note(&Colours::muted))
    , m_page(new QWidget)
{
    m_heading->setObjectName(id);
    m_summary->setEmphasis(0.9, QFont::Normal);
    m_summary->setIndent(fontMetrics().height());
    flushLayout<QVBoxLayout>(m_page);
    auto *layout = flushLayout<QVBoxLayout>(this, 2);
    for (QWidget *part : QWidgetList{m_heading, m_summary, m_page})
        layout->addWidget(part);

    const QString key = QStringLiteral("window/") + id;
    m_heading->setChecked(userSettings().value(key).toBool());
    m_page->setVisible(m_heading->isChecked());
    connect(m_heading, &QToolButton::toggled, this, [this, key](bool isUnfolded) {
        m_page->setVisible(isUnfolded);
        setSummary(m_lines);
        userSettings().setValue(key, isUnfolded);
        if (isUnfolded)
            emit unfolded(this);
    });
}

void FoldedSection::addToPage(QWidget *widget)
{
    m_page->layout()->addWidget(widget);
}

void FoldedSection::setSummary(const QStringList &lines)
{
    m_lines = lines;
    m_summary->say(m_heading->isChecked() ? QString() : lines.join(u'\n'));
}

} // namespace wayfare
