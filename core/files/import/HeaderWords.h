#pragma once

// Words of headers, folded, in the languages that fare tables are most often written in.

namespace wayfare::words {

inline constexpr auto leaving =
    "depart dep dpt dept deptime dtime leave leaving start takeoff std etd abflug abfahrt hinflug salida "
    "partida saida ida embarque aller partenza vertrek wylot odlot вылет отправлени";
inline constexpr auto landing = "arriv arr arrtime atime landing lands end sta eta ankunft landung llegada "
                                "chegada aankomst przylot prilet прилет прибыти";
inline constexpr auto origin = "from origin orig source src von ab de da van desde origem origen skad откуда";
inline constexpr auto destination =
    "to destin dest dst nach ziel a para vers naar hasta bestemming dokad cel куда";
inline constexpr auto returning = "return inbound back ret ruckflug vuelta volta regreso retour ritorno";
inline constexpr auto journey =
    "flight fly travel journey trip outbound flug reise vuelo viaje voo viagem vol volo vlucht";
inline constexpr auto partOfJourney = "layover stopover wait connection segment transfer delay air";
inline constexpr auto observing =
    "search scrap crawl quer book purchas collect retriev receiv reciev fetch creat added insert access "
    "updat "
    "snapshot observ check extract quote today found seen record captur expir download run asof modif valid "
    "ticketing such abfrage erhebung consulta busqueda recogida pesquisa coleta recherche releve rilev";

inline constexpr auto date = "date day datum fecha data dia jour tag dzien дата";
inline constexpr auto day = "day dayofmonth dia jour tag giorno dag dzien день";
inline constexpr auto month = "month monat mes mois mese maand miesiac месяц";
inline constexpr auto year = "year jahr ano annee anno jaar rok год";
inline constexpr auto time = "time hour zeit hora heure ora orario tijd godzina время";
inline constexpr auto utc = "utc gmt zulu";
inline constexpr auto duration =
    "duration dur length elapsed taken minutes mins min hours hrs dauer duracion duracao duree durata duur "
    "traveltime totaltime journeytime triptime flugzeit reisezeit czas";
inline constexpr auto nextDay = "nextday dayafter overnight plusday plusone elapsedday dayoffset dayshift "
                                "daydiff daychange dayslater arrivaloffset folgetag";

inline constexpr auto price = "price fare cost amount quote preis precio preco prix prezzo prijs cena tarif "
                              "valor importe kosten цена стоимость";
inline constexpr auto total = "total final gesamt totaal ttc brutto razem итого";
inline constexpr auto including = "incl inkl withtax";
inline constexpr auto tax = "tax fee steuer impuesto";
inline constexpr auto partOfPrice =
    "base basic published net netto ht excl exkl original regular previous prev old avg average mean max "
    "highest bag count predict change diff business child infant";
inline constexpr auto perPerson =
    "perperson peradult perpax perpassenger pp properson porpersona porpessoa parpersonne";
inline constexpr auto minorUnits = "cents pence minorunit";
inline constexpr auto noMoney = "miles mileage points avios co2 emission";
inline constexpr auto noPrice = "distance seat stop duration time day id index number km basis class type";
inline constexpr auto currency = "currenc curr ccy cur wahrung moneda moeda devise valuta waluta валюта";

inline constexpr auto stops =
    "stop transfer change layover connection escala escale umstieg scali przesiadki overstap пересадк";
inline constexpr auto airline = "airline carrier compan operator airways fluglinie gesellschaft aerolinea "
                                "compagn cia maatschappij linia przewoznik авиакомпания";
inline constexpr auto flight = "flight flt flug vuelo voo vol volo vlucht lot рейс";
inline constexpr auto number = "number num no nr nummer numero code id";

} // namespace wayfare::words
