#pragma once

#include "Http.h"
#include "LegTimes.h"
#include "Query.h"

#include <QCoreApplication>
#include <QJsonArray>
#include <QJsonObject>

#include <functional>

namespace wayfare {

/// What the readers of all replies share. Failures are ReplyErrors.
class Reply
{
    Q_DECLARE_TR_FUNCTIONS(Reply)

public:
    /// An object or an array.
    static QJsonValue json(const QByteArray &body);
    /// `what` is the key that is missing, or holds something else than it used to.
    [[noreturn]] static void failOnForm(const char *what);
    [[noreturn]] static void failWithMessage(const QString &servicesText);
    /// A service's own words, on one line and not too long.
    static QString quoted(const QString &servicesText);
    /// The message in the body of an HTTP error; empty if there is none.
    static QString messageIn(const QByteArray &body);

    /// A number, perhaps in quotes.
    static std::optional<double> number(const QJsonValue &value);
    static std::optional<int> count(const QJsonValue &value, int largest);
    /// A text or a number, as text.
    static QString text(const QJsonValue &value);
};

/// An offer as a reply states it.
struct StatedOffer
{
    QString from;
    QString to;
    /// Local clock times. The airport's zone is trusted above a stated offset, which can be out of date.
    QString depart;
    QString arrive;
    std::optional<Minutes> duration = {};
    std::optional<double> price = {};
    QString currency = {};
    /// The price is for one adult, not for the party.
    bool isPerAdult = false;
    std::optional<int> changes = {};
    QString airline = {};
    QString flight = {};
    QString url = {};
    std::optional<Bags> bags = {};
    /// Empty if the price is live.
    std::optional<Instant> seen = {};
};

/// Turns the rows of a reply into an answer. It skips malformed rows, and drops those for other dates or
/// places than were asked for.
class AnswerBuilder
{
public:
    AnswerBuilder(const Query &query, Instant now)
        : m_answer{query, now}
    {
    }

    void add(const StatedOffer &offer);
    /// Notes a row that rightly holds no fare.
    void addBlank() { ++m_soundRows; }
    /// Throws ReplyError if there were rows and none could be read, which must not pass for "no flights".
    Answer finish(bool isCutShort = false);

private:
    std::optional<LegTimes> readTimes(const StatedOffer &offer);

    Answer m_answer;
    TimeZones m_zones;
    int m_soundRows = 0;
    /// What was wrong with the last malformed row.
    const char *m_flaw = nullptr;
};

} // namespace wayfare
