<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en_GB">
<context>
    <name>ChangeText</name>
    <message numerus="yes">
        <source>visit %n of the optional stops</source>
        <translation>
            <numerusform>visit %n of the optional stops</numerusform>
            <numerusform>visit %n of the optional stops</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Visit %n of the optional stops</source>
        <translation>
            <numerusform>Visit %n of the optional stops</numerusform>
            <numerusform>Visit %n of the optional stops</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DiagnosticText</name>
    <message numerus="yes">
        <source>The trip has only %n optional stop(s).</source>
        <translation>
            <numerusform>The trip has only %n optional stop.</numerusform>
            <numerusform>The trip has only %n optional stops.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The price of %1 is for %n traveller(s). Release it, or change the travellers back.</source>
        <translation>
            <numerusform>The price of %1 is for %n traveller. Release it, or change the travellers back.</numerusform>
            <numerusform>The price of %1 is for %n travellers. Release it, or change the travellers back.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n destination(s) were considered.</source>
        <translation>
            <numerusform>%n destination was considered.</numerusform>
            <numerusform>%n destinations were considered.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Download</name>
    <message numerus="yes">
        <source>The limit of %n request(s) was reached; asking again may find a better trip.</source>
        <translation>
            <numerusform>The limit of %n request was reached; asking again may find a better trip.</numerusform>
            <numerusform>The limit of %n requests was reached; asking again may find a better trip.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n request(s) sent.</source>
        <translation>
            <numerusform>%n request sent.</numerusform>
            <numerusform>%n requests sent.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FareTableReader</name>
    <message numerus="yes">
        <source>%Ln older price(s) set aside: of each flight, the latest counts</source>
        <translation>
            <numerusform>%Ln older price set aside: of each flight, the latest counts</numerusform>
            <numerusform>%Ln older prices set aside: of each flight, the latest counts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, with %n row(s)</source>
        <translation>
            <numerusform>%1, with %n row</numerusform>
            <numerusform>%1, with %n rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Format</name>
    <message numerus="yes">
        <source>%n night(s)</source>
        <translation>
            <numerusform>%n night</numerusform>
            <numerusform>%n nights</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) ago</source>
        <translation>
            <numerusform>%n day ago</numerusform>
            <numerusform>%n days ago</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>IgnavSource</name>
    <message numerus="yes">
        <source>Ignav counts %n request(s) against your account.</source>
        <translation>
            <numerusform>Ignav counts %n request against your account.</numerusform>
            <numerusform>Ignav counts %n requests against your account.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ItineraryText</name>
    <message numerus="yes">
        <source>%n change(s)</source>
        <translation>
            <numerusform>%n change</numerusform>
            <numerusform>%n changes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, of the %n destination(s) considered</source>
        <translation>
            <numerusform>%1, of the %n destination considered</numerusform>
            <numerusform>%1, of the %n destinations considered</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 from %n home(s)</source>
        <translation>
            <numerusform>%1 from %n home</numerusform>
            <numerusform>%1 from %n homes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>without the price of %n booking(s)</source>
        <translation>
            <numerusform>without the price of %n booking</numerusform>
            <numerusform>without the price of %n bookings</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LiveArguments</name>
    <message numerus="yes">
        <source>Expecting about %n request(s); the limit is %1.</source>
        <translation>
            <numerusform>Expecting about %n request; the limit is %1.</numerusform>
            <numerusform>Expecting about %n requests; the limit is %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LossText</name>
    <message numerus="yes">
        <source>%n pinned trip(s)</source>
        <translation>
            <numerusform>%n pinned trip</numerusform>
            <numerusform>%n pinned trips</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n total(s) of the price history</source>
        <translation>
            <numerusform>%n total of the price history</numerusform>
            <numerusform>%n totals of the price history</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RowNotes</name>
    <message numerus="yes">
        <source>%n row(s) (line %1)</source>
        <translation>
            <numerusform>%n row (line %1)</numerusform>
            <numerusform>%n rows (line %1)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RuleText</name>
    <message numerus="yes">
        <source>%n adult(s)</source>
        <translation>
            <numerusform>%n adult</numerusform>
            <numerusform>%n adults</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n child(ren)</source>
        <translation>
            <numerusform>%n child</numerusform>
            <numerusform>%n children</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n infant(s)</source>
        <translation>
            <numerusform>%n infant</numerusform>
            <numerusform>%n infants</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SearchDetails</name>
    <message numerus="yes">
        <source>Getting live prices would take about %n search(es) online.</source>
        <translation>
            <numerusform>Getting live prices would take about %n search online.</numerusform>
            <numerusform>Getting live prices would take about %n searches online.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wayfare::ImportDialog</name>
    <message numerus="yes">
        <source>%Ln fare(s), %1.</source>
        <translation>
            <numerusform>%Ln fare, %1.</numerusform>
            <numerusform>%Ln fares, %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>wayfare::StatusBar</name>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n warning</numerusform>
            <numerusform>%n warnings</numerusform>
        </translation>
    </message>
</context>
</TS>
