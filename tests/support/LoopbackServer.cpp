#include "LoopbackServer.h"

#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace wayfare::test {

LoopbackServer::LoopbackServer(Handler handler)
    : m_handler(std::move(handler))
    , m_server(new QTcpServer)
{
    m_server->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_server, &QObject::deleteLater);
    QObject::connect(m_server, &QTcpServer::newConnection, m_server, [this] {
        while (QTcpSocket *socket = m_server->nextPendingConnection()) {
            QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
            QObject::connect(
                socket, &QTcpSocket::readyRead, socket,
                [this, socket, buffer = std::make_shared<QByteArray>()] { read(socket, *buffer); });
        }
    });
    m_thread.start();
    QMetaObject::invokeMethod(
        m_server,
        [this] {
            if (!m_server->listen(QHostAddress::LocalHost))
                qFatal("cannot listen on the loopback address");
            m_url = QUrl(QString("http://127.0.0.1:%1").arg(m_server->serverPort()));
        },
        Qt::BlockingQueuedConnection);
}

LoopbackServer::~LoopbackServer()
{
    m_thread.quit();
    m_thread.wait();
}

void LoopbackServer::setHandler(Handler handler)
{
    const std::scoped_lock lock(m_mutex);
    m_handler = std::move(handler);
}

std::vector<Received> LoopbackServer::received() const
{
    const std::scoped_lock lock(m_mutex);
    return m_received;
}

int LoopbackServer::mostAtOnce() const
{
    const std::scoped_lock lock(m_mutex);
    return m_mostAtOnce;
}

void LoopbackServer::read(QTcpSocket *socket, QByteArray &buffer)
{
    buffer += socket->readAll();
    const qsizetype headEnd = buffer.indexOf("\r\n\r\n");
    if (headEnd < 0)
        return;
    QByteArrayList lines = buffer.first(headEnd).split('\n');
    const QByteArrayList start = lines.takeFirst().split(' ');
    Received request{start.value(0),
                     QUrl::fromEncoded(start.value(1)),
                     {},
                     buffer.sliced(headEnd + 4),
                     std::chrono::steady_clock::now()};
    for (const QByteArray &line : std::as_const(lines))
        request.headers[line.left(line.indexOf(':')).toLower()] = line.mid(line.indexOf(':') + 1).trimmed();
    if (request.body.size() < request.headers.value("content-length").toInt())
        return;
    buffer.clear();

    const std::scoped_lock lock(m_mutex);
    m_received.push_back(request);
    m_mostAtOnce = std::max(m_mostAtOnce, ++m_waiting);
    const Response response = m_handler(request);
    QTimer::singleShot(response.delay, socket, [this, socket, response] { respond(socket, response); });
}

void LoopbackServer::respond(QTcpSocket *socket, const Response &response)
{
    {
        const std::scoped_lock lock(m_mutex);
        --m_waiting;
    }
    const bool isWhole = response.delivery == Response::Delivery::Whole;
    socket->write("HTTP/1.1 " + QByteArray::number(response.status) +
                  " Status\r\nContent-Length: " + QByteArray::number(response.body.size()) + "\r\n" +
                  response.headers + "\r\n" + response.body.first(response.body.size() / (isWhole ? 1 : 2)));
    if (response.delivery == Response::Delivery::CutOff)
        socket->disconnectFromHost();
}

} // namespace wayfare::test
