#include "ManualDialog.h"

#include "widgets/Browser.h"

#include <QBoxLayout>
#include <QFile>
#include <QListWidget>
#include <QRegularExpression>

#include <QTextBlock>
#include <QTextBrowser>

namespace wayfare {
namespace {

constexpr std::array manualPages{"docs/window.md",          "docs/places.md",       "docs/fare-sources.md",
                                 "docs/fare-tables.md",     "docs/file-formats.md", "docs/command-line.md",
                                 "docs/solver.md",          "docs/benchmarks.md",   "docs/architecture.md",
                                 "resources/data/README.md"};

QString manualText(const char *path)
{
    QFile file(QStringLiteral(":/manual/") + QLatin1String(path));
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

ManualDialog::ManualDialog(QWidget *parent)
    : QDialog(parent)
    , m_contents(new QListWidget)
    , m_page(new QTextBrowser)
{
    setWindowTitle(tr("Wayfare Manual"));
    setAttribute(Qt::WA_DeleteOnClose);
    m_contents->setAccessibleName(tr("Contents"));
    m_page->setAccessibleName(tr("Page"));
    m_page->setOpenLinks(false);
    m_page->document()->setDocumentMargin(14);
    for (const char *path : manualPages)
        m_contents->addItem(manualText(path).section(u'\n', 0, 0).remove(u'#').trimmed());
    m_contents->setFixedWidth(m_contents->sizeHintForColumn(0) + 2 * fontMetrics().height());
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(m_contents);
    layout->addWidget(m_page);
    resize(1000, 640);
    connect(m_contents, &QListWidget::currentRowChanged, this,
            [this](int row) { m_page->setMarkdown(manualText(manualPages.at(row))); });
    connect(m_page, &QTextBrowser::anchorClicked, this, &ManualDialog::follow);
    m_contents->setCurrentRow(0);
}

void ManualDialog::follow(const QUrl &link)
{
    if (!link.isRelative()) {
        openInBrowser(this, link);
        return;
    }
    const QString path = QUrl(u'/' + QString::fromLatin1(manualPages.at(m_contents->currentRow())))
                             .resolved(link)
                             .path()
                             .mid(1);
    const auto *const page =
        std::ranges::find_if(manualPages, [&](const char *known) { return path == QLatin1String(known); });
    if (page != manualPages.end())
        m_contents->setCurrentRow(static_cast<int>(page - manualPages.begin()));
    scrollToHeading(link.fragment());
}

/// Qt's Markdown gives headings no anchors.
void ManualDialog::scrollToHeading(const QString &anchor)
{
    static const QRegularExpression punctuation(QStringLiteral("[^\\w -]"));
    for (QTextBlock block = m_page->document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 &&
            block.text().toLower().remove(punctuation).replace(u' ', u'-') == anchor) {
            // From below, it comes to rest at the top.
            m_page->moveCursor(QTextCursor::End);
            m_page->setTextCursor(QTextCursor(block));
            return;
        }
    }
}

} // namespace wayfare
