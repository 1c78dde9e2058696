#include "TicketLinks.h"

#include "BookingLink.h"
#include "Formatting.h"
#include "widgets/Browser.h"
#include "widgets/Labels.h"

#include <QCoreApplication>
#include <QWidget>

namespace wayfare {

bool hasLink(const Purchase &purchase)
{
    return bookingLink(purchase.url).isValid() ||
           (purchase.provenance && !purchase.provenance->offer.empty());
}

QString linkTarget(const Purchase &purchase)
{
    const QUrl link = bookingLink(purchase.url);
    return link.isValid() ? link.host() : Format::source(purchase.provenance.value().source);
}

void useLink(const Purchase &purchase, LinkUse use, Workspace &workspace, QWidget *parent)
{
    if (const QUrl link = bookingLink(purchase.url); link.isValid()) {
        use(parent, link);
        return;
    }
    // Each request may cost money, so impatient clicks share one.
    QWidget *window = parent->window();
    const QString name = QString::fromStdString("link of " + purchase.provenance.value().offer);
    if (window->findChild<QObject *>(name, Qt::FindDirectChildrenOnly))
        return;
    auto *inquiry = new QObject(window);
    inquiry->setObjectName(name);
    const QString source = linkTarget(purchase);
    flashStatus(window, QCoreApplication::translate("TicketLinks", "Asking %1 for the link…").arg(source));
    workspace.findLink(*purchase.provenance, inquiry, [=](const QUrl &link, const QString &problem) {
        inquiry->setObjectName(QString());
        inquiry->deleteLater();
        if (link.isValid())
            use(window, link);
        else
            showMessage(window,
                        QCoreApplication::translate("TicketLinks",
                                                    "%1 gave no link. If the price is old, refresh it first.")
                            .arg(source),
                        problem);
    });
}

} // namespace wayfare
