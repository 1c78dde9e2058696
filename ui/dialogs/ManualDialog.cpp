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

/// In the order of the contents. Links among them are relative, as in the repository.
constexpr std::array manualPages{
    "docs/guide/README.md",           "docs/guide/first-trip.md",
    "docs/guide/wishes.md",           "docs/guide/ground.md",
    "docs/guide/real-prices.md",      "docs/guide/own-fares.md",
    "docs/guide/comparing.md",        "docs/guide/booking.md",
    "docs/guide/saving.md",           "docs/guide/keys.md",
    "docs/reference/README.md",       "docs/reference/trip-file.md",
    "docs/reference/fare-tables.md",  "docs/reference/command-line.md",
    "docs/reference/json.md",         "docs/reference/confirmations.md",
    "docs/reference/exports.md",      "docs/reference/places.md",
    "docs/reference/ground.md",       "docs/reference/estimates.md",
    "docs/reference/fare-sources.md", "docs/reference/environment.md",
    "resources/data/README.md",       "resources/data/ground/README.md",
};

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
    for (const char *path : manualPages) {
        const QString title = manualText(path).section(u'\n', 0, 0).remove(u'#').trimmed();
        auto *item = new QListWidgetItem(title, m_contents);
        // A folder's index heads its pages.
        QFont itemFont = m_contents->font();
        itemFont.setBold(QLatin1String(path).endsWith(QLatin1String("/README.md")));
        item->setFont(itemFont);
    }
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
    const auto page =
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
