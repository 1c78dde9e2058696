#include "TokenStore.h"

#include "Formatting.h"
#include "UserFiles.h"

#include <QCoreApplication>
#include <qt6keychain/keychain.h>

namespace wayfare {
namespace {

QString problemOf(const QKeychain::Job &job)
{
    const bool isFine = job.error() == QKeychain::NoError || job.error() == QKeychain::EntryNotFound;
    return isFine ? QString() : job.errorString();
}

/// The job deletes itself.
void runJob(QKeychain::Job *job, Source source, QObject *context, const std::function<void()> &done)
{
#ifdef Q_OS_WIN
    // The credential store is told only the key, and all programs share it.
    job->setKey(job->service() + u'/' + Format::sourceKey(source));
#else
    job->setKey(Format::sourceKey(source));
#endif
    job->setInsecureFallback(false);
    QObject::connect(job, &QKeychain::Job::finished, context, done);
    job->start();
}

} // namespace

void readStoredToken(Source source, QObject *context,
                     const std::function<void(const QByteArray &, const QString &)> &done)
{
    auto *job = new QKeychain::ReadPasswordJob(keychainService());
    runJob(job, source, context, [job, done] {
        const QString problem = problemOf(*job);
        done(job->textData().toUtf8(),
             problem.isEmpty()
                 ? problem
                 : QCoreApplication::translate("TokenStore", "The keychain could not be read: %1")
                       .arg(problem));
    });
}

void storeToken(Source source, const QByteArray &token, QObject *context,
                const std::function<void(const QString &)> &done)
{
    QKeychain::Job *job = nullptr;
    if (token.isEmpty()) {
        job = new QKeychain::DeletePasswordJob(keychainService());
    } else {
        auto *write = new QKeychain::WritePasswordJob(keychainService());
        write->setTextData(QString::fromUtf8(token));
        job = write;
    }
    runJob(job, source, context, [job, done] { done(problemOf(*job)); });
}

} // namespace wayfare
