#pragma once

class QString;
class QUrl;
class QWidget;

namespace wayfare {

/// For a few seconds, in the status bar of its window.
void flashStatus(QWidget *widget, const QString &text);
/// If no browser takes it, says so, and puts the link on the clipboard.
void openInBrowser(QWidget *parent, const QUrl &link);
void copyLink(QWidget *parent, const QUrl &link);

} // namespace wayfare
