#pragma once

#include "Download.h"
#include "LinkFinder.h"
#include "Planner.h"

namespace wayfare {

/// Which services to ask, and how much.
struct SourceChoice
{
    std::vector<Source> sources{usualSource};
    int mostRequests = RequestBudget::usual;
};

/// What both planning and downloading are about.
struct JobSubject
{
    TripSpec request;
    /// Null without fare tables.
    std::shared_ptr<const FareTable> tables = {};
    Extras extras = {};
};

/// Sets up the jobs of the window and of the command line, which share one store of downloaded fares. It
/// belongs to the main thread.
class JobFactory
{
public:
    explicit JobFactory(SourceChoice choice)
        : m_choice(std::move(choice))
    {
    }

    const SourceChoice &choice() const { return m_choice; }
    void setChoice(SourceChoice choice) { m_choice = std::move(choice); }

    /// Serves in place of the keychain's, for as long as this object lives.
    void setToken(Source source, const QByteArray &token) { m_tokens[source] = token; }
    /// Asks the keychain for the tokens that the chosen sources need, unless the environment or setToken()
    /// has given them. Calls back once, at once if none is missing, and not after `context` has gone, which
    /// must be before this object does.
    void findTokens(QObject *context, const std::function<void(const QStringList &problems)> &done);

    /// Of an offer whose source gives links on request. `context` is as for findTokens().
    void findLink(const Provenance &offer, QObject *context, const LinkCallback &done);

    /// Resolves the request.
    PlanJob planJob(JobSubject subject, bool usesLivePrices) const;
    /// Those that have been downloaded, which may be none.
    ExchangeRates rates() const { return m_store->rates().content; }
    /// For downloading, and for checking prices.
    DownloadJob downloadJob(JobSubject subject) const;

private:
    NetworkSettings settings() const;
    void findTokensOf(std::vector<Source> sources, QObject *context,
                      const std::function<void(const QStringList &)> &done, const QStringList &problems);

    SourceChoice m_choice;
    std::shared_ptr<FareStore> m_store = std::make_shared<FareStore>();
    std::map<Source, QByteArray> m_tokens;
};

} // namespace wayfare
