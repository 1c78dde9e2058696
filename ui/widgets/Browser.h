#pragma once

class QUrl;
class QWidget;

namespace wayfare {

/// If no browser takes it, says so, and puts the link on the clipboard.
void openInBrowser(QWidget *parent, const QUrl &link);
void copyLink(QWidget *parent, const QUrl &link);

} // namespace wayfare
