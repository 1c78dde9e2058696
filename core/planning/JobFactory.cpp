#include "JobFactory.h"

#include "Discovery.h"
#include "FareSource.h"
#include "TokenStore.h"

namespace wayfare {

NetworkSettings JobFactory::settings() const
{
    NetworkSettings settings = NetworkSettings::fromEnvironment();
    for (const auto &[source, token] : m_tokens) {
        if (QByteArray &given = settings.sources.at(source).token; given.isEmpty())
            given = token;
    }
    return settings;
}

void JobFactory::findTokens(QObject *context, const std::function<void(const QStringList &)> &done)
{
    findTokensOf(m_choice.sources, context, done, {});
}

void JobFactory::findLink(const Provenance &offer, QObject *context, const LinkCallback &done)
{
    const auto ask = [=, this](const QStringList & /*problems*/) {
        findBookingLink(offer, settings(), context, done);
    };
    findTokensOf({sourceFromKey(offer.source).value_or(usualSource)}, context, ask, {});
}

void JobFactory::findTokensOf(std::vector<Source> sources, QObject *context,
                              const std::function<void(const QStringList &)> &done,
                              const QStringList &problems)
{
    std::erase_if(sources, [known = settings()](Source source) {
        return !FareSource::of(source).traits().needsToken || !known.sources.at(source).token.isEmpty();
    });
    if (sources.empty()) {
        done(problems);
        return;
    }
    const Source source = sources.back();
    sources.pop_back();
    readStoredToken(source, context, [=, this](const QByteArray &token, const QString &problem) {
        setToken(source, token);
        findTokensOf(sources, context, done, problem.isEmpty() ? problems : problems + QStringList(problem));
    });
}

PlanJob JobFactory::planJob(JobSubject subject, bool usesLivePrices) const
{
    const LiveSetup live{usesLivePrices ? m_choice.sources : std::vector<Source>(), m_store};
    return {.request = resolveOnPrices(subject.request, subject.tables.get(), live),
            .fares = std::move(subject.tables),
            .extras = subject.extras,
            .live = live};
}

DownloadJob JobFactory::downloadJob(JobSubject subject) const
{
    return {std::move(subject.request),  std::move(subject.tables),
            {m_choice.sources, m_store}, settings(),
            m_choice.mostRequests,       subject.extras};
}

} // namespace wayfare
