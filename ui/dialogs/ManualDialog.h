#pragma once

#include <QDialog>

class QListWidget;
class QTextBrowser;

namespace wayfare {

/// The guide and the reference, which are built into the program. It deletes itself on closing.
class ManualDialog : public QDialog
{
    Q_OBJECT

public:
    explicit ManualDialog(QWidget *parent);

private:
    void follow(const QUrl &link);
    void scrollToHeading(const QString &anchor);

    QListWidget *m_contents;
    QTextBrowser *m_page;
};

} // namespace wayfare
