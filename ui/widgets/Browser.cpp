#include "Browser.h"

#include "Labels.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QMainWindow>
#include <QStatusBar>
#include <QUrl>

namespace wayfare {

void flashStatus(QWidget *widget, const QString &text)
{
    constexpr int milliseconds = 8000;
    if (auto *window = qobject_cast<QMainWindow *>(widget->window()))
        window->statusBar()->showMessage(text, milliseconds);
}

void openInBrowser(QWidget *parent, const QUrl &link)
{
    if (QDesktopServices::openUrl(link)) {
        // A desktop may accept the link and still have no browser to give it to.
        flashStatus(parent, QApplication::translate(
                                "Browser", "Opening %1. If no browser appears, use Copy Link under Tickets.")
                                .arg(link.host()));
        return;
    }
    QApplication::clipboard()->setText(link.toString(QUrl::FullyEncoded));
    showMessage(
        parent, QApplication::translate("Browser", "No browser could be opened."),
        QApplication::translate("Browser", "The link to %1 has been copied, for you to paste into one.")
            .arg(link.host()));
}

void copyLink(QWidget *parent, const QUrl &link)
{
    QApplication::clipboard()->setText(link.toString(QUrl::FullyEncoded));
    flashStatus(parent, QApplication::translate("Browser", "The link has been copied."));
}

} // namespace wayfare
