#pragma once

#include <QByteArray>
#include <QMap>
#include <QThread>
#include <QUrl>
#include <QUrlQuery>

#include <chrono>
#include <functional>
#include <mutex>
#include <vector>

class QTcpServer;
class QTcpSocket;

namespace wayfare::test {

struct Received
{
    QByteArray method;
    QUrl url;
    /// By lower-case name.
    QMap<QByteArray, QByteArray> headers;
    QByteArray body;
    std::chrono::steady_clock::time_point time;

    QString parameter(const QString &name) const
    {
        return QUrlQuery(url).queryItemValue(name, QUrl::FullyDecoded);
    }
};

struct Response
{
    enum class Delivery {
        Whole,
        /// Half of the body, and then the connection closes.
        CutOff,
        /// Half of the body, and then nothing.
        Stalled,
    };

    QByteArray body;
    int status = 200;
    /// Whole lines, each ending in CRLF.
    QByteArray headers = {};
    Delivery delivery = Delivery::Whole;
    std::chrono::milliseconds delay{0};
};

/// An HTTP server on 127.0.0.1, with a thread of its own.
class LoopbackServer
{
public:
    using Handler = std::function<Response(const Received &)>;

    explicit LoopbackServer(Handler handler);
    ~LoopbackServer();
    Q_DISABLE_COPY_MOVE(LoopbackServer)

    QUrl url() const { return m_url; }
    void setHandler(Handler handler);
    std::vector<Received> received() const;
    int count() const { return static_cast<int>(received().size()); }
    /// The most requests that have waited for their replies together.
    int mostAtOnce() const;

private:
    void read(QTcpSocket *socket, QByteArray &buffer);
    void respond(QTcpSocket *socket, const Response &response);

    mutable std::mutex m_mutex;
    Handler m_handler;
    std::vector<Received> m_received;
    int m_waiting = 0;
    int m_mostAtOnce = 0;
    QUrl m_url;
    QThread m_thread;
    QTcpServer *m_server;
};

} // namespace wayfare::test
