#pragma once

#include "Cli.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {

/// Plans requests from Porto on one small table.
class PortoTrip : public testing::Test
{
protected:
    QString write(const QByteArray &members) const
    {
        const QByteArray start = members.contains("\"start\"")
                                     ? ""
                                     : R"(, "start": {"earliest": "2027-06-01", "latest": "2027-06-04"})";
        return scratch.write("trip.wayfare",
                             tripText(R"("from": "OPO", "currency": "EUR", )" + members + start));
    }

    Cli plan(const QByteArray &members, const QStringList &options = {"--json"}) const
    {
        return Cli(QStringList{"plan", write(members), "--fares", scratch.write("fares.csv", table)} +
                   options);
    }

    double price(const QByteArray &members) const { return plan(members)["best"]["price"].toDouble(-1); }
    std::string reason(const QByteArray &members) const
    {
        return plan(members)["reason"].toString().toStdString();
    }

    static std::string places(const QJsonValue &trip)
    {
        QStringList names;
        for (const QJsonValue stay : trip["stays"].toArray())
            names.append(stay["place"].toString());
        return names.join(' ').toStdString();
    }

    Scratch scratch;
    /// 1 June 2027 is a Tuesday.
    QByteArray table = "from,to,depart,arrive,price,stops,airline,flight,via\n"
                       "OPO,RIX,2027-06-01T20:00,2027-06-02T02:00,10,0,,,\n"
                       "OPO,RIX,2027-06-01T06:00,2027-06-01T18:00,20,1,Ryanair,FR1,STN LGW\n"
                       "OPO,RIX,2027-06-01T07:00,2027-06-01T18:00,30,1,Other Air,FR2,\n"
                       "OPO,RIX,2027-06-01T08:00,2027-06-01T18:00,40,1,Lufthansa,LH3,FRA\n"
                       "OPO,RIX,2027-06-04T17:00,2027-06-04T23:00,50,0,airBaltic,BT4,\n";
    QByteArray toRiga = R"("to": "RIX", )";
    QByteArray threeCities =
        "from,to,depart,price\n"
        "OPO,FCO,2027-06-01,10\nFCO,OPO,2027-06-03,10\nOPO,MXP,2027-06-01,20\nMXP,OPO,2027-06-03,20\n"
        "OPO,MAD,2027-06-01,4\nMAD,OPO,2027-06-03,4\nFCO,MXP,2027-06-03,5\nMXP,OPO,2027-06-05,30\n"
        "MAD,FCO,2027-06-03,7\nFCO,MXP,2027-06-05,8\nMXP,OPO,2027-06-07,60\n";
};

} // namespace wayfare::test
